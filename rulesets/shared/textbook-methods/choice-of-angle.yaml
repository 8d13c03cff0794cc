# The lightest equal angle of GOST 8509 for a force, and the textbook’s advice on the two legs.
applies: is_angles
ref: Textbook
trust: secondary
values:
  angle_area_required:
    title: Area needed of each angle
    symbol: A_req
    unit: mm2
    show: yes
    when: not given(section) and given(N)
    value: abs(Nd) / (count * member_stress)

  section_required:
    title: Lightest angle by strength
    show: yes
    when: not given(section) and given(N)
    value: equal_angles(area >= angle_area_required).section

  leg_ratio_warns:
    title: The textbook’s ratio of legs applies
    says: the textbook’s ratio of legs applies
    denies: the code sets no ratio of legs
    ref: definition
    clauses: [{id: textbook-ratio-applies, otherwise: yes, value: yes}]

checks:
  leg_ratio:
    title: Heel leg against toe leg
    kind: advice
    when: leg_ratio_warns and (given(leg_heel) or given(leg_toe))
    check: leg_heel <= angle_welds.leg_ratio * leg_toe
