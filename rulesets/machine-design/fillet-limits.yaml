# Limits on the legs and lengths of fillet welds.
applies: is_fillet and fillet_weld
ref: Textbook
trust: secondary

values:
  flank_ratio:
    title: {en: Length of a flank weld in legs, ru: Длина флангового шва в катетах, uk: Довжина флангового шва в катетах}
    symbol: λ
    ref: definition
    value: weld_reach / weld_leg

  load_along:
    title: {en: Direct force along the weld, ru: Сила вдоль шва, uk: Сила вздовж шва}
    symbol: F_∥
    ref: definition
    value: abs((group_Fx + either_Fx) * weld_ux + (group_Fy + either_Fy) * weld_uy)

  load_across:
    title: {en: Direct force across the weld, ru: Сила поперёк шва, uk: Сила впоперек шва}
    symbol: F_⊥
    ref: definition
    value: abs((group_Fx + either_Fx) * weld_uy - (group_Fy + either_Fy) * weld_ux)

  lies_along:
    title: {en: The weld lies along the force, ru: Шов расположен вдоль усилия, uk: Шов розташований уздовж зусилля}
    ref: definition
    clauses:
      - {id: along-the-direct-force, otherwise: yes, value: force_any > 0 or load_across < load_along * tan(limits.flank_angle)}
      - {id: along-by-its-angle, when: evenly_loaded, value: angle < limits.flank_angle}
      - {id: along-the-member, when: is_member_end, value: weld_name is not end}

  has_flanks:
    title: {en: Flank weld, ru: Фланговый шов, uk: Фланговий шов}
    says: {en: it is a flank weld, ru: шов фланговый, uk: шов фланговий}
    denies: {en: it is not a flank weld, ru: шов не фланговый, uk: шов не фланговий}
    # A group need not name its joint, unless that decides whether a long weld fails.
    value: (lapped or (not given(joint) and flank_ratio <= limits.flank_greatest)) and not is_ring and lies_along
    reading:
      en: "A flank weld is one in a lap joint at under {limits.flank_angle} to the force."
      ru: "Фланговым считается шов нахлёсточного соединения под углом менее {limits.flank_angle} к усилию."
      uk: "Фланговим вважається шов напусткового з’єднання під кутом менше ніж {limits.flank_angle} до зусилля."

checks:
  min_leg:
    title: {en: Least leg, ru: Наименьший катет, uk: Найменший катет}
    kind: limit
    when: t >= limits.min_leg_from
    check: weld_leg >= limits.leg_min

  max_leg:
    title: {en: Greatest leg, ru: Наибольший катет, uk: Найбільший катет}
    kind: advice
    check: weld_leg <= limits.leg_max

  leg_on_edge:
    title: {en: Leg along the edge of a lap, ru: Катет по кромке нахлёстки, uk: Катет по кромці напустки}
    kind: advice
    when: given(joint) and on_an_edge and (given(t1) or given(section))
    check: weld_leg <= weld_wall
    reading:
      en: "A fillet along an edge cannot have a leg over that edge's thickness unless it is built up."
      ru: "Катет шва по кромке не может быть больше её толщины без дополнительной наплавки."
      uk: "Катет шва по кромці не може бути більшим за її товщину без додаткового наплавлення."

  min_length:
    title: {en: Least length, ru: Наименьшая длина шва, uk: Найменша довжина шва}
    kind: limit
    clauses:
      - {id: least-length, when: has_length, check: run_length >= limits.length_min}

  max_length:
    title: {en: Greatest length of a flank weld, ru: Наибольшая длина флангового шва, uk: Найбільша довжина флангового шва}
    kind: limit
    clauses:
      - {id: greatest-flank-length, when: has_flanks, check: flank_ratio <= limits.flank_greatest}
      - id: long-flank
        overrides: greatest-flank-length
        when: has_flanks and flank_ratio > limits.flank_advised and flank_ratio <= limits.flank_greatest
        warn:
          en: "the flank weld is {flank_ratio} legs long; over {limits.flank_advised} its middle carries little of the load"
          ru: "длина флангового шва в катетах — {flank_ratio}; свыше {limits.flank_advised} его середина почти не работает"
          uk: "довжина флангового шва в катетах — {flank_ratio}; понад {limits.flank_advised} його середина майже не працює"
      - id: force-along-whole-flank
        overrides: all
        when: given(distributed) and distributed and (not given(joint) or has_flanks)
        exempt:
          en: "the force enters along the whole weld"
          ru: "усилие передаётся по всей длине шва"
          uk: "зусилля передається по всій довжині шва"
        reading:
          en: "The limit guards against overloaded ends, so it is waived where the force enters along the whole weld."
          ru: "Ограничение защищает концы шва от перегрузки, поэтому не действует, когда усилие передаётся по всей длине."
          uk: "Обмеження захищає кінці шва від перевантаження, тому не діє, коли зусилля передається по всій довжині."

  min_overlap:
    reported_as: overlap
    title: {en: Least overlap, ru: Наименьшая длина нахлёстки, uk: Найменша довжина напустки}
    kind: limit
    when: given(overlap)
    check: overlap >= limits.overlap_ratio * t

notes:
  overlap_unchecked:
    reported_as: overlap
    title: {en: Least overlap, ru: Наименьшая длина нахлёстки, uk: Найменша довжина напустки}
    clauses:
      - id: overlap-not-given
        when: not given(overlap) and given(joint) and joint is lap
        needs: [overlap]
        not_checked:
          en: "the parts should overlap by at least {limits.overlap_ratio} thicknesses"
          ru: "нахлёстка должна быть не меньше {limits.overlap_ratio} толщин"
          uk: "напустка має бути не меншою за {limits.overlap_ratio} товщини"
