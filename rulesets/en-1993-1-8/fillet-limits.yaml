# Limits on fillet and partial-penetration welds.
applies: checked_on_throat
trust: code text

values:
  length_given:
    title: The weld has a length
    says: the weld’s length is given
    denies: no length is given
    ref: definition
    value: is_group or by_pitch or given(length) or (joint is not flange and (given(length_heel) or given(length_toe)))

checks:
  min_throat:
    title: Least throat
    kind: limit
    ref: "4.5.2"
    check: a >= limits.throat

  min_length:
    title: Least design length
    kind: limit
    ref: "4.5.1"
    clauses:
      - id: shortest-run
        when: length_given or (joint is not flange and not given(only))
        check: run_length >= max(limits.length, limits.length_in_throats * a)

  fillet_opening:
    title: Angle between the fusion faces
    kind: limit
    ref: "4.3.2.1"
    when: fillets and given(opening)
    clauses:
      - id: opening-in-range
        otherwise: yes
        check: opening >= limits.least_opening and opening <= limits.greatest_opening
      - id: opening-too-narrow
        when: opening < limits.least_opening
        unknown: >-
          under {limits.least_opening} the weld is not a fillet: enter it as a partial-penetration groove weld with its
          depth
      - id: opening-too-wide
        when: opening > limits.greatest_opening
        unknown: over {limits.greatest_opening} a fillet's resistance must be found by testing

  leg_over_edge:
    title: Leg against the edge of a lap
    kind: advice
    ref: definition
    when: fillets and on_an_edge and weld_leg > t1
    warn: >-
      a throat of {a} needs a leg higher than the edge of part 1, {t1}; unless the weld is built out, its real throat is
      less

notes:
  length_unchecked:
    reported_as: min_length
    title: Least length
    ref: "4.5.1"
    when: given(only) and only is sizes and joint is not flange and not length_given
    needs: [length]
    not_checked: a weld that carries load has a least length
