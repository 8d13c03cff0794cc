# K5, tables K5.1 and K5.2. Effective lengths of the welds of a plate or a branch on a hollow chord.
applies: hollow_chord
ref: Table K5.1
trust: code text

inputs:
  chord_joint:
    clauses:
      - {id: single-branch-assumed, word: t, assume: yes, else_likely: "'k-gap'"}

  across_chord:
    clauses:
      - {id: along-the-chord-assumed, value: no, assume: yes, else_likely: yes}

  chord_face:
    clauses:
      - {id: wider-face-assumed, value: "max(chord_h, chord_b)", assume: safe}

values:
  chord_h:
    title: Depth or diameter of the chord
    symbol: D
    unit: mm
    ref: definition
    clauses:
      - {id: chord-depth-listed, when: not chord_by_size, value: sections(chord_section).h}
      - {id: chord-depth-by-size, when: chord_by_size, value: name_parts(chord_section).first}

  chord_b:
    title: Width of the chord
    symbol: b_0
    unit: mm
    ref: definition
    clauses:
      - {id: chord-width-is-depth, otherwise: yes, value: chord_h}
      - {id: chord-width-listed, when: not chord_by_size, value: sections(chord_section).b}
      - {id: chord-width-by-size, when: name_parts(chord_section).word is RHS, value: name_parts(chord_section).second}

  branch:
    title: What stands on the chord
    ref: definition
    clauses:
      - {id: another-branch, otherwise: yes, word: other}
      - id: plate-on-a-chord
        when: fillets and joint is tee and not by_pitch and not skewed and ((is_runs and sides == 2) or (all_round and section_form is plate))
        word: plate
      - {id: rectangular-branch, when: fillets and all_round and not by_pitch and section_form is rhs, word: rhs}
      - {id: round-branch, when: fillets and all_round and not by_pitch and section_form is chs, word: chs}

  branch_angle:
    title: Angle between branch and chord
    symbol: θ
    unit: deg
    ref: K1.1
    clauses:
      - {id: square-branch, when: not skewed, value: 90 deg}
      - {id: inclined-branch, when: skewed, value: acute}

  skew_covered:
    clauses:
      - id: skew-of-a-branch
        when: fillets and skewed and branch in (rhs, chs)
        value: acute >= limits.least_opening or (given(throat) and acute >= chords.least_angle)

  fillet_throat:
    clauses:
      - id: throat-at-the-toe
        overrides: throat-of-a-short-fillet
        ref: K5
        when: fillet_weld and skewed and all_round and not given(throat)
        value: weld_leg * cos(obtuse / 2)
        reading: The throat at the open side of the branch is taken all round it.

  branch_Bb:
    title: Width of the branch across the chord
    symbol: B_b
    unit: mm
    ref: K1.1
    clauses:
      - {id: width-of-a-plate, when: branch is plate, value: "min(greatest(whole_length), chord_face)"}
      - {id: narrow-side-across, when: branch is rhs and not across_chord, value: section_b}
      - {id: long-side-across, when: branch is rhs and across_chord, value: section_h}

  branch_Hb:
    title: Length of the branch along the chord
    symbol: H_b
    unit: mm
    ref: K1.1
    value: section_h + section_b - branch_Bb

  width_yielding:
    title: Effective width, before its cap
    symbol: B_e0
    unit: mm
    ref: K1.2a
    value: min(chords.width_factor * chord_wall / chord_face * yield2 * chord_wall / (yield1 * greatest(weld_wall)), 1) * branch_Bb

  branch_Be:
    title: Effective width
    symbol: B_e
    unit: mm
    clauses:
      - {id: width-not-capped, otherwise: yes, value: width_yielding}
      - id: width-capped
        when: >-
          branch is rhs and (branch_angle > chords.steep or branch_Bb > chords.wide_branch * chord_face
          or (not given(chord_face) and branch_Bb > chords.wide_branch * min(chord_h, chord_b)))
        value: min(width_yielding, chords.cap * branch_Bb)

  branch_bent:
    title: The branch is bent
    ref: definition
    value: branch_M > 0 or branch_M_minor > 0

  chord_covered:
    title: Tables K5.1 and K5.2 cover the joint
    clauses:
      - {id: outside-the-tables, ref: K5, otherwise: yes, value: no}
      - {id: transverse-plate, when: not round_chord and branch is plate, value: branch_M_minor == 0}
      - id: rectangular-on-rectangular
        when: not round_chord and branch is rhs
        value: "branch_Bb <= chord_face and (chord_joint is t or (chord_joint is 'k-gap' and not branch_bent))"
      - id: round-on-round
        ref: Table K5.2
        when: round_chord and branch is chs
        value: >-
          chord_joint is t and not branch_bent and branch_angle >= chords.round_angle
          and section_h / chord_h >= chords.round_least and section_h / chord_h <= chords.round_greatest
          and chord_h / chord_wall >= chords.round_stocky and chord_h / chord_wall <= chords.round_slender

  branch_le:
    title: Effective length of the welds
    symbol: l_e
    unit: mm
    clauses:
      - {id: length-on-a-plate, ref: "Table K5.1, formula (K5-4)", when: branch is plate, value: 2 * branch_Be}
      - id: length-in-a-t
        ref: Table K5.1, formula (K5-5)
        when: branch is rhs and chord_joint is t
        value: 2 * branch_Hb / sin(branch_angle) + 2 * branch_Be
      - id: length-in-a-gapped-k
        when: "branch is rhs and chord_joint is 'k-gap'"
        value: >-
          2 * (branch_Hb - chords.corner * weld_wall) / sin(branch_angle) + (branch_Bb - chords.corner * weld_wall)
          * (1 + max(0, min(1, (chords.heel_lost - branch_angle) / (chords.heel_lost - chords.steep))))
      - id: length-round-a-round-branch
        ref: Table K5.2
        when: branch is chs
        value: min(chords.round_factor / sqrt(2 * section_h / chord_wall), 1) * pi * section_h * (1 + 1 / sin(branch_angle)) / 2

  branch_Sip:
    title: Modulus of the welds in the plane of the joint, for a unit throat
    symbol: S_ip
    unit: mm2
    ref: Table K5.1, formula (K5-6)
    value: (branch_Hb / sin(branch_angle))^2 / 3 + branch_Be * branch_Hb / sin(branch_angle)

  branch_Sop:
    title: Modulus of the welds out of that plane, for a unit throat
    symbol: S_op
    unit: mm2
    clauses:
      - id: modulus-of-a-branch
        ref: Table K5.1, formula (K5-7)
        when: branch is rhs
        value: branch_Hb * branch_Bb / sin(branch_angle) + (branch_Bb^2 - (branch_Bb - branch_Be)^3 / branch_Bb) / 3
      - id: modulus-of-a-plate
        when: branch is plate
        value: (branch_Bb^2 - (branch_Bb - branch_Be)^3 / branch_Bb) / 3
        reading: A bent plate is taken as a branch with no side walls.

  branch_M:
    title: Moment in the major plane of the branch
    symbol: M_1
    unit: kN*m
    ref: definition
    value: abs(group_Mx) + either_Mx

  branch_M_minor:
    title: Moment in its minor plane
    symbol: M_2
    unit: kN*m
    ref: definition
    value: abs(group_My) + either_My

  branch_bending:
    title: Force per length from bending
    symbol: q_M
    unit: N/mm
    printed: unless trivial
    clauses:
      - {id: branch-not-bent, ref: definition, when: not branch_bent, value: 0}
      - {id: plate-bent, when: branch_bent and branch is plate, value: branch_M / branch_Sop}
      - {id: bent-along-the-chord, when: branch_bent and branch is rhs and not across_chord, value: branch_M / branch_Sip + branch_M_minor / branch_Sop}
      - {id: bent-across-the-chord, when: branch_bent and branch is rhs and across_chord, value: branch_M / branch_Sop + branch_M_minor / branch_Sip}

  branch_count:
    title: Branches that share the load
    symbol: n_b
    ref: definition
    printed: unless trivial
    clauses:
      - {id: plates-as-runs, when: is_runs, value: total(weld_copies) / 2}
      - {id: branches-as-counted, when: not is_runs, value: least(weld_copies)}

  branch_pull:
    title: Force per effective length
    symbol: q_e
    unit: N/mm
    ref: K5
    value: (abs(group_Fz) / branch_le + branch_bending) / branch_count
    reading: The axial force and the moments add linearly. Shear adds to them as a vector.

checks:
  chord_weld:
    when: uneven_load_matters and not (branch is plate and not across_chord)
    clauses:
      - id: effective-welds-on-a-chord
        ref: K5
        when: chord_covered
        check: sqrt(branch_pull^2 + force_along^2 + force_across^2) / least(fillet_throat) <= Fv
      - id: chord-not-covered
        ref: K5
        when: not chord_covered
        unknown: >-
          tables K5.1 and K5.2, as these rules have them, give no effective length for this joint on {chord_section};
          make the welds as strong as the wall, or check them by analysis

  joint_kind:
    clauses:
      - id: branch-needs-its-throat
        overrides: kind-skewed
        ref: definition
        when: skewed and branch in (rhs, chs) and not skew_covered and acute >= chords.least_angle
        needs: [throat]
        unknown: >-
          under {limits.least_opening} the leg of a branch’s weld does not tell its throat; give the effective throat in
          place of the leg

notes:
  plate_direction_asked:
    title: Direction of the plate
    ref: definition
    when: branch is plate and not given(across_chord) and greatest(whole_length) <= chord_face
    suppose: {across_chord: yes}

  face_of_the_chord:
    title: Face of the chord
    ref: definition
    when: given(chord_face) and min(abs(chord_face - chord_h), abs(chord_face - chord_b)) > limits.negligible * chord_face
    needs: [chord_face, chord_section]
    invalid: "{chord_section} has no face {chord_face} wide"

  weld_over_the_face:
    title: Weld against the chord’s face
    ref: definition
    when: >-
      given(across_chord) and across_chord and not round_chord and fillets and not lapped
      and (is_runs or branch is plate) and greatest(whole_length) > (1 + limits.negligible) * chord_face
    needs: [length, section, across_chord, chord_section]
    invalid: a weld across the chord can be no longer than its face, {chord_face}
