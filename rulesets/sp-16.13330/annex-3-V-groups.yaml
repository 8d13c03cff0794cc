# Annex В. The structure group that the limits read, after the notes to the annex.
ref: Annex В
trust: code text

values:
  group_known:
    title: The structure group is known
    says: the structure group is known
    denies: no structure group is given
    ref: definition
    value: given(structure_group) or crane_girder

  design_group:
    title: Structure group after annex В
    symbol: №_g
    clauses:
      - {id: group-as-given, otherwise: yes, value: structure_group}
      - {id: group-of-a-crane-girder, when: crane_girder, value: 1}
      - id: group-of-thick-steel
        when: given(structure_group) and not crane_girder and max(t1, t2) > limits.group_thickness
        value: max(structure_group - 1, 1)
        note: Steel over {limits.group_thickness} thick goes one group down.

  material_group:
    title: Structure group for the choice of materials
    symbol: №_m
    clauses:
      - {id: materials-by-group, otherwise: yes, value: design_group}
      - id: materials-in-class-3
        when: given(responsibility) and responsibility is 'КС-3'
        value: max(design_group - 1, 1)
        reading: In class КС-3 steel is chosen for one group lower. The same is applied to the electrode.
