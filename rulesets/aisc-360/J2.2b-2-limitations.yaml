# J2.2b (AWS 4.4.2, 4.9.1, table 7.7). Limits on the leg and the length of fillet welds.
applies: fillet_weld
trust: {aisc-360: code text, aws-d1.1: secondary}

values:
  # (e) Intermittent welds
  gaps_checked:
    title: The gaps have a limit in these rules
    ref: definition
    clauses: [{id: gaps-left-to-the-member, otherwise: yes, value: no}]

  # (f) Laps
  lap_is_long:
    title: The welds show that the overlap is enough
    ref: definition
    clauses:
      - {id: lap-of-unknown-length, otherwise: yes, value: no}
      - {id: lap-along-runs, when: is_runs and given(angle), value: angle == 0 and length >= overlap_min}
      - {id: lap-along-a-member, when: is_member_end, value: "greatest(whole_length, weld_name is not end) >= overlap_min"}
      - {id: lap-within-a-group, when: is_group and not linear_group, value: least(lap_length) >= overlap_min}
      - {id: lap-along-lines, when: is_group and linear_group, value: least(load_along - load_across) > 0 and least(lap_length) >= overlap_min}

checks:
  # (a) The least leg
  min_leg:
    title: Minimum leg
    kind: limit
    ref: {aisc-360: Table J2.4, aws-d1.1: Table 7.7}
    check: weld_leg >= leg_min

  # (b) The greatest leg
  max_leg:
    title: Maximum leg
    kind: limit
    ref: {aisc-360: J2.2b(b), aws-d1.1: 4.4.2.9}
    clauses:
      - {id: max_leg, when: on_an_edge, check: weld_leg <= leg_max}
      - id: max-leg-of-a-corner
        when: joint is corner
        check: weld_leg <= max(weld_wall, t2)
        reading: >-
          A corner’s fillet is taken to lie on an edge, and no edge holds a leg over the thicker part. Give a fillet
          inside the corner as a tee.

  # (c) The least length
  min_length:
    title: Minimum length
    kind: limit
    ref: {aisc-360: J2.2b(c), aws-d1.1: 4.4.2.3}
    clauses:
      - {id: min-length-run, when: has_length, check: run_length >= limits.length_ratio * weld_leg}
      - id: short-fillet-counts-less
        overrides: min-length-run
        trust: {aisc-360: code text, aws-d1.1: unverified}
        when: short_fillet
        exempt: a shorter weld counts with a leg of its length over {limits.length_ratio}

  # (e) Intermittent welds
  min_segment:
    title: Length of an intermittent segment
    kind: limit
    ref: {aisc-360: J2.2b(e), aws-d1.1: 4.4.2.4}
    when: by_pitch or (given(lines) and drawn_gap > 0)
    check: run_length >= segment_min

  # (f) Laps
  min_overlap:
    reported_as: overlap
    title: Minimum overlap
    kind: limit
    ref: {aisc-360: J2.2b(f), aws-d1.1: 4.9.1.2}
    clauses:
      - {id: min-overlap, when: given(overlap) and lapped, check: overlap >= overlap_min}

  lap_restraint:
    title: One frontal weld in a lap
    kind: advice
    ref: {aisc-360: J2.2b(f), aws-d1.1: 4.9.1}
    trust: {aisc-360: code text, aws-d1.1: unverified}
    when: >-
      lapped and not is_member_end and total(weld_copies) == 1 and not is_ring and welds_carry
      and load_along < limits.negligible * load_across
    warn: a lap with one frontal weld passes only if it is held from opening; otherwise weld the ends of both parts

notes:
  # (e) Intermittent welds
  segment_spacing:
    title: Spacing of intermittent welds
    ref: definition
    when: intermittent and not gaps_checked
    not_checked: the greatest gap between segments depends on the built-up member

  # (f) Laps
  overlap_not_checked:
    reported_as: overlap
    title: Minimum overlap
    ref: {aisc-360: J2.2b(f), aws-d1.1: 4.9.1.2}
    clauses:
      - id: overlap-not-given
        when: not given(overlap) and lapped and not lap_is_long
        needs: [overlap]
        not_checked: the overlap of the parts is not given
