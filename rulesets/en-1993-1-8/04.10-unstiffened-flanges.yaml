# 4.10. A plate, or a beam's flange, welded across an unstiffened flange of part 2.
ref: "4.10"
trust: code text

values:
  on_unstiffened_flange:
    title: Unstiffened flange
    says: part 1 lies across an unstiffened flange
    denies: no unstiffened flange is described
    ref: definition
    value: given(unstiffened) and unstiffened and joint is tee

  beam_end:
    title: A beam’s flanges are the plates
    says: the flanges of a member are welded on
    denies: a plate is welded on
    ref: definition
    value: fillets and all_round and section_form in (i, channel, rhs)

  one_plate:
    title: The welds are those of a flat plate
    says: the welds lie along one plate
    denies: the welds do not lie along one plate
    ref: definition
    value: not is_group or (not is_ring and group_layout(group_outline).parallel)

  plate_span:
    title: Length over the plate’s welds
    symbol: l_p
    printed: in place
    ref: definition
    clauses:
      - {id: span-of-fillets, when: fillets, value: greatest(lap_length)}
      - {id: span-of-a-groove, when: is_butt, value: length}

  plate_width:
    title: Width of the plate
    symbol: b_p
    ref: definition
    clauses:
      - {id: plate-width-as-given, otherwise: yes, value: width}
      - {id: plate-as-wide-as-its-weld, when: one_plate and not given(width), value: plate_span}
      - {id: plate-no-narrower-than-its-weld, when: one_plate and given(width), value: "max(width, plate_span)"}
      - {id: plate-is-a-flange, overrides: all, when: beam_end, value: section_b}

  plate_thickness:
    title: Thickness of the plate
    symbol: t_p
    ref: definition
    clauses:
      - {id: plate-is-part-1, otherwise: yes, value: t1}
      - {id: plate-is-as-the-flange, when: beam_end, value: section_flange}

  flange_ratio:
    title: Flange against the plate
    symbol: k
    trust: secondary
    value: min(support_face * yield2 / (plate_thickness * yield1), 1)

  effective_width:
    title: Effective width on the flange
    symbol: b_eff
    show: yes
    when: on_unstiffened_flange
    clauses:
      - id: width-on-an-i
        trust: secondary
        when: support_form is i
        value: min(support_web + 2 * support_radius + factors.spread_in_flange * flange_ratio * support_face, support_width)
      - id: width-on-a-box
        when: support_form in (rhs, channel) and plate_width >= support_width - 2 * support_web
        value: min(2 * support_web + factors.spread_in_box * flange_ratio * support_face, support_width)
        reading: The plate counts as about as wide as the face if it reaches the walls behind that face.
      - id: width-not-covered
        otherwise: yes
        unknown: 4.10 covers a plate on an I, or across the whole face of a box or a channel; for a tube see section 7

  plate_force:
    title: Force of the plate square to the flange
    symbol: F_Ed
    unit: kN
    ref: definition
    clauses:
      - id: force-of-a-flange
        when: beam_end
        value: >-
          (abs(group_Fz) / 2 + (abs(group_Mx) + either_Mx) / (section_h - section_flange)
          + 3 * (abs(group_My) + either_My) / section_b) / count
        reading: The flanges take all of the axial force and the moments.
      - {id: force-of-even-runs, when: fillets and evenly_loaded, value: abs(Nd) * across_part * sides / weld_copies}
      - id: force-of-a-plate
        when: fillets and not beam_end and elastic and not (all_round and section_form is not plate)
        value: >-
          greatest(wall_faces * weld_throat * weld_share * (abs(signed_stress) + either_stress) + wall_faces * force_any)
          * plate_width
        reading: The greatest force per length is taken over the whole width of the plate.
      - {id: force-of-a-groove, when: is_butt, value: butt_sigma * t1 * length}

checks:
  flange_bending:
    title: Unstiffened flange under the plate
    kind: strength
    ref: "4.10(1); 6.2.6.4.3"
    trust: unverified
    when: on_unstiffened_flange
    clauses:
      - id: force-on-the-effective-width
        otherwise: yes
        check: plate_force <= min(effective_width, plate_width) * plate_thickness * yield1 / gamma_M0
      - id: member-is-no-plate
        when: all_round and section_form in (chs, angle)
        unknown: 4.10 covers plates and the flanges of beams, not a round section or an angle

  narrow_plate:
    title: Plate narrower than the face of a box or channel, which 4.10 does not cover
    kind: limit
    topic: strength
    ref: definition
    when: on_unstiffened_flange and support_form in (rhs, channel) and plate_width < support_width - 2 * support_web
    unknown: >-
      a plate {plate_width} wide does not reach the walls behind a face of {support_width}; check that face by section 7

  flange_needs_stiffener:
    title: Effective width, or else a stiffener
    kind: limit
    topic: strength
    ref: "4.10(3)"
    trust: unverified
    when: on_unstiffened_flange and support_form is i
    check: effective_width >= yield1 / tensile1 * plate_width

  plate_weld:
    title: Weld as strong as the plate
    kind: limit
    topic: strength
    ref: "4.10(5)"
    when: on_unstiffened_flange and checked_on_throat and not (beam_end and weld_name is web)
    clauses:
      - {id: plate-developed, when: not one_plate, check: wall_yield <= wall_welds}
      - {id: plate-developed-by-segments, when: one_plate and intermittent, check: plate_width * wall_yield <= plate_span * wall_welds}
      - {id: plate-developed-less-the-ends, when: one_plate and not intermittent, check: plate_width * wall_yield <= run_length * wall_welds}

notes:
  stiffening_asked:
    title: Stiffeners of part 2
    when: given(section2) and joint is tee and not given(unstiffened) and not tube_end
    needs: [unstiffened]
    not_checked: if part 1 lies across a flange with no stiffener, only a part of its width is effective
