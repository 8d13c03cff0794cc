# Each weld's size, and the wall of part 1 that it lies on.
ref: definition
inputs:
  leg:
    clauses:
      - {id: leg-from-throat, when: weld is fillet and given(throat), value: entered(throat) * sqrt(2)}

  leg_flange:
    clauses:
      - {id: flange-leg-is-the-leg, when: not given(throat_flange), value: leg}
      - {id: flange-leg-from-throat, when: given(throat_flange), value: throat_flange * sqrt(2)}

  leg_web:
    clauses:
      - {id: web-leg-is-the-leg, when: not given(throat_web), value: leg}
      - {id: web-leg-from-throat, when: given(throat_web), value: throat_web * sqrt(2)}

  leg_heel:
    clauses:
      - {id: heel-leg-is-the-leg, value: leg}

  leg_toe:
    clauses:
      - {id: toe-leg-is-the-leg, value: leg}

  leg_end:
    clauses:
      - {id: end-leg-is-the-leg, otherwise: yes, value: leg}
      - id: end-leg-smaller-assumed
        when: is_angles and given(leg_heel) and given(leg_toe) and not given(leg) and not given(throat)
        value: min(leg_heel, leg_toe)
        assume: safe

  leg_acute:
    when: skewed_tee
    clauses:
      - {id: acute-leg-is-the-leg, when: not given(throat), value: leg}
      - {id: acute-leg-from-throat, when: given(throat), value: entered(throat) / cos(acute / 2)}

  leg_obtuse:
    when: skewed_tee
    clauses:
      - {id: obtuse-leg-is-the-leg, when: not given(throat), value: leg}
      - {id: obtuse-leg-from-throat, when: given(throat), value: entered(throat) / cos(obtuse / 2)}

values:
  acute:
    title: Acute angle
    symbol: φ_a
    value: min(opening, 180 deg - opening)

  obtuse:
    title: Obtuse angle
    symbol: φ_o
    value: 180 deg - acute

  weld_opening:
    title: Angle between the faces that the weld joins
    symbol: ψ
    when: skewed
    clauses:
      - {id: opening-of-one-side, when: given(sides) and sides == 1, value: opening}
      - {id: opening-of-acute-side, when: skewed_tee and sides == 2 and number(weld) == 1, value: acute}
      - {id: opening-of-obtuse-side, otherwise: yes, value: obtuse}

  own_leg:
    title: Leg written on the line
    value: group_weld(group_outline, 0, number(weld)).leg

  own_throat:
    title: Throat written on the line
    value: group_weld(group_outline, 0, number(weld)).throat

  weld_face:
    title: Face
    listed_for_welds: yes
    when: fillets and all_round
    value: group_weld(group_outline, 0, number(weld)).face

  penetrated_weld:
    title: The weld is right through its wall
    says: the wall is welded right through
    denies: the wall is not welded right through
    value: fillets and all_round and weld_face is through

  fillet_weld:
    title: The weld is a fillet
    says: the weld is a fillet
    denies: the weld is not a fillet
    value: fillets and not penetrated_weld

  weld_leg:
    printed: unless trivial
    title: Leg
    listed_for_welds: yes
    when: fillet_weld
    clauses:
      - {id: the-one-leg, otherwise: yes, value: leg}
      - {id: leg-of-the-line, when: given(lines) and own_leg > 0, value: own_leg}
      - {id: throat-of-the-line, overrides: leg-of-the-line, when: given(lines) and own_throat > 0, value: own_throat * sqrt(2)}
      - {id: leg-on-a-flange, when: not given(lines) and weld_name is flange, value: leg_flange}
      - {id: leg-on-a-web, when: not given(lines) and weld_name is web, value: leg_web}
      - {id: leg-at-the-heel, when: not given(lines) and weld_name is heel, value: leg_heel}
      - {id: leg-at-the-toe, when: not given(lines) and weld_name is toe, value: leg_toe}
      - {id: leg-at-the-end, when: not given(lines) and weld_name is end, value: leg_end}
      - {id: leg-in-the-acute-angle, when: not given(lines) and weld_name is acute, value: leg_acute}
      - {id: leg-in-the-obtuse-angle, when: not given(lines) and weld_name is obtuse, value: leg_obtuse}

  nominal_throat:
    title: Throat of the weld’s triangle
    symbol: a
    when: fillet_weld
    clauses:
      - {id: throat-at-a-right-angle, when: not skewed, value: weld_leg / sqrt(2)}
      - {id: the-one-throat, overrides: throat-at-a-right-angle, when: not skewed and given(throat) and weld_leg == leg, value: entered(throat)}
      - {id: throat-on-a-flange, overrides: the-one-throat, when: not skewed and given(throat_flange) and weld_name is flange, value: throat_flange}
      - {id: throat-on-a-web, overrides: the-one-throat, when: not skewed and given(throat_web) and weld_name is web, value: throat_web}
      - {id: throat-at-a-skew, when: skewed, value: weld_leg * cos(weld_opening / 2)}
      - {id: throat-as-given, overrides: throat-at-a-skew, when: skewed and not skewed_tee and given(throat) and not given(lines), value: entered(throat)}

  weld_throat:
    title: Design throat
    symbol: a
    listed_for_welds: yes
    when: fillets
    clauses:
      - {id: throat-of-a-fillet, when: not penetrated_weld, value: fillet_throat}
      - {id: throat-of-a-penetrated-wall, when: penetrated_weld, value: weld_wall}

  weld_wall:
    printed: unless trivial
    title: Thickness of part 1 at the weld
    symbol: t_1
    listed_for_welds: yes
    clauses:
      - {id: the-one-wall, otherwise: yes, value: t1}
      - {id: wall-of-a-flange, when: fillets and all_round and weld_name is flange, value: section_flange}
      - {id: wall-of-a-web, when: fillets and all_round and weld_name is not flange, value: section_web}

  on_an_edge:
    title: The weld lies along the edge of part 1
    value: lapped and weld_name is not heel and not (weld_name is flank and given(section) and section_form is not plate)

  on_a_rounded_edge:
    title: The weld lies along a rounded edge
    clauses:
      - {id: edge-as-given, when: not is_angles, value: rounded_edge}
      - {id: toe-is-rounded, when: is_angles, value: weld_name is toe and (not given(rounded_edge) or rounded_edge)}

  partly_penetrated:
    clauses: [{id: flanges-welded-through, ref: definition, when: given(flange_weld) and flange_weld is groove, value: yes}]

notes:
  two_sizes:
    title: Size of the welds
    clauses:
      - id: flange-leg-and-throat
        when: given(leg_flange) and given(throat_flange)
        needs: [leg_flange, throat_flange]
        invalid: both the leg and the throat are given; give one
      - id: web-leg-and-throat
        when: given(leg_web) and given(throat_web)
        needs: [leg_web, throat_web]
        invalid: both the leg and the throat are given; give one
      - id: sizes-overlap
        when: given(lines) and group_layout(lines).sizes_overlap
        needs: [lines]
        invalid: two lines of different sizes overlap
      - id: flanges-not-right-through
        when: >-
          given(flange_weld) and flange_weld is groove
          and (given(depth) or given(leg_flange) or given(throat_flange) or (given(penetration) and penetration is partial))
        needs: [flange_weld, penetration, depth, leg_flange, throat_flange]
        invalid: >-
          penetrated flanges are checked as welded right through, and have no size; give a partial weld as a fillet of
          its throat
      - id: no-flanges-to-penetrate
        when: partly_penetrated and not (all_round and section_form in (i, channel))
        needs: [flange_weld]
        invalid: only an I or a channel welded all round has flanges to penetrate
