# Strengths of the parts and of the filler metal. A strength in the schedule overrides the grade.
ref: {aisc-360: A3.1, aws-d1.1: Table 5.3}
trust: unverified
inputs:
  steel: {choices_from: steels.steel}
  steel2: {choices_from: steels.steel}
  consumable: {choices_from: electrodes.consumable}

  yield1:
    symbol: F_y1
    clauses:
      - {id: yield-1-from-grade, value: "steels(steel, t1).Fy"}
  tensile1:
    symbol: F_u1
    clauses:
      - {id: tensile-1-from-grade, value: "steels(steel, t1).Fu"}
  yield2:
    symbol: F_y2
    clauses:
      - {id: yield-2-from-grade, when: given(steel) or given(steel2), value: "steels(steel2, t2).Fy"}
      - {id: yield-2-as-part-1, otherwise: yes, value: yield1, assume: yes}
  tensile2:
    symbol: F_u2
    clauses:
      - {id: tensile-2-from-grade, when: given(steel) or given(steel2), value: "steels(steel2, t2).Fu"}
      - {id: tensile-2-as-part-1, otherwise: yes, value: tensile1, assume: yes}

  weld_tensile:
    symbol: F_EXX
    clauses:
      - id: filler-from-class
        ref: {aisc-360: Table J2.5, aws-d1.1: Table 4.3}
        trust: secondary
        value: electrodes(consumable).FEXX

values:
  t:
    title: {en: Thickness of the thinner part, ru: Толщина более тонкой детали, uk: Товщина тоншої деталі}
    ref: definition
    unit: mm
    value: min(weld_wall, t2)

  filler_known:
    title: {en: Filler metal given, ru: Сварочный материал задан, uk: Зварювальний матеріал задано}
    says: {en: the filler metal is given, ru: сварочный материал задан, uk: зварювальний матеріал задано}
    denies: {en: the filler metal is not given, ru: сварочный материал не задан, uk: зварювальний матеріал не задано}
    ref: definition
    value: given(consumable) or given(weld_tensile)

notes:
  yield_over_grade:
    title: {en: Yield strength and grade, ru: Предел текучести и марка стали, uk: Границя текучості та марка сталі}
    ref: definition
    when: >-
      given(steel) and not given(steel2) and ((given(yield1) and not given(yield2)) or (given(tensile1)
      and not given(tensile2)))
    remark:
      en: "The strength given for part 1 does not apply to part 2, which keeps that of {steel}."
      ru: "Прочность, заданная для детали 1, не относится к детали 2: для неё принята прочность стали {steel}."
      uk: "Міцність, задана для деталі 1, не стосується деталі 2: для неї прийнято міцність сталі {steel}."
