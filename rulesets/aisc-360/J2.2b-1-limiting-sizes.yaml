# J2.2b (AWS 4.4.2, 4.9.1, table 7.7). The limiting sizes of a fillet weld; the next file holds the weld against them.
# The inch and the metric limits are two sets, not conversions of each other: 1/4 in is 6.35 mm, not 6.
trust: {aisc-360: code text, aws-d1.1: secondary}

values:
  # (a) The least leg
  leg_table:
    title: Minimum leg by thickness
    symbol: w_t
    unit: mm
    ref: {aisc-360: Table J2.4, aws-d1.1: Table 7.7}
    clauses:
      - {id: leg-table-inch, when: inch_sizes, value: inch_legs(t_governing).leg_min}
      - {id: leg-table-metric, when: not inch_sizes, value: metric_legs(t_governing).leg_min}

  t_governing:
    title: Thickness that sets the minimum leg
    symbol: t_g
    unit: mm

  leg_min:
    title: Minimum leg
    symbol: w_min
    unit: mm
    show: yes

  # (b) The greatest leg
  leg_max:
    title: Maximum leg along an edge
    symbol: w_max
    unit: mm
    show: yes
    ref: {aisc-360: J2.2b(b), aws-d1.1: 4.4.2.9}
    when: fillet_weld and on_an_edge
    clauses:
      - {id: edge-thin, otherwise: yes, value: weld_wall}
      - {id: edge-thick-inch, when: inch_sizes and weld_wall >= inch.thick_edge, value: weld_wall - inch.edge_left}
      - {id: edge-thick-metric, when: not inch_sizes and weld_wall >= metric.thick_edge, value: weld_wall - metric.edge_left}
      - {id: edge-built-out, overrides: all, when: given(built_out) and built_out, value: weld_wall}

  # (c) The least length
  short_fillet:
    title: The fillet is too short to count at its size
    says: the weld is shorter than {limits.length_ratio} legs
    denies: the weld is at least {limits.length_ratio} legs long
    ref: {aisc-360: J2.2b(c), aws-d1.1: 4.4.2.3}
    value: fillet_weld and has_length and (given(length) or not is_runs) and run_length < limits.length_ratio * weld_leg

  # (d) Long end-loaded welds
  long_weld_factor:
    ref: {aisc-360: J2.2b(d), aws-d1.1: 4.4.2.5}
    clauses:
      - id: beta-long
        when: fillet_weld and weld_reach > limits.long_ratio * weld_leg
        value: limits.beta_base - limits.beta_slope * weld_reach / weld_leg
        reading: The length is that of the whole weld, gaps included. The factor acts on the force along it.
      - id: beta-very-long
        overrides: beta-long
        when: fillet_weld and weld_reach > limits.very_long_ratio * weld_leg
        value: limits.counted_ratio * weld_leg / weld_reach
        reading: The length is that of the whole weld, gaps included. The factor acts on the force along it.

  # (e) Intermittent welds
  segment_min:
    title: Shortest segment allowed
    symbol: l_s,min
    unit: mm
    ref: {aisc-360: J2.2b(e), aws-d1.1: 4.4.2.4}
    clauses:
      - {id: segment-inch, when: inch_sizes, value: "max(limits.length_ratio * weld_leg, inch.segment)"}
      - {id: segment-metric, when: not inch_sizes, value: "max(limits.length_ratio * weld_leg, metric.segment)"}

  # (f) Laps
  overlap_min:
    title: Least overlap allowed
    symbol: l_o,min
    unit: mm
    ref: {aisc-360: J2.2b(f), aws-d1.1: 4.9.1.2}
    clauses:
      - {id: overlap-inch, when: inch_sizes, value: "max(limits.overlap_ratio * t, inch.overlap)"}
      - {id: overlap-metric, when: not inch_sizes, value: "max(limits.overlap_ratio * t, metric.overlap)"}
