# 6.4, table 4 (SNiP 3.4, table 3). The design resistance of a butt weld. That in shear stands in its check, in 14.1.14.
applies: butt_joint
ref: {snip-ii-23-81: 11.1*, sp-16.13330: 14.1.14}
trust: secondary

values:
  butt_base_resistance:
    title: Design resistance of the steel at the butt
    symbol: R
    unit: MPa

  Rwy:
    title: Design resistance of the butt weld
    symbol: R_wy
    unit: MPa
    show: yes
    ref: {snip-ii-23-81: Table 3, sp-16.13330: Table 4}
    trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
    clauses:
      - {id: Rwy-not-inspected, value: limits.uninspected_ratio * butt_base_resistance}
      - {id: Rwy-compressed, overrides: Rwy-not-inspected, when: butt_compressed, value: butt_base_resistance}
      - id: Rwy-inspected
        overrides: Rwy-not-inspected
        when: inspection >= limits.full_inspection
        value: butt_base_resistance

notes:
  softening:
    title: Softening beside the weld
    not_checked: welding can weaken heat-treated or cold-worked steel beside the weld
