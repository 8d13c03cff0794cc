# Names that release 0.1.0 gave in JSON and to users’ own clauses.
retired: yes
ref: definition

inputs: {method: {}}

values:
  group_method: {when: fillets and is_group, value: method}
  flank_gap:
    when: fillets and is_group
    clauses:
      - {id: group-lines-thin, when: method is not split, value: 0}
      - {id: group-flanks-a-leg-apart, when: method is split, value: greatest(weld_leg)}
