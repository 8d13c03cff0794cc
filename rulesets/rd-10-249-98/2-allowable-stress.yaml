# Section 2. The allowable stress, from strengths at the working temperature.
ref: Textbook
trust: secondary

inputs:
  creep_strength:
    title: Creep rupture strength
    symbol: σ_cr
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [creep, длительная прочность, тривала міцність]
    help: At the working temperature, for the design life, of the weaker part

  yield2:
    clauses:
      - {id: same-yield-assumed, when: not other_steel, value: yield1, assume: safe}

  tensile2:
    clauses:
      - {id: same-tensile-assumed, when: not other_steel, value: tensile1, assume: safe}

  allowable:
    when: not outside_code
    clauses:
      - id: allowable-short-term
        when: not given(creep_strength)
        value: min(lower_tensile / limits.tensile_safety, lower_yield / limits.yield_safety)
      - id: allowable-with-creep
        when: given(creep_strength)
        value: >-
          min(lower_tensile / limits.tensile_safety, lower_yield / limits.yield_safety, creep_strength / limits.creep_safety)

values:
  other_steel:
    title: Parts of different steels
    ref: definition
    says: part 2 is of another steel
    denies: part 2 has no steel of its own
    value: given(steel2) and (not given(steel) or steel2 != steel)

  lower_yield:
    title: Lower yield strength at the working temperature
    symbol: σ_y
    ref: definition
    value: min(yield1, yield2)

  lower_tensile:
    title: Lower tensile strength at the working temperature
    symbol: σ_u
    ref: definition
    value: min(tensile1, tensile2)

  allowable_used:
    when: given(allowable)
    clauses:
      - id: capped-with-creep
        overrides: capped-by-strengths
        when: given(creep_strength)
        value: min(allowable, allowed_by_yield, allowed_by_tensile, creep_strength / limits.creep_safety)

  below_creep_range:
    title: Below the range of creep
    ref: definition
    says: steel does not creep at {design_temperature}
    denies: the wall may be hot enough to creep
    value: given(design_temperature) and design_temperature <= limits.creep_free

notes:
  creep:
    title: Creep
    when: not outside_code and not below_creep_range
    clauses:
      - id: creep-not-given
        when: not given(creep_strength) and not given(allowable)
        needs: [creep_strength, design_temperature]
        not_checked: creep may govern at high temperature, and the row gives no creep rupture strength
      - id: creep-within-allowable
        when: given(allowable) and not given(creep_strength)
        not_checked: the given allowable stress of {allowable} must itself allow for creep
