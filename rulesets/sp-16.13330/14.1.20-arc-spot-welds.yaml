# 14.1.20, formulas (184) and (185). Arc spot welds through thin lapped sheet.
applies: weld is spot
ref: 14.1.20
trust: secondary

values:
  arc_spot:
    title: Arc spot weld in thin sheet
    says: it is an arc spot weld in a thin lap
    denies: it is not an arc spot weld in a thin lap
    trust: code text
    value: joint is lap and t <= spots.thickest and not (given(process) and process in (resistance, gas))

  spot_force:
    title: Force on one spot
    symbol: N_1
    unit: kN
    ref: definition
    value: abs(Nd) / count

  spot_service:
    title: Service factor of a spot
    symbol: γ_c,s
    clauses:
      - {id: spot-without-service-factor, otherwise: yes, value: 1}
      - id: spot-service-factor
        when: given(gamma_c) and gamma_c < 1
        value: gamma_c
        reading: The formulas have no service factor; one under 1 is still applied.

  spot_beta:
    title: Factor for unequal thicknesses
    symbol: β
    show: yes
    when: arc_spot
    value: >-
      spots.equal_beta
      + (spots.unequal_beta - spots.equal_beta) * (min(T / t, spots.unequal_ratio) - 1) / (spots.unequal_ratio - 1)

checks:
  spot_shear:
    title: Shear of a spot
    kind: strength
    clauses:
      - id: arc-spot-shear
        ref: 14.1.20, formula (184)
        trust: code text
        when: arc_spot
        check: spot_force <= spots.shear * diameter^2 * weld_tensile * spot_service
        covers: [pitch]
      - id: other-spots
        trust: code text
        when: not arc_spot
        unknown: the code covers only arc spot welds in a lap joint, through sheet of at most {spots.thickest}

  spot_tearing:
    title: Tearing out of a spot
    kind: strength
    ref: 14.1.20, formula (185)
    when: arc_spot
    check: spot_force <= spot_beta * diameter * t * Run_min * spot_service
