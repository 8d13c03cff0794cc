# 7.13, table 7.7. The least leg goes by the thicker part, which chills the weld, unless the process is low in hydrogen.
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
