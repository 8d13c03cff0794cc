# Cells that this kind of joint does not read, and that would make it weaker if they were meant.
applies: fillets
ref: definition

values:
  greatest_leg:
    title: Greatest leg of the joint
    value: greatest(weld_leg, fillet_weld)

  beyond_the_lap:
    title: Weld longer than the overlap
    says: the weld is longer than the overlap
    denies: the weld fits in the overlap
    when: given(overlap)
    value: >-
      lapped and ((is_member_end and weld_name is not end) or (is_runs and given(angle) and angle == 0 deg))
      and whole_length > 1.02 * overlap

checks:
  lap_too_short_for_welds:
    title: Welds that do not fit in the overlap
    kind: limit
    when: given(overlap) and welds_carry and beyond_the_lap and force_resultant * whole_length > weld_resistance * overlap
    unknown: >-
      a flank weld of {whole_length} does not fit in an overlap of {overlap}, and one that fits may be too weak; correct
      one of them

  stray_cells:
    title: Cells that do not fit this joint
    kind: limit
    clauses:
      - id: smaller-size-unread
        when: >-
          (given(leg_flange) and not some(weld_name is flange) and leg_flange < greatest_leg)
          or (given(leg_web) and not some(weld_name is web) and leg_web < greatest_leg)
          or (given(throat_flange) and not some(weld_name is flange) and throat_flange * sqrt(2) < greatest_leg)
          or (given(throat_web) and not some(weld_name is web) and throat_web * sqrt(2) < greatest_leg)
          or (given(leg_heel) and not some(weld_name is heel) and leg_heel < greatest_leg)
          or (given(leg_toe) and not some(weld_name is toe) and leg_toe < greatest_leg)
          or (given(leg_acute) and not some(weld_name is acute) and leg_acute < greatest_leg)
          or (given(leg_obtuse) and not some(weld_name is obtuse) and leg_obtuse < greatest_leg)
        unknown: the row gives a smaller size for a weld that this joint does not have; clear it, or give it as the leg
      - id: shorter-length-unread
        when: >-
          not is_angles and given(length)
          and ((given(length_heel) and length_heel < length) or (given(length_toe) and length_toe < length))
        unknown: only angles have heel and toe welds; draw flank welds of unequal lengths as lines
      - id: one-run-on-a-member
        when: given(runs) and runs == 1 and (is_angles or (all_round and section_form is plate))
        unknown: this member has two welds, and the row says one; give a single weld by its length, with no section
      - id: inclined-force-on-a-member
        when: all_round and given(angle) and angle != 90 deg
        unknown: N acts along a member welded all round; give an inclined force as N and V
      - id: run-longer-than-the-section
        when: is_runs and bent_in_plane and given(section) and not lapped and length > section_h
        unknown: a run of {length} cannot be straight on {section}; clear the length to weld the member all round
      - id: area-over-the-section
        when: is_member_end and given(area) and given(section) and area > 1.05 * section_area
        unknown: the area {area} is over that of one {section_name}; clear it
      - id: shear-flow-under-the-section
        when: >-
          is_flange and given(section) and section_form is i and (given(S) or given(I))
          and S / I < 0.9 * section_S / section_I
        unknown: S and I give less shear than {section} does; check their units, or clear them
      - id: size-of-a-line-too-great
        when: given(lines) and given(t1) and (own_leg > 3 * t1 or own_throat > 2 * t1)
        unknown: a leg of {weld_leg} on a part {t1} thick is not likely; check the unit of the size in the lines

  member_of_a_group:
    title: Section of a drawn group
    kind: advice
    when: is_drawn and lapped and given(section) and not (given(at_x) or given(at_y))
    warn: >-
      the force is taken through the centroid of the lines, not that of {section}, and the member is not checked; give
      its lengths in place of lines

notes:
  welds_beyond_the_lap:
    title: Flank welds and the overlap
    when: given(overlap) and some(beyond_the_lap)
    remark: A flank weld is longer than the overlap of {overlap}. One of the two is wrong.

  size_of_no_weld:
    title: Size of a weld that is not there
    when: >-
      ((given(leg_flange) or given(throat_flange)) and not some(weld_name is flange))
      or ((given(leg_web) or given(throat_web)) and not some(weld_name is web))
      or ((given(leg_heel) or given(length_heel)) and not some(weld_name is heel))
      or ((given(leg_toe) or given(length_toe)) and not some(weld_name is toe))
      or (given(leg_acute) and not some(weld_name is acute))
      or (given(leg_obtuse) and not some(weld_name is obtuse))
    remark: The row gives a size for a weld that this joint does not have. It is not used.
