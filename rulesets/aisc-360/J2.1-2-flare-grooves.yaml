# J2.1a, table J2.2 (AWS 4.4.1). Flare groove welds, against a rounded corner or a bar. They are partial groove welds
# whose throat follows from the radius.
applies: flared
ref: {aisc-360: Table J2.2, aws-d1.1: 4.4.1}
trust: {aisc-360: code text, aws-d1.1: unverified}

inputs:
  arc_process:
    clauses:
      - {id: arc-of-the-filler, ref: definition, overrides: all, when: filler_named, value: fillers(consumable).arc}
      - {id: arc-by-hand, ref: definition, when: given(process) and process is manual, word: smaw}
      - id: arc-under-gas-assumed
        when: (given(process) and process is mechanised) or (not given(process) and given(throat))
        word: gmaw
        assume: yes
        else_likely: "'fcaw-s'"
      - {id: shallowest-arc-assumed, otherwise: yes, word: saw, assume: safe}

  penetration:
    clauses: [{id: flare-is-partial, ref: definition, overrides: all, word: partial}]

  sides:
    clauses: [{id: one-flare-assumed, when: not given(runs) or entered(runs) == 1, value: 1, assume: safe}]

  angle:
    clauses:
      - {id: along-a-flare-assumed, when: not given(V) and not given(M), value: 0 deg, assume: safe}
      - {id: across-a-flare-assumed, when: given(V) or given(M), value: 90 deg, assume: yes, else_likely: 0 deg}

  throat:
    clauses:
      - id: throat-of-a-flare
        value: flare_throat
        note: The groove is filled flush. Where it is not, give the throat that is left.

  t1:
    clauses: [{id: wall-at-a-flare, ref: definition, when: given(section) and not all_round and section_form is rhs, value: section_web}]

values:
  by_pitch:
    clauses: [{id: flare-in-segments, ref: definition, overrides: by_pitch, value: given(pitch) or given(segment)}]

  radius_known:
    title: The radius is known
    ref: definition
    clauses: [{id: radius-in-its-cell, otherwise: yes, value: given(flare_radius)}]

  flare_throat:
    title: Throat of a flush flare groove
    symbol: t_fl
    unit: mm
    clauses:
      - {id: flare-bevel-throat, when: "weld is 'flare-bevel'", value: flares(arc_process).bevel * flare_radius}
      - {id: flare-v-throat, when: "weld is 'flare-v'", value: flares(arc_process).vee * flare_radius}

  throat_total:
    clauses: [{id: throats-of-flares, overrides: throat_total, value: sides * throat}]

  t_grooved:
    clauses: [{id: flare-in-a-lap, ref: definition, overrides: groove-in-part-1, when: joint is lap, value: t}]

checks:
  max_flare_throat:
    title: Greatest throat of a flare groove
    kind: limit
    when: given(throat) and radius_known
    check: throat <= (1 + limits.negligible) * flare_throat
    note: A greater throat must be shown by sectioning test welds.

  thin_flare:
    title: Least throat of a flare groove
    kind: advice
    ref: {aisc-360: J2.1b, aws-d1.1: 5.4.2}
    check: throat >= throat_min
    reading: >-
      AISC J2.1 names flare grooves apart from partial ones, and sets a least throat only for the latter. Table J2.5
      counts them together, so a flare under that throat warns.

notes:
  flare_throat_stated:
    title: Flare throat
    when: given(throat) and not radius_known
    needs: [flare_radius]
    not_checked: the throat is taken as given, since the radius is not

  flare_cells:
    title: Flare groove weld
    ref: definition
    when: (given(penetration) and penetration is full) or given(depth)
    needs: [weld, penetration, depth]
    invalid: a flare groove weld has neither full penetration nor a depth; give its radius or its throat
