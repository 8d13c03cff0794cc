# The design wall of a tube, and the corner that a flare groove weld lies against.
ref: B4.2
trust: code text

inputs:
  area:
    clauses:
      - {id: area-of-a-thin-tube, overrides: area-of-the-section, when: nominal_tube and is_member_end, value: tubes(steel).wall * section_area}
  flare_radius:
    ref: Table J2.2
    when: flared
    clauses:
      - {id: corner-of-part-1, when: tube_part1 and not tube_part2, value: limits.tube_radius * tube_wall1}
      - {id: corner-of-part-2, when: tube_part2 and not tube_part1, value: limits.tube_radius * t2}
      - {id: smaller-corner, when: tube_part1 and tube_part2, value: "limits.tube_radius * min(tube_wall1, t2)"}

  t1:
    clauses:
      - id: design-wall-at-a-flare
        overrides: wall-at-a-flare
        ref: B4.2
        when: flared and not all_round and nominal_tube and section_form is rhs
        value: tubes(steel).wall * section_web

values:
  nominal_tube:
    title: A tube is given by its nominal sizes
    ref: definition
    value: given(section) and tube_steel1 and size_word in (RHS, SHS, CHS)

  weld_wall:
    clauses:
      - id: design-wall-of-a-tube
        overrides: all
        when: nominal_tube and fillets and (all_round or is_member_end)
        value: tubes(steel).wall * section_web
        reading: A tube given by its sizes has its nominal wall; one from the catalogue has its design wall.

  chord_wall_share:
    clauses: [{id: design-wall-of-a-chord, when: tube_steel2, value: tubes(steel2).wall}]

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

checks:
  min_flare_radius:
    title: Radius of a flare bevel
    kind: limit
    ref: Table J2.2
    when: "flared and weld is 'flare-bevel' and radius_known"
    check: flare_radius >= flare_radius_min
    note: Against a tighter corner only a fillet on top of the filled groove counts; give that as a fillet weld.
