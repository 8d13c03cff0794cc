# 14.1.7 а, б, table 38. What SP 16 adds on legs.
applies: fillet_weld
ref: Table 38
trust: code text

inputs:
  rounded_edge:
    clauses:
      # Only a lapped part with no section named may be a rolled shape that is welded along its toe.
      - id: square-edge-assumed
        overrides: rounded-edge-not-assumed
        when: not lapped or given(section) or (given(product) and product is plate)
        value: no
        assume: safe

  leg_min:
    clauses:
      - id: leg-min-beyond-table
        ref: Table 38
        when: not leg_by_calculation and not leg_is_tabulated
        needs: [leg_min]
        unknown: for steel over {limits.tabulated_yield} the minimum leg comes from the welding procedure

values:
  # б) Table 38 and its notes
  leg_by_calculation:
    title: Leg set by calculation alone
    says: the table leaves the leg for parts of {t} and {T} to calculation
    denies: parts of {t} and {T} are within the table
    value: t < limits.tabulated_thickness_ratio * T or T > limits.tabulated_thickness

  leg_is_tabulated:
    value: not leg_by_calculation and Ryn_max <= limits.tabulated_yield

  tabulated_leg:
    value: minimum_legs(single_sided, T).leg_min

  # A textbook limits the ratio of an angle’s two legs; the code does not
  leg_ratio_warns:
    clauses: [{id: no-ratio-in-the-code, ref: definition, value: no}]

checks:
  # а) On a rounded edge
  max_leg:
    clauses:
      - id: max-leg-rounded-edge
        ref: 14.1.7 а
        overrides: max-leg-thinner-part
        when: on_a_rounded_edge
        check: weld_leg <= limits.max_leg_ratio * t and weld_leg <= limits.rounded_edge_ratio * weld_wall

  # б) Table 38 and its notes
  min_leg:
    clauses:
      - id: min-leg-by-calculation
        ref: Table 38
        overrides: min-leg-required
        when: leg_by_calculation and not given(leg_min)
        exempt: the leg is set by the strength checks alone
      - id: leg-under-any-in-the-table
        ref: Table 38
        overrides: [min-leg-required, min-leg-by-calculation]
        when: >-
          leg_by_calculation and not given(leg_min)
          and weld_leg < limits.least_tabulated_leg and t > limits.least_tabulated_leg
        needs: [leg_min]
        unknown: "{weld_leg} is less than any leg in the table, so the minimum must come from a welding procedure"
        reading: The table leaves this leg to calculation. One under its least is accepted only on a welding procedure.
      - id: min-leg-as-well-as-strength
        ref: "14.1.7 б, Table 38"
        overrides: min-leg-required
        when: not given(leg_min) and leg_is_tabulated and weld_leg < leg_min
        check: weld_leg >= leg_min
        reading: The clause joins the calculation and the table with “or”. Both are required here.

notes:
  # а) On a rounded edge
  toe_not_rounded:
    title: Toe of a rolled angle
    ref: definition
    when: is_angles and given(section) and given(rounded_edge) and not rounded_edge
    needs: [rounded_edge, section]
    invalid: "{section} is a rolled angle, and its toe is rounded; clear the cell that says it is not"

  # б) Table 38 and its notes
  only_the_table_fails:
    title: Only the table's minimum is missed
    ref: 14.1.7 б
    when: welds_carry and leg_is_tabulated and weld_leg < tabulated_leg and weld_leg >= leg_for_strength
    remark: >-
      The leg of {weld_leg} is strong enough, and misses only the table's {tabulated_leg}. Read with its “or”, the
      clause would accept it.

  tube_on_one_side:
    title: A weld round a tube
    ref: 14.1.9, Table 38
    when: single_sided and closed_run
    remark: The weld closes round a hollow part, and lies on one face of its wall.
    reading: >-
      The table makes no exception for tubes, so their least leg is that of a one-sided weld. The limits on where
      one-sided welds may be used are not applied, since a closed weld cannot turn about its root and 15.2.5 provides
      for such joints.

  least_leg_unjudged:
    title: Minimum leg
    when: leg_by_calculation and not given(leg_min) and weld_leg < minimum_legs(single_sided, min(t, limits.tabulated_thickness)).leg_min
    needs: [leg_min]
    not_checked: >-
      the table sets no minimum for these parts, and {weld_leg} is under its leg even for the thinner one; take the
      minimum from the welding procedure

  # A textbook limits the ratio of an angle’s two legs; the code does not
  unequal_legs:
    title: Heel leg against toe leg
    ref: Textbook
    trust: secondary
    when: is_angles and (given(leg_heel) or given(leg_toe)) and leg_heel > angle_welds.leg_ratio * leg_toe
    remark: A textbook keeps the heel leg within {angle_welds.leg_ratio} of the toe leg. The code has no such limit.
