# 14.4.1, table 43 (SNiP 11.16, table 37*). The welds between the web (part 1) and the flange (part 2) of a built-up
# beam.
# The check is that of 14.1.16. shared/welds/flange.yaml works out the shear flow.
trust: secondary

values:
  wheel_counts:
    title: The welds carry a local load
    says: the welds carry the local load of {P}
    denies: the welds carry no local load
    clauses: [{id: wheel-load-given, ref: definition, otherwise: yes, value: P != 0}]

  wheel_pressure:
    clauses:
      - {id: local-load-not-carried, ref: definition, when: flange_joint and not wheel_counts, value: 0, covers: [P]}

  under_a_wheel:
    title: A wheel runs on the flange
    says: a wheel runs on the flange
    denies: no wheel runs on the flange
    clauses: [{id: local-load-moves, ref: definition, otherwise: yes, value: flange_joint and given(P) and P != 0}]

checks:
  weld_metal:
    when: fillet_weld and (skewed_tee or not skewed)
    clauses:
      - id: weld-metal-of-flange
        ref: {snip-ii-23-81: "11.16, Table 37*", sp-16.13330: "14.4.1, Table 43, formula (193), (196)"}
        when: is_flange
        check: metal_stress <= metal_resistance

  fusion_boundary:
    when: fillet_weld and welds_carry and (skewed_tee or not skewed)
    clauses:
      - id: fusion-boundary-of-flange
        ref: {snip-ii-23-81: "11.16, Table 37*", sp-16.13330: "14.4.1, Table 43, formula (194), (197)"}
        when: is_flange
        check: fusion_stress <= fusion_resistance
