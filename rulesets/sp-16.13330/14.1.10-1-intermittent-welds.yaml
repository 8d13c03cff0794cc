# 14.1.10. Where intermittent fillets are allowed. 14.1.11 and 14.1.12 allow slots and plugs in the same structures.
ref: 14.1.10–14.1.12
trust: code text

values:
  restricted_weld:
    title: Weld of restricted use
    says: the weld is intermittent, in a slot or a plug
    denies: the weld is not an intermittent fillet, in a slot or a plug
    value: (weld is fillet and intermittent and not on_a_lacing_gusset) or slot_fillet or weld is plug

checks:
  restricted_load:
    title: "Weld of restricted use: static load"
    kind: limit
    when: restricted_weld
    check: not repeated_load

  restricted_structure:
    title: "Weld of restricted use: structure group"
    kind: limit
    when: restricted_weld and group_known
    check: structure_groups(design_group).auxiliary or (structure_groups(design_group).when_reconstructed and reconstruction)

  restricted_cold:
    title: "Weld of restricted use: temperature"
    kind: limit
    when: restricted_weld and given(design_temperature)
    check: design_temperature >= placing.coldest
    reading: The limit on temperature is applied to group 4 as well as to reconstructed group 3.

  restricted_corrosion:
    title: "Weld of restricted use: environment"
    kind: limit
    when: restricted_weld and given(corrosive)
    check: not corrosive

notes:
  restricted_use:
    title: Restricted weld
    when: restricted_weld and not (group_known and given(design_temperature) and given(corrosive))
    needs: [structure_group, design_temperature, corrosive]
    not_checked: >-
      such a weld is allowed only in group 4, or reconstructed group 3; the limits whose columns are blank were not
      applied
