# Limits on the leg and the overlap, for every fillet weld. Each code gives its own minimum leg.
ref: {snip-ii-23-81: "12.8", sp-16.13330: 14.1.7}
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

inputs:
  leg:
    symbol: k_f

  leg_min:
    title: Minimum leg
    symbol: k_f,min
    unit: mm
    range: "> 0"
    show: yes
    aliases: [kf min]
    help: From a welding procedure, where the code's table gives none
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

  tabulated_leg:
    title: Minimum leg in the table
    symbol: k_f,tab
    unit: mm

  leg_is_tabulated:
    title: The table gives a minimum leg
    says: the table of minimum legs covers these parts
    denies: the table of minimum legs does not cover these parts

checks:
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

  max_leg:
    title: Maximum leg
    kind: limit
    when: fillet_weld
    clauses:
      - {id: max-leg-thinner-part, check: weld_leg <= limits.max_leg_ratio * t}

  min_overlap:
    reported_as: overlap
    title: Least overlap
    kind: limit
    when: weld is fillet and given(overlap)
    clauses:
      - {id: least-overlap, check: overlap >= limits.overlap_ratio * t}

notes:
  overlap_not_checked:
    reported_as: overlap
    title: Overlap
    when: weld is fillet and joint is lap and not given(overlap)
    clauses:
      - id: overlap-not-given
        needs: [overlap]
        not_checked: the parts must overlap by {limits.overlap_ratio} thicknesses of the thinner one
      - id: overlap-shown-by-flank-welds
        overrides: overlap-not-given
        when: (is_member_end or (is_runs and given(angle) and angle == 0)) and greatest(lap_length, weld_name is not end) >= limits.overlap_ratio * min(t1, t2)
        advised: yes
        needs: [overlap]
        not_checked: the overlap is not given, but flank welds this long leave enough
