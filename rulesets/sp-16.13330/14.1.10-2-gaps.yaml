# 14.1.10. The strength that an intermittent fillet must have to spare, and its gaps.
applies: fillets and intermittent and not on_a_lacing_gusset
ref: 14.1.10
trust: code text

values:
  # Strength to spare
  least_continuous_leg:
    title: Leg of the least continuous weld
    symbol: k_f,0
    unit: mm
    clauses:
      - {id: least-leg-as-required, when: leg_is_tabulated or given(leg_min), value: leg_min}
      - id: least-leg-by-the-thinner-part
        otherwise: yes
        value: minimum_legs(single_sided, min(t, limits.tabulated_thickness)).leg_min
        reading: Where table 38 sets no least leg, it is read here by the thinner part.

  welded_share:
    title: Share of the length that is welded
    symbol: k_w
    ref: definition
    clauses:
      - {id: share-by-pitch, when: by_pitch, value: weld_share}
      - id: share-as-drawn
        when: not by_pitch
        value: min((weld_reach + drawn_gap) / (whole_length + drawn_gap) * weld_length / design_reach, 1)

  # The gaps, and the segments at the ends
  gap_in_compression:
    title: Greatest gap in compression
    symbol: s_c
    value: min(placing.gap, placing.gap_in_compression * t)

  gap_in_tension:
    title: Greatest gap in tension
    symbol: s_t
    value: min(placing.gap, placing.gap_in_tension * t)

  gap_undecided:
    title: The gap depends on blank columns
    ref: definition
    value: >-
      not group_known and not given(compressed)
      and segment_gap > gap_in_compression and segment_gap <= placing.auxiliary_gap * gap_in_tension

checks:
  # Strength to spare
  strength_to_spare:
    title: Strength of the least continuous weld
    kind: limit
    topic: strength
    when: fillet_weld and welds_carry and run_length > 0 and segment_gap > 0
    check: welded_share * leg_for_strength <= least_continuous_leg
    note: A weld may have gaps only where a continuous one of the least leg would be stronger than is needed.

  # The gaps, and the segments at the ends
  intermittent_gap:
    title: Gap of an intermittent weld
    kind: limit
    when: not gap_undecided
    check: >-
      segment_gap <= gap_in_compression or (segment_gap <= gap_in_tension and not compressed)
      or (segment_gap <= placing.auxiliary_gap * gap_in_tension and structure_groups(design_group).auxiliary
      and (segment_gap <= placing.auxiliary_gap * gap_in_compression or not compressed))

  wide_gap:
    title: Gap allowed only in some members
    kind: advice
    when: gap_undecided
    needs: [structure_group, compressed]
    unknown: a gap of {segment_gap} is over {gap_in_compression}, and is allowed only in tension or in group 4

notes:
  # The gaps, and the segments at the ends
  end_segments:
    title: End segments
    not_checked: each end of the parts needs a segment, whose length depends on the narrower plate
