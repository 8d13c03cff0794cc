# A grade that the table lacks is named for what it is, not taken for a misprint.
ref: definition

values:
  strengths_tested:
    title: The strengths come from tests
    says: the steel of an existing structure may have been tested
    denies: the steel is ordered by its grade
    ref: definition
    clauses: [{id: steel-by-its-grade, otherwise: yes, value: no}]

checks:
  grade_of_part_1:
    title: Grade of part 1
    kind: limit
    topic: strength
    when: weld is not plug and given(steel) and not (given(yield1) and given(tensile1))
    clauses:
      - id: old-grade-1
        when: listed(old_steels(steel).standard)
        needs: [yield1, tensile1]
        unknown: >-
          the strengths of {steel} depend on its standard, year and thickness; give them from the certificate or from
          tests
      - id: grade-in-another-form-1
        when: >-
          not listed(steels(steel, product, t1).Ryn) and (listed(steels(steel, 'plate', t1).Ryn)
          or listed(steels(steel, 'shape', t1).Ryn) or listed(steels(steel, 'i-beam', t1).Ryn))
        needs: [product, yield1, tensile1]
        unknown: >-
          this edition has no {steel} as {product} of {t1}, only as another product; correct the product or the grade,
          or give the strengths

  grade_of_part_2:
    title: Grade of part 2
    kind: limit
    topic: strength
    when: weld is not plug and part2_graded and not (given(yield2) and given(tensile2))
    clauses:
      - id: old-grade-2
        when: listed(old_steels(steel2).standard)
        needs: [yield2, tensile2]
        unknown: >-
          the strengths of {steel2} depend on its standard, year and thickness; give them from the certificate or from
          tests
      - id: grade-in-another-form-2
        when: >-
          not listed(steels(steel2, product2, t2).Ryn) and (listed(steels(steel2, 'plate', t2).Ryn)
          or listed(steels(steel2, 'shape', t2).Ryn) or listed(steels(steel2, 'i-beam', t2).Ryn))
        needs: [product2, yield2, tensile2]
        unknown: >-
          this edition has no {steel2} as {product2} of {t2}, only as another product; correct the product or the grade,
          or give the strengths

  strength_over_grade:
    title: Strength over the grade’s
    kind: advice
    topic: strength
    when: >-
      (given(steel) and ((given(yield1) and listed(steels(steel, product, t1).Ryn) and yield1 > steels(steel, product, t1).Ryn)
      or (given(tensile1) and listed(steels(steel, product, t1).Run) and tensile1 > steels(steel, product, t1).Run)))
      or (part2_graded and ((given(yield2) and listed(steels(steel2, product2, t2).Ryn) and yield2 > steels(steel2, product2, t2).Ryn)
      or (given(tensile2) and listed(steels(steel2, product2, t2).Run) and tensile2 > steels(steel2, product2, t2).Run)))
    warn: the row gives a strength over the table’s for its grade, and that is used; it needs a certificate or tests

notes:
  other_edition:
    title: Grade of the other edition
    clauses:
      - id: other-edition-1
        when: given(steel) and listed(other_steels(steel).edition) and not (given(yield1) and given(tensile1))
        needs: [steel]
        invalid: >-
          {steel} is a grade of the other edition (SNiP II-23-81* and SP 16.13330 list different steels); check the
          joint under that one, or give yield1 and tensile1
      - id: other-edition-2
        when: given(steel2) and listed(other_steels(steel2).edition) and not (given(yield2) and given(tensile2))
        needs: [steel2]
        invalid: >-
          {steel2} is a grade of the other edition (SNiP II-23-81* and SP 16.13330 list different steels); check the
          joint under that one, or give yield2 and tensile2

  not_of_its_grade:
    title: Strength and grade
    ref: definition
    when: not strengths_tested
    clauses:
      - id: not-of-its-grade-1
        when: >-
          given(steel) and ((given(yield1) and listed(steels(steel, product, t1).Ryn) and yield1 > limits.over_grade * steels(steel, product, t1).Ryn)
          or (given(tensile1) and listed(steels(steel, product, t1).Run) and tensile1 > limits.over_grade * steels(steel, product, t1).Run))
        needs: [steel, yield1, tensile1]
        invalid: the strength given for part 1 is far over that of {steel}; keep the grade or the strengths
      - id: not-of-its-grade-2
        when: >-
          given(steel2) and ((given(yield2) and listed(steels(steel2, product2, t2).Ryn) and yield2 > limits.over_grade * steels(steel2, product2, t2).Ryn)
          or (given(tensile2) and listed(steels(steel2, product2, t2).Run) and tensile2 > limits.over_grade * steels(steel2, product2, t2).Run))
        needs: [steel2, yield2, tensile2]
        invalid: the strength given for part 2 is far over that of {steel2}; keep the grade or the strengths
