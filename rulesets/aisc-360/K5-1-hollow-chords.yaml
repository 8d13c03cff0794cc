# K5 (AWS clause 10). Part 2 may be a tube. Its wall gives way under a branch, so that only some of the weld works.
ref: definition

inputs:
  t2:
    clauses:
      - {id: wall-of-the-chord, when: hollow_chord and not is_flange, value: chord_wall}

values:
  chord_by_size:
    title: The chord is given by its sizes
    value: name_parts(chord_section).word in (RHS, SHS, CHS)

  hollow_chord:
    title: Part 2 is a tube
    says: part 2 is the tube {chord_section}
    denies: part 2 is not named as a tube
    value: given(chord_section) and chord_section is not none and (chord_by_size or sections(chord_section).form in (rhs, chs))

  round_chord:
    title: The chord is round
    value: name_parts(chord_section).word is CHS or (not chord_by_size and sections(chord_section).form is chs)

  chord_wall:
    title: Design wall of the chord
    symbol: t_0
    unit: mm
    when: hollow_chord
    clauses:
      - {id: chord-wall-listed, when: not chord_by_size, value: sections(chord_section).web}
      - {id: chord-wall-by-size, when: chord_by_size, value: chord_wall_share * name_parts(chord_section).least}

  chord_wall_share:
    title: Design wall of the chord over its nominal
    symbol: k_t0
    printed: unless trivial
    clauses: [{id: chord-wall-as-given, otherwise: yes, value: 1}]

  tube_steel1:
    title: Part 1 is of a steel for tubes
    value: given(steel) and listed(tubes(steel).wall)

  tube_steel2:
    title: Part 2 is of a steel for tubes
    value: (given(steel) or given(steel2)) and listed(tubes(steel2).wall)

  tube_branch:
    title: A tube is welded all round
    value: fillets and ((all_round and is_tube and size_word is not RB) or (is_drawn and some(closed_run) and sides == 1))

  face_loaded:
    title: The welds load the face of part 2
    says: the welds pull or push the face of part 2
    denies: the welds do not pull or push the face of part 2
    value: >-
      (fillets and not lapped and not is_flange and some(force_normal + force_any > 0))
      or (grooved and not flared and joint is tee and penetration is partial and groove_action is not shear)

  uneven_load_matters:
    title: An uneven load could break the welds
    clauses: [{id: uneven-load-on-any-weld, otherwise: yes, value: face_loaded}]

checks:
  chord_weld:
    title: Welds to a hollow chord
    kind: strength
    clauses:
      - id: chord-not-named
        when: not given(chord_section) and given(steel2) and tube_steel2 and tube_branch and uneven_load_matters
        needs: [chord_section]
        unknown: a tube is welded to a tube, so only some of the weld works; name the chord

notes:
  chord_unsaid:
    title: Hollow chord
    when: >-
      not given(chord_section) and ((not given(steel2) and (tube_branch or tube_steel1)) or (given(steel2) and tube_steel2))
      and uneven_load_matters
    needs: [chord_section]
    not_checked: if part 2 is a tube, only some of the weld works; name it as chord_section, or write none

  chord_cells:
    title: Wall of the chord
    when: hollow_chord and given(t2) and (t2 < 0.98 * chord_wall or t2 > 1.1 * chord_wall)  # t2 may be the nominal wall
    needs: [t2, chord_section]
    invalid: the wall of {chord_section} is not {t2} thick
