# 14.1.9. Where a fillet weld on one side may be used. Each limit runs when its own column is filled.
applies: fillet_weld and (given(sides) or (is_drawn and in_line)) and single_sided and not closed_run
ref: 14.1.9
trust: code text

checks:
  # Where it is allowed: in mild, heated surroundings, and in some members, though never in a plastic beam
  one_sided_corrosion:
    title: "One-sided fillet: environment"
    kind: limit
    when: given(corrosive)
    check: not corrosive

  one_sided_heating:
    title: "One-sided fillet: heating"
    kind: limit
    when: given(heated)
    check: heated

  one_sided_member:
    title: "One-sided fillet: kind of member"
    kind: limit
    clauses:
      - id: one-sided-in-member
        when: group_known or given(member)
        check: >-
          structure_groups(design_group).auxiliary or member is stiffener
          or (joint is flange and structure_groups(design_group).one_sided_flange
          and (t1 <= placing.beam_web or (t1 <= placing.column_web and member is column)))
      - id: one-sided-in-plastic-beam
        overrides: one-sided-in-member
        when: given(member) and member is plastic-beam
        fail: a beam designed for plastic strain needs welds on both sides, or full penetration

  # Where it is barred
  one_sided_class:
    title: "One-sided fillet: class of the building"
    kind: limit
    when: given(responsibility)
    check: responsibility is not 'КС-3'

  one_sided_seismicity:
    title: "One-sided fillet: seismicity"
    kind: limit
    when: given(seismicity)
    check: seismicity < placing.seismicity

  one_sided_cold:
    title: "One-sided fillet: temperature"
    kind: limit
    when: given(design_temperature)
    check: design_temperature >= placing.coldest

  one_sided_cranes:
    title: "One-sided fillet: cranes"
    kind: limit
    when: given(crane)
    check: crane is not heaviest or structure_groups(design_group).auxiliary

notes:
  # What the row leaves open
  one_sided_use:
    title: One-sided fillet
    when: >-
      not (group_known and given(responsibility) and given(seismicity) and given(design_temperature)
      and given(corrosive) and given(heated) and given(crane))
    needs: [structure_group, responsibility, seismicity, design_temperature, corrosive, heated, crane]
    not_checked: >-
      a one-sided fillet is allowed only in some structures; the limits whose columns are blank were not applied

  one_sided_web:
    title: Web slenderness
    when: joint is flange and not (given(member) and member is column) and not (group_known and structure_groups(design_group).auxiliary)
    needs: [sides]
    not_checked: a beam with a slender web may not have one-sided flange welds; these rules do not have the limit
