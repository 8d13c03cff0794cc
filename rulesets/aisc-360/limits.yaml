# The minimum leg and throat go by the thinner part.
trust: code text
values:
  t_governing:
    clauses: [{id: thinner-part-governs, ref: Table J2.4, value: t}]

  leg_min:
    clauses: [{id: leg-min-from-table, ref: Table J2.4, when: fillet_weld, value: leg_table}]

  throat_min:
    title:
      en: Minimum throat of a partial weld
      ru: Наименьшая толщина шва с неполным проваром
      uk: Найменша товщина шва з неповним проваром
    symbol: a_min
    unit: mm
    show: yes
    ref: Table J2.3
    when: grooved and penetration is partial
    clauses:
      - {id: throat-table-inch, when: inch_sizes, value: inch_throats(t).throat_min}
      - {id: throat-table-metric, when: not inch_sizes, value: metric_throats(t).throat_min}

checks:
  min_throat:
    title: {en: Minimum throat, ru: Наименьшая толщина шва, uk: Найменша товщина шва}
    kind: limit
    ref: J2.1b
    when: grooved and penetration is partial
    check: throat >= throat_min

  fatigue:
    clauses:
      - id: fatigue-few-cycles
        overrides: cycles-not-covered
        ref: Appendix 3.1
        when: has_cycles and cycles <= factors.fatigue_cycles
        exempt:
          en: "up to {factors.fatigue_cycles} cycles need no fatigue check"
          ru: "при числе циклов до {factors.fatigue_cycles} расчёт на усталость не требуется"
          uk: "за кількості циклів до {factors.fatigue_cycles} розрахунок на втому не потрібен"
