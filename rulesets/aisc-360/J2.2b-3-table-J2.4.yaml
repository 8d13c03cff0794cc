# J2.2b(a), table J2.4. The least leg goes by the thinner part.
trust: code text

values:
  t_governing:
    clauses: [{id: thinner-part-governs, ref: Table J2.4, value: t}]

  leg_min:
    clauses: [{id: leg-min-from-table, ref: Table J2.4, when: fillet_weld, value: leg_table}]
