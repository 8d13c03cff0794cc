# Appendix 3. The range of stress in the base metal, on the throat and at the root. The equations are those in MPa.
ref: Appendix 3.3
trust: code text

inputs:
  stress_range:
    clauses: [{id: range-of-the-extremes, ref: Appendix 3.1, when: given(stress_max) or given(stress_min), value: stress_max - stress_min}]

values:
  # 3.1: when fatigue is checked, and the peak stress
  has_cycles:
    title: A number of cycles is given
    says: the row gives a number of cycles
    denies: the row gives no cycles
    ref: definition
    value: given(cycles) and cycles > 0

  range_given:
    title: A stress range is given
    ref: definition
    value: given(stress_range) or given(stress_max) or given(stress_min)

  fatigued:
    title: Fatigue must be checked
    says: fatigue must be checked
    denies: the row does not call for a check of fatigue
    ref: Appendix 3.1
    clauses:
      - {id: many-cycles, when: given(cycles), value: cycles > factors.fatigue_cycles}
      - {id: range-without-cycles, when: not given(cycles), value: range_given or given(shear_range) or given(category) or (given(only) and only is fatigue)}

  # 3.3(a), (b): the base metal, and shear on the throat
  range_on_the_throat:
    title: The range is shear on the throat
    ref: definition
    value: given(category) and category is F

  FSR:
    title: Allowable stress range
    symbol: F_SR
    unit: MPa
    show: yes
    ref: Appendix 3.3(a)
    when: fatigued and range_given
    clauses:
      - id: range-for-the-life
        ref: Appendix 3.3(a), formula (A-3-1M)
        value: max(fatigue_curves.scale * (categories(category).Cf / cycles)^fatigue_curves.power, categories(category).threshold)
      - id: range-under-the-threshold
        overrides: range-for-the-life
        when: not given(cycles) and stress_range <= categories(category).threshold
        value: categories(category).threshold
      - {id: range-of-category-f, overrides: all, when: range_on_the_throat, value: FSR_shear}

  FSR_shear:
    title: Allowable range of shear on the throat
    symbol: F_SR,F
    unit: MPa
    ref: Appendix 3.3(b), formula (A-3-2M)
    clauses:
      - id: shear-range-for-the-life
        otherwise: yes
        value: max(fatigue_curves.shear_scale * (fatigue_curves.shear_constant / cycles)^fatigue_curves.shear_power, fatigue_curves.shear_threshold)
      - id: shear-under-the-threshold
        when: >-
          not given(cycles) and not (fillets and some(throat_loaded and throat_range > fatigue_curves.shear_threshold))
          and (not given(shear_range) or shear_range <= fatigue_curves.shear_threshold)
          and (not range_on_the_throat or not range_given or stress_range <= fatigue_curves.shear_threshold)
        value: fatigue_curves.shear_threshold

  throat_loaded:
    title: The plate’s range passes through its fillets
    ref: definition
    value: fillets and range_given and not range_on_the_throat and not stiffener and root_loaded

  throat_range:
    title: Range of stress on the throat
    symbol: Δτ_w
    unit: MPa
    ref: definition
    value: stress_range * weld_wall / (wall_faces * fillet_throat)

  # 3.3(c): a crack from the root
  across_the_weld:
    title: The stress crosses the weld
    ref: definition
    clauses:
      - {id: stress-along-the-weld, otherwise: yes, value: no}
      - {id: stress-across-a-run, when: is_runs or grooved, value: angle > 0 or M != 0}
      - {id: stress-across-a-group, when: fillets and is_group, value: some(force_normal + force_any > 0)}

  stiffener:
    title: An attachment that carries no force
    ref: definition
    value: is_runs and joint is tee and given(N) and N == 0 and not sheared_or_bent

  root_loaded:
    title: An unwelded root lies across the stress
    ref: Appendix 3.3(c)
    value: >-
      fatigued and ((fillet_weld and not lapped) or (grooved and joint is not lap and penetration is partial)) and across_the_weld

  reinforcing_leg:
    title: Leg of the reinforcing fillet
    symbol: w_r
    unit: mm
    ref: definition
    printed: unless trivial
    clauses:
      - {id: no-reinforcing-fillet, otherwise: yes, value: 0}
      - {id: reinforcing-fillet-given, when: given(leg) and joint is not butt, value: leg}

  root_factor:
    title: Reduction for a crack from the root
    symbol: R
    ref: Appendix 3.3(c)
    clauses:
      - id: root-of-two-fillets
        when: fillets
        value: >-
          (fatigue_curves.fillet_term + fatigue_curves.leg_factor * sqrt(2) * fillet_throat / weld_wall)
          / (weld_wall / 1 mm)^fatigue_curves.thickness_power
      - id: root-of-a-partial-weld
        when: grooved
        value: >-
          (fatigue_curves.partial_term - fatigue_curves.unwelded_factor * (1 - throat_total / t_grooved)
          + fatigue_curves.leg_factor * reinforcing_leg / t_grooved) / (t_grooved / 1 mm)^fatigue_curves.thickness_power

  plate_range:
    title: Stress range in the plate
    symbol: Δσ_p
    unit: MPa
    ref: definition
    printed: in place
    clauses:
      - {id: range-is-in-the-plate, otherwise: yes, value: stress_range}
      - {id: range-from-the-throats, when: fillets and range_given and range_on_the_throat, value: stress_range * 2 * fillet_throat / weld_wall}
      - {id: range-from-the-shear, when: fillets and not range_given and given(shear_range), value: shear_range * 2 * fillet_throat / weld_wall}

  # Table A-3.1: the category
  best_category:
    title: Best category of this kind of joint
    ref: Table A-3.1
    clauses:
      - {id: any-weld-is-b, word: B}
      - id: backed-or-partial-along
        overrides: any-weld-is-b
        when: grooved and (penetration is partial or (given(butt_type) and butt_type is backed))
        word: "B'"
      - id: toe-across-the-stress
        overrides: backed-or-partial-along
        when: (across_the_weld and (joint is not butt or penetration is partial)) or (lapped and not distributed)
        word: C
      - id: backing-across-the-stress
        overrides: toe-across-the-stress
        when: grooved and joint is butt and given(butt_type) and butt_type is backed and across_the_weld
        word: D
      - id: ends-of-welds
        overrides: backing-across-the-stress
        when: plugged or intermittent or (lapped and not distributed and not (given(N) and N == 0 and not is_group))
        word: E
      - id: thick-end-connection
        overrides: ends-of-welds
        when: >-
          fillets and lapped and not distributed and not (given(N) and N == 0) and not (is_runs and angle == 90 deg)
          and not is_group and t1 > fatigue_curves.thin_member
        word: "E'"

  backed_category:
    title: Best category with backing left in
    ref: definition
    clauses:
      - {id: backed-across, when: across_the_weld, word: D}
      - {id: backed-along, when: not across_the_weld, word: "B'"}

checks:
  # 3.1: when fatigue is checked, and the peak stress
  cyclic_load:
    title: Cyclic load
    kind: advice
    topic: fatigue
    ref: B3.11
    when: not has_cycles and not fatigued and given(cyclic) and cyclic
    warn: the load is cyclic, but the row gives no cycles or stresses to check fatigue with

  fatigue_peak:
    title: Peak cyclic stress
    kind: limit
    topic: fatigue
    ref: Appendix 3.1
    when: fatigued and range_given and not range_on_the_throat
    clauses:
      - id: peak-of-the-extremes
        when: given(stress_max) and given(stress_min)
        check: max(abs(stress_max), abs(stress_min)) <= fatigue_curves.peak * min(yield1, yield2)
      - id: peak-from-the-greatest
        when: given(stress_max) and not given(stress_min)
        check: max(abs(stress_max), abs(stress_max - stress_range)) <= fatigue_curves.peak * min(yield1, yield2)
      - id: peak-from-the-least
        when: given(stress_min) and not given(stress_max)
        check: max(abs(stress_min), abs(stress_min + stress_range)) <= fatigue_curves.peak * min(yield1, yield2)

  # 3.3(a), (b): the base metal, and shear on the throat
  fatigue:
    title: Fatigue
    kind: strength
    topic: fatigue
    clauses:
      - {id: stress-range-allowed, when: fatigued and not given(shear_range), check: stress_range <= FSR, covers: [stress_max, stress_min]}
      - {id: shear-range-allowed, when: fatigued and given(shear_range) and not range_given, check: shear_range <= FSR_shear}
      - id: both-ranges-allowed
        when: fatigued and given(shear_range) and range_given
        check: stress_range <= FSR and shear_range <= FSR_shear
        covers: [stress_max, stress_min]
      - id: cycles-not-covered
        overrides: all
        ref: Appendix 3.1
        when: fatigued and given(corrosive) and corrosive
        unknown: appendix 3 holds only for steel that is protected, or in a mild atmosphere
      - id: weld-without-a-category
        overrides: [all, cycles-not-covered]
        ref: Table A-3.1
        when: fatigued and weld in (spot, rivet, adhesive)
        unknown: these rules have no stress category for this kind of weld
      - id: fatigue-few-cycles
        ref: Appendix 3.1
        when: not fatigued and (has_cycles or range_given or given(shear_range))
        covers: [stress_range, stress_max, stress_min, shear_range]
        exempt: up to {factors.fatigue_cycles} cycles need no fatigue check

  fatigue_throat:
    title: Fatigue of the throat
    kind: strength
    topic: fatigue
    ref: Appendix 3.3(b)
    when: throat_loaded
    check: throat_range <= FSR_shear

  # 3.3(c): a crack from the root
  fatigue_root:
    title: Fatigue from the root
    kind: strength
    topic: fatigue
    ref: Appendix 3.3(c)
    when: root_loaded
    clauses:
      - id: root-range-allowed
        ref: Appendix 3.3(c), formula (A-3-3M), (A-3-5M)
        check: plate_range <= fatigue_curves.scale * root_factor * (fatigue_curves.root_constant / cycles)^fatigue_curves.power
      - id: toe-governs
        overrides: root-range-allowed
        when: root_factor >= 1
        exempt: the welds are so large that a crack starts at their toe
      - id: root-on-one-side
        overrides: all
        when: sides == 1 or flared
        unknown: table A-3.1 has no detail for a weld on one side with the stress across its root
      - id: root-of-a-stiffener
        overrides: [all, root-on-one-side]
        ref: Table A-3.1
        when: stiffener
        exempt: N is 0, so no force crosses the root, as at a stiffener (item 5.8)

  # 3.5: fabrication
  fatigue_finish:
    title: Finish of a full weld under fatigue
    kind: limit
    topic: fatigue
    ref: Appendix 3.5
    when: fatigued and grooved and penetration is full and across_the_weld
    clauses:
      - {id: reinforcing-fillet-needed, when: joint is not butt and given(leg), check: leg >= fatigue_curves.reinforcing_leg}
      - {id: tabs-needed, when: joint is butt and given(tabs) and not (given(stress_max) and stress_max <= 0), check: tabs}

  # 3.6: testing
  fatigue_inspection:
    title: Testing of a full weld under fatigue
    kind: limit
    topic: fatigue
    ref: Appendix 3.6
    when: fatigued and given(inspection) and (penetrated_weld or (grooved and penetration is full and across_the_weld))
    check: inspection >= 100 %

  # Table A-3.1: the category
  fatigue_category:
    title: Category of this joint
    kind: limit
    topic: fatigue
    ref: Table A-3.1
    when: fatigued and given(category)
    clauses:
      - {id: category-fits, when: not range_on_the_throat, check: categories(category).Cf <= categories(best_category).Cf}
      - {id: category-of-a-throat, when: range_on_the_throat, check: "weld in (fillet, plug, slot) or (penetration is partial and not across_the_weld)"}

notes:
  # 3.1: when fatigue is checked, and the peak stress
  fatigue_unchecked:
    reported_as: fatigue
    title: Fatigue
    ref: B3.11
    when: not has_cycles and not fatigued
    clauses:
      - id: fatigue_unchecked
        when: not given(cyclic)
        not_checked: the row gives no cycles, so its load is taken as static
      - id: cycles-not-given
        when: given(cyclic) and cyclic
        needs: [cycles]
        not_checked: the load is cyclic, but its cycles are not given

  peak_unsaid:
    title: Peak stress
    ref: Appendix 3.1
    when: fatigued and not given(stress_max) and not given(stress_min)
    needs: [stress_max]
    not_checked: the greatest stress of the cycle is not given

  cycle_cells:
    title: Stresses of the cycle
    ref: definition
    when: >-
      given(stress_max) and given(stress_min) and (stress_max < stress_min
      or (given(stress_range) and abs(stress_max - stress_min - stress_range) > limits.negligible * stress_range))
    needs: [stress_max, stress_min, stress_range]
    invalid: the range must be the greatest stress less the least, each with its sign

  # 3.3(a), (b): the base metal, and shear on the throat
  throat_range_unsaid:
    title: Throat fatigue
    ref: Table A-3.1
    when: >-
      fatigued and weld in (fillet, plug, slot) and not given(shear_range) and not range_on_the_throat
      and not (is_runs and not lapped and angle == 90 deg and V == 0) and not (given(N) and N == 0 and not given(V) and not given(M) and not is_group)
    needs: [shear_range]
    not_checked: the range of shear in the weld itself is not given

  base_range_unsaid:
    title: Base-metal fatigue
    ref: Table A-3.1
    when: fatigued
    clauses:
      - id: only-shear-given
        when: not range_given
        needs: [stress_range]
        not_checked: the stress range in the parts is not given
      - id: only-category-f-given
        when: range_given and range_on_the_throat
        needs: [shear_range]
        not_checked: >-
          only the throat is checked; give its range as shear_range, and that of the parts with their category

  # 3.3(c): a crack from the root
  taken_as_a_stiffener:
    title: Fatigue of the root
    ref: Table A-3.1
    when: fatigued and stiffener
    needs: [N]
    not_checked: >-
      with N = 0 the part is taken as a stiffener, and only the toe is checked; clear N if the range passes through the
      welds

  root_direction:
    title: Root fatigue
    ref: Appendix 3.3(c)
    when: fatigued and is_runs and not lapped and not given(angle) and not across_the_weld
    clauses:
      - {id: stress-may-cross-the-root, suppose: {angle: 90 deg}}

  root_unsaid:
    title: Root fatigue
    ref: Appendix 3.3(c)
    when: >-
      fatigued and is_runs and not lapped and not given(angle) and not across_the_weld and not stiffener
      and not (given(cycles) and given(sides) and sides == 2 and given(t1) and (given(leg) or given(throat)))
    needs: [angle]
    not_checked: if the stress crosses the welds, their root may crack first

  # 3.5: fabrication
  tabs_unsaid:
    title: Run-off tabs
    ref: Appendix 3.5
    when: >-
      fatigued and grooved and penetration is full and across_the_weld and joint is butt and not given(tabs)
      and not (given(stress_max) and stress_max <= 0)
    needs: [tabs]
    not_checked: a butt in tension must end on tabs, which are then removed

  reinforcing_unsaid:
    title: Reinforcing fillet
    ref: Appendix 3.5
    when: fatigued and grooved and penetration is full and across_the_weld and joint is not butt and not given(leg)
    needs: [leg]
    not_checked: the corner needs a fillet of at least {fatigue_curves.reinforcing_leg} on the groove weld

  # 3.6: testing
  testing_unsaid:
    title: Weld testing
    ref: Appendix 3.6
    when: fatigued and not given(inspection) and (some(penetrated_weld) or (grooved and penetration is full and across_the_weld))
    needs: [inspection]
    not_checked: the range holds only if the whole weld is tested by radiography or ultrasound

  # Table A-3.1: the category
  backing_unsaid:
    title: Backing
    ref: Table A-3.1
    when: >-
      fatigued and grooved and penetration is full and not given(butt_type) and not (given(sides) and sides == 2)
      and given(category) and not range_on_the_throat
      and (joint is butt or not across_the_weld) and categories(category).Cf > categories(backed_category).Cf
    needs: [butt_type]
    not_checked: category {category} is too good if backing is left in place
