# The lightest equal angle of GOST 8509 for a force, and the textbook’s advice on the two legs.
applies: is_angles
ref: Textbook
trust: secondary
values:
  angle_area_required:
    title: {en: Area needed of each angle, ru: Требуемая площадь одного уголка, uk: Потрібна площа одного кутика}
    symbol: A_req
    unit: mm2
    show: yes
    when: not given(section) and given(N)
    value: abs(Nd) / (count * member_stress)

  section_required:
    title: {en: Lightest angle by strength, ru: Самый лёгкий уголок по прочности, uk: Найлегший кутик за міцністю}
    show: yes
    when: not given(section) and given(N)
    value: equal_angles(area >= angle_area_required).section

checks:
  leg_ratio:
    title: {en: Heel leg against toe leg, ru: Соотношение катетов по обушку и перу, uk: Співвідношення катетів по обушку й перу}
    kind: advice
    when: given(leg_heel) or given(leg_toe)
    check: leg_heel <= angle_welds.leg_ratio * leg_toe
