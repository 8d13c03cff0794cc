# Resistances with no climate factor, and the choice of consumable.
ref: 14.1.16
trust: secondary

values:
  metal_resistance:
    value: Rwf * weld_service

  fusion_resistance:
    value: Rwz * weld_service

  electrode_is_mild:
    title: Electrode for mild steel
    says: "{consumable} is an electrode for mild steel"
    denies: no electrode for mild steel is named
    ref: definition
    value: given(consumable) and consumable in ('Э42', 'Э42А', 'Э46', 'Э46А')

  weld_service:
    clauses:
      - id: service-factor-not-raised
        ref: Table 1
        trust: code text
        when: given(gamma_c) and gamma_c > limits.weld_gamma_c
        value: limits.weld_gamma_c
        note: Of the table’s factors only those under 1 pass to a member’s joints, so {gamma_c} is not used here.

  penetrated_stress:
    clauses:
      - {id: penetrated-wall-not-raised, ref: Table 1, trust: code text, when: given(gamma_c) and gamma_c > limits.weld_gamma_c, value: Ry1 * weld_service}

  mild_electrode_barred:
    title: Э42 and Э46 are barred
    says: the structure group or the cold bars Э42 and Э46
    denies: nothing in the row bars Э42 and Э46
    ref: definition
    value: >-
      (group_known and material_group < limits.mild_electrode_group)
      or (given(design_temperature) and design_temperature < limits.mild_electrode_coldest)

  unlisted_for_want_of_another:
    title: The table leaves no electrode
    says: the table lists only barred electrodes for this steel
    denies: the table has a consumable for this joint
    ref: definition
    value: given(consumable) and consumable in ('Э50', 'Э50А') and mild_electrode_barred and pairings('Э46', Ryn_min).suits

  balanced_Rwf:
    title: Rwf at which both sections are equally strong
    ref: definition
    printed: in place
    value: Rwz * beta_z / beta_f

  wire_can_match:
    title: Some wire suits the steel
    says: a listed wire lies between the two limits
    denies: no listed wire lies between the two limits
    ref: definition
    value: >-
      (consumables('Св-08А').Rwf > Rwz and consumables('Св-08А').Rwf < balanced_Rwf)
      or (consumables('Св-08ГА').Rwf > Rwz and consumables('Св-08ГА').Rwf < balanced_Rwf)
      or (consumables('Св-08Г2С').Rwf > Rwz and consumables('Св-08Г2С').Rwf < balanced_Rwf)

checks:
  consumable_match:
    ref: 14.1.8
    when: fillet_weld and not unrecorded_fillet and Ryn_max <= limits.matched_yield
    clauses:
      - {id: mechanised-match, trust: code text, when: process is mechanised, check: Rwf > Rwz}
      - id: manual-match
        when: process is manual
        check: Rwf >= limits.manual_match_ratio * Rwz and Rwf <= balanced_Rwf
      - {id: automatic-match, when: process is automatic and wire_can_match, check: Rwf > Rwz and Rwf < balanced_Rwf}
      - {id: automatic-match-from-below, when: process is automatic and not wire_can_match, check: Rwf > Rwz}

  consumable_listed:
    title: Consumable listed for the steel
    kind: advice
    ref: "14.1.3, Table Г.1"
    trust: code text
    when: given(consumable) and weld in (fillet, groove, butt) and not pairings(consumable, Ryn_min).suits and not unlisted_for_want_of_another
    warn: the table does not list {consumable} for steel of {Ryn_min}; using it needs a technical justification

  mild_electrode_use:
    title: Э42 and Э46 in this structure
    kind: limit
    topic: strength
    ref: 14.1.3, Table Г.1
    trust: code text
    when: electrode_is_mild
    clauses:
      - {id: mild_electrode_use, when: group_known, check: material_group >= limits.mild_electrode_group}
      - id: mild-electrode-by-temperature
        overrides: mild_electrode_use
        when: given(design_temperature) and (not group_known or design_temperature < limits.mild_electrode_coldest)
        check: design_temperature >= limits.mild_electrode_coldest

notes:
  mild_electrode_unjudged:
    title: Electrode type
    ref: 14.1.3, Table Г.1
    trust: code text
    when: electrode_is_mild and not (group_known and given(design_temperature))
    needs: [structure_group, design_temperature]
    not_checked: >-
      {consumable} is not for structures more critical than group {limits.mild_electrode_group}, or for design
      temperatures under {limits.mild_electrode_coldest}

  electrode_unnamed:
    title: Electrode type
    ref: 14.1.3, Table Г.1
    trust: code text
    when: >-
      weld in (fillet, groove, butt) and not given(consumable) and not machine_welded and not weld_is_old and mild_electrode_barred
      and not (given(weld_tensile) and weld_tensile > (1 + limits.nominal_strength_margin) * consumables('Э46').Rwun)
    needs: [consumable]
    not_checked: Э42 and Э46 are not for this structure group or temperature, and the row does not name its electrode

  next_electrode:
    title: Electrode beyond the table
    ref: 14.1.3, Table Г.1
    trust: code text
    when: weld in (fillet, groove, butt) and unlisted_for_want_of_another
    remark: For this steel the table lists only Э42 and Э46, which are barred here. {consumable} is the next type.

  no_wire_matches:
    title: Upper limit of Rwf
    ref: 14.1.8
    when: fillet_weld and not unrecorded_fillet and Ryn_max <= limits.matched_yield and given(process) and process is automatic and not wire_can_match
    remark: No listed wire has an Rwf between {Rwz} and {balanced_Rwf}, so only the lower limit is applied.

  grooved_tee_reading:
    title: Grooved tee joints
    ref: Design manual
    when: grooved_tee
    remark: SP 16 has no formulas for a grooved tee.
    reading: A grooved tee is checked by the SNiP's design manual, without its climate factors.
