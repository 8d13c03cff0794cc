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
    title: {en: Design area of the weld, ru: Расчётная площадь шва, uk: Розрахункова площа шва}
    symbol: A_w

  intermittent:
    title: {en: Intermittent weld, ru: Прерывистый шов, uk: Переривчастий шов}
    says: {en: the weld is intermittent, ru: шов прерывистый, uk: шов переривчастий}
    denies: {en: the weld is continuous, ru: шов сплошной, uk: шов суцільний}
    value: weld in (fillet, butt, groove) and (given(pitch) or given(segment))
