# A fillet weld: shear in two sections, under the resultant of the forces on it.
ref: {snip-ii-23-81: 11.2*, sp-16.13330: 14.1.16}
trust: secondary

values:
  fillet_throat:
    clauses:
      - {id: throat-by-penetration, when: not skewed, value: beta_f * weld_leg}
      - {id: throat-of-a-skewed-weld, ref: Textbook, when: skewed, value: nominal_throat}

  weld_resistance:
    ref: definition
    value: min(fillet_throat * metal_resistance, beta_z * weld_leg * fusion_resistance)

  member_stress:
    ref: definition
    value: Ry1 * gamma_c

  wall_shear_stress:
    ref: definition
    value: Rs1 * gamma_c

  metal_stress:
    title: Shear stress in the weld metal
    printed: in place
    value: force_resultant / fillet_throat
    covers: [opening]

  fusion_stress:
    title: Shear stress at the fusion boundary
    printed: in place
    clauses:
      - {id: stress-on-the-leg, otherwise: yes, value: force_resultant / (beta_z * weld_leg)}

  leg_for_strength:
    title: Leg that strength alone needs
    symbol: k_f,calc
    unit: mm
    when: fillet_weld and welds_carry
    value: weld_leg * force_resultant / weld_resistance

# The code states one requirement in three paragraphs, so the clauses differ only in what they cite.
checks:
  weld_metal:
    title: Shear through the weld metal
    kind: strength
    when: fillet_weld and (skewed_tee or not skewed)
    clauses:
      - id: weld-metal-of-runs
        ref: {snip-ii-23-81: "11.2*", sp-16.13330: "14.1.16, formula (176)"}
        otherwise: yes
        check: metal_stress <= metal_resistance
      - id: weld-metal-of-group
        ref: {snip-ii-23-81: "11.3*, 11.5", sp-16.13330: "14.1.17–14.1.19, formula (178), (180), (182)"}
        when: elastic and point_count > 1
        check: metal_stress <= metal_resistance
      - id: weld-metal-of-flange
        ref: {snip-ii-23-81: "11.16, Table 37*", sp-16.13330: "14.4.1, Table 43, formula (193), (196)"}
        when: is_flange
        check: metal_stress <= metal_resistance

  fusion_boundary:
    title: Shear at the fusion boundary
    kind: strength
    when: fillet_weld and welds_carry and (skewed_tee or not skewed)
    clauses:
      - id: fusion-boundary-of-runs
        ref: {snip-ii-23-81: "11.2*", sp-16.13330: "14.1.16, formula (177)"}
        otherwise: yes
        check: fusion_stress <= fusion_resistance
      - id: fusion-boundary-of-group
        ref: {snip-ii-23-81: "11.3*, 11.5", sp-16.13330: "14.1.17–14.1.19, formula (179), (181), (182)"}
        when: elastic and point_count > 1
        check: fusion_stress <= fusion_resistance
      - id: fusion-boundary-of-flange
        ref: {snip-ii-23-81: "11.16, Table 37*", sp-16.13330: "14.4.1, Table 43, formula (194), (197)"}
        when: is_flange
        check: fusion_stress <= fusion_resistance

notes:
  intermittent_saving:
    title: The minimum leg governs
    when: >-
      evenly_loaded and not intermittent and not cyclic and welds_carry and leg_is_tabulated
      and weld_leg <= leg_min and leg_for_strength < leg_min
    remark: >-
      Strength needs a leg of only {leg_for_strength}, so the minimum of {leg_min} governs. Intermittent welds, where
      the code allows them, would save weld metal.
