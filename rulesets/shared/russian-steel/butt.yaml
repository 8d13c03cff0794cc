# The strength of a butt weld.
applies: butt_joint
ref: {snip-ii-23-81: 11.1*, sp-16.13330: 14.1.14}
trust: secondary

values:
  butt_base_resistance:
    title: Design resistance of the steel at the butt
    symbol: R
    unit: MPa

  Rwy:
    title: Design resistance of the butt weld
    symbol: R_wy
    unit: MPa
    show: yes
    ref: {snip-ii-23-81: Table 3, sp-16.13330: Table 4}
    trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
    clauses:
      - {id: Rwy-not-inspected, value: limits.uninspected_ratio * butt_base_resistance}
      - {id: Rwy-compressed, overrides: Rwy-not-inspected, when: butt_compressed, value: butt_base_resistance}
      - id: Rwy-inspected
        overrides: Rwy-not-inspected
        when: inspection >= limits.full_inspection
        value: butt_base_resistance

checks:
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

  butt_combined:
    title: Combined stress in the butt weld
    kind: strength
    ref: {snip-ii-23-81: "11.4", sp-16.13330: "14.1.15, formula (44)"}
    trust: unverified
    when: butt_sheared and lw > 0 and inspection < limits.full_inspection
    check: >-
      sqrt(butt_tension^2 + 3 * butt_tau^2) <= limits.combined_ratio * Rwy * weld_service
      and sqrt(butt_compression^2 + 3 * butt_tau^2) <= limits.combined_ratio * butt_base_resistance * weld_service
    reading: The normal stress at each edge is combined with the mean shear stress.

  butt_under_cycles:
    title: Notches under cyclic load
    kind: advice
    when: (penetration is partial or intermittent) and ((given(cycles) and cycles > 0) or given(stress_max) or cyclic)
    warn: an unwelded root or a gap starts fatigue cracks; weld the butt continuously and right through

notes:
  softening:
    title: Softening beside the weld
    not_checked: welding can weaken heat-treated or cold-worked steel beside the weld
