# Groups and members. Angles whose section is blank are the lightest that carry the force.
applies: is_fillet and is_angles
ref: GOST 8509
trust: secondary

inputs:
  t1:
    clauses: [{id: thickness-of-the-chosen-angle, when: chooses_section, value: equal_angles(section_required).t}]

  area:
    clauses: [{id: area-of-the-chosen-angle, when: chooses_section, value: equal_angles(section_required).area}]

  heel_share:
    clauses:
      - id: heel-share-of-the-chosen-angle
        ref: Textbook
        when: chooses_section
        value: 1 - equal_angles(section_required).x0 / member_width

values:
  chooses_section:
    title: The angle is chosen
    says: the lightest angle is chosen
    denies: no angle is chosen
    ref: Textbook
    value: not given(section) and not given(area) and not given(heel_share) and given(N)

  width_stated:
    clauses: [{id: chosen-angle-has-a-width, ref: definition, when: chooses_section, value: yes}]

  member_width:
    clauses: [{id: width-of-the-chosen-angle, when: chooses_section, value: equal_angles(section_required).b}]
