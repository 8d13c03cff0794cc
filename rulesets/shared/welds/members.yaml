# A member lapped on a gusset, and the force in it.
ref: Textbook
trust: secondary
inputs:
  area:
    ref: definition
    when: is_member_end or is_runs or (fillets and is_drawn)
    clauses:
      - id: area-needs-a-section
        otherwise: yes
        needs: [section, area]
        unknown: name the section, or give its area
      - {id: area-of-the-plate, when: not given(section) and not is_angles, value: width * t1}
      - {id: area-of-the-section, when: given(section), value: section_area}

values:
  section_area:
    title: Area of the section
    symbol: A
    ref: definition
    clauses:
      - {id: area-of-the-angle, when: given(section) and gost_angle, value: equal_angles(section_name).area}
      - {id: area-listed, when: given(section) and not gost_angle and not by_size, value: sections(section_name).area}
      - {id: area-of-a-strip, when: given(section) and not gost_angle and by_size and size_word is PL, value: section_h * section_web}
      - id: area-of-a-box
        when: given(section) and not gost_angle and by_size and size_word in (RHS, SHS)
        value: 2 * section_web * (section_h + section_b - 2 * section_web)
      - id: area-of-a-ring
        when: given(section) and not gost_angle and by_size and size_word in (CHS, RB)
        value: pi * section_web * (section_h - section_web)

  width_stated:
    title: The member’s width is given
    clauses:
      - {id: width_stated, ref: definition, otherwise: yes, value: given(width) or (is_member_end and given(section))}

  member_width:
    title: Width of the member
    symbol: b
    ref: definition
    clauses:
      - {id: width-as-given, otherwise: yes, value: width}
      - {id: width-of-the-angle, when: is_member_end and given(section), value: section_h}
      - {id: width-of-the-short-leg, overrides: width-of-the-angle, when: is_angles and given(section) and on_its_short_leg, value: section_b}

  member_force:
    title: Force on one angle or plate
    symbol: N_1
    unit: kN
    show: yes
    when: is_member_end
    clauses:
      - {id: member-force-shared, when: not full_strength, value: abs(Nd) / count}
      - {id: member-force-full, when: full_strength and not given(N), value: area * member_stress, covers: [full_strength, gamma_f, psi, gamma_n]}
      - {id: member-force-greater, when: full_strength and given(N), value: "max(area * member_stress, abs(Nd) / count)", covers: [full_strength, gamma_f, psi, gamma_n]}

  lw_end:
    title: Design length of the end weld
    symbol: "l_w,end"
    ref: definition
    when: is_member_end and given(length_end)
    value: total(weld_share * weld_length, weld_name is end)

  end_resistance:
    title: Resistance per length of the end weld
    symbol: r_end
    ref: definition
    when: is_member_end and given(length_end)
    value: total(weld_resistance, weld_name is end)

  length_flank_required:
    title: Design length needed of each flank weld
    symbol: "l_fl,req"
    show: yes
    when: is_flanked and not sheared_or_bent and given(length_end)
    value: max(member_force - end_resistance * lw_end, 0) / total(weld_resistance, weld_name is flank)

checks:
  member_strength:
    title: Strength of the member itself
    kind: limit
    when: is_member_end and given(N) and (given(area) or given(section) or (is_flanked and given(width)))
    check: abs(Nd) / (count * area) <= member_stress
    reading: >-
      A member that its force overstresses at the joint fails the joint, however strong the welds are. Its buckling is
      not checked.

notes:
  end_weld_cells:
    title: Length of the end weld
    ref: definition
    clauses:
      - id: end-weld-over-width
        when: is_member_end and given(length_end) and width_stated and length_end > member_width
        needs: [length_end]
        invalid: an end weld of {length_end} is longer than the member is wide ({member_width})

  member_buckling:
    title: Buckling of the member
    ref: definition
    when: is_member_end and given(N) and N < 0
    not_checked: the member is in compression, and buckling may need a larger section
