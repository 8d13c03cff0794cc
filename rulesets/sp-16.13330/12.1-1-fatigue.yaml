# 12.1 (SNiP 9.1, 9.2*). Fatigue of the base metal at a weld, under stresses that the row gives.
ref: {snip-ii-23-81: 9.2*, sp-16.13330: 12.1.2}
trust: {snip-ii-23-81: unverified, sp-16.13330: secondary}

values:
  # 12.1.1: when fatigue is checked
  fatigue_only:
    title: Only fatigue is asked about
    says: the row asks only about fatigue
    denies: the row does not ask about fatigue alone
    ref: definition
    value: given(only) and only is fatigue

  fatigue_asked:
    title: Fatigue is described
    says: the row describes load cycles
    denies: no load cycles are described
    ref: definition
    value: given(stress_max) or given(stress_min) or given(fatigue_group) or given(detail) or (given(cycles) and cycles > 0) or fatigue_only

  fatigue_applies:
    title: Fatigue must be checked
    says: the load repeats at least {fatigue_limits.least_cycles} times
    denies: fewer than {fatigue_limits.least_cycles} cycles are stated
    ref: {snip-ii-23-81: "9.1", sp-16.13330: 12.1.1}
    trust: {snip-ii-23-81: unverified, sp-16.13330: code text}
    value: fatigue_asked and cycles >= fatigue_limits.least_cycles

  # 12.1.2, formula (170)
  extremes_swapped:
    title: The least stress is the greater in magnitude
    ref: definition
    value: abs(stress_min) > abs(stress_max)

  peak_stress:
    title: Stress of the greatest magnitude
    symbol: σ_p
    clauses:
      - {id: peak-as-given, when: not extremes_swapped, value: stress_max}
      - id: peak-swapped
        when: extremes_swapped
        value: stress_min
        note: The code's maximum is the stress of the greater magnitude, so the two columns change places.

checks:
  # 12.1.1: when fatigue is checked
  cyclic_load:
    title: Cyclic load
    kind: advice
    topic: fatigue
    when: not fatigue_asked and given(cyclic) and cyclic
    warn: the load is cyclic, but the row gives no cycles or stresses to check fatigue with

  # 12.1.2, formula (170)
  fatigue:
    title: Fatigue
    kind: strength
    topic: fatigue
    clauses:
      - id: fatigue-of-cycle
        ref: {snip-ii-23-81: "9.2*", sp-16.13330: "12.1.2, formula (170)"}
        when: fatigue_applies and rho < 1
        check: abs(peak_stress) <= min(alpha * Rv * gamma_v, Ru / limits.gamma_u)
        covers: [stress_max, stress_min]
      - id: fatigue-of-steady-stress
        when: fatigue_applies and rho >= 1
        check: abs(peak_stress) <= Ru / limits.gamma_u
        covers: [stress_max, stress_min]
      - id: too-few-cycles
        ref: {snip-ii-23-81: "9.1", sp-16.13330: 12.1.1}
        when: fatigue_asked and not fatigue_applies
        covers: [stress_max, stress_min]
        exempt: "{cycles} cycles are fewer than {fatigue_limits.least_cycles}"
      - id: few-cycles-and-nothing-else
        ref: {snip-ii-23-81: "9.1", sp-16.13330: 12.1.1}
        overrides: too-few-cycles
        when: fatigue_only and given(cycles) and not fatigue_applies
        unknown: >-
          these rules check fatigue from {fatigue_limits.least_cycles} cycles; {cycles} need a low-cycle check, which
          they do not have
      - id: few-cycles-over-the-strength
        overrides: few-cycles-and-nothing-else
        when: given(cycles) and not fatigue_applies and given(stress_max) and given(stress_min) and abs(peak_stress) > Ru / limits.gamma_u
        check: abs(peak_stress) <= Ru / limits.gamma_u
        covers: [stress_max, stress_min]
        reading: The ceiling on the stress of a cycle is applied however few the cycles are.

notes:
  # 12.1.1: when fatigue is checked
  fatigue_unchecked:
    reported_as: fatigue
    title: Fatigue
    clauses:
      - id: fatigue-not-described
        when: not fatigue_asked and not given(cyclic) and not crane_girder
        advised: yes
        needs: [cycles, stress_max, stress_min, detail]
        not_checked: fatigue must be checked from {fatigue_limits.least_cycles} cycles
      - id: cycles-not-described
        when: not fatigue_asked and (crane_girder or (given(cyclic) and cyclic))
        needs: [cycles, stress_max, stress_min, detail]
        not_checked: the load repeats, but the row gives no stresses or detail
      - id: low-cycle-fatigue
        when: given(cycles) and cycles > 0 and not fatigue_applies
        needs: [cycles]
        not_checked: low-cycle fatigue, which these rules do not cover
