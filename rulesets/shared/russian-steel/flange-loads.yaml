# The forces per length between the web (part 1) and the flange (part 2) of a built-up beam.
ref: {snip-ii-23-81: "11.16, Table 37*", sp-16.13330: "14.4.1, Table 43"}
trust: secondary

inputs:
  lef:
    title: Loaded length
    symbol: l_ef
    unit: mm
    range: "> 0"
    show: yes
    aliases: [l_ef]
    help: The length of web that P spreads over; for a wheel it follows from I_flange, with the rail
    ref: {snip-ii-23-81: 13.34*, sp-16.13330: "8.2.2, formula (49)"}
    when: flange_joint and wheel_counts
    clauses:
      - {id: loaded-length-of-a-wheel, when: given(I_flange), value: connections.wheel_spread * cbrt(I_flange / t1)}
      - id: loaded-length-needed
        otherwise: yes
        needs: [lef, I_flange]
        unknown: >-
          give the length that the load spreads over or, for a wheel, the moment of inertia of the flange and rail

  gamma_f1:
    title: Crane wheel factor
    symbol: γ_f1
    range: "≥ 1"
    aliases: [γf1]

values:
  flange_joint:
    title: Flange-to-web joint
    says: the welds join a web to a flange
    denies: the welds are not flange-to-web welds
    ref: definition
    value: weld in (fillet, groove) and not is_group and joint is flange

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
