# A member by its name or its sizes. The catalogue's angles of GOST 8509 stand in a table of their own.
ref: definition
inputs:
  t1:
    clauses:
      - {id: thickness-of-the-angle, when: given(section) and (is_member_end or is_flange), value: section_web}
      - {id: thickest-wall, when: all_round, value: "max(section_web, section_flange)"}

  t2:
    clauses:
      - {id: flange-of-the-girder, when: given(section) and is_flange and section_form is i, value: section_flange}

  product:
    clauses:
      - id: rolled-member
        overrides: plate-assumed
        when: is_angles or (given(section) and (is_member_end or all_round) and not by_size and not is_tube)
        word: shape
        assume: safe

values:
  members_named:
    title: Members in the name
    value: name_parts(section).count

  section_name:
    title: Name of one member
    value: name_parts(section).name

  size_word:
    title: Kind of a section given by size
    value: name_parts(section).word

  by_size:
    title: The section is given by size
    value: size_word in (I, RHS, SHS, CHS, PL, RB)

  gost_angle:
    title: An equal angle of GOST 8509
    value: not by_size and listed(equal_angles(section_name).b)

  section_form:
    title: Form of the section
    clauses:
      - {id: form-listed, otherwise: yes, value: sections(section_name).form}
      - {id: form-of-gost-angle, when: gost_angle, word: angle}
      - {id: form-i, when: size_word is I, word: i}
      - {id: form-rhs, when: "size_word in (RHS, SHS)", word: rhs}
      - {id: form-chs, when: "size_word in (CHS, RB)", word: chs}
      - {id: form-plate, when: size_word is PL, word: plate}

  is_tube:
    title: The section is a tube
    value: section_form in (rhs, chs)

  section_h:
    title: Depth of the section
    symbol: h
    clauses:
      - {id: depth-listed, otherwise: yes, value: sections(section_name).h}
      - {id: depth-of-gost-angle, when: gost_angle, value: equal_angles(section_name).b}
      - {id: depth-by-size, when: by_size and size_word is not PL, value: name_parts(section).first}
      - {id: depth-of-plate, when: size_word is PL, value: name_parts(section).greatest}

  section_b:
    title: Width of the section
    symbol: b
    clauses:
      - {id: width-listed, otherwise: yes, value: sections(section_name).b}
      - {id: width-is-depth, when: "gost_angle or size_word in (SHS, CHS, RB)", value: section_h}
      - {id: width-by-size, when: "size_word in (I, RHS)", value: name_parts(section).second}
      - {id: width-of-plate, when: size_word is PL, value: section_web}

  section_web:
    title: Thickness of the web or wall
    symbol: t_w
    clauses:
      - {id: web-listed, otherwise: yes, value: sections(section_name).web}
      - {id: web-of-gost-angle, when: gost_angle, value: equal_angles(section_name).t}
      - {id: web-by-size, when: "size_word in (I, RHS)", value: name_parts(section).third}
      - {id: wall-by-size, when: "size_word in (SHS, CHS)", value: name_parts(section).second}
      - {id: thickness-of-plate, when: size_word is PL, value: name_parts(section).least}
      - {id: radius-of-bar, when: size_word is RB, value: section_h / 2}

  section_flange:
    title: Thickness of the flange
    symbol: t_f
    clauses:
      - {id: flange-listed, otherwise: yes, value: sections(section_name).flange}
      - {id: flange-is-wall, when: "gost_angle or size_word in (RHS, SHS, CHS, PL)", value: section_web}
      - {id: flange-by-size, when: size_word is I, value: name_parts(section).fourth}
      - {id: diameter-of-bar, when: size_word is RB, value: section_h}

  section_radius:
    title: Radius at the root or corner
    symbol: r
    clauses:
      - {id: radius-listed, otherwise: yes, value: sections(section_name).radius}
      - {id: no-radius, when: by_size, value: 0}
      - id: radius-of-gost-angle
        when: gost_angle
        value: 2 * section_web
        reading: The table has no root radius, so twice the thickness is left unwelded.

notes:
  impossible_section:
    title: Sizes of the section
    when: given(section)
    clauses:
      - id: walls-do-not-fit
        when: >-
          size_word in (I, RHS, SHS, CHS) and (2 * section_flange >= section_h or 2 * section_web >= section_b)
        needs: [section]
        invalid: the walls of {section} do not fit in it; give the outside sizes first
      - id: thickness-against-section
        when: >-
          given(t1) and (is_member_end or is_flange or all_round)
          and abs(t1 - section_web) > 0.02 * t1 and (not all_round or abs(t1 - section_flange) > 0.02 * t1)
        needs: [t1, section]
        invalid: "{section} is not {t1} thick where it is welded"
      - id: count-against-pair
        when: members_named > 1 and given(count) and count != members_named
        needs: [count, section]
        invalid: "{section} is a pair, but the count is {count}"
