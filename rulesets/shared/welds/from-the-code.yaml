# What each code says for itself. It must give the first five, and may give the rest.
ref: definition
values:
  fillet_throat:
    title: {en: Design throat, ru: Расчётная толщина шва, uk: Розрахункова товщина шва}
    symbol: a
    unit: mm
    printed: in place

  run_end_loss:
    title: {en: Length that a run loses at its two ends, ru: Уменьшение длины на непровар и кратер, uk: Зменшення довжини на непровар і кратер}
    symbol: Δl
    unit: mm

  weld_resistance:
    title: {en: "Resistance per length, along the weld", ru: Погонная несущая способность вдоль шва, uk: Погонна несуча здатність уздовж шва}
    symbol: q_R
    unit: N/mm

  member_stress:
    title: {en: Stress allowed in the member, ru: Допустимое напряжение в элементе, uk: Допустиме напруження в елементі}
    symbol: σ_m
    unit: MPa

  wall_shear_stress:
    title: {en: Shear stress that part 1 may take, ru: Расчётное сопротивление детали 1 сдвигу, uk: Розрахунковий опір деталі 1 зсуву}
    symbol: τ_R
    unit: MPa

  load_factor:
    title: {en: Factor on the loads, ru: Общий коэффициент к нагрузке, uk: Загальний коефіцієнт до навантаження}
    symbol: γ_Σ
    printed: unless trivial
    clauses:
      - {id: loads-as-given, otherwise: yes, value: 1}

  long_weld_factor:
    title: {en: Share of a long weld that counts, ru: Учитываемая доля длинного шва, uk: Враховувана частка довгого шва}
    printed: in place
    clauses:
      - {id: any-length-counts, otherwise: yes, value: 1}

  bearing_share:
    title:
      en: "Share of the compression that fitted ends leave to the welds"
      ru: "Доля сжатия, приходящаяся на швы при фрезерованном торце"
      uk: "Частка стиску, що припадає на шви за фрезерованого торця"
    symbol: η_c
    printed: unless trivial
    clauses:
      - {id: contact-takes-all-compression, otherwise: yes, value: 0}

  wheel_pressure:
    title: {en: Local load per length, ru: Местное давление на единицу длины, uk: Місцевий тиск на одиницю довжини}
    symbol: p
    unit: N/mm
    printed: unless trivial
    clauses:
      - {id: no-local-load, otherwise: yes, when: joint is flange, value: 0}

  penetrated_stress:
    title:
      en: "Normal stress that a weld right through may take"
      ru: "Расчётное сопротивление шва с полным проваром"
      uk: "Розрахунковий опір шва з повним проваром"
    printed: in place
    clauses:
      - {id: as-strong-as-the-wall, otherwise: yes, value: member_stress}
