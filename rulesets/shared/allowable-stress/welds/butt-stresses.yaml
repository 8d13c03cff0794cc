# Stresses on the plate's section under a force at any angle, a moment and a shear force.
ref: Textbook
trust: secondary

values:
  direct_stress:
    title: Direct stress
    symbol: σ_0
    clauses:
      - {id: direct-stress-from-force, otherwise: yes, value: force_stress}

  bent:
    title: Weld under a moment
    ref: definition
    says: a moment bends the weld
    denies: no moment bends the weld
    value: given(M) and M != 0

  sheared:
    title: Weld in shear
    ref: definition
    says: a force acts along the weld
    denies: no force acts along the weld
    value: (given(V) and V != 0) or angle < 90 deg

  bending_stress:
    title: Bending stress
    symbol: σ_M
    when: through_plate
    value: 6 * abs(M) / (weld_area * length) * intermittence
    reading: The weld is taken as a rectangular section of a beam.

  normal_stress:
    title: Greatest normal stress
    symbol: σ_w
    when: through_plate
    clauses:
      - {id: normal-stress-of-force, when: not bent, value: direct_stress * sin(angle)}
      - {id: normal-stress-with-moment, when: bent, value: direct_stress * sin(angle) + bending_stress}

  mean_shear_stress:
    title: Mean shear stress
    symbol: τ_m
    when: through_plate
    value: direct_stress * cos(angle) + abs(V) / weld_area * intermittence

  shear_stress:
    title: Greatest shear stress
    symbol: τ_w
    when: through_plate
    value: 1.5 * mean_shear_stress
    reading: Shear is spread along the weld as in a rectangular section of a beam, and peaks at 1.5 times its mean.

  equivalent_stress:
    title: Equivalent stress
    symbol: σ_eq
    when: through_plate
    value: sqrt(normal_stress^2 + 3 * mean_shear_stress^2)

checks:
  butt_combined:
    title: Normal stress and shear together
    kind: strength
    when: through_plate and sheared and normal_stress > 0
    check: equivalent_stress <= allowable_weld
    reading: The equivalent stress, with the mean shear, is held to the weld's allowable normal stress.
