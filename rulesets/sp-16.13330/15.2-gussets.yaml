# 15.2.4, 15.3.3. The gussets of trusses and of laced columns.
trust: code text

values:
  on_a_lacing_gusset:
    title: Gusset of a column’s lacing
    says: a lacing gusset is lapped on a column
    denies: it is not a lacing gusset lapped on a column
    ref: definition
    value: given(member) and member is lacing-gusset and lapped

checks:
  gusset_penetration:
    title: Gusset butted to a chord
    kind: limit
    ref: 15.2.4
    when: given(member) and member is truss-gusset and joint in (tee, corner, butt)
    check: weld in (butt, groove) and penetration is full
    note: A gusset that stands on the flange of a chord is welded through its whole thickness.

  lacing_gap:
    title: Gaps on a lacing gusset
    kind: limit
    ref: 15.3.3
    when: on_a_lacing_gusset and fillets and intermittent
    check: segment_gap <= placing.lacing_gap * t1 and process is not manual and design_temperature >= placing.coldest
    note: In manual welding, and below {placing.coldest}, these welds must be continuous.
