# EN 1993-1-1, table 3.1 and 6.2. The strengths of the two parts.
ref: EN 1993-1-1, Table 3.1
trust: secondary

inputs:
  steel:
    choices_from: grades.grade

  steel2:
    choices_from: grades.grade
    clauses:
      - id: one-steel-in-a-splice-assumed
        ref: definition
        overrides: same-steel-assumed
        when: given(steel) and weld is butt and joint is butt and given(t1) and given(t2) and entered(t1) == entered(t2)
        value: steel
        assume: safe

  yield1:
    symbol: f_y1
    clauses:
      - {id: yield-1-of-grade, value: "steels(grades(steel).family, t1).fy"}
      - id: yield-1-of-a-weaker-steel
        overrides: yield-1-of-grade
        when: given(steel) and given(tensile1) and entered(tensile1) < factors.tensile_of_grade * steels(grades(steel).family, t1).fu
        needs: [yield1]
        unknown: the tensile strength of part 1 is that of a weaker steel; give both its strengths

  tensile1:
    symbol: f_u1
    clauses:
      - {id: tensile-1-of-grade, value: "steels(grades(steel).family, t1).fu"}
      - id: tensile-1-of-a-weaker-steel
        overrides: tensile-1-of-grade
        when: given(steel) and given(yield1) and entered(yield1) < factors.yield_of_grade * steels(grades(steel).family, t1).fy
        needs: [tensile1]
        unknown: the yield strength of part 1 is that of a weaker steel; give both its strengths

  yield2:
    symbol: f_y2
    clauses:
      - {id: yield-2-of-grade, when: part_2_has_grade, value: "steels(grades(steel2).family, t2).fy"}
      - {id: yield-2-as-part-1, when: not part_2_has_grade, value: yield1, assume: yes, else_likely: [235 MPa]}
      - id: yield-2-of-a-weaker-steel
        overrides: all
        when: >-
          given(tensile2)
          and ((part_2_has_grade and entered(tensile2) < factors.tensile_of_grade * steels(grades(steel2).family, t2).fu)
          or (not part_2_has_grade and entered(tensile2) < factors.tensile_of_grade * tensile1))
        needs: [yield2]
        unknown: the tensile strength of part 2 is that of a weaker steel; give both its strengths

  tensile2:
    symbol: f_u2
    clauses:
      - {id: tensile-2-of-grade, when: part_2_has_grade, value: "steels(grades(steel2).family, t2).fu"}
      - {id: tensile-2-as-part-1, when: not part_2_has_grade, value: tensile1, assume: yes, else_likely: [360 MPa]}
      - id: tensile-2-of-a-weaker-steel
        overrides: all
        when: >-
          given(yield2)
          and ((part_2_has_grade and entered(yield2) < factors.yield_of_grade * steels(grades(steel2).family, t2).fy)
          or (not part_2_has_grade and entered(yield2) < factors.yield_of_grade * yield1))
        needs: [tensile2]
        unknown: the yield strength of part 2 is that of a weaker steel; give both its strengths

values:
  part_2_has_grade:
    title: Part 2 has a grade
    says: the grade of part 2 is known
    denies: no grade is given
    ref: definition
    value: given(steel) or given(steel2)

  f_y:
    title: Yield strength of the weaker part
    ref: "4.7.1"
    value: min(yield1, yield2)

  member_stress: {ref: "EN 1993-1-1, 6.2.1", value: yield1 / gamma_M0}

  wall_shear_stress: {ref: "EN 1993-1-1, 6.2.6", value: yield1 / (sqrt(3) * gamma_M0)}

  penetrated_stress:
    clauses:
      - {id: as-strong-as-the-weaker-part, ref: "4.7.1", value: f_y / gamma_M0}

notes:
  strength_against_grade:
    title: Strength against the grade
    ref: definition
    clauses:
      - id: part-1-over-its-grade
        when: >-
          given(steel) and (given(yield1) or given(tensile1)) and listed(steels(grades(steel).family, limits.thickness).fy)
          and ((given(yield1) and yield1 > factors.over_the_class * steels(grades(steel).family, limits.thickness).fy)
          or (given(tensile1) and tensile1 > factors.over_the_class * steels(grades(steel).family, limits.thickness).fu))
        needs: [steel, yield1, tensile1]
        invalid: "{steel} is not as strong as the row says; give the grade or the nominal strengths"
      - id: part-2-over-its-grade
        when: >-
          given(steel2) and (given(yield2) or given(tensile2)) and listed(steels(grades(steel2).family, limits.thickness).fy)
          and ((given(yield2) and yield2 > factors.over_the_class * steels(grades(steel2).family, limits.thickness).fy)
          or (given(tensile2) and tensile2 > factors.over_the_class * steels(grades(steel2).family, limits.thickness).fu))
        overrides: part-1-over-its-grade
        needs: [steel2, yield2, tensile2]
        invalid: "{steel2} is not as strong as the row says; give the grade or the nominal strengths"
