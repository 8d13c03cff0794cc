# 4.5.1(2), 4.5.2(2). The least length and throat of fillet and partial-penetration welds.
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
  min_length:
    title: Least design length
    kind: limit
    ref: "4.5.1"
    clauses:
      - id: shortest-run
        when: length_given or (joint is not flange and not given(only))
        check: run_length >= max(limits.length, limits.length_in_throats * a)

  min_throat:
    title: Least throat
    kind: limit
    ref: "4.5.2"
    check: a >= limits.throat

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
