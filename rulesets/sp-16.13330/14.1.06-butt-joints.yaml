# 14.1.6. How butt joints are made.
applies: butt_joint
ref: 14.1.6
trust: code text

checks:
  # In plate: straight, welded right through, and run out on tabs
  butt_straight:
    title: Straight butt
    kind: advice
    when: product is plate and angle > 0 and angle < 90 deg
    warn: a butt joint of plates should be square to the force, not at {angle}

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

  # On site, from one side
  butt_root:
    title: Root of a one-sided butt
    kind: limit
    ref: 14.1.6, 15.7.4
    when: given(butt_type) and ((given(site_weld) and site_weld) or (given(member) and member is shell))
    check: butt_type is not single
    note: On site and in shells, a butt welded from one side needs a root run or a backing.

notes:
  # On site, from one side
  butt_root_unjudged:
    title: Root run
    ref: 14.1.6, 15.7.4
    when: >-
      (given(butt_type) and butt_type is single and not given(site_weld))
      or (not given(butt_type) and ((given(site_weld) and site_weld) or (given(member) and member is shell)))
    needs: [butt_type, site_weld]
    not_checked: on site and in shells, a butt welded from one side needs a root run or a backing
