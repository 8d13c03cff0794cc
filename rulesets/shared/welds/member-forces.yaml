# What a member's forces mean for joints whose own loads are not in the member's axes.
applies: of_a_member and fillets
ref: definition

inputs:
  angle:
    clauses:
      - {id: member-square-to-the-face, overrides: all, when: is_runs and not (lapped or bearing or sheared_or_bent), value: 90 deg, assume: yes, else_likely: 0 deg}

  takes:
    clauses:
      - id: hinged-angles-assumed
        when: is_angles and secondary_forces
        word: N
        assume: safe
        reading: >-
          The angles are checked as hinged, for N alone. They pass only if they also hold with the model’s moments and
          shears.
      - id: plane-of-the-gusset-assumed
        when: is_flanked and secondary_forces
        word: N+V+M
        assume: safe
        reading: >-
          The member’s major plane is taken as that of the gusset. It passes only if it also holds with the forces out
          of that plane.

values:
  out_of_plane:
    title: Forces out of the major plane
    value: V_minor != 0 or M_minor != 0 or torsion != 0

  shear_resultant:
    title: Resultant shear of the member
    symbol: V_res
    value: sqrt(V^2 + V_minor^2)

  moment_resultant:
    title: Resultant moment of the member
    symbol: M_res
    value: sqrt(M^2 + M_minor^2)

  # Programs give a single angle's forces in its principal axes or along its legs, and a tube may be slotted either way.
  planes_unknown:
    title: The member’s axes may lie at any angle to the joint
    value: (is_angles and count == 1) or (given(section) and ((is_flanked and is_tube) or (all_round and section_form is angle)))

  secondary_forces:
    title: Forces besides those that the welds on a gusset are checked for
    value: is_member_end and (out_of_plane or (sheared_or_bent and (is_angles or planes_unknown)))

  toe_share:
    title: Share of N on the toe weld
    symbol: α_toe
    when: is_angles
    clauses:
      - {id: toe-share-as-given, when: given(heel_share), value: 1 - entered(heel_share)}
      - {id: toe-share-of-the-section, when: not given(heel_share) and given(section), value: heel_distance / member_width}
      - id: toe-share-needs-a-section
        otherwise: yes
        needs: [section, takes]
        unknown: the member has moments or shears; name its section, or give takes = N if the truss is hinged

  couple_arm:
    title: Distance between the flank welds, times the smaller share of N
    symbol: b_ef
    clauses:
      - {id: arm-of-heel-and-toe, when: is_angles, value: member_width * toe_share}
      - {id: arm-of-flank-welds, when: is_flanked and width_stated, value: member_width / 2}
      - {id: arm-of-the-end-weld, when: is_flanked and not width_stated, value: length_end / 2}

  bending_arm:
    title: Section modulus over area of the welds that take bending out of the plane
    symbol: l_ef
    clauses:
      - {id: heel-takes-the-bending, when: is_angles, value: "(1 - toe_share) * greatest(weld_length, weld_name is heel) / 6"}
      - {id: flanks-take-the-bending, when: is_flanked, value: "greatest(weld_length, weld_name is flank) / 6"}

  force_off_the_gusset:
    title: Force that stands for those out of the gusset’s plane
    symbol: F_out
    unit: kN
    clauses:
      - {id: minor-plane-off-the-gusset, when: not planes_unknown, value: abs(V_minor) + abs(M_minor) / bending_arm + abs(torsion) / couple_arm}
      - {id: any-plane-off-the-gusset, when: planes_unknown, value: shear_resultant + moment_resultant / bending_arm + abs(torsion) / couple_arm}

  rigid_force:
    title: Axial force that loads the welds no less than all the member’s forces
    symbol: N_eq
    unit: kN
    when: secondary_forces
    clauses:
      - {id: rigid-pair-of-angles, when: is_angles and not planes_unknown, value: sqrt((abs(N) + abs(M) / couple_arm)^2 + (abs(V) + force_off_the_gusset)^2)}
      - {id: rigid-single-angle, when: is_angles and planes_unknown, value: sqrt((abs(N) + moment_resultant / couple_arm)^2 + (shear_resultant + force_off_the_gusset)^2)}
      - {id: rigid-member-on-flank-welds, when: is_flanked, value: abs(N) + force_off_the_gusset}

  rigid:
    title: The secondary forces are counted
    value: secondary_forces and (takes is all or (is_angles and takes is not N))

  axial_force:
    title: Axial force that the welds are checked for
    printed: in place
    when: secondary_forces
    clauses:
      - {id: rigid-member, when: rigid, value: load_factor * rigid_force}
      # It is not judged as hinged until it can be judged as rigid too.
      - {id: hinged-member, when: not rigid and rigid_force >= 0, value: abs(Nd), covers: [V, M, V_minor, M_minor, torsion]}

  member_force:
    clauses:
      - {id: member-force-of-the-model, overrides: all, when: secondary_forces and not full_strength, value: axial_force / count}
      - id: member-force-of-the-model-or-full
        overrides: all
        when: secondary_forces and full_strength
        value: max(area * member_stress, axial_force / count)
        covers: [full_strength]

  # Runs: V is across the member, so it runs along the welds only where the member is square to them.
  plate_out_of_plane:
    title: A plate welded on both faces is loaded out of its plane
    value: is_runs and not lapped and not skewed and not bearing and out_of_plane and sides == 2 and runs == 2

  sheared_or_bent:
    clauses:
      - {id: loaded-out-of-plane, overrides: all, when: plate_out_of_plane, value: yes}

  bent_in_plane:
    clauses:
      - {id: bent-out-of-plane, overrides: all, when: plate_out_of_plane, value: yes}

  pull_of_the_rest:
    title: Force across the welds from the member’s other forces
    symbol: F_add
    unit: kN
    printed: unless trivial
    clauses:
      - {id: shear-across-runs, when: not plate_out_of_plane, value: load_factor * abs(V) * along_part}
      - id: minor-plane-on-runs
        when: plate_out_of_plane
        value: load_factor * (abs(V) * along_part + 2 * abs(V_minor))
        reading: >-
          Forces out of the plate’s plane are doubled and added to the pull on its welds, which errs on the safe side.
          Give the plate as a section, PL 200x10, to take each as it acts.

  group_Fz:
    clauses:
      - id: member-pulls-runs
        overrides: all
        when: is_runs and not lapped and pull_of_the_rest > 0 and Nd * across_part + pull_of_the_rest > 0
        value: abs(Nd) * across_part + pull_of_the_rest
      - id: member-pushes-runs
        overrides: all
        when: is_runs and not lapped and pull_of_the_rest > 0 and Nd * across_part + pull_of_the_rest <= 0
        value: Nd * across_part - pull_of_the_rest

  either_Fx:
    clauses:
      - {id: member-across-a-lap, overrides: all, when: not is_group and lapped, value: axial_load * across_part + load_factor * abs(V) * along_part}
      - {id: angle-sheared-along-x, overrides: all, when: all_round and planes_unknown, value: load_factor * shear_resultant}

  either_Fy:
    clauses:
      - {id: member-along-runs, overrides: all, when: not is_group and not is_flange, value: axial_load * along_part + load_factor * abs(V) * across_part}
      - {id: angle-sheared-along-y, overrides: all, when: all_round and planes_unknown, value: load_factor * shear_resultant}

  either_Mx:
    clauses:
      # The moment in the plate's plane that pulls the ends of its welds as hard as all three. Those out of the plane
      # count twice, since they strain the plate itself up to twice as much as that pull does.
      - id: plate-bent-every-way
        overrides: all
        when: plate_out_of_plane
        value: load_factor * (abs(M) + 2 * (abs(torsion) + abs(M_minor) * greatest(weld_length) / (3 * t1))) + either_Fy * abs(at_z)
      - id: angle-bent-about-x
        overrides: all
        when: all_round and planes_unknown
        value: load_factor * moment_resultant + either_Fy * abs(at_z)
        reading: >-
          An angle’s forces may be in its principal axes or along its legs, so their resultants are taken in both
          planes.

  either_My:
    clauses:
      - {id: angle-bent-about-y, overrides: all, when: all_round and planes_unknown, value: load_factor * moment_resultant + either_Fx * abs(at_z)}

checks:
  hinged_utilisation:
    title: The utilisation omits some member forces (takes)
    kind: advice
    when: secondary_forces and not given(takes)
    warn: >-
      the joint passes only if it also holds with all the member’s forces, but then its utilisation is greater; say in
      takes which it passes

notes:
  shear_across_the_member:
    title: Direction of V
    when: is_runs and given(V) and V != 0 and angle != 90 deg
    remark: V is the member’s shear, and acts across the member. A V that is typed in a schedule acts along the welds.

  rigid_joint:
    title: Moments on a gusset
    when: rigid
    remark: >-
      Moments on a gusset are carried by couples between the welds and by their bending, and all is turned into a force
      along them. This errs on the safe side.

  hinge_asked:
    title: The joint may have to take all the member’s forces
    when: secondary_forces and not given(takes)
    suppose: {takes: all}
