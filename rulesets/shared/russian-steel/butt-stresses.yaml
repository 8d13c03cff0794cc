# The section of a butt weld and the stresses on it.
applies: butt_joint
ref: {snip-ii-23-81: 11.1*, sp-16.13330: 14.1.14}
trust: secondary

values:
  lw:
    trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
    clauses:
      - {id: lw-butt, when: not tabs and not effective, value: "max(length - limits.butt_end_loss * t, 0)"}
      - {id: lw-butt-whole, when: tabs or effective, value: length}

  butt_thickness:
    title: Design thickness of the weld
    symbol: t_w
    unit: mm
    clauses:
      - {id: butt-full-thickness, when: penetration is full, value: t}
      - id: butt-partial-thickness
        when: penetration is partial
        value: min(sides * depth, t)
        reading: With partial penetration only the depth that is welded carries the load.

  butt_area:
    title: Design area of the weld
    symbol: A_w
    unit: mm2
    clauses:
      - {id: butt-continuous-area, when: not intermittent, value: butt_thickness * lw}
      - id: butt-intermittent-area
        when: intermittent
        value: butt_thickness * lw / intermittence
        reading: The gaps of an intermittent weld raise its stress by the ratio of pitch to segment.

  butt_sigma_N:
    title: Normal stress from the force
    symbol: σ_N
    unit: MPa
    value: Nd * sin(angle) / butt_area

  butt_sigma_M:
    title: Normal stress from the moment
    symbol: σ_M
    unit: MPa
    value: 6 * load_factor * abs(M) / (butt_area * lw)

  butt_tension:
    title: Greatest tensile stress
    symbol: σ_t
    unit: MPa
    value: max(butt_sigma_M + butt_sigma_N, 0)

  butt_compression:
    title: Greatest compressive stress
    symbol: σ_c
    unit: MPa
    value: max(butt_sigma_M - butt_sigma_N, 0)

  butt_tau:
    title: Mean shear stress
    symbol: τ
    unit: MPa
    value: (load_factor * abs(V) + abs(Nd) * cos(angle)) / butt_area

  butt_bent:
    title: Moment on the weld
    says: the weld carries a moment
    denies: the weld carries no moment
    ref: definition
    value: given(M) and M != 0

  butt_sheared:
    title: Shear on the weld
    says: the weld carries shear
    denies: the weld carries no shear
    ref: definition
    value: (given(V) and V != 0) or (angle < 90 deg and N != 0)

  butt_compressed:
    title: Weld wholly in compression
    says: the whole weld is in compression
    denies: the weld is not wholly in compression
    ref: definition
    value: N < 0 and (not butt_bent or (lw > 0 and butt_sigma_M <= -butt_sigma_N))
