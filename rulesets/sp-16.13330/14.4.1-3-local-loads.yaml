# 14.4.1, table 43. When a local load counts on flange welds, and how much of it.
applies: flange_joint
ref: 14.4.1
trust: code text

inputs:
  fixed_load:
    clauses:
      - {id: moving-load-assumed, value: no, assume: safe}

  stiffener:
    clauses:
      - {id: no-stiffener-assumed, value: no, assume: safe}

  gamma_f1:
    clauses: [{id: wheel-factor-of-a-fixed-load, ref: Table 43, trust: secondary, when: fixed_load, value: 1}]

  lef:
    clauses:
      - id: loaded-length-of-a-fixed-load
        ref: "8.2.2, formula (48)"
        overrides: all
        when: wheel_counts and fixed_load
        needs: [lef]
        unknown: a fixed load spreads over its bearing width plus twice the flange’s thickness and the leg

values:
  wheel_counts:
    clauses:
      - id: stiffener-takes-the-load
        when: P != 0 and fixed_load and stiffener and loaded_flange is top
        value: no
        note: A stiffener takes a fixed load on the top flange, but not one on the bottom flange.

  wheel_pressure:
    ref: Table 43
    trust: secondary
    when: wheel_counts
    value: gamma_f1 * load_factor * abs(P) / lef

  under_a_wheel:
    clauses: [{id: local-load-stays, ref: definition, when: given(fixed_load) and fixed_load, value: no}]
