# 5.5 (SNiP 2.2*). The weld metal must be as strong as the steel that it joins.
applies: weld in (fillet, butt, groove)
ref: {snip-ii-23-81: "2.2*", sp-16.13330: "5.5"}
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

values:
  welded_through:
    title: The weld stands for the steel
    says: the weld is given the steel’s own resistance
    denies: the weld is checked by its own resistance
    ref: definition
    value: butt_joint or (weld is groove and penetration is full) or penetrated_weld

  weld_metal_named:
    title: The weld metal is named
    says: the weld metal is named
    denies: no weld metal is named
    ref: definition
    value: given(consumable) or given(weld_tensile)

  paired_with_the_steel:
    title: The consumable is listed for the steel
    says: the code lists {consumable} for this steel
    denies: no consumable that the code lists for this steel is named
    ref: {snip-ii-23-81: "Table 55*", sp-16.13330: "Table Г.1"}
    value: given(consumable) and pairings(consumable, Ryn_min).suits

checks:
  weak_weld_metal:
    title: Strength of the weld metal against the steel’s
    kind: limit
    topic: strength
    when: weld_metal_named and welded_through
    clauses:
      - {id: weld-metal-as-strong, otherwise: yes, check: weld_tensile >= Run_min}
      - id: weak_weld_metal
        when: weld_tensile < Run_min and paired_with_the_steel
        check: weld_tensile >= Ryn_min
        reading: >-
          The code’s own table lists this consumable, though its nominal strength is under the steel’s. It is accepted
          unless it would break before the steel yields.

  undermatched:
    title: Weld metal weaker than the steel
    kind: advice
    topic: strength
    when: weld_metal_named and weld_tensile < Run_min and (not welded_through or paired_with_the_steel)
    warn: >-
      the weld metal’s nominal {weld_tensile} is under the steel’s {Run_min}; the welding procedure must show that the
      weld reaches it
    reading: A weld that is checked by its own resistance, or whose consumable the code lists for the steel, only warns.

notes:
  weld_metal_unjudged:
    title: Weld metal
    when: not weld_metal_named and welded_through and Run_min > consumables('Э42').Rwun
    needs: [consumable]
    not_checked: the weld metal must reach the steel’s {Run_min}, and not every consumable does

  consumable_and_strength:
    title: Consumable and its strength
    ref: definition
    when: >-
      given(consumable) and given(weld_tensile) and listed(consumables(consumable).Rwun)
      and abs(weld_tensile / consumables(consumable).Rwun - 1) > limits.nominal_strength_margin
      and not (alloyed_by_base_metal and abs(weld_tensile / consumables('Э60').Rwun - 1) <= limits.nominal_strength_margin)
    needs: [consumable, weld_tensile]
    invalid: "{consumable} does not give weld metal of {weld_tensile}; keep one of the two"
