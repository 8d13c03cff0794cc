# J2.1, tables J2.2 and J2.3. The corner of a tube that a flare groove lies against, and the least throat of a partial
# weld.
trust: code text

inputs:
  flare_radius:
    ref: Table J2.2
    when: flared
    clauses:
      - {id: corner-of-part-1, when: tube_part1 and not tube_part2, value: limits.tube_radius * tube_wall1}
      - {id: corner-of-part-2, when: tube_part2 and not tube_part1, value: limits.tube_radius * t2}
      - {id: smaller-corner, when: tube_part1 and tube_part2, value: "limits.tube_radius * min(tube_wall1, t2)"}

values:
  # Table J2.2
  tube_part1:
    title: Part 1 is a tube
    ref: definition
    value: tube_steel1 or (given(section) and section_form is rhs)

  tube_part2:
    title: Part 2 is known as a tube
    ref: definition
    value: hollow_chord or (not given(chord_section) and tube_steel2)

  tube_wall1:
    title: Wall of part 1
    symbol: t_des
    unit: mm
    ref: definition
    printed: in place
    clauses:
      - {id: wall-is-t1, otherwise: yes, value: t1}
      - {id: wall-of-the-named-tube, when: given(section) and section_form is rhs, value: "min(t1, section_web)"}

  radius_known:
    clauses: [{id: radius-of-a-tube, ref: Table J2.2, when: flared and (tube_part1 or tube_part2), value: yes}]

  flare_radius_min:
    title: Least radius of a flare bevel
    symbol: R_min
    unit: mm
    ref: Table J2.2
    clauses:
      - {id: flare-radius-inch, when: inch_sizes, value: inch.flare_radius}
      - {id: flare-radius-metric, when: not inch_sizes, value: metric.flare_radius}

  # Table J2.3: by the thinner part
  throat_min:
    ref: Table J2.3
    when: grooved and penetration is partial
    clauses:
      - {id: throat-table-inch, when: inch_sizes, value: inch_throats(t).throat_min}
      - {id: throat-table-metric, when: not inch_sizes, value: metric_throats(t).throat_min}

checks:
  # Table J2.2
  min_flare_radius:
    title: Radius of a flare bevel
    kind: limit
    ref: Table J2.2
    when: "flared and weld is 'flare-bevel' and radius_known"
    check: flare_radius >= flare_radius_min
    note: Against a tighter corner only a fillet on top of the filled groove counts; give that as a fillet weld.
