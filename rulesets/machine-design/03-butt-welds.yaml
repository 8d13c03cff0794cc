# Butt welds, and groove welds in tee and corner joints.
applies: is_butt
ref: Textbook
trust: secondary

values:
  tensile_stress:
    title: Stress at the stretched edge
    symbol: σ_t
    when: N < 0
    value: max(bending_stress - direct_stress * sin(angle), 0)

  allowable_weld:
    clauses:
      - {id: butt-in-tension, when: N >= 0, value: allowable_tension}
      - {id: butt-in-compression, when: N < 0, value: allowable_compression}

  working_stress:
    clauses:
      - {id: butt-working-stress, when: not sheared, value: normal_stress}
      - {id: sheared-butt-working-stress, when: sheared, value: "max(equivalent_stress, sqrt(3) * shear_stress)"}

checks:
  butt_normal:
    title: Normal stress in the butt weld
    kind: strength
    clauses:
      - {id: butt-normal-stress, check: normal_stress <= allowable_weld}
      - id: butt-both-edges
        overrides: butt-normal-stress
        when: bent and N < 0
        check: normal_stress <= allowable_weld and tensile_stress <= allowable_tension
        reading: Under a moment each edge is held to its own allowable stress.

  butt_shear:
    title: Shear in the butt weld
    kind: strength
    when: sheared
    check: shear_stress <= allowable_shear
