# 12.1.2 (SNiP 9.2*). The three factors of the fatigue resistance.
applies: fatigue_applies
ref: {snip-ii-23-81: 9.2*, sp-16.13330: 12.1.2}
trust: {snip-ii-23-81: unverified, sp-16.13330: secondary}

values:
  # Rv: table 35
  Rv:
    title: Design fatigue resistance
    symbol: R_v
    show: yes
    ref: {snip-ii-23-81: Table 32*, sp-16.13330: Table 35}
    trust: {snip-ii-23-81: unverified, sp-16.13330: code text}
    value: fatigue_resistances(fatigue_group, Run_min).Rv

  # α: formulas (171) and (172)
  million_cycles:
    title: Millions of cycles
    symbol: x
    ref: definition
    value: cycles / 1e6

  alpha_of_cycles:
    title: Factor that the cycles give
    symbol: α_n
    ref: {snip-ii-23-81: "9.2*", sp-16.13330: "12.1.2, formula (171), (172)"}
    clauses:
      - {id: alpha-long-life, when: cycles >= fatigue_limits.long_life, value: fatigue_limits.long_life_alpha}
      - id: alpha-short-life
        when: cycles < fatigue_limits.long_life
        value: >-
          fatigue_curves(fatigue_group).square * million_cycles^2
          - fatigue_curves(fatigue_group).linear * million_cycles + fatigue_curves(fatigue_group).constant

  alpha:
    title: Factor for the number of cycles
    symbol: α
    show: yes
    clauses:
      - {id: alpha-by-cycles, otherwise: yes, value: alpha_of_cycles}

  # γv: table 36
  rho:
    title: Stress ratio
    symbol: ρ
    show: yes
    clauses:
      - {id: ratio-as-given, otherwise: yes, value: stress_min / stress_max}
      - {id: ratio-swapped, when: extremes_swapped, value: stress_max / stress_min}
      - {id: ratio-unstressed, overrides: ratio-swapped, when: peak_stress == 0, value: 1}

  gamma_v:
    title: Factor for the stress ratio
    symbol: γ_v
    show: yes
    ref: {snip-ii-23-81: Table 33, sp-16.13330: Table 36}
    when: rho < 1
    clauses:
      - id: gamma-v-reversing
        when: peak_stress > 0 and rho <= 0
        value: fatigue_limits.reversing_numerator / (fatigue_limits.reversing_offset - rho)
      - id: gamma-v-pulsating
        when: peak_stress > 0 and rho > 0 and rho <= fatigue_limits.steady_ratio
        value: fatigue_limits.pulsating_numerator / (fatigue_limits.pulsating_offset - rho)
      - id: gamma-v-nearly-steady
        when: peak_stress > 0 and rho > fatigue_limits.steady_ratio
        value: 1 / (1 - rho)
      - id: gamma-v-compression
        when: peak_stress < 0
        value: fatigue_limits.compression_numerator / (1 - rho)
