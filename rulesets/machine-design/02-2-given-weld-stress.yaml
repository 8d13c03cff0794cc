# Weld metal. A permissible stress that the user has for the weld itself takes the place of the table's share.
applies: given(permissible)
ref: definition

values:
  allowable_tension:
    clauses:
      - {id: given-for-tension, overrides: all, when: is_butt, value: permissible * gamma}

  allowable_compression:
    clauses:
      - {id: given-for-compression, overrides: all, when: is_butt, value: permissible * gamma}

  allowable_shear:
    clauses:
      - {id: given-for-shear, overrides: all, when: not is_butt, value: permissible * gamma}
      - id: shear-from-given-tension
        overrides: all
        when: is_butt
        value: weld_stresses(1).shear / weld_stresses(1).tension * permissible * gamma
        reading: The stress given for a butt weld is that in tension; shear takes the table’s lowest share of it.

checks:
  spot_shear:
    clauses:
      - {id: spot-at-given-stress, overrides: spot-in-shear, when: is_spotted, check: spot_stress <= permissible * gamma}

  permissible_below_yield:
    title: Permissible stress within the yield strength
    kind: limit
    topic: strength
    when: given(yield1) or (given(steel) and listed(steels(steel).yield_strength))
    check: permissible <= yield1

  permissible_usual:
    title: Permissible stress within the usual share
    kind: advice
    ref: Textbook
    trust: secondary
    when: given(allowable) or given(safety)
    clauses:
      - {id: usual-share-of-a-butt, when: is_butt, check: permissible <= weld_stresses(1).tension * allowable}
      - {id: usual-share-of-a-fillet, when: is_fillet, check: permissible <= weld_stresses(1).shear * allowable}
      - {id: usual-share-of-a-spot, when: is_spotted, check: permissible <= limits.spot_shear * allowable}
