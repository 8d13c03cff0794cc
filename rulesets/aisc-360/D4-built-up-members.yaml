# D4, E6.2, F13.3. The gaps of an intermittent weld that joins the parts of a built-up member.
applies: fillets and intermittent
ref: E6.2(b), F13.3(c), J3.6
trust: code text

inputs:
  compressed:
    clauses: [{id: tension-assumed, value: no, assume: yes, else_likely: yes}]

values:
  gaps_checked:
    clauses: [{id: gaps-of-a-built-up-member, when: fillet_weld and (joint is flange or (lapped and distributed)), value: yes}]

  gap_in_tension:
    title: Greatest gap in tension
    symbol: s_t
    unit: mm
    ref: D4, J3.6
    clauses:
      - {id: gap-inch, when: inch_sizes, value: "min(gaps.ordinary * t, gaps.ordinary_inch)"}
      - {id: gap-metric, when: not inch_sizes, value: "min(gaps.ordinary * t, gaps.ordinary_metric)"}
      - {id: gap-exposed-inch, overrides: gap-inch, when: given(corrosive) and corrosive and inch_sizes, value: "min(gaps.exposed * t, gaps.exposed_inch)"}
      - id: gap-exposed-metric
        overrides: gap-metric
        when: given(corrosive) and corrosive and not inch_sizes
        value: min(gaps.exposed * t, gaps.exposed_metric)

  gap_max:
    title: Greatest gap
    symbol: s_max
    unit: mm
    clauses:
      - {id: gap-of-a-tension-member, when: not compressed, value: gap_in_tension}
      - {id: gap-under-a-flange, when: compressed and not lapped, value: "min(gap_in_tension, gaps.compressed * t2 * sqrt(gaps.modulus / yield2))"}
      - {id: gap-along-a-cover-plate, when: compressed and lapped, value: "min(gap_in_tension, gaps.compressed * t1 * sqrt(gaps.modulus / yield1))"}

checks:
  max_gap:
    title: Gap between segments
    kind: limit
    when: fillet_weld and gaps_checked
    check: segment_gap <= gap_max
    reading: The spacing is taken as the clear distance between segments.

notes:
  built_up_unsaid:
    title: Gap between segments
    when: lapped and not given(distributed) and some(segment_gap > gap_in_tension)
    needs: [distributed]
    not_checked: the gaps are too long if these welds join the parts of a built-up member

  exposure_unsaid:
    title: Bare weathering steel
    ref: D4, J3.6
    when: >-
      not given(corrosive)
      and ((given(steel) and steels(steel, 0 mm).weathering) or (given(steel2) and steels(steel2, 0 mm).weathering))
      and some(gaps_checked and (segment_gap > gaps.exposed * t or (inch_sizes and segment_gap > gaps.exposed_inch)
      or (not inch_sizes and segment_gap > gaps.exposed_metric)))
    needs: [corrosive]
    not_checked: the gaps are too long if this steel is left unpainted in the weather
