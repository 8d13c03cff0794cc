# The effective section of a groove weld, and the forces on it.
ref: {aisc-360: J2.1a, aws-d1.1: 4.4.1}
trust: {aisc-360: code text, aws-d1.1: unverified}
inputs:
  penetration:
    clauses:
      - id: partial-penetration-assumed
        overrides: full-penetration-assumed
        when: weld in (butt, groove) and (given(depth) or given(throat))
        word: partial
        assume: yes
  throat:
    clauses:
      - id: throat-from-depth
        when: weld in (butt, groove)
        value: depth
        reading:
          en: "The throat is taken as the groove depth. A 45° bevel welded by hand, or vertically or overhead, loses 1/8
            in (3 mm): give its throat instead."
          ru: "Расчётная толщина шва принята равной глубине разделки. При скосе 45° и ручной, вертикальной или
            потолочной сварке она меньше на 1/8 дюйма (3 мм): тогда задайте толщину шва."
          uk: "Розрахункову товщину шва прийнято рівною глибині розробки. За скосу 45° і ручного, вертикального чи
            стельового зварювання вона менша на 1/8 дюйма (3 мм): тоді задайте товщину шва."

values:
  t_grooved:
    title: {en: Thickness at the groove, ru: Толщина в месте разделки, uk: Товщина в місці розробки}
    symbol: t_j
    unit: mm
    ref: definition
    clauses:
      - {id: groove-in-a-butt, when: joint is butt, value: t}
      - {id: groove-in-part-1, when: joint is not butt, value: t1}

  throat_total:
    title: {en: Effective throat of both sides, ru: Суммарная расчётная толщина шва, uk: Сумарна розрахункова товщина шва}
    symbol: t_e
    unit: mm
    show: yes
    when: grooved and penetration is partial
    value: min(sides * throat, t_grooved)

  seams:
    title: {en: Number of seams, ru: Число участков соединения, uk: Кількість ділянок з’єднання}
    symbol: n_j
    ref: definition
    clauses:
      - {id: one-seam, when: not given(runs) or runs == 1, value: 1}
      - {id: seams-from-runs, when: given(runs) and runs > 1, value: runs / sides}

  lw:
    clauses:
      - {id: lw-of-groove, when: grooved, value: seams * length * welded_share}

  normal_flow:
    title: {en: Normal force per length, ru: Погонное нормальное усилие, uk: Погонне нормальне зусилля}
    symbol: q_σ
    unit: N/mm
    ref: definition
    when: grooved
    value: abs(N) * sin(angle) / lw + 6 * abs(M) / (lw * length)

  along_flow:
    title: {en: Shear force per length, ru: Погонное сдвигающее усилие, uk: Погонне зсувне зусилля}
    symbol: q_τ
    unit: N/mm
    ref: definition
    when: grooved
    value: (abs(N) * cos(angle) + abs(V)) / lw

  welded_share:
    title: {en: Welded share of the length, ru: Заваренная доля длины, uk: Заварена частка довжини}
    symbol: k_p
    ref: definition
    clauses:
      - {id: weld-continuous, otherwise: yes, value: 1}
      - {id: weld-intermittent, when: by_pitch, value: segment / pitch}

notes:
  groove_depth:
    title: {en: Depth of the groove, ru: Глубина разделки кромок, uk: Глибина розробки кромок}
    ref: definition
    when: grooved
    clauses:
      - id: groove-deeper-than-part
        when: (given(depth) and depth > t_grooved) or (given(throat) and given(depth) and throat > depth)
        needs: [depth]
        invalid:
          en: "a groove {depth} deep does not fit: it can be no deeper than the part is thick, and no shallower than its throat"
          ru: "разделка глубиной {depth} невозможна: она не может быть глубже толщины детали и мельче расчётной толщины шва"
          uk: "розробка завглибшки {depth} неможлива: вона не може бути глибшою за товщину деталі та мілкішою за
            розрахункову товщину шва"
      - id: full-weld-with-short-throat
        when: given(throat) and not given(depth) and penetration is full and throat < t
        needs: [penetration, throat]
        invalid:
          en: "a weld with full penetration cannot have a throat of {throat}, less than the thickness {t}"
          ru: "у шва с полным проваром расчётная толщина {throat} не может быть меньше толщины детали {t}"
          uk: "у шва з повним проваром розрахункова товщина {throat} не може бути меншою за товщину деталі {t}"

  reinforcing_fillet:
    title: {en: Reinforcing fillet, ru: Усиливающий угловой шов, uk: Підсилювальний кутовий шов}
    ref: definition
    when: grooved and given(leg)
    remark:
      en: "A fillet on top of a groove weld is not counted, so the leg is not used."
      ru: "Угловой шов поверх шва с разделкой не учитывается, поэтому катет не использован."
      uk: "Кутовий шов поверх шва з розробкою не враховується, тому катет не використано."
