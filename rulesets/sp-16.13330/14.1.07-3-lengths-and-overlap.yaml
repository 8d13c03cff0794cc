# 14.1.7 в, г, д (SNiP 12.8 в, г, д). The least and the greatest length of a fillet weld, and the least overlap.
# Items е (unequal legs) and ж (smooth toes) have no clause: see paragraphs.yaml.
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

inputs:
  angle:
    when: is_runs
    clauses:
      - {id: flank-weld-assumed, when: joint is lap, value: 0 deg, assume: safe}
      - {id: frontal-weld-assumed, when: joint is not lap, value: 90 deg, assume: safe}

values:
  # в) The least design length
  shortest_run:
    title: Least design length of a run
    symbol: l_w,min
    unit: mm
    ref: {snip-ii-23-81: "12.8", sp-16.13330: "14.1.7 в"}
    value: max(limits.shortest_run_legs * weld_leg, limits.shortest_run)

  length_left_out:
    title: No length is asked about
    says: the row asks about one topic, and gives no length
    denies: the length of the weld is to be checked
    ref: definition
    value: given(only) and not (is_group or given(length) or given(length_heel) or given(length_toe) or given(segment))

  # г) The greatest design length of a flank weld
  flank_limit:
    title: Greatest design length of a flank weld
    symbol: l_w,max
    unit: mm
    ref: {snip-ii-23-81: "12.8", sp-16.13330: "14.1.7 г"}
    trust: {snip-ii-23-81: unverified, sp-16.13330: secondary}
    value: limits.flank_ratio * beta_f * weld_leg

  long_weld_factor:
    ref: {snip-ii-23-81: "12.8", sp-16.13330: "14.1.7 г"}
    clauses:
      - id: lw-long-flank-welds
        trust: {snip-ii-23-81: unverified, sp-16.13330: secondary}
        when: fillet_weld and design_reach > flank_limit
        value: flank_limit / design_reach
        reading: The limit is measured over the whole weld, gaps included, and acts on the force along it.

checks:
  # в) The least design length
  min_length:
    title: Least length of a run
    kind: limit
    ref: {snip-ii-23-81: "12.8", sp-16.13330: "14.1.7 в"}
    when: fillet_weld and has_length and not length_left_out
    clauses:
      - {id: min-length-of-a-run, check: run_length >= shortest_run}

  # г) The greatest design length of a flank weld
  max_length:
    title: Greatest length of a flank weld
    kind: advice
    ref: {snip-ii-23-81: "12.8", sp-16.13330: "14.1.7 г"}
    clauses:
      - id: max-length-of-a-run
        when: >-
          fillet_weld and ((end_loaded and welds_carry and force_mean_along > 0)
          or (is_drawn and not is_ring and design_reach <= flank_limit and not distributed))
        check: design_reach <= flank_limit
        note: Length beyond the limit is left out of the strength checks.
      - id: max-length-waived
        when: fillet_weld and not is_flange and given(distributed) and distributed
        exempt: the force enters along the whole weld

  # д) The least overlap
  min_overlap:
    reported_as: overlap
    title: Least overlap
    kind: limit
    ref: {snip-ii-23-81: "12.8", sp-16.13330: "14.1.7 д"}
    when: weld is fillet and given(overlap)
    clauses:
      - {id: least-overlap, check: overlap >= limits.overlap_ratio * t}

notes:
  # в) The least design length
  length_unjudged:
    title: Least length
    ref: {snip-ii-23-81: "12.8", sp-16.13330: "14.1.7 в"}
    when: fillet_weld and has_length and length_left_out and only is sizes
    needs: [length]
    not_checked: a run must have a design length of {limits.shortest_run_legs} legs, and {limits.shortest_run}

  # д) The least overlap
  overlap_not_checked:
    reported_as: overlap
    title: Overlap
    ref: {snip-ii-23-81: "12.8", sp-16.13330: "14.1.7 д"}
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
