# The sizes of the member that is welded to, from the catalogue or from its name.

inputs:
  t2:
    clauses:
      - id: face-of-the-support
        ref: definition
        when: given(section2) and joint is tee and (on_unstiffened_flange or support_form in (rhs, chs))
        value: support_face
      - {id: face-of-the-support-assumed, ref: definition, otherwise: yes, when: given(section2) and joint is tee, value: support_face, assume: safe}

values:
  support_word:
    title: How part 2 is named
    ref: definition
    value: name_parts(section2).word

  support_form:
    title: Form of part 2
    ref: definition
    clauses:
      - {id: support-form-listed, otherwise: yes, value: sections(section2).form}
      - {id: support-is-an-i, when: support_word is I, word: i}
      - {id: support-is-a-box, when: "support_word in (RHS, SHS)", word: rhs}
      - {id: support-is-round, when: support_word is CHS, word: chs}

  support_face:
    title: Thickness of the loaded face
    symbol: t_f
    ref: definition
    clauses:
      - {id: face-listed, otherwise: yes, value: sections(section2).flange}
      - {id: face-of-a-channel, when: support_form is channel, value: sections(section2).web}
      - {id: face-of-an-i, when: support_word is I, value: name_parts(section2).fourth}
      - {id: face-of-a-tube, when: "support_word in (RHS, SHS, CHS)", value: name_parts(section2).least}

  support_web:
    title: Thickness of the wall behind it
    symbol: t_w
    ref: definition
    clauses:
      - {id: backing-listed, otherwise: yes, value: sections(section2).web}
      - {id: backing-of-a-channel, when: support_form is channel, value: sections(section2).flange}
      - {id: backing-of-an-i, when: support_word is I, value: name_parts(section2).third}
      - {id: backing-of-a-tube, when: "support_word in (RHS, SHS)", value: support_face}

  support_width:
    title: Width of the loaded face
    symbol: b_0
    ref: definition
    clauses:
      - {id: face-width-listed, otherwise: yes, value: sections(section2).b}
      - {id: face-width-of-a-channel, when: support_form is channel, value: sections(section2).h}
      - {id: face-width-by-size, when: "support_word in (I, RHS)", value: name_parts(section2).second}
      - {id: face-width-of-a-square, when: "support_word in (SHS, CHS)", value: name_parts(section2).first}

  support_radius:
    title: Root radius of part 2
    symbol: s
    ref: definition
    clauses:
      - {id: support-radius-listed, otherwise: yes, value: sections(section2).radius}
      - id: support-without-radius
        when: support_word is I
        value: 0 mm
        reading: A section given by size is taken without its web-to-flange welds, which is on the safe side.

notes:
  thickness_against_support:
    title: Thickness against the section
    ref: definition
    when: >-
      given(section2) and given(t2) and (on_unstiffened_flange or support_form in (rhs, chs))
      and abs(t2 - support_face) > 0.02 * t2
    needs: [t2, section2]
    invalid: "{section2} is not {t2} thick where it is welded"
