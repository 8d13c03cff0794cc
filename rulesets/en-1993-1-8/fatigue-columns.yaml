# The columns that the fatigue checks read.
ref: EN 1993-1-9, Table 3.1
trust: secondary

inputs:
  category:
    title: Detail category
    symbol: Δσ_C
    unit: MPa
    range: "> 0 ≤ 160"
    aliases: [fatigue category, FAT, ΔσC]
    help: The stress range at 2 million cycles, as the tables give it. The rules reduce it for a thick splice

  category_reduced:
    title: Category already reduced for thickness
    type: yes/no
    help: Yes if the category of a thick splice already includes the size effect
    clauses:
      - {id: category-as-tabled-assumed, when: listed(splice_categories(category).tabled), value: no, assume: safe}
      - {id: category-off-the-table-assumed, otherwise: yes, value: yes, assume: yes, else_likely: ["no"]}
  shear_category:
    title: Detail category in shear
    symbol: Δτ_C
    unit: MPa
    range: "> 0 ≤ 160"
    aliases: [ΔτC]
    help: Needed when the row has both a normal and a shear range
    clauses:
      - id: category-is-for-shear
        when: not has_normal_range
        value: min(category, greatest_shear_category)
        assume: safe

  throat_range:
    title: Stress range on the throat
    symbol: Δσ_wf
    unit: MPa
    range: "≥ 0"
    aliases: [Δσwf]
    essential: yes
    help: Square to a fillet or partial weld, for cracking from its root

  spectrum:
    title: The range stands for a spectrum
    type: yes/no
    says: the range stands for a spectrum
    denies: the range is constant
    help: No if every cycle has the range given
    clauses:
      - {id: constant-range-assumed, value: no, assume: yes, else_likely: ["yes"]}

  hot_spot:
    title: Geometric (hot spot) stresses
    type: yes/no
    help: Yes if the ranges and the category are those of annex B
    clauses:
      - {id: nominal-stresses-assumed, value: no, assume: safe}

  assessment:
    title: Fatigue assessment
    type: word
    choices:
      damage-tolerant: damage tolerant
      safe-life: safe life
    clauses:
      - {id: safe-life-assumed, word: safe-life, assume: safe}

  consequence:
    title: Consequence of failure
    type: word
    choices:
      low: low
      high: high
    clauses:
      - {id: high-consequence-assumed, word: high, assume: safe}

  gamma_Mf:
    title: Partial factor for fatigue strength
    symbol: γ_Mf
    range: 1–3
    aliases: [γMf]
    show: yes
    help: "Blank: from the assessment and the consequence of failure"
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
