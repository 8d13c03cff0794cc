# A tee in tension pulls part 2 through its thickness (the Z direction).
ref: Design manual
trust: secondary

values:
  Nz:
    title: {en: Force through the thickness, ru: Усилие в направлении толщины, uk: Зусилля в напрямку товщини}
    symbol: N_z
    unit: kN
    value: Nd * sin(angle)

  Rth:
    title: {en: Design resistance through the thickness, ru: Расчётное сопротивление в направлении толщины, uk: Розрахунковий опір у напрямку товщини}
    symbol: R_th
    unit: MPa
    show: yes
    when: joint is tee
    value: limits.Rth_ratio * Ru2

  z_area:
    title: {en: Area pulled through the thickness, ru: "Площадь сечения, растянутого по толщине", uk: "Площа перерізу, розтягнутого по товщині"}
    symbol: A_z
    unit: mm2
    clauses:
      - id: z-area-partial-groove
        when: weld is groove and penetration is partial
        value: 2 * (groove_depth + limits.z_partial_groove * t1) * length
      - id: z-area-double-groove
        when: weld is groove and penetration is full and sides == 2
        value: limits.z_double_groove * t1 * length
      - id: z-area-single-groove
        when: weld is groove and penetration is full and sides == 1
        value: limits.z_single_groove * t1 * length

checks:
  through_thickness:
    title: {en: Tension through the thickness (Z), ru: Растяжение в направлении толщины (Z), uk: Розтяг у напрямку товщини (Z)}
    kind: strength
    when: pulled_through and joint is tee and (sides == 2 or not two_sections)
    clauses:
      - {id: z-stress, when: not fillets, check: Nz / z_area <= Rth * gamma_c}
      - id: z-stress-under-a-fillet
        when: fillet_weld and weld_length > 0
        check: force_pull * intermittence * weld_share * weld_length / (limits.z_fillets / 2 * fillet_throat * whole_length) <= Rth * gamma_c
      - id: z-stress-under-a-flange
        when: penetrated_weld
        check: force_pull / (limits.z_single_groove * weld_wall) <= Rth * gamma_c
      - id: z-exempt-by-tensile-strength
        overrides: [z-stress, z-stress-under-a-fillet]
        when: two_sections and not penetrated_weld and tensile1 <= tensile2
        exempt:
          en: "the attached part ({tensile1}) is no stronger than the part that it pulls on ({tensile2})"
          ru: "прикрепляемая деталь ({tensile1}) не прочнее детали, растянутой по толщине ({tensile2})"
          uk: "прикріплювана деталь ({tensile1}) не міцніша за деталь, розтягнуту по товщині ({tensile2})"
      - id: z-exempt-by-yield-strength
        overrides: z-stress
        when: not two_sections and sides == 2 and yield1 <= limits.z_exempt_ratio * yield2
        exempt:
          en: "the attached part yields at {yield1}, at most {limits.z_exempt_ratio} of the {yield2} of the part that it pulls on"
          ru: "предел текучести прикрепляемой детали {yield1} — не более {limits.z_exempt_ratio} от {yield2} у детали, растянутой по толщине"
          uk: "границя текучості прикріплюваної деталі {yield1} — не більше {limits.z_exempt_ratio} від {yield2} у деталі, розтягнутої по товщині"

notes:
  through_thickness_not_checked:
    reported_as: through_thickness
    title: {en: Tension through the thickness (Z), ru: Растяжение в направлении толщины (Z), uk: Розтяг у напрямку товщини (Z)}
    clauses:
      - id: z-one-sided
        when: pulled_through and joint is tee and sides == 1 and two_sections
        not_checked:
          en: "there is no formula for a fillet or a partial groove on one side"
          ru: "для одностороннего углового шва или односторонней разделки с неполным проваром формулы нет"
          uk: "для однобічного кутового шва або однобічної розробки з неповним проваром формули немає"
      - id: z-corner
        when: pulled_through and joint is corner
        not_checked:
          en: "there is no formula for a corner joint"
          ru: "для углового соединения формулы нет"
          uk: "для кутового з’єднання формули немає"

  lamellar_risk:
    title: {en: Risk of lamellar tearing, ru: Опасность слоистого разрушения, uk: Небезпека шаруватого руйнування}
    when: pulled_through
    remark:
      en: "The risk of tearing is greatest in plate over {limits.z_thick_plate} with much sulphur; part 2 is {t2} thick."
      ru: "Опасность расслоения наибольшая в прокате толще {limits.z_thick_plate} с повышенным содержанием серы; толщина детали 2 — {t2}."
      uk: "Небезпека розшарування найбільша в прокаті, товщому за {limits.z_thick_plate}, з підвищеним вмістом сірки; товщина деталі 2 — {t2}."
