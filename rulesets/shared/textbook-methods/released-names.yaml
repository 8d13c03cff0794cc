# Names that release 0.1.0 gave in JSON and to users’ own clauses.
retired: yes
ref: definition

values:
  group_method: {when: fillets and is_group, value: method}
  flank_gap: {when: fillets and is_group and method is split, value: greatest(weld_leg)}
