# 18.2.5. Welds of a structure that is kept, where nothing is known of how they were made.
ref: 18.2.5
trust: code text

values:
  weld_is_old:
    title: The weld is an existing one
    says: the weld is an existing one
    denies: no existing weld is named
    ref: definition
    value: (given(existing_weld) and existing_weld) or (given(year_welded) and not given(existing_weld))

  unrecorded_fillet:
    title: Existing fillet with no records
    says: the fillet is an existing one, of unknown metal
    denies: it is not an existing fillet of unknown metal
    ref: definition
    value: weld_is_old and weld is fillet and not given(consumable) and not given(weld_tensile)

  Rwf:
    clauses: [{id: Rwf-unrecorded, overrides: all, when: unrecorded_fillet, value: old_welds.fillet_ratio * Run_min}]

  Rwz:
    clauses: [{id: Rwz-unrecorded, overrides: all, when: unrecorded_fillet, value: old_welds.fillet_ratio * Run_min}]

  beta_f:
    clauses: [{id: beta-unrecorded, overrides: all, when: fillet_weld and unrecorded_fillet, value: limits.shallow_beta_f, trust: unverified}]

  deep_penetration:
    clauses: [{id: no-penetration-unrecorded, overrides: all, when: fillet_weld and unrecorded_fillet, value: no, trust: unverified}]

  weld_service:
    clauses: [{id: service-factor-unrecorded, overrides: all, when: unrecorded_fillet, value: "min(gamma_c, old_welds.gamma_c)"}]

  Rwy:
    clauses:
      - id: Rwy-of-an-old-butt
        overrides: Rwy-not-inspected
        when: >-
          butt_joint and weld_is_old and given(year_welded) and year_welded <= old_welds.year
          and not butt_compressed and inspection < limits.full_inspection
        value: old_welds.butt_ratio * butt_base_resistance
        reading: The code speaks of the years before and after {old_welds.year}; that year itself takes the lower value.

  strengths_tested:
    clauses: [{id: steel-of-an-existing-weld, ref: definition, when: weld_is_old, value: yes}]

notes:
  year_asked:
    title: The weld may be an early one
    ref: definition
    when: butt_joint and weld_is_old and not given(year_welded)
    suppose: {year_welded: 1900}

  tested_strengths:
    title: Tested steel
    ref: definition
    when: given(steel) and (given(yield1) or given(tensile1)) and strengths_tested
    remark: The weld exists already, so the strengths given are taken as those that tests found.
