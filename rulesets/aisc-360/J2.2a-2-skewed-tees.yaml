# J2.2a (AWS 4.4.3). Fillets of a skewed tee. Each takes its own throat; the loss at the root of a sharp angle is in no
# source that was read.
applies: fillets and skewed
ref: {aisc-360: "J2.2a, Table J2.5", aws-d1.1: 4.4.3}
trust: secondary

values:
  skew_covered:
    title: The skew is within these rules
    says: fillets can be laid at {opening}
    denies: fillets at {opening} are not covered
    clauses:
      - {id: skew-of-another-joint, ref: definition, otherwise: yes, value: no}
      - id: skew-of-a-tee
        when: skewed_tee
        value: least(weld_opening) >= limits.least_opening and greatest(weld_opening) <= limits.greatest_opening
        reading: The leg is measured along each part, and the end of part 1 is cut to fit.

  skew_mean:
    title: Mean throat over that of this weld
    symbol: k_a
    ref: definition
    printed: in place
    value: total(weld_throat) / (weld_count * weld_throat)

  part_tension:
    clauses: [{id: tension-between-unequal-welds, ref: definition, overrides: all, when: skewed_tee, value: skew_mean * wall_tension}]

  part_shear:
    clauses: [{id: shear-between-unequal-welds, ref: definition, overrides: all, when: skewed_tee, value: skew_mean * wall_shear}]

  supported_force:
    clauses:
      - {id: force-from-unequal-welds, ref: definition, overrides: force-from-fillets, when: skewed_tee, value: skew_mean * wall_faces * line_force}
