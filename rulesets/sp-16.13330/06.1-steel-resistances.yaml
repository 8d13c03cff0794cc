# 6.1, table 2 (SNiP 3.1*, table 1*). Design resistances of the steel: from the table, or from a nominal strength that
# the row gives.
ref: {snip-ii-23-81: "Table 1*, Table 51*", sp-16.13330: "Table 2, Table В.3–В.5"}
trust: {snip-ii-23-81: secondary, sp-16.13330: code text}

values:
  Ry1:
    title: Design yield resistance of part 1
    symbol: R_y1
    unit: MPa
    clauses:
      - {id: Ry1-table, when: not given(yield1), value: "steels(steel, product, t1).Ry"}
      - {id: Ry1-from-strength, trust: secondary, when: given(yield1), value: yield1 / gamma_m}

  Ry2:
    title: Design yield resistance of part 2
    symbol: R_y2
    unit: MPa
    clauses:
      - {id: Ry2-table, when: not given(yield2) and part2_graded, value: "steels(steel2, product2, t2).Ry"}
      - {id: Ry2-from-strength, trust: secondary, when: given(yield2) or not part2_graded, value: yield2 / gamma_m}

  Ru1:
    title: Design tensile resistance of part 1
    symbol: R_u1
    unit: MPa
    clauses:
      - {id: Ru1-table, when: not given(tensile1), value: "steels(steel, product, t1).Ru"}
      - {id: Ru1-from-strength, trust: secondary, when: given(tensile1), value: tensile1 / gamma_m}

  Ru2:
    title: Design tensile resistance of part 2
    symbol: R_u2
    unit: MPa
    clauses:
      - {id: Ru2-table, when: not given(tensile2) and part2_graded, value: "steels(steel2, product2, t2).Ru"}
      - {id: Ru2-from-strength, trust: secondary, when: given(tensile2) or not part2_graded, value: tensile2 / gamma_m}

  Ry:
    title: Design yield resistance of the weaker part
    symbol: R_y
    unit: MPa
    ref: definition
    value: min(Ry1, Ry2)

  Ru:
    title: Design tensile resistance of the weaker part
    symbol: R_u
    unit: MPa
    ref: definition
    value: min(Ru1, Ru2)

  Rs1:
    title: Design shear resistance of part 1
    symbol: R_s1
    unit: MPa
    ref: {snip-ii-23-81: Table 1*, sp-16.13330: Table 2}
    trust: secondary
    value: limits.shear_ratio * Ry1
