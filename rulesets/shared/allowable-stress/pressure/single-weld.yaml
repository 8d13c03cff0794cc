# The pressure codes check one weld given by its length, and so do without shared/welds.
ref: definition

inputs:
  leg:
    clauses:
      - {id: leg-from-throat, when: given(throat), value: throat * sqrt(2)}

values:
  t:
    value: min(t1, t2)

  weld_area:
    title: Design area of the weld
    symbol: A_w

  intermittent:
    title: Intermittent weld
    says: the weld is intermittent
    denies: the weld is continuous
    value: weld in (fillet, butt, groove) and (given(pitch) or given(segment))
