# Names that release 0.1.0 gave in JSON.
retired: yes
ref: 14.1.7 а
trust: code text

checks:
  rounded_toe: {kind: advice, when: is_angles and not given(rounded_edge), check: leg_toe <= limits.rounded_edge_ratio * t1}

notes:
  mild_electrode:
    ref: Table Г.1
    when: electrode_is_mild and not (given(structure_group) and given(design_temperature))
    remark: "{consumable} is not for every structure group and temperature."
