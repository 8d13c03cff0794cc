# J4.1, J4.2 (AWS table 4.3). The parts beside fillet welds, in tension and in shear. Each code gives the stresses that
# they may take.
ref: {aisc-360: "J4.1, J4.2", aws-d1.1: Table 4.3}
trust: {aisc-360: code text, aws-d1.1: unverified}

values:
  Fv_base1:
    title: Available shear stress of part 1
    symbol: F_vBM1
    unit: MPa

  Fv_base2:
    title: Available shear stress of part 2
    symbol: F_vBM2
    unit: MPa

  Ft_base1:
    title: Available normal stress of part 1
    symbol: F_tBM1
    unit: MPa

  Ft_base2:
    title: Available normal stress of part 2
    symbol: F_tBM2
    unit: MPa

  member_stress:
    value: Ft_base1

  wall_shear_stress:
    value: Fv_base1

  penetrated_stress:
    clauses: [{id: as-strong-as-the-weaker-part, when: penetrated_weld, value: Ft_base}]

  gusset_ratio:
    title: Stress in part 2 of a lap over that in part 1
    printed: in place
    ref: definition
    value: gusset_faces * weld_wall / t2

  parts_checked:
    title: Parts beside the fillets checked
    says: the parts beside the fillets are checked
    denies: the parts are not checked beside fillets
    ref: definition
    clauses: [{id: parts-beside-fillets, otherwise: yes, value: fillets and welds_carry and (not skewed or skew_covered)}]

  Fv_fused:
    title: Available shear stress of part 2 under a plug
    symbol: F_vf
    unit: MPa

checks:
  base_metal:
    title: Strength of the base metal
    kind: strength
    when: parts_checked and fillet_weld
    clauses:
      - id: base-metal-lap
        ref: {aisc-360: J4.2, aws-d1.1: Table 4.3}
        when: lapped and part_tension == 0
        check: part_shear <= Fv_base1 and gusset_ratio * part_shear <= Fv_base2
      - id: base-metal-lap-in-tension
        when: lapped and part_tension > 0
        check: >-
          sqrt((part_tension / Ft_base1)^2 + (part_shear / Fv_base1)^2) <= 1
          and gusset_ratio * sqrt((part_tension / Ft_base2)^2 + (part_shear / Fv_base2)^2) <= 1
        reading: >-
          The force across the weld is normal stress in the part and the rest is shear. Their utilisations are added as
          vectors.
      - id: base-metal-tee
        ref: {aisc-360: J4.2, aws-d1.1: Table 4.3}
        when: not lapped and part_tension == 0
        check: part_shear <= Fv_base1
      - id: base-metal-tee-in-tension
        when: not lapped and part_tension > 0
        check: sqrt((part_tension / Ft_base1)^2 + (part_shear / Fv_base1)^2) <= 1
        reading: >-
          The force across the weld is normal stress in the part and the rest is shear. Their utilisations are added as
          vectors.
      - id: base-metal-needs-sides
        overrides: all
        ref: definition
        when: sides_unsaid and (part_tension / Ft_base1)^2 + (part_shear / Fv_base1)^2 > 1
        needs: [sides]
        unknown: the part is too weak if each wall is welded on both sides; say on how many it is

  supporting_metal:
    title: Shear in part 2
    kind: strength
    ref: {aisc-360: J4.2, aws-d1.1: Table 4.3}
    when: >-
      (parts_checked and not lapped and (shear_planes * t2 * Fv_base2 < weld_wall * Fv_base1
      or (some(force_normal > 0) and shear_planes * t2 * Fv_base2 < weld_wall * Ft_base1)))
      or (grooved and joint is not butt and shear_planes * t2 * Fv_base2 < t1 * Ft_base)
    clauses:
      - id: supporting_metal
        check: supported_force / (shear_planes * t2) <= Fv_base2
        reading: >-
          Part 2 is the weaker in shear. It is checked through its thickness on each side of a tee, and on one side of a
          corner or outside a tube.
      - id: supporting-metal-needs-sides
        overrides: supporting_metal
        ref: definition
        when: sides_unsaid and supported_force / (shear_planes * t2) > Fv_base2
        needs: [sides]
        unknown: the part is too weak if each wall is welded on both sides; say on how many it is

  attached_part:
    clauses:
      - id: wall-is-base-metal
        overrides: wall-beside-a-tee
        ref: definition
        when: fillet_weld and not lapped and not (elastic and bearing)
        exempt: the wall beside the weld is checked as base metal
