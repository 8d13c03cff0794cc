# B4.2. The design wall of a tube.
ref: B4.2
trust: code text

inputs:
  area:
    clauses:
      - {id: area-of-a-thin-tube, overrides: area-of-the-section, when: nominal_tube and is_member_end, value: tubes(steel).wall * section_area}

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
