# 12.8 б, table 38*. The least leg: the textbook's abridgement of the table, then the stricter rows of the table itself.
applies: fillet_weld
ref: Table 38*
trust: secondary

inputs:
  leg_min:
    clauses:
      - id: leg-min-beyond-table
        when: not leg_is_tabulated
        needs: [leg_min]
        unknown: >-
          the table does not reach a yield strength of {Ryn_max} with a thickness of {T}; take the minimum leg from a
          welding procedure

values:
  leg_is_tabulated:
    value: listed(minimum_legs(Ryn_max, T).leg_min)

  tabulated_leg:
    value: minimum_legs(Ryn_max, T).leg_min

  one_sided_tee:
    title: One-sided tee
    says: the tee is welded on one side
    denies: the joint is not a one-sided tee
    ref: definition
    value: joint is not corner and single_sided

  leg_min_manual:
    title: Least leg for manual welding
    symbol: k_f,man
    unit: mm
    value: manual_legs(T).leg_min

  greatest_leg_min:
    ref: definition
    clauses:
      - id: manual-minimum-counts-too
        when: >-
          fillet_weld and (covered_electrode or (given(process) and process is manual))
          and listed(manual_legs(T).leg_min)
        value: max(leg_min, leg_min_manual)

  leg_min_advised:
    title: Advised least leg
    symbol: k_f,adv
    unit: mm
    trust: unverified
    value: advised_legs(process, one_sided_tee, Ryn_max, T).leg_min

checks:
  min_leg_manual:
    title: Minimum leg for manual welding
    kind: limit
    when: (covered_electrode or (given(process) and process is manual)) and listed(manual_legs(T).leg_min)
    check: weld_leg >= leg_min_manual

  min_leg_advised:
    title: Minimum leg by process and joint
    kind: advice
    trust: unverified
    when: (given(process) or covered_electrode) and listed(advised_legs(process, one_sided_tee, Ryn_max, T).leg_min)
    check: weld_leg >= leg_min_advised
    note: These rows of the table have not been checked against the standard, so falling short of them only warns.

  groove_advised:
    title: Greatest leg advised without a groove
    kind: advice
    ref: Design manual
    when: joint is tee
    check: weld_leg <= limits.groove_advised_leg
    note: A tee with a leg over {limits.groove_advised_leg} is better made with a groove.

notes:
  process_asked:
    title: The welding may be manual
    ref: definition
    when: not given(process) and not given(consumable) and listed(manual_legs(T).leg_min) and weld_leg < leg_min_manual
    suppose: {process: manual}
