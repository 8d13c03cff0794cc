# Cyclic load. A given factor on the allowable stress, or a check against the endurance limit.
ref: Textbook
trust: secondary

values:
  under_cycles:
    title: Under cyclic load
    ref: definition
    says: the load is cyclic
    denies: the load is static
    value: (given(cycles) and cycles > 0) or given(endurance) or (not given(cyclic) and given(gamma) and gamma < 1) or cyclic

  fatigue_asked:
    title: Fatigue is described
    ref: definition
    says: the row describes fatigue
    denies: the columns on fatigue are blank
    value: given(endurance) or given(K_eff) or given(stress_max) or given(stress_min)

  lacks_fatigue_data:
    title: Cycles with no allowance for them
    ref: definition
    says: cycles are given with no factor for them
    denies: no cycles are left without a factor
    value: given(cycles) and cycles > 0 and not given(gamma) and weld is not rivet

  working_stress:
    title: Nominal stress in the joint
    symbol: σ_n

  cycle_alone:
    title: Stresses of the cycle alone
    ref: definition
    says: the row gives the cycle’s stresses and no load
    denies: the stress follows from the row’s load
    value: >-
      given(only) and given(stress_max) and not (given(N) or given(V) or given(M) or given(P) or given(Fx) or given(Fy)
      or given(Fz) or given(Mx) or given(My) or given(Mz) or given(V_minor) or given(M_minor) or given(torsion))

  fatigue_stress:
    title: Greatest stress for the fatigue check
    symbol: σ_f
    clauses:
      - {id: fatigue-under-working-stress, otherwise: yes, value: working_stress}
      - id: fatigue-under-given-peak
        when: given(stress_max) and not given(stress_min)
        value: "max(working_stress, abs(stress_max))"
      - {id: fatigue-under-given-cycle, when: given(stress_min), value: "max(working_stress, abs(stress_max), abs(stress_min))"}
      - id: fatigue-of-given-peak-alone
        overrides: fatigue-under-given-peak
        when: cycle_alone and not given(stress_min)
        value: abs(stress_max)
      - id: fatigue-of-given-cycle-alone
        overrides: fatigue-under-given-cycle
        when: cycle_alone and given(stress_min)
        value: "max(abs(stress_max), abs(stress_min))"

checks:
  fatigue:
    title: Fatigue
    kind: strength
    topic: fatigue
    clauses:
      - id: endurance-limit
        trust: unverified
        when: fatigue_asked
        check: fatigue_stress <= endurance / (fatigue_safety * K_eff)
      - id: cycles-without-fatigue-data
        otherwise: yes
        when: lacks_fatigue_data
        needs: [gamma, endurance]
        unknown: the joint takes {cycles} cycles; give the factor for cyclic load, or an endurance limit

  fatigue_safety_range:
    title: Usual range of the safety factor on fatigue
    kind: advice
    topic: fatigue
    when: given(fatigue_safety)
    check: fatigue_safety >= limits.fatigue_safety_least and fatigue_safety <= limits.fatigue_safety_greatest

notes:
  fatigue_unchecked:
    reported_as: fatigue
    title: Fatigue
    clauses:
      - id: endurance-not-given
        when: not fatigue_asked and not lacks_fatigue_data and (not given(cyclic) or under_cycles)
        needs: [endurance, K_eff]
        advised: yes
        not_checked: the row gives no endurance limit to check a repeated load against
