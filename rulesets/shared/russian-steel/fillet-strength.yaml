# A fillet weld: shear in two sections, under the resultant of the forces on it.
ref: {snip-ii-23-81: "11.2*–11.5", sp-16.13330: 14.1.16–14.1.19}
trust: secondary

values:
  fillet_throat:
    clauses:
      - {id: throat-by-penetration, when: not skewed, value: beta_f * weld_leg}
      - {id: throat-of-a-skewed-weld, ref: Textbook, when: skewed, value: nominal_throat}

  weld_resistance:
    ref: definition
    value: min(fillet_throat * metal_resistance, beta_z * weld_leg * fusion_resistance)

  member_stress:
    ref: definition
    value: Ry1 * gamma_c

  wall_shear_stress:
    ref: definition
    value: Rs1 * gamma_c

  leg_for_strength:
    title: {en: Leg that strength alone needs, ru: Катет по расчёту на прочность, uk: Катет за розрахунком на міцність}
    symbol: k_f,calc
    unit: mm
    when: fillet_weld and welds_carry
    value: weld_leg * force_resultant / weld_resistance

checks:
  weld_metal:
    title: {en: Shear through the weld metal, ru: Срез по металлу шва, uk: Зріз по металу шва}
    kind: strength
    clauses:
      - id: weld-metal-of-fillet
        when: fillet_weld and (skewed_tee or not skewed)
        check: force_resultant / fillet_throat <= metal_resistance
        covers: [opening]

  fusion_boundary:
    title: {en: Shear at the fusion boundary, ru: Срез по границе сплавления, uk: Зріз по межі сплавлення}
    kind: strength
    when: fillet_weld and welds_carry and (skewed_tee or not skewed)
    clauses:
      - {id: fusion-boundary-of-fillet, otherwise: yes, check: force_resultant / (beta_z * weld_leg) <= fusion_resistance}

notes:
  intermittent_saving:
    title: {en: The minimum leg governs, ru: Катет назначен по минимуму, uk: Катет призначено за мінімумом}
    when: >-
      evenly_loaded and not intermittent and not cyclic and welds_carry and leg_is_tabulated
      and weld_leg <= leg_min and leg_for_strength < leg_min
    remark:
      en: "Strength needs a leg of only {leg_for_strength}, so the minimum of {leg_min} governs. Intermittent welds, where the code allows them, would save weld metal."
      ru: "По прочности достаточно катета {leg_for_strength}, поэтому определяет минимальный катет {leg_min}. Прерывистые швы, где нормы их допускают, сэкономят наплавленный металл."
      uk: "За міцністю достатньо катета {leg_for_strength}, тому визначальним є мінімальний катет {leg_min}. Переривчасті шви, де норми їх допускають, заощадять наплавлений метал."
