# Sizes of fillets. Limits on their legs and lengths.
applies: is_fillet and fillet_weld
ref: Textbook
trust: secondary

values:
  flank_ratio:
    title: Length of a flank weld in legs
    symbol: λ
    ref: definition
    value: weld_reach / weld_leg

  load_along:
    title: Direct force along the weld
    symbol: F_∥
    ref: definition
    value: abs((group_Fx + either_Fx) * weld_ux + (group_Fy + either_Fy) * weld_uy)

  load_across:
    title: Direct force across the weld
    symbol: F_⊥
    ref: definition
    value: abs((group_Fx + either_Fx) * weld_uy - (group_Fy + either_Fy) * weld_ux)

  lies_along:
    title: The weld lies along the force
    ref: definition
    clauses:
      - {id: along-the-direct-force, otherwise: yes, value: force_any > 0 or load_across < load_along * tan(limits.flank_angle)}
      - {id: along-by-its-angle, when: evenly_loaded, value: angle < limits.flank_angle}
      - {id: along-the-member, when: is_member_end, value: weld_name is not end}

  has_flanks:
    title: Flank weld
    says: it is a flank weld
    denies: it is not a flank weld
    # A group need not name its joint, unless that decides whether a long weld fails.
    value: (lapped or (not given(joint) and flank_ratio <= limits.flank_greatest)) and not is_ring and lies_along
    reading: A flank weld is one in a lap joint at under {limits.flank_angle} to the force.

checks:
  min_leg:
    title: Least leg
    kind: limit
    when: t >= limits.min_leg_from
    check: weld_leg >= limits.leg_min

  max_leg:
    title: Greatest leg
    kind: advice
    check: weld_leg <= limits.leg_max

  leg_on_edge:
    title: Leg along the edge of a lap
    kind: advice
    when: given(joint) and on_an_edge and (given(t1) or given(section))
    check: weld_leg <= weld_wall
    reading: A fillet along an edge cannot have a leg over that edge's thickness unless it is built up.

  min_length:
    title: Least length
    kind: limit
    clauses:
      - {id: least-length, when: has_length, check: run_length >= limits.length_min}

  max_length:
    title: Greatest length of a flank weld
    kind: limit
    clauses:
      - {id: greatest-flank-length, when: has_flanks, check: flank_ratio <= limits.flank_greatest}
      - id: long-flank
        overrides: greatest-flank-length
        when: has_flanks and flank_ratio > limits.flank_advised and flank_ratio <= limits.flank_greatest
        warn: >-
          the flank weld is {flank_ratio} legs long; over {limits.flank_advised} its middle carries little of the load
      - id: force-along-whole-flank
        overrides: all
        when: given(distributed) and distributed and (not given(joint) or has_flanks)
        exempt: the force enters along the whole weld
        reading: The limit guards against overloaded ends, so it is waived where the force enters along the whole weld.

  min_overlap:
    reported_as: overlap
    title: Least overlap
    kind: limit
    when: given(overlap)
    check: overlap >= limits.overlap_ratio * t

notes:
  overlap_unchecked:
    reported_as: overlap
    title: Least overlap
    clauses:
      - id: overlap-not-given
        when: not given(overlap) and given(joint) and joint is lap
        needs: [overlap]
        not_checked: the parts should overlap by at least {limits.overlap_ratio} thicknesses
