# The inch and the metric limits are two sets, not conversions of each other: 1/4 in is 6.35 mm, not 6.
ref: {aisc-360: J2.2b, aws-d1.1: 4.4.2}
trust: {aisc-360: code text, aws-d1.1: secondary}
inputs:
  inch_sizes:
    title: Limits in inches
    type: yes/no
    aliases: [inches, дюймовые размеры, дюймові розміри]
    says: the inch limits apply
    denies: the metric limits apply
    help: Yes for the limits in inches, no for those in millimetres; blank follows the unit of the leg
    clauses:
      - {id: metric-sizes-assumed, otherwise: yes, value: no, assume: safe}
      - id: inch-sizes-assumed
        when: >-
          in_inches(leg) or in_inches(throat) or in_inches(depth) or in_inches(diameter) or in_inches(flare_radius) or in_inches(leg_heel) or in_inches(leg_toe)
          or in_inches(leg_flange) or in_inches(leg_web) or in_inches(throat_flange) or in_inches(throat_web)
          or (not (given(leg) or given(diameter) or given(flare_radius) or given(throat) or given(depth) or given(leg_heel) or given(leg_web) or given(throat_web))
          and (in_inches(t1) or in_inches(lines)))
        value: yes
        assume: safe

values:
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

  segment_min:
    title: Shortest segment allowed
    symbol: l_s,min
    unit: mm
    ref: {aisc-360: J2.2b(e), aws-d1.1: 4.4.2.4}
    clauses:
      - {id: segment-inch, when: inch_sizes, value: "max(limits.length_ratio * weld_leg, inch.segment)"}
      - {id: segment-metric, when: not inch_sizes, value: "max(limits.length_ratio * weld_leg, metric.segment)"}

  overlap_min:
    title: Least overlap allowed
    symbol: l_o,min
    unit: mm
    ref: {aisc-360: J2.2b(f), aws-d1.1: 4.9.1.2}
    clauses:
      - {id: overlap-inch, when: inch_sizes, value: "max(limits.overlap_ratio * t, inch.overlap)"}
      - {id: overlap-metric, when: not inch_sizes, value: "max(limits.overlap_ratio * t, metric.overlap)"}
