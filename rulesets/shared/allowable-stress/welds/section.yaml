# The section that carries the load. No length is deducted for the ends.
ref: Textbook
trust: secondary

inputs:
  leg: {symbol: k}
  penetration:
    clauses:
      - {id: partial-penetration-assumed, when: given(depth), word: partial, assume: safe}
      - id: tee-welded-through-assumed
        ref: definition
        overrides: full-penetration-assumed
        when: weld is butt and joint is not butt and not given(depth)
        word: full
        assume: named
  yield1: {symbol: σ_y1}
  yield2: {symbol: σ_y2}
  tensile1: {symbol: σ_u1}
  tensile2: {symbol: σ_u2}

values:
  t:
    title: Thickness of the thinner part

  is_butt:
    title: Butt or groove weld
    ref: definition
    says: it is a single butt or groove weld
    denies: it is not a single butt or groove weld
    clauses:
      - id: is_butt
        otherwise: yes
        value: weld in (butt, groove) and joint in (butt, tee, corner) and not given(lines) and not given(shape)

  through_plate:
    title: Checked on the plate's section
    says: the weld is checked on the plate's section
    denies: the weld is not checked on the plate's section
    clauses:
      - {id: butt-through-plate, ref: definition, otherwise: yes, value: is_butt}

  weld_thickness:
    title: Design thickness of the weld
    symbol: t_w
    when: through_plate
    clauses:
      - {id: full-thickness, value: t}
      - id: partial-thickness
        overrides: full-thickness
        when: is_butt and penetration is partial
        value: min(sides * depth, t)

  weld_area:
    clauses:
      - {id: plate-area, overrides: all, when: through_plate, value: weld_thickness * length}

  intermittence:
    title: Factor for an intermittent weld
    symbol: k_p
    clauses:
      - {id: continuous-weld, ref: definition, when: not intermittent, value: 1}
      - {id: intermittent-weld, when: intermittent, value: pitch / segment}

  force_stress:
    title: Stress from the force
    symbol: σ_N
    clauses:
      - {id: stress-in-continuous-weld, when: not intermittent, value: abs(N) / weld_area}
      - {id: stress-in-intermittent-weld, when: intermittent, value: abs(N) / weld_area * intermittence}

notes:
  runs_not_counted:
    title: Runs of a butt weld
    when: is_butt and given(runs) and runs > 1
    remark: the whole load is put on one weld of the given length; the number of runs is not counted

  service_factor_unused:
    title: Service factor not used
    when: given(gamma_c) and gamma_c != 1
    remark: >-
      the service factor {gamma_c} belongs to limit-state design and is not used here; allow for it in the allowable
      stress
