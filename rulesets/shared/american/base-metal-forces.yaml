# What the welds put on the parts.
ref: definition
inputs:
  sides:
    clauses:
      - {id: both-sides-assumed, when: sides_unsaid, value: 2, assume: yes, else_likely: 1}

values:
  sides_unsaid:
    title: Sides not given
    says: the lines do not tell whether a wall is welded on both sides
    denies: the sides are known
    value: fillets and is_drawn and not given(sides) and not lapped and not in_line

  line_force:
    title: Force per length of one weld
    symbol: q_w
    unit: N/mm
    when: fillets
    value: sqrt((length_factor * force_along)^2 + force_across^2 + force_normal^2) + length_factor * force_any

  lap_pull:
    title: Tension per width of a lapped plate
    symbol: q_t
    unit: N/mm
    printed: unless trivial
    clauses:
      - {id: no-lap-pull, otherwise: yes, value: 0}
      - id: welds-in-turn
        when: lapped and linear_group and not is_flanked and load_across > 0 and welds_across > 1
        value: load_across * welds_across / total(weld_copies * whole_length)
        reading: >-
          Parallel welds of a lap stand one behind another, so the force across all of them passes through one section
          of each part, as wide as the welds are long.

  welds_across:
    title: Welds one behind another
    symbol: n_t
    clauses:
      - {id: runs-in-turn, when: is_runs, value: "min(runs / sides, 2)"}  # a lap has two ends
      - {id: lines-in-turn, when: not is_runs, value: total(whole_length) / lap_length}

  part_tension:
    title: Normal stress in part 1 beside the weld
    symbol: f_t
    unit: MPa
    printed: unless trivial
    clauses:
      - {id: tension-of-one-weld, when: lap_pull == 0, value: wall_tension}
      - {id: tension-of-a-lapped-plate, when: lap_pull > 0, value: "max(wall_tension, lap_pull / weld_wall)"}

  part_shear:
    title: Shear stress in part 1 beside the weld
    symbol: f_v
    unit: MPa
    printed: unless trivial
    clauses:
      - {id: shear-of-known-forces, when: force_any == 0, value: wall_shear}
      - id: all-as-shear
        when: force_any > 0
        value: sqrt(max((wall_faces * wall_curve * line_force / weld_wall)^2 - wall_tension^2, 0))
        reading: N has no stated direction, so in the base metal all that it adds is taken as shear.

  supported_force:
    title: Force per length on part 2
    symbol: q_2
    unit: N/mm
    clauses:
      - {id: force-from-fillets, when: fillets, value: wall_faces * line_force}
      - {id: force-from-groove, when: grooved, value: sqrt(normal_flow^2 + along_flow^2)}

  shear_planes:
    title: Shear planes in part 2
    symbol: n_v
    clauses:
      - {id: planes-on-both-sides, otherwise: yes, value: 2}
      - {id: planes-at-an-edge, when: joint is corner or (fillets and closed_run and sides == 1), value: 1}

notes:
  sides_asked:
    title: Sides welded
    when: sides_unsaid
    suppose: {sides: 1}

  faces_asked:
    title: The gusset may be lapped on both faces
    ref: definition
    when: fillets and not given(sides) and lapped and ((is_runs and runs >= 4) or (given(count) and count > 1))
    suppose: {sides: 2}
