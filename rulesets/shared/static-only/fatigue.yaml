# For codes whose rules here are for static strength. A cyclic load draws a warning and the verdict stands;
# a number of cycles asks for a fatigue check, which these rules cannot give.
ref: definition

values:
  has_cycles:
    title: A number of cycles is given
    says: the row gives a number of cycles
    denies: the row gives no cycles
    value: given(cycles) and cycles > 0

checks:
  fatigue:
    title: Fatigue
    kind: limit
    topic: fatigue
    clauses:
      - id: cycles-not-covered
        when: has_cycles
        unknown: the joint takes {cycles} cycles, and these rules check only static strength

  cyclic_load:
    title: Cyclic load
    kind: advice
    when: not has_cycles and given(cyclic) and cyclic
    warn: the load is cyclic, but only static strength was checked

notes:
  fatigue_unchecked:
    reported_as: fatigue
    title: Fatigue
    when: not has_cycles
    clauses:
      - id: fatigue_unchecked
        when: not given(cyclic)
        not_checked: these rules check only static strength
      - id: cyclic-but-unchecked
        when: given(cyclic) and cyclic
        needs: [cycles]
        not_checked: the load is cyclic, and these rules check only static strength
