# EN 1993-1-9, 7 and 8. Fatigue under one stress range.
ref: EN 1993-1-9, 7.1
trust: secondary

values:
  # 7.1: the curves
  normal_fatigue:
    title: Fatigue under normal stress
    says: a normal stress repeats
    denies: no repeated normal stress is described
    ref: definition
    value: has_normal_range or (fatigue_asked and not given(shear_range))

  fatigue_limit:
    title: Constant-amplitude fatigue limit
    symbol: Δσ_D
    value: design_category * (curves.category_cycles / curves.knee_cycles)^(1 / curves.first_slope)

  counted_cycles:
    title: Cycles up to the cut-off
    symbol: N_R
    value: min(max(cycles, 1), curves.cut_off_cycles)

  fatigue_strength:
    title: Fatigue strength
    symbol: Δσ_R
    show: yes
    when: normal_fatigue
    clauses:
      - id: first-slope
        when: cycles <= curves.knee_cycles
        value: design_category * (curves.category_cycles / counted_cycles)^(1 / curves.first_slope)
      - id: second-slope
        when: cycles > curves.knee_cycles and spectrum
        value: fatigue_limit * (curves.knee_cycles / counted_cycles)^(1 / curves.second_slope)
      - {id: constant-range, when: cycles > curves.knee_cycles and not spectrum, value: fatigue_limit}

  shear_fatigue_strength:
    title: Fatigue strength in shear
    symbol: Δτ_R
    show: yes
    when: given(shear_range)
    value: shear_category * (curves.category_cycles / counted_cycles)^(1 / curves.shear_slope)

  # 7.2.2: the size effect
  thick_splice:
    title: Thick splice
    ref: EN 1993-1-9, Table 8.3
    says: the stress crosses a splice over {curves.size_effect_from} thick
    denies: the stress crosses no thick splice
    value: is_butt and joint is butt and detail_kind is not longitudinal and t > curves.size_effect_from

  size_factor:
    title: Factor for the size effect
    symbol: k_s
    ref: EN 1993-1-9, Table 8.3
    value: (curves.size_effect_from / t)^curves.size_exponent

  design_category:
    title: Category after the size effect
    symbol: Δσ_C,red
    printed: unless trivial
    ref: EN 1993-1-9, 7.2.2
    clauses:
      - {id: category-as-given, ref: definition, when: not thick_splice, value: category}
      - {id: category-of-a-thick-splice, when: thick_splice and not category_reduced, value: size_factor * category}
      - id: category-reduced-by-the-designer
        when: thick_splice and category_reduced
        value: min(category, size_factor * greatest_category)

checks:
  # 8: the verification
  fatigue:
    title: Fatigue
    kind: strength
    topic: fatigue
    ref: EN 1993-1-9, 8
    clauses:
      - id: fatigue-normal
        when: normal_fatigue and not given(shear_range)
        check: gamma_Ff * normal_range <= fatigue_strength / gamma_Mf
      - id: fatigue-not-described
        ref: definition
        overrides: fatigue-normal
        when: normal_fatigue and not (has_normal_range or given(cycles) or given(category))
        needs: [stress_range, cycles, category]
        unknown: give the stress range, the number of cycles and the detail category
      - id: fatigue-shear
        when: given(shear_range) and not normal_fatigue
        check: gamma_Ff * shear_range <= shear_fatigue_strength / gamma_Mf
      - id: fatigue-both
        when: normal_fatigue and given(shear_range)
        check: >-
          gamma_Ff * normal_range <= fatigue_strength / gamma_Mf
          and gamma_Ff * shear_range <= shear_fatigue_strength / gamma_Mf

  fatigue_combined:
    title: Fatigue under normal and shear stress
    kind: strength
    topic: fatigue
    ref: EN 1993-1-9, 8
    trust: unverified
    when: normal_fatigue and given(shear_range)
    check: >-
      (gamma_Ff * gamma_Mf * normal_range / fatigue_strength)^curves.first_slope
      + (gamma_Ff * gamma_Mf * shear_range / shear_fatigue_strength)^curves.shear_slope <= 1

  elastic_range:
    title: Greatest stress range
    kind: limit
    topic: fatigue
    ref: EN 1993-1-9, 8
    trust: unverified
    when: has_normal_range
    check: normal_range <= curves.range_in_yields * f_y

  elastic_shear_range:
    title: Greatest shear stress range
    kind: limit
    topic: fatigue
    ref: EN 1993-1-9, 8
    trust: unverified
    when: given(shear_range)
    check: shear_range <= curves.range_in_yields * f_y / sqrt(3)

  cyclic_load:
    title: Cyclic load
    kind: advice
    ref: "4.1"
    when: not fatigue_asked and given(cyclic) and cyclic
    warn: the load is cyclic, but only static strength was checked

notes:
  # 8: the verification
  fatigue_unchecked:
    reported_as: fatigue
    title: Fatigue
    ref: "4.1"
    when: not fatigue_asked
    clauses:
      - id: fatigue_unchecked
        when: not given(cyclic)
        advised: yes
        needs: [category, stress_range, cycles]
        not_checked: a weld under repeated load must also satisfy EN 1993-1-9
      - id: cyclic-load-unchecked
        when: given(cyclic) and cyclic
        needs: [category, stress_range, cycles]
        not_checked: the load is cyclic, so the weld must also satisfy EN 1993-1-9
