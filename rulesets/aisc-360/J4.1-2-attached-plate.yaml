# J4.1, J4.4 (AWS table 4.3). A part whose section the row gives must carry its force, however the joint is spelled.
# Where the section is only guessed from the length of the welds, attached_part warns.
# It differs from shared/attached-plate.yaml: plugs, holes and bearing count here, and shear and bending do not.
ref: definition

values:
  plate_stated:
    title: The row gives the section of a lapped plate
    value: (given(width) or given(area)) and (plugged or (fillets and lapped and (is_runs or is_drawn)))

  plates_unsaid:
    title: The runs may hold several plates
    value: plate_stated and is_runs and runs >= 4 and not given(sides) and not given(count)

  plate_count:
    title: Plates that share the force
    symbol: n_p
    printed: unless trivial
    clauses:
      - {id: plates-as-counted, when: is_member_end, value: count}
      - {id: plates-on-the-faces, when: is_runs and not plates_unsaid, value: "max(gusset_faces, count)"}
      - {id: plate-for-two-runs, when: plates_unsaid, value: floor(runs / 2)}
      - {id: plate-for-each-group, when: fillets and is_drawn, value: greatest(weld_copies)}
      - {id: one-plate-on-plugs, when: plugged, value: 1}

  plate_force:
    title: Force in one plate or member
    symbol: N_p
    unit: kN
    clauses:
      - {id: axial-force-of-a-plate, otherwise: yes, value: abs(N) / plate_count}
      - id: force-along-a-bent-plate  # the width lies between the runs, so only a force along them crosses it
        when: is_runs and (bent_in_plane or sheared_or_bent)
        value: abs(N) * along_part / plate_count
      - {id: force-of-a-drawn-plate, when: fillets and is_drawn, value: (sqrt(group_Fx^2 + group_Fy^2) + abs(N)) / plate_count}

  plate_area:
    title: Area of the plate
    symbol: A_g
    unit: mm2
    clauses:
      - {id: plate-area-as-given, when: given(area), value: area}
      - {id: plate-area-from-its-width, when: not given(area) and not all_round, value: width * t1}
      - {id: bearing-area-of-a-section, when: not given(area) and all_round, value: section_area}
      - id: bearing-area-of-an-i
        overrides: bearing-area-of-a-section
        when: not given(area) and all_round and size_word is I
        value: 2 * section_b * section_flange + (section_h - 2 * section_flange) * section_web
      - id: bearing-area-of-a-tube
        overrides: bearing-area-of-a-section
        when: not given(area) and all_round and is_tube
        value: section_area * least(weld_wall) / section_web

  Fr_base1:
    title: Available rupture stress of part 1
    symbol: F_r1
    unit: MPa

  bearing_stress:
    title: Mean stress in a member that bears
    symbol: σ_c
    unit: MPa
    clauses:
      - {id: members-that-bear, when: not is_runs, value: abs(group_Fz) / (count * plate_area)}
      - {id: plates-that-bear, when: is_runs, value: abs(group_Fz) * sides / (total(weld_copies) * plate_area)}

  bending_in_the_wall:
    title: Bending stress in the wall
    symbol: σ_b
    unit: MPa
    printed: unless trivial
    clauses:
      - id: wall-bent-with-the-section
        when: walls_in_proportion
        value: wall_scale * (abs(group_Mx * bending_x - group_My * bending_y) + either_stress)
      - id: wall-bent-by-its-welds
        when: not walls_in_proportion
        value: wall_curve / wall_share * (abs(group_Mx * bending_x - group_My * bending_y) + either_stress) + wall_bending

checks:
  member_strength:
    clauses:
      - id: plate-on-fillets
        ref: {aisc-360: J4.1, aws-d1.1: Table 4.3}
        trust: {aisc-360: code text, aws-d1.1: unverified}
        when: plate_stated and parts_checked and (is_drawn or given(N))
        check: plate_force / plate_area <= member_stress
      - id: plate-on-plugs
        ref: {aisc-360: J4.4, aws-d1.1: Table 4.3}
        trust: {aisc-360: code text, aws-d1.1: unverified}
        when: plate_stated and plugged and N < 0
        check: plate_force / plate_area <= member_stress
      - id: plate-across-a-hole
        ref: {aisc-360: "J4.1, B4.3b", aws-d1.1: Table 4.3}
        trust: {aisc-360: code text, aws-d1.1: unverified}
        when: plate_stated and plugged and N > 0
        check: plate_force <= plate_area * member_stress and plate_force <= max(plate_area - diameter * t1, 0) * Fr_base1
      - id: section-that-bears
        ref: {aisc-360: J4.4, aws-d1.1: Table 4.3}
        trust: {aisc-360: code text, aws-d1.1: unverified}
        when: fillets and bearing and parts_checked and all_round
        check: bearing_stress + 2 * (abs(group_Mx) + either_Mx) / (count * plate_area * section_h) <= member_stress
        reading: >-
          The moment is taken as a couple over the whole depth, the least that it can ask of the section. Buckling is
          not checked.
      - id: plate-that-bears
        ref: {aisc-360: J4.4, aws-d1.1: Table 4.3}
        trust: {aisc-360: code text, aws-d1.1: unverified}
        when: fillets and bearing and parts_checked and not all_round and (given(area) or (is_runs and given(width)))
        check: bearing_stress <= member_stress

  attached_part:
    clauses:
      - id: plate-is-a-member
        overrides: plate-of-a-lap
        when: plate_stated and fillet_weld and parts_checked and (is_drawn or (given(N) and not bent_in_plane and not sheared_or_bent))
        exempt: the plate is checked as a member
      - id: wall-of-a-section-that-bears
        overrides: wall-that-bears
        when: fillet_weld and welds_carry and bearing and all_round
        check: sqrt((bearing_stress + bending_in_the_wall)^2 + 3 * wall_shear^2) <= member_stress

notes:
  plates_asked:
    title: Number of plates
    when: plates_unsaid
    suppose: {count: 1}
