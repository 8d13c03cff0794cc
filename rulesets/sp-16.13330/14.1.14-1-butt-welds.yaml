# 14.1.14 (SNiP 11.1*), formula (175). The strength of a butt weld. Its resistance Rwy is in 6.4.
applies: butt_joint
ref: {snip-ii-23-81: 11.1*, sp-16.13330: 14.1.14}
trust: secondary

values:
  # The design section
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

  # The stresses on it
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

checks:
  # Formula (175): N/(t·lw·Rwy·γc) ≤ 1
  butt_normal:
    title: Normal stress in the butt weld
    kind: strength
    clauses:
      - id: butt-under-a-force
        ref: {snip-ii-23-81: "11.1*", sp-16.13330: "14.1.14, formula (175)"}
        when: not butt_bent
        check: abs(Nd) * sin(angle) / butt_area <= Rwy * weld_service
      - id: butt-under-a-moment
        when: butt_bent
        check: butt_tension <= Rwy * weld_service and butt_compression <= butt_base_resistance * weld_service
        reading: The moment's stress is found by beam theory, and each edge is held to its own resistance.
      - id: no-length-of-butt
        overrides: [butt-under-a-force, butt-under-a-moment]
        when: lw <= 0
        fail: a weld of {length} without run-off tabs has no design length left

  # Shear, against the resistance of table 4
  butt_shear:
    title: Shear in the butt weld
    kind: strength
    ref: {snip-ii-23-81: "Table 3", sp-16.13330: "Table 4"}
    when: butt_sheared and lw > 0
    clauses:
      - id: even-shear-of-a-butt
        when: not (given(V) and V != 0)
        check: butt_tau <= limits.shear_ratio * Ry * weld_service
      - id: butt_shear
        when: given(V) and V != 0
        check: (1.5 * load_factor * abs(V) + abs(Nd) * cos(angle)) / butt_area <= limits.shear_ratio * Ry * weld_service
        reading: By beam theory the greatest shear stress from V is 1.5 times the mean. That from N is even.

  # Advice under 12.1.1
  butt_under_cycles:
    title: Notches under cyclic load
    kind: advice
    when: (penetration is partial or intermittent) and ((given(cycles) and cycles > 0) or given(stress_max) or cyclic)
    warn: an unwelded root or a gap starts fatigue cracks; weld the butt continuously and right through
