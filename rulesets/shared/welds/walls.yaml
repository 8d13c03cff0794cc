# What passes through the wall of part 1 beside a weld, from both of its faces.
applies: fillets
ref: definition
values:
  wall_curve:
    title: Outer perimeter over that of the wall’s middle
    symbol: k_r
    printed: unless trivial
    clauses:
      - {id: flat-wall, when: not is_ring, value: 1}
      - {id: round-wall, when: is_ring, value: "2 * weld_radius / (2 * weld_radius - min(weld_wall, weld_radius))"}

  wall_bending:
    title: Further stress in a plate bent about its weak axis
    symbol: σ_b
    printed: unless trivial
    clauses:
      - {id: wall-not-bent, otherwise: yes, value: 0}
      - id: plate-bent-between-its-welds
        when: >-
          is_group and weld_count == 2 and group_layout(group_outline).parallel and not in_line
          and abs((weld_x - group_x) * weld_uy - (weld_y - group_y) * weld_ux) <= weld_wall
          and abs(group_Mx * weld_ux + group_My * weld_uy) + either_My > 0
        value: 2 * (abs(group_Mx * weld_ux + group_My * weld_uy) + either_My) / (weld_copies * whole_length * weld_wall^2)
        reading: >-
          The couple in the two welds accounts for half of the plate’s plastic bending stress; this is the other half.

  wall_share:
    title: Wall for each unit of throat
    symbol: ρ
    value: weld_wall / (wall_faces * weld_throat)

  walls_in_proportion:
    title: The walls form a section of their own
    says: the welds are not in proportion to their walls
    denies: each wall takes the force of its own welds
    value: >-  # only where both sections have the same axes
      is_group and not lapped and greatest(wall_share) > least(wall_share) and not thin_section and throat_Ixy == 0
      and not group_layout(group_outline).parallel
      and total(weld_area * wall_share * (weld_y - group_y)) == 0 and total(weld_Ixy * wall_share) == 0
      and (total(weld_area * wall_share * (weld_x - group_x)) == 0 or (group_My == 0 and either_My == 0 and all_round))

  wall_scale:
    title: Stress in the walls for each unit in the throats
    symbol: k_w
    clauses:
      - {id: walls-bent-about-x, when: group_My == 0 and either_My == 0, value: throat_Ix / total(weld_Ix * wall_share)}
      - {id: walls-bent-about-y, otherwise: yes, value: "max(throat_Ix / total(weld_Ix * wall_share), throat_Iy / total(weld_Iy * wall_share))"}

  wall_axial_excess:
    title: What that leaves out of the axial stress
    symbol: Δσ
    printed: unless trivial
    clauses:
      - {id: axial-stress-in-the-walls, otherwise: yes, value: "max(1 / total(weld_area * wall_share) - wall_scale / throat_area, 0) * abs(group_Fz)"}
      - {id: axial-force-by-contact, when: bearing and group_Fz < 0, value: 0}

  ring_shear:
    title: Further shear at the sides of a round wall
    unit: N/mm
    printed: in place
    clauses:
      - {id: no-ring-shear, otherwise: yes, value: 0}
      - id: shear-of-a-tube
        when: is_ring and across_share == 1
        value: weld_throat * (abs(shear_x * tangent_x + shear_y * tangent_y) + abs(either_shear_x * tangent_x + either_shear_y * tangent_y))
        reading: A round wall takes a shear force at its sides, at twice the mean stress.

  wall_tension:
    title: Normal stress in part 1 at the weld
    symbol: σ_1
    printed: unless trivial
    clauses:
      - id: wall-of-a-section
        overrides: wall-of-a-tee
        when: walls_in_proportion and fillet_weld
        value: wall_scale * force_normal / weld_throat + wall_axial_excess
        reading: The walls share the normal stress by their thicknesses, not by the sizes of their welds.
      - {id: wall-of-a-tee, when: not lapped, value: wall_faces * wall_curve * force_normal / weld_wall + wall_bending}
      - {id: wall-of-a-lap, when: lapped, value: force_across / weld_wall}

  wall_shear:
    title: Shear stress in part 1 at the weld
    symbol: τ_1
    printed: unless trivial
    clauses:
      - {id: shear-in-a-tee, when: not lapped, value: wall_faces * wall_curve * sqrt((force_mean_along + ring_shear)^2 + force_across^2) / weld_wall}
      - {id: shear-in-a-lap, when: lapped, value: sqrt(force_mean_along^2 + force_normal^2) / weld_wall}

  plate_loaded:
    title: The section of a loaded plate is known
    value: >-
      ((given(width) or given(area)) and ((is_runs and (given(N) or given(V))) or (is_drawn and lapped)))
      or (width_stated and ((is_runs and bent_in_plane) or (is_flanked and sheared_or_bent)))

  plate_stress:
    title: Stress on the plate’s own section
    printed: in place
    clauses:
      - id: plate-under-a-force
        otherwise: yes
        when: is_runs and not lapped
        value: sqrt(Nd^2 + 3 * (load_factor * V)^2) / (count * area)
      - id: lapped-plate-under-a-force
        otherwise: yes
        when: is_runs and lapped
        value: sqrt(Nd^2 + 3 * (load_factor * V)^2) / (gusset_faces * count * area)
      - id: plate-in-bending
        when: width_stated and ((is_runs and bent_in_plane) or (is_flanked and sheared_or_bent))
        value: sqrt((abs(Nd) + 4 * (either_Mx + either_Mz) / member_width)^2 + 3 * (load_factor * V)^2) / (count * area)
      - id: plate-under-a-group
        when: is_drawn and lapped
        value: (sqrt(group_Fx^2 + group_Fy^2) + abs(Nd)) / (greatest(weld_copies) * area)

  shear_cosine:
    title: Cosine between the weld and the shear force
    value: abs(group_Fx * weld_ux + group_Fy * weld_uy) / sqrt(group_Fx^2 + group_Fy^2)

  force_if_alone:
    title: Force per length if only the welds along the shear took it
    symbol: q_∥′
    value: weld_throat * sqrt(group_Fx^2 + group_Fy^2) * shear_cosine / total(weld_area * shear_cosine^2)

checks:
  weld_metal:
    clauses:
      - id: penetrated-wall
        ref: {en-1993-1-8: 4.7.1, aisc-360: Table J2.5, other: Textbook}
        trust: secondary
        when: penetrated_weld
        check: sqrt(wall_tension^2 + 3 * wall_shear^2) <= penetrated_stress and wall_shear <= wall_shear_stress

  attached_part:
    title: The attached part beside the weld
    kind: advice
    when: welds_carry and fillet_weld
    clauses:
      - id: wall-beside-a-tee
        when: not lapped and not (elastic and bearing)
        check: sqrt(wall_tension^2 + 3 * wall_shear^2) <= member_stress
        note: The welds may be stronger than the part that they hold.
      - id: wall-that-bears
        when: elastic and bearing
        check: >-
          sqrt((wall_faces * wall_curve * weld_throat * (abs(signed_stress) + either_stress) / weld_wall)^2 + 3 * wall_shear^2)
          <= member_stress
      - {id: plate-of-a-lap, when: lapped and plate_loaded, check: plate_stress <= member_stress}

  web_welds_alone:
    title: Shear on the web welds alone
    kind: advice
    when: >-
      is_drawn and not is_ring and not given(shear_path) and not lapped and welds_carry and (group_Fx != 0 or group_Fy != 0)
      and not group_layout(group_outline).parallel and shear_cosine > 0.9 and weld_length > 0
      and sqrt(force_if_alone^2 + force_normal^2) > weld_resistance and force_resultant <= weld_resistance
    warn: >-
      the shear is spread over all the welds; those along it would fail if they took it alone, as they do where the
      flanges are flexible. To check that, set shear_path to parallel
