# 14.1.16 (SNiP 11.2*). A fillet weld is checked in shear in two sections, under the resultant of the forces on it.
# The code checks the weaker section. Both are checked here, so the weaker governs.
# force_resultant is the force per length of weld, N/lw for a central force; shared/welds/forces.yaml works it out.
ref: {snip-ii-23-81: 11.2*, sp-16.13330: 14.1.16}
trust: secondary

values:
  # The design length lw: each run loses this much
  run_end_loss:
    trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
    value: limits.end_loss

  lw:
    show: yes

  # Formula (176): through the weld metal
  fillet_throat:
    clauses:
      - {id: throat-by-penetration, when: not skewed, value: beta_f * weld_leg}
      - {id: throat-of-a-skewed-weld, ref: Textbook, when: skewed, value: nominal_throat}

  metal_stress:
    title: Shear stress in the weld metal
    printed: in place
    value: force_resultant / fillet_throat
    covers: [opening]

  metal_resistance:
    title: Stress allowed in the weld metal
    symbol: R_f
    unit: MPa

  # Formula (177): through the fusion boundary
  fusion_stress:
    title: Shear stress at the fusion boundary
    printed: in place
    clauses:
      - {id: stress-on-the-leg, otherwise: yes, value: force_resultant / (beta_z * weld_leg)}

  fusion_resistance:
    title: Stress allowed at the fusion boundary
    symbol: R_z
    unit: MPa

  # What shared/welds asks of a code
  weld_resistance:
    ref: definition
    value: min(fillet_throat * metal_resistance, beta_z * weld_leg * fusion_resistance)

  member_stress:
    ref: definition
    value: Ry1 * gamma_c

  wall_shear_stress:
    ref: definition
    value: Rs1 * gamma_c

checks:
  # Formula (176): N/(βf·kf·lw·Rwf·γc) ≤ 1
  weld_metal:
    title: Shear through the weld metal
    kind: strength
    when: fillet_weld and (skewed_tee or not skewed)
    clauses:
      - id: weld-metal-of-runs
        ref: {snip-ii-23-81: "11.2*", sp-16.13330: "14.1.16, formula (176)"}
        trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
        otherwise: yes
        check: metal_stress <= metal_resistance

  # Formula (177): N/(βz·kf·lw·Rwz·γc) ≤ 1
  fusion_boundary:
    title: Shear at the fusion boundary
    kind: strength
    when: fillet_weld and welds_carry and (skewed_tee or not skewed)
    clauses:
      - id: fusion-boundary-of-runs
        ref: {snip-ii-23-81: "11.2*", sp-16.13330: "14.1.16, formula (177)"}
        trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
        otherwise: yes
        check: fusion_stress <= fusion_resistance
