# 15.5, 15.6 (SNiP 13.26, 13.27, 13.37). The welds of built-up beams and crane girders.
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

values:
  top_of_a_crane_girder:
    title: Top flange of a crane girder
    says: the welds hold the top flange of a crane girder
    denies: the welds do not hold the top flange of a crane girder
    ref: definition
    value: >-
      flange_joint and (crane_girder or (under_a_wheel and not (given(member) and member is not beam)))
      and ((under_a_wheel and not given(loaded_flange)) or loaded_flange is top)

checks:
  continuous_in_a_beam:
    title: Continuous welds in a beam
    kind: limit
    ref: {snip-ii-23-81: "13.26", sp-16.13330: "15.5.2"}
    when: weld in (fillet, groove) and intermittent and some(segment_gap > 0)
    clauses:
      - id: gaps-in-a-flange-weld
        when: joint is flange and not (given(member) and member is column)
        fail: the flange welds of a beam must be continuous; if the member is a column, say so
      - id: gaps-on-a-beam
        when: joint is not flange and given(member) and member in (stiffener, beam, plastic-beam, crane-girder)
        fail: the welds that hold stiffeners and other parts to a beam must be continuous
        reading: A stiffener is taken to be a beam’s. For one on a column, give the member as a column.

  one_sided_beam_load:
    title: One-sided flange welds and the load
    kind: limit
    ref: {snip-ii-23-81: "13.27", sp-16.13330: "15.5.3, Table 43"}
    when: is_flange and given(sides) and single_sided and not (given(member) and member is column) and repeated_load
    fail: one-sided flange welds are only for beams under static load; weld both sides

  heavy_crane_weld:
    title: Top flange weld under the heaviest cranes
    kind: limit
    ref: {snip-ii-23-81: "13.37", sp-16.13330: "15.6.1"}
    when: given(crane) and crane is heaviest and flange_joint and two_sections and top_of_a_crane_girder
    fail: under these cranes the top flange must be welded through the whole web

notes:
  crane_duty_unjudged:
    title: Crane duty
    ref: {snip-ii-23-81: "13.37", sp-16.13330: "15.6.1"}
    when: >-
      not given(crane) and flange_joint and two_sections and (crane_girder or under_a_wheel)
      and not (given(loaded_flange) and loaded_flange is bottom)
    needs: [crane]
    not_checked: under cranes of 8К, or 7К in a steelworks, the top flange must be welded through the whole web
