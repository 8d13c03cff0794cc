# 4.1, with 1.1 and 4.3.1. What the standard's rules for welds do not reach.
ref: "4.1"
trust: secondary

values:
  least_thickness:
    title: Least thickness covered
    symbol: t_min
    clauses:
      - {id: least-thickness, otherwise: yes, value: limits.thickness}
      - id: least-thickness-hollow
        when: >-
          ((given(section) and is_tube) or (given(steel) and grades(steel).hollow))
          and (t2 >= limits.thickness or (part_2_has_grade and grades(steel2).hollow))
        value: limits.hollow_thickness

checks:
  weld_metal:
    clauses:
      - id: kind-not-covered
        ref: "4.3.1"
        when: not (fillets or is_butt or is_plug)
        unknown: >-
          these rules cover fillets, single butt and groove welds, and plugs in lap joints; this row is none of them

  scope:
    title: Scope of the standard
    kind: limit
    clauses:
      - id: too-thin
        when: t < least_thickness
        unknown: a part {t} thick is under {least_thickness}; thin sheet belongs to EN 1993-1-3
      - id: too-strong
        ref: "1.1"
        overrides: too-thin
        when: >-
          (given(yield1) and yield1 > limits.greatest_yield) or (given(yield2) and yield2 > limits.greatest_yield)
          or (given(tensile1) and f_u > limits.greatest_tensile)
        unknown: >-
          a steel stronger than {limits.greatest_yield} at yield or {limits.greatest_tensile} at rupture belongs to EN
          1993-1-12
