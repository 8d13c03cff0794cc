# The limits of the code’s scope and of sizes. A minimum size goes by the thicker part, which chills the weld, unless the process is low in hydrogen.
ref: Table 7.7
trust: secondary
inputs:
  cyclic:
    clauses:
      - {id: cyclic-from-cycles, overrides: cyclic-not-assumed, when: has_cycles, value: yes, assume: safe}

values:
  t_governing:
    clauses:
      - {id: thicker-part-governs, when: not low_hydrogen, value: "max(weld_wall, t2)"}
      - {id: thinner-part-governs, when: low_hydrogen, value: t}

  leg_min:
    when: fillet_weld
    clauses:
      - {id: leg-min-static, when: not cyclic, value: "min(leg_table, t)"}
      - {id: leg-min-cyclic-inch, when: cyclic and inch_sizes, value: "max(min(leg_table, t), factors.cyclic_leg_inch)"}
      - {id: leg-min-cyclic-metric, when: cyclic and not inch_sizes, value: "max(min(leg_table, t), factors.cyclic_leg_metric)"}

  throat_min:
    ref: 5.4.2
    when: grooved and penetration is partial
    clauses:
      - {id: throat-table-inch, when: inch_sizes, value: "min(inch_throats(t_governing).throat_min, t)"}
      - {id: throat-table-metric, when: not inch_sizes, value: "min(metric_throats(t_governing).throat_min, t)"}

  thinnest:
    title: Thinnest part that the code covers
    symbol: t_min
    unit: mm
    ref: Clause 1
    clauses:
      - {id: thinnest-inch, when: inch_sizes, value: factors.thinnest_inch}
      - {id: thinnest-metric, when: not inch_sizes, value: factors.thinnest_metric}
      - {id: thinnest-tube, overrides: all, when: (given(section) and is_tube) or hollow_chord or tube_steel1 or tube_steel2, value: factors.thinnest_tube}

checks:
  sheet_steel:
    title: Thickness within the code
    kind: limit
    ref: Clause 1
    when: t < thinnest
    unknown: a part {t} thick is sheet, which AWS D1.3 governs

  chord_weld:
    clauses:
      - id: tubular-not-covered
        ref: Clause 10
        when: hollow_chord and face_loaded
        unknown: >-
          the uneven load on welds to {chord_section} is a matter for clause 10, which these rules lack; aisc-360 has
          its own rule
