# 14.1.7 а, б (SNiP 12.8 а, б). The greatest and the least leg of a fillet weld.
# The least leg’s table, which each code has for itself, and SP 16’s limit on a rounded edge are in the next file.
ref: {snip-ii-23-81: "12.8", sp-16.13330: 14.1.7}
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

inputs:
  leg:
    symbol: k_f

  leg_min:
    when: fillet_weld
    clauses:
      - id: leg-min-table
        ref: {snip-ii-23-81: Table 38*, sp-16.13330: Table 38}
        trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
        when: leg_is_tabulated
        value: tabulated_leg

values:
  weld_leg:
    symbol: k_f

  # б) The least leg
  tabulated_leg:
    title: Minimum leg in the table
    symbol: k_f,tab
    unit: mm

  leg_is_tabulated:
    title: The table gives a minimum leg
    says: the table of minimum legs covers these parts
    denies: the table of minimum legs does not cover these parts

  greatest_leg_min:
    title: Greatest of the minimum legs
    unit: mm
    ref: definition
    clauses: [{id: one-minimum-leg, otherwise: yes, value: leg_min}]

  leg_for_strength:
    title: Leg that strength alone needs
    symbol: k_f,calc
    unit: mm
    ref: {snip-ii-23-81: 11.2*, sp-16.13330: 14.1.16}
    trust: secondary
    when: fillet_weld and welds_carry
    value: weld_leg * force_resultant / weld_resistance

checks:
  # а) The greatest leg
  max_leg:
    title: Maximum leg
    kind: limit
    when: fillet_weld
    clauses:
      - id: max-leg-thinner-part
        ref: {snip-ii-23-81: "12.8", sp-16.13330: "14.1.7 а"}
        check: weld_leg <= limits.max_leg_ratio * t

  # б) The least leg
  min_leg:
    title: Minimum leg
    kind: limit
    when: fillet_weld
    clauses:
      - id: min-leg-required
        ref: {snip-ii-23-81: "12.8, Table 38*", sp-16.13330: "14.1.7 б, Table 38"}
        trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
        check: weld_leg >= leg_min
      - id: min-leg-table-stands
        overrides: min-leg-required
        when: given(leg_min) and leg_is_tabulated and leg_min < tabulated_leg
        check: weld_leg >= tabulated_leg
        reading: A minimum leg from a welding procedure does not lower the one in the code's table.

notes:
  # б) The least leg
  intermittent_saving:
    title: The minimum leg governs
    ref: {snip-ii-23-81: 11.2*, sp-16.13330: 14.1.16}
    trust: secondary
    when: >-
      evenly_loaded and not intermittent and not cyclic and welds_carry and leg_is_tabulated
      and weld_leg <= leg_min and leg_for_strength < greatest_leg_min
    remark: >-
      Strength needs a leg of only {leg_for_strength}, so the minimum of {greatest_leg_min} governs. Intermittent welds,
      where the code allows them, would save weld metal.
