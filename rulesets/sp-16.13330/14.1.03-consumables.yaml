# 14.1.3, table Г.1. The consumable suits the steel, the structure group and the design temperature.
# 14.1.1 (access), 14.1.2 (types of joint) and 14.1.4 (brittle fracture) are seen on the drawing: paragraphs.yaml.

values:
  electrode_is_mild:
    title: Electrode for mild steel
    says: "{consumable} is an electrode for mild steel"
    denies: no electrode for mild steel is named
    ref: definition
    value: given(consumable) and consumable in ('Э42', 'Э42А', 'Э46', 'Э46А')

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

checks:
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
