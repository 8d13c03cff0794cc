# Fillet welds. Shear on the throat, under the resultant of the forces on it. No length is lost at the ends.
applies: is_fillet
ref: Textbook
trust: secondary

inputs:
  angle:
    clauses:
      - {id: flank-weld-assumed, when: is_runs, value: 0 deg, assume: safe}

values:
  fillet_throat:
    clauses: [{id: throat-of-the-leg, value: limits.throat_ratio * weld_leg}]

  run_end_loss:
    clauses: [{id: no-end-loss-in-run, value: 0 mm}]

  member_stress:
    clauses: [{id: member-at-allowable-stress, value: allowable * gamma}]

  bearing_share:
    clauses:
      - id: contact-not-counted
        value: 1
        reading: The source gives no credit for a fitted end, so the welds take all of the compression.

  allowable_weld:
    clauses:
      - {id: fillet-in-shear, when: fillet_weld, value: allowable_shear}
      - {id: penetrated-wall-in-tension, when: penetrated_weld and force_pull > 0, value: allowable_tension}
      - {id: penetrated-wall-in-compression, when: penetrated_weld and force_pull <= 0, value: allowable_compression}

  penetrated_stress:
    clauses: [{id: penetrated-wall-as-a-butt, value: allowable_weld}]

  wall_shear_stress:
    value: allowable_shear

  weld_resistance:
    value: fillet_throat * allowable_weld

  throat_stress:
    title: Shear stress on the throat
    symbol: τ
    when: fillet_weld and welds_carry
    value: force_resultant / fillet_throat
    covers: [opening]

  throat_capacity:
    title: Greatest stress allowed on the throat
    symbol: τ_max
    clauses:
      - {id: capacity-in-any-direction, otherwise: yes, value: allowable_weld}

  length_required:
    title: Length needed for one run
    symbol: l_req
    show: yes
    when: evenly_loaded
    value: abs(N) * intermittence / (fillet_throat * weld_copies * throat_capacity)

  working_stress:
    clauses:
      - {id: fillet-working-stress, when: fillet_weld, value: throat_stress}
      - {id: penetrated-working-stress, when: penetrated_weld, value: sqrt(wall_tension^2 + 3 * wall_shear^2)}

checks:
  weld_metal:
    title: Shear in the weld metal
    kind: strength
    clauses:
      - {id: shear-on-throat, otherwise: yes, check: throat_stress <= allowable_weld}
