# Whether a tee or corner pulls part 2 through its thickness (the Z direction). Each code has its own rule for that.
ref: definition

values:
  pulled_through:
    title: Tension through the thickness
    says: the welds pull part 2 through its thickness
    denies: no weld pulls part 2 through its thickness
    clauses:
      - {id: force-pulls, when: not fillets, value: grooved_tee and N > 0 and angle > 0}
      - {id: group-pulls, when: fillets, value: "joint in (tee, corner) and welds_carry and some(force_pull > 0)"}
