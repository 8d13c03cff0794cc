# 6.4, table 4 (SNiP 3.4, table 3). Design resistances of a fillet weld’s two sections.
ref: {snip-ii-23-81: Table 56, sp-16.13330: Table Г.2}
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

values:
  # The weld metal; table Г.2 gives it for each consumable
  gamma_wm:
    title: Material factor of the weld metal
    symbol: γ_wm
    ref: {snip-ii-23-81: Table 3, sp-16.13330: Table 4}
    trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
    clauses:
      - {id: gamma-wm-ordinary, when: weld_tensile <= limits.ordinary_weld_metal, value: limits.gamma_wm_ordinary}
      - {id: gamma-wm-strong, when: weld_tensile >= limits.strong_weld_metal, value: limits.gamma_wm_strong}
      - id: gamma-wm-between
        when: weld_tensile > limits.ordinary_weld_metal and weld_tensile < limits.strong_weld_metal
        value: limits.gamma_wm_strong
        reading: >-
          The code gives no factor between {limits.ordinary_weld_metal} and {limits.strong_weld_metal}; the greater is
          taken.

  Rwf:
    title: Design resistance of the weld metal
    symbol: R_wf
    unit: MPa
    show: yes
    when: two_sections
    clauses:
      - {id: Rwf-table, when: not given(weld_tensile), value: consumables(consumable).Rwf}
      - id: Rwf-small-leg
        overrides: Rwf-table
        when: not given(weld_tensile) and alloyed_by_base_metal
        value: consumables('Э60').Rwf
      - id: Rwf-from-strength
        ref: {snip-ii-23-81: Table 3, sp-16.13330: Table 4}
        trust: secondary
        when: given(weld_tensile)
        value: limits.Rwf_ratio * weld_tensile / gamma_wm

  # The fusion boundary
  Rwz:
    title: Design resistance of the fusion boundary
    symbol: R_wz
    unit: MPa
    show: yes
    ref: {snip-ii-23-81: Table 3, sp-16.13330: Table 4}
    trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
    when: two_sections
    value: limits.Rwz_ratio * Run_min
