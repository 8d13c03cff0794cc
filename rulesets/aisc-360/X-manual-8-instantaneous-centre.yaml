# Manual, Part 8 (AWS 4.6.4.3). Welds under an eccentric load, by the instantaneous centre. The base metal keeps the
# elastic forces.
applies: fillets
ref: definition
trust: secondary

values:
  centre_asked:
    title: Instantaneous centre asked for
    says: the instantaneous centre is asked for
    denies: the instantaneous centre is not called for
    value: >-
      given(method) and method in ('ic-lrfd', 'ic-asd') and elastic and welds_carry
      and not parallel_lines and not flank_and_frontal

  in_plane:
    title: Load in the plane of the group
    says: all the load lies in the plane of the group
    denies: some load may act out of the plane of the group
    value: not some(force_any > 0) and greatest(force_normal) <= limits.negligible * greatest(force_resultant)

  side_by_side:
    title: Equal welds side by side
    says: the welds are equal and lie side by side
    denies: the welds do not lie side by side
    value: linear_group and greatest(lap_length) <= (1 + limits.negligible) * least(whole_length)

  edge_moment:
    title: Moment in the plane of the attached plate
    symbol: M_p
    unit: kN*m
    printed: unless trivial
    value: abs(group_Mx * weld_uy - group_My * weld_ux) + either_Mx

  edge_on:  # seen from the side, such welds are one line with the load in its plane: table 8-4 with k = 0
    title: Load in the plane of the attached plate
    says: the load lies in the plane of the attached plate
    denies: it is not a plate welded on both sides and loaded in its plane
    value: >-
      not in_plane and side_by_side and not lapped and not single_sided and not bearing
      and not some(force_any > 0 or force_across + weld_throat * twist_stress > limits.negligible * greatest(force_resultant)
      or force_normal * lw > (1 + limits.negligible) * (load_normal + 6 * edge_moment / whole_length))

  by_centre:
    title: Instantaneous centre method
    says: the group is solved by the instantaneous centre
    denies: the instantaneous centre is not used
    value: >-
      centre_asked and not skewed and one_size and across_share == 1
      and (edge_on or (in_plane and (is_drawn or side_by_side or is_ring)))

  centre_lines:  # known only where the method is used, so that no other row is solved
    title: Welds in the plane of the load
    when: by_centre
    clauses:
      - {id: centre-of-one-line, otherwise: yes, value: "standard_group('line', 0, least(whole_length)).lines"}
      - {id: centre-of-a-group, when: in_plane and is_group, value: "design_lines(group_outline, 0).lines"}
      - id: centre-of-two-runs
        when: in_plane and not is_group and weld_count == 2
        value: standard_group('two-lines', flank_spacing, least(whole_length)).lines

  centre_copies:
    title: Equal sets of those welds
    symbol: n_ic
    printed: unless trivial
    clauses:
      - {id: copies-in-the-plane, when: in_plane, value: least(weld_copies)}
      - {id: copies-edge-on, when: not in_plane, value: total(weld_copies)}

  # Welds that are not drawn are symmetric about both axes, so the signs of their loads do not matter.
  centre_Fx:
    title: Force along x in that plane
    symbol: F_x,ic
    unit: kN
    clauses:
      - {id: centre-Fx-drawn, when: in_plane and is_drawn, value: group_Fx}
      - {id: centre-Fx-either, when: in_plane and not is_drawn, value: abs(group_Fx) + either_Fx}
      - {id: centre-Fx-edge-on, when: not in_plane, value: load_normal}

  centre_Fy:
    title: Force along y in that plane
    symbol: F_y,ic
    unit: kN
    clauses:
      - {id: centre-Fy-drawn, when: in_plane and is_drawn, value: group_Fy}
      - {id: centre-Fy-either, when: in_plane and not is_drawn, value: abs(group_Fy) + either_Fy}
      - {id: centre-Fy-edge-on, when: not in_plane, value: greatest(load_along)}

  centre_moment:
    title: Moment in that plane
    symbol: M_ic
    unit: kN*m
    clauses:
      - {id: centre_moment, when: in_plane and is_drawn, value: group_Mz}
      - {id: centre-moment-either, when: in_plane and not is_drawn, value: abs(group_Mz) + either_Mz}
      - {id: centre-moment-edge-on, when: not in_plane, value: greatest(edge_moment)}

  centre_force_per_length:
    title: Equivalent force per length by the instantaneous centre
    symbol: q_ic
    unit: N/mm
    show: yes
    ref: {aisc-360: "Manual, Part 8", aws-d1.1: 4.6.4.3}
    when: by_centre
    clauses:
      - id: centre-in-plane
        value: >-
          instantaneous_centre(centre_lines, centre_Fx, centre_Fy, centre_moment, limits.direction_gain, limits.direction_power,
          curve.break_cap, curve.break_factor, curve.break_shift, curve.break_power,
          curve.peak_factor, curve.peak_shift, curve.peak_power, curve.rise, curve.fall, curve.stress_power).force_per_length
          / centre_copies
        note: >-
          The direction of the force on each element is already in this value, so the directional factor is not applied
          again.

  centre_share:
    title: Share of the length that counts
    symbol: k_l
    printed: unless trivial
    clauses:
      - {id: centre-whole-length, otherwise: yes, value: least(weld_share)}
      - id: length-of-long-group
        when: some(length_factor < 1)
        value: least(length_factor * weld_share)
        reading: The factor of the longest weld is applied to the whole group.

checks:
  weld_metal:
    clauses:
      - id: weld-metal-centre
        ref: {aisc-360: "Manual, Part 8", aws-d1.1: 4.6.4.3}
        overrides: weld-metal-of-fillet
        when: fillet_weld and by_centre
        check: centre_force_per_length / (fillet_throat * centre_share) <= Fv
        covers: [opening, Fz, Mx, My, at_z]

notes:
  centre_not_used:
    title: Elastic analysis instead
    when: centre_asked and not by_centre
    remark: >-
      The welds are analysed elastically. The instantaneous centre takes fillets of one size under a load in their
      plane, drawn as lines unless they are symmetric, or a plate welded on both sides and loaded in its own plane.
