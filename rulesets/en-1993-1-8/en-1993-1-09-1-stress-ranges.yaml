# EN 1993-1-9, 3 and 7.1. The ranges, categories and partial factor that a row gives for fatigue.
ref: EN 1993-1-9, Table 3.1
trust: secondary

inputs:
  gamma_Mf:
    clauses:
      - {id: fatigue-factor, when: fatigue_asked, value: "fatigue_factors(assessment, consequence).gamma_Mf"}

values:
  has_normal_range:
    title: A normal stress range is given
    says: a normal stress range is given
    denies: no normal stress range is given
    ref: definition
    value: given(stress_range) or given(stress_max) or given(stress_min)

  fatigue_asked:
    title: Fatigue is described
    says: the row describes a repeated load
    denies: the columns on fatigue are blank
    ref: definition
    value: >-
      has_normal_range or given(shear_range) or given(throat_range) or given(category) or given(shear_category)
      or (given(cycles) and cycles > 0) or (given(only) and only is fatigue)

  normal_range:
    title: Normal stress range
    symbol: Δσ_E
    ref: definition
    clauses:
      - {id: range-as-given, otherwise: yes, value: stress_range}
      - {id: range-of-extremes, when: given(stress_max) or given(stress_min), value: abs(stress_max - stress_min)}
      - id: greater-of-two-ranges
        overrides: range-of-extremes
        when: given(stress_range) and given(stress_max) and given(stress_min)
        value: max(stress_range, abs(stress_max - stress_min))
