# What SP 16 adds for butt welds.
applies: butt_joint
ref: 14.1.6
trust: code text

inputs:
  site_weld:
    title: Welded on site
    type: yes/no

values:
  butt_base_resistance:
    ref: 14.1.14
    trust: secondary
    clauses:
      - {id: butt-by-yield, when: Ryn_max <= limits.butt_yield, value: Ry}
      - id: butt-by-tensile-strength
        when: Ryn_min > limits.butt_yield
        value: Ru / limits.gamma_u
        reading: The reduction for a weld in tension that is not fully inspected applies to high-strength steel too.
      - id: butt-part-1-high-strength
        when: yield1 > limits.butt_yield and yield2 <= limits.butt_yield
        value: min(Ru1 / limits.gamma_u, Ry2)
      - id: butt-part-2-high-strength
        when: yield1 <= limits.butt_yield and yield2 > limits.butt_yield
        value: min(Ry1, Ru2 / limits.gamma_u)

checks:
  butt_penetration:
    title: Full penetration of a butt in plate
    kind: limit
    when: penetration is partial and product is plate
    fail: a butt joint of plates must be welded right through

  butt_gaps:
    title: Continuous butt
    kind: limit
    ref: 14.1.6, 14.1.10
    when: intermittent and segment < pitch
    fail: only fillets may be intermittent; weld the butt along its whole length

  butt_tabs:
    title: Run-off tabs
    kind: advice
    when: product is plate and not tabs
    warn: a butt joint of plates should be welded with run-off tabs
    reading: The code asks for tabs, yet 14.1.14 gives a design length without them; so their absence only warns.

  butt_straight:
    title: Straight butt
    kind: advice
    when: product is plate and angle > 0 and angle < 90 deg
    warn: a butt joint of plates should be square to the force, not at {angle}

  butt_root:
    title: Root of a one-sided butt
    kind: limit
    ref: 14.1.6, 15.7.4
    when: given(butt_type) and ((given(site_weld) and site_weld) or (given(member) and member is shell))
    check: butt_type is not single
    note: On site and in shells, a butt welded from one side needs a root run or a backing.

  butt_inspection:
    title: Inspection of a butt in tension
    kind: advice
    topic: strength
    ref: "13.2"
    when: lw > 0 and butt_tension > limits.inspected_stress * Ry and inspection < limits.full_inspection
    warn: >-
      a weld under a tension of {butt_tension}, over {limits.inspected_stress} of Ry, needs more non-destructive testing
      than usual; see that {inspection} is enough
    reading: >-
      The code names no extent, and its table 4 allows a weld that is not tested; so this only warns, until the whole
      weld is tested.

notes:
  butt_root_unjudged:
    title: Root run
    ref: 14.1.6, 15.7.4
    when: >-
      (given(butt_type) and butt_type is single and not given(site_weld))
      or (not given(butt_type) and ((given(site_weld) and site_weld) or (given(member) and member is shell)))
    needs: [butt_type, site_weld]
    not_checked: on site and in shells, a butt welded from one side needs a root run or a backing
