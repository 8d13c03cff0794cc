# J2.4(a), (b) (AWS 4.6.4). Where the direction of the force earns a gain: only for welds of one size, loaded through
# their centroid.
applies: fillets
ref: definition
trust: {aisc-360: code text, aws-d1.1: secondary}

values:
  # (a) Parallel welds
  load_along:
    title: Force on the joint along the weld
    symbol: F_∥
    unit: kN
    printed: unless trivial
    value: abs(group_Fx * weld_ux + group_Fy * weld_uy) + either_Fx * abs(weld_ux) + either_Fy * abs(weld_uy)

  load_across:
    title: Force on the joint across the weld
    symbol: F_⊥
    unit: kN
    printed: unless trivial
    value: abs(group_Fx * weld_uy - group_Fy * weld_ux) + either_Fx * abs(weld_uy) + either_Fy * abs(weld_ux)

  load_normal:
    title: Force on the welds normal to their plane
    symbol: F_n
    unit: kN
    printed: unless trivial
    clauses:
      - {id: welds-take-the-normal-force, when: not bearing, value: abs(group_Fz)}
      - {id: welds-take-only-tension, when: bearing, value: "max(group_Fz, 0)"}

  load_resultant:
    title: Resultant force on the welds
    symbol: F
    unit: kN
    value: sqrt((abs(group_Fx) + either_Fx)^2 + (abs(group_Fy) + either_Fy)^2 + load_normal^2)

  twist_stress:
    title: Stress from the moment in the plane
    symbol: f_Mz
    unit: MPa
    value: sqrt(twist_x^2 + twist_y^2) + either_twist * sqrt(point_x^2 + point_y^2)

  moment_stress:
    title: Greatest stress from the moments
    symbol: f_M
    unit: MPa
    value: greatest(twist_stress + abs(group_Mx * bending_x - group_My * bending_y) + either_stress)

  concentric:
    title: Concentric force
    says: the force acts through the centroid of the welds
    denies: the load is not a known force through the centroid of the welds
    clauses:
      - {id: not-concentric, otherwise: yes, value: no}
      - {id: runs-are-concentric, when: evenly_loaded, value: yes}
      - id: concentric
        when: elastic and welds_carry
        value: not some(force_any > 0) and moment_stress <= limits.negligible * load_resultant / throat_area

  one_size:
    title: Fillets of one size
    says: all the welds are fillets of one size
    denies: the welds differ in size
    value: not some(penetrated_weld) and greatest(fillet_throat) <= (1 + limits.negligible) * least(fillet_throat)

  linear_group:
    title: Parallel welds
    says: all the welds are parallel
    denies: the welds are not all parallel
    value: is_runs or (is_flanked and not given(length_end)) or (is_group and group_layout(group_outline).parallel)

  parallel_lines:
    title: Parallel welds under a concentric force
    says: parallel welds carry a concentric force
    denies: it is not a group of parallel welds under a concentric force
    value: linear_group and concentric and one_size

  kds:
    title: Directional strength factor
    symbol: k_ds
    show: yes
    ref: {aisc-360: J2.4(a), aws-d1.1: 4.6.4.2}
    clauses:
      - {id: kds-no-gain, otherwise: yes, value: 1}
      - id: kds-of-parallel-lines
        when: parallel_lines and (evenly_loaded or load_resultant > 0)
        value: 1 + limits.direction_gain * load_sine^limits.direction_power
      - id: kds-on-one-side
        overrides: kds-of-parallel-lines
        when: (single_sided or lapped) and parallel_lines and force_pull > 0
        value: 1
        reading: >-
          A wall that is welded on one side, as at the end of a tube, pulls beside its weld and not through it, so there
          is no gain.

  load_sine:
    title: Sine of the angle between the force and the weld
    printed: in place
    clauses:
      - {id: sine-as-given, when: evenly_loaded, value: sin(angle)}
      - {id: sine-of-the-forces, when: not evenly_loaded, value: sqrt(load_across^2 + load_normal^2) / load_resultant}

  # (b) Flank and frontal welds together. The frontal welds break first
  flank_and_frontal:
    title: Flank and frontal welds together
    says: flank and frontal welds share a concentric force
    denies: flank and frontal welds do not share a concentric force
    value: >-
      elastic and not linear_group and not is_ring and concentric and one_size and across_share == 1
      and load_resultant > 0 and not some(load_normal > limits.negligible * load_resultant
      or min(load_along, load_across) > limits.negligible * load_resultant)

  lw_flank:
    title: Length of the flank welds
    symbol: l_wl
    unit: mm
    when: flank_and_frontal
    clauses:
      - {id: flanks-of-group, overrides: all, value: "total(weld_copies * counted_length, load_along > load_across)"}

  lw_frontal:
    title: Length of the frontal welds
    symbol: l_wt
    unit: mm
    when: flank_and_frontal
    clauses:
      - {id: frontal-of-group, value: "total(weld_copies * weld_share * weld_length, load_along < load_across)"}

  k_combined:
    title: Gain of flank and frontal welds together
    symbol: k_c
    printed: unless trivial
    ref: {aisc-360: J2.4(b), aws-d1.1: 4.6.4.4}
    clauses:
      - {id: no-gain-together, otherwise: yes, value: 1}
      - id: k_combined
        when: flank_and_frontal
        value: max(1, (limits.flank_share * lw_flank + limits.frontal_share * lw_frontal) / (lw_flank + lw_frontal))
