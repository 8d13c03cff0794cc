# The loads at the centroid of the welds: those with a sign, and those that count with whichever sign is worse.
ref: definition
inputs:
  V_minor:
    printed: unless trivial
    clauses: [{id: V-minor-zero-assumed, value: 0, assume: safe}]

  M_minor:
    printed: unless trivial
    clauses: [{id: M-minor-zero-assumed, value: 0, assume: safe}]

  torsion:
    printed: unless trivial
    clauses: [{id: torsion-zero-assumed, value: 0, assume: safe}]

  N:
    clauses:
      - {id: N-zero-beside-minor-loads, when: given(V_minor) or given(M_minor) or given(torsion), value: 0, assume: safe}

  angle:
    when: fillets
    clauses:
      - {id: force-across-beside-shear, overrides: all, when: not is_member_end and sheared_or_bent, value: 90 deg, assume: yes, else_likely: 0 deg}
      - {id: force-across-a-fitted-end, overrides: all, when: is_runs and bearing and not sheared_or_bent and N < 0, value: 90 deg, assume: safe}
      - {id: force-along-the-member, overrides: all, when: is_member_end, value: 0 deg}

  at_x:
    when: is_group
    clauses: [{id: at-centroid-x-assumed, value: group_x, assume: safe}]

  at_y:
    when: is_group
    clauses: [{id: at-centroid-y-assumed, value: group_y, assume: safe}]

  at_z:
    printed: unless trivial
    when: fillets
    clauses: [{id: at-joint-plane-assumed, value: 0, assume: safe}]

  V: {printed: unless trivial}
  M: {printed: unless trivial}
  Fx: {printed: unless trivial}
  Fy: {printed: unless trivial}
  Fz: {printed: unless trivial}
  Mx: {printed: unless trivial}
  My: {printed: unless trivial}
  Mz: {printed: unless trivial}

values:
  sheared_or_bent:
    title: A shear force or a moment is given
    value: (given(V) and V != 0) or (given(M) and M != 0)

  Nd:
    title: Design force
    symbol: N_d
    printed: in place
    value: load_factor * N

  along_part:
    title: Part of the force along the welds
    symbol: cos θ
    printed: unless trivial
    value: cos(angle)

  across_part:
    title: Part of the force across the welds
    symbol: sin θ
    printed: unless trivial
    value: sin(angle)

  axial_load:
    title: Force that the runs take
    symbol: N
    printed: in place
    clauses:
      - {id: force-on-runs, when: not is_flanked, value: abs(Nd)}
      - {id: force-of-the-members, when: is_flanked, value: count * member_force}

  group_loaded:
    title: Loads on the group
    clauses:
      - id: group-loads-given
        when: >-
          given(N) or given(Fx) or given(Fy) or given(Fz) or given(Mx) or given(My) or given(Mz)
          or (all_round and (given(V) or given(M) or given(V_minor) or given(M_minor) or given(torsion)))
        value: yes
      - id: group-without-load
        otherwise: yes
        needs: [N, Fx, Fy, Fz, Mx, My, Mz]
        unknown: the group has no load; give at least one, or 0 for connecting welds
      - id: group-load-without-axis
        overrides: group-loads-given
        when: is_drawn and sheared_or_bent
        needs: [Fx, Fy, Mx, My, Mz]
        unknown: >-
          V and M do not say along or about which axis of the group they act; move V to Fx or Fy, and M to Mx, My or Mz
      - id: group-force-without-direction
        overrides: group-load-without-axis
        when: >-
          is_drawn and given(N) and N != 0
          and (given(at_x) or given(at_y) or (given(at_z) and at_z != 0) or shear_path is parallel)
        needs: [Fx, Fy, Fz]
        unknown: the direction of N matters here and is not known; move it to Fx, Fy or Fz

  offset_x:
    title: Offset of the load along x
    symbol: e_x
    printed: unless trivial
    value: at_x - group_x

  offset_y:
    title: Offset of the load along y
    symbol: e_y
    printed: unless trivial
    value: at_y - group_y

  group_Fx:
    title: Force along x at the centroid
    symbol: F_xc
    unit: kN
    printed: unless trivial
    clauses:
      - {id: group_Fx, when: is_group and group_loaded, value: load_factor * Fx}
      - {id: runs-without-Fx, when: not is_group, value: 0}

  group_Fy:
    title: Force along y at the centroid
    symbol: F_yc
    unit: kN
    printed: unless trivial
    clauses:
      - {id: group_Fy, when: is_group and group_loaded, value: load_factor * Fy}
      - {id: runs-without-Fy, when: not is_group, value: 0}

  group_Fz:
    title: Force along z at the centroid
    symbol: F_zc
    unit: kN
    printed: unless trivial
    clauses:
      - {id: group_Fz, when: is_group and group_loaded, value: load_factor * Fz}
      - {id: axial-force-of-the-member, overrides: group_Fz, when: all_round and group_loaded, value: load_factor * (N + Fz)}
      - {id: pull-on-runs, when: not is_group and not lapped, value: Nd * across_part}
      - {id: laps-are-not-pulled, when: not is_group and lapped, value: 0}

  group_Mx:
    title: Moment about x at the centroid
    symbol: M_xc
    unit: kN*m
    printed: unless trivial
    clauses:
      - {id: group_Mx, when: is_group and group_loaded, value: load_factor * Mx + offset_y * group_Fz - at_z * group_Fy}
      - {id: runs-without-Mx, when: not is_group, value: 0}

  group_My:
    title: Moment about y at the centroid
    symbol: M_yc
    unit: kN*m
    printed: unless trivial
    clauses:
      - {id: group_My, when: is_group and group_loaded, value: load_factor * My + at_z * group_Fx - offset_x * group_Fz}
      - {id: runs-without-My, when: not is_group, value: 0}

  group_Mz:
    title: Moment about z at the centroid
    symbol: M_zc
    unit: kN*m
    printed: unless trivial
    clauses:
      - {id: group_Mz, when: is_group and group_loaded, value: load_factor * Mz + offset_x * group_Fy - offset_y * group_Fx}
      - {id: runs-without-Mz, when: not is_group, value: 0}

  either_Fx:
    title: Shear along x, of either sign
    symbol: V_x
    unit: kN
    printed: unless trivial
    clauses:
      - {id: no-either-Fx, otherwise: yes, value: 0}
      - {id: minor-shear-of-the-member, when: all_round, value: load_factor * abs(V_minor)}
      - {id: force-across-a-lap, when: not is_group and lapped, value: axial_load * across_part}
      - {id: shear-across-the-member, overrides: force-across-a-lap, when: not is_group and is_flanked and given(section), value: axial_load * across_part + load_factor * abs(V)}

  either_Fy:
    title: Shear along y, of either sign
    symbol: V_y
    unit: kN
    printed: unless trivial
    clauses:
      - {id: no-either-Fy, otherwise: yes, value: 0}
      - {id: shear-of-the-member, when: all_round, value: load_factor * abs(V)}
      - {id: force-along-runs, when: not is_group, value: axial_load * along_part + load_factor * abs(V)}
      - {id: force-along-flanks, overrides: force-along-runs, when: not is_group and is_flanked and given(section), value: axial_load * along_part}

  either_Mx:
    title: Moment about x, of either sign
    symbol: M_x_±
    unit: kN*m
    printed: unless trivial
    clauses:
      - {id: no-either-Mx, otherwise: yes, value: 0}
      - {id: bending-of-a-tee, when: not is_drawn and not lapped, value: load_factor * abs(M) + either_Fy * abs(at_z)}

  either_My:
    title: Moment about y, of either sign
    symbol: M_y_±
    unit: kN*m
    printed: unless trivial
    clauses:
      - {id: no-either-My, otherwise: yes, value: 0}
      - {id: minor-bending-of-the-member, when: all_round, value: load_factor * abs(M_minor) + either_Fx * abs(at_z)}

  either_Mz:
    title: Moment in the plane, of either sign
    symbol: M_z_±
    unit: kN*m
    printed: unless trivial
    clauses:
      - {id: no-either-Mz, otherwise: yes, value: 0}
      - {id: torque-of-the-member, when: all_round, value: load_factor * abs(torsion) + either_Fy * abs(offset_x) + either_Fx * abs(offset_y)}
      - {id: moment-on-a-lap, when: not is_group and lapped, value: load_factor * abs(M)}

notes:
  group_axes:
    title: Axes of the shape
    when: given(shape) and (given(at_x) or given(at_y))
    remark: >-
      The point of load is measured from the foot of the left upright weld, or from the centre of a circle. The flanges
      of a C or an L point along +x.

  direction_asked:
    title: The force on a lap may run along its welds
    when: is_runs and lapped and sheared_or_bent and given(N) and N != 0 and not given(angle)
    suppose: {angle: 0 deg}
