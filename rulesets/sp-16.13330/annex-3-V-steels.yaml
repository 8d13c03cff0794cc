# Annex В, tables В.3–В.5 (SNiP table 51*). The nominal strengths of the two parts, each by its own thickness.
ref: {snip-ii-23-81: Table 51*, sp-16.13330: Table В.3–В.5}
trust: {snip-ii-23-81: secondary, sp-16.13330: code text}

inputs:
  product:
    clauses:
      - id: i-beam-grade
        ref: definition
        overrides: [rolled-member, plate-assumed]
        when: all_round and given(steel) and section_form is i and not listed(steels(steel, 'shape', t1).Ry) and listed(steels(steel, 'i-beam', t1).Ry)
        word: i-beam
        assume: safe

  steel: {choices_from: [steels.steel, other_steels.steel, old_steels.steel]}

  steel2: {choices_from: [steels.steel, other_steels.steel, old_steels.steel]}

  yield1:
    symbol: R_yn1
    clauses:
      - {id: yield-1-table, value: "steels(steel, product, t1).Ryn"}
      - id: yield-1-needed
        overrides: yield-1-table
        ref: definition
        when: given(tensile1) and not given(steel)
        needs: [yield1, steel]
        unknown: only one strength of part 1 is given; give both, or the grade

  tensile1:
    symbol: R_un1
    clauses:
      - {id: tensile-1-table, value: "steels(steel, product, t1).Run"}
      - id: tensile-1-needed
        overrides: tensile-1-table
        ref: definition
        when: given(yield1) and not given(steel)
        needs: [tensile1, steel]
        unknown: only one strength of part 1 is given; give both, or the grade

  yield2:
    symbol: R_yn2
    clauses:
      - {id: yield-2-table, when: part2_graded, value: "steels(steel2, product2, t2).Ryn"}
      - {id: same-yield-assumed, when: not part2_graded, value: yield1, assume: yes, else_likely: 245 MPa}

  tensile2:
    symbol: R_un2
    clauses:
      - {id: tensile-2-table, when: part2_graded, value: "steels(steel2, product2, t2).Run"}
      - {id: same-tensile-assumed, when: not part2_graded, value: tensile1, assume: yes, else_likely: 370 MPa}

values:
  part2_graded:
    title: Part 2 has a grade
    says: a grade of steel is given
    denies: no grade of steel is given
    ref: definition
    value: given(steel2) or (given(steel) and not listed(old_steels(steel).standard))
