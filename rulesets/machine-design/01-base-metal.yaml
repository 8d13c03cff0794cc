# Base metal. Its allowable stress is its yield strength over a safety factor.
ref: Textbook
trust: secondary

inputs:
  steel: {choices_from: steels.steel}

  steel2: {choices_from: steels.steel}

  yield1:
    clauses:
      - {id: yield-of-grade, when: given(steel), value: steels(steel).yield_strength}

  yield2:
    clauses:
      - id: yield-of-grade-2
        when: given(steel2) or (given(steel) and listed(steels(steel).yield_strength))
        value: steels(steel2).yield_strength
      - {id: same-yield-assumed, otherwise: yes, value: yield1, assume: safe}

  safety:
    help: On the yield strength. 1.25–1.5 suits well-known loads and stable materials, and 3–5 poorly known ones

  allowable:
    show: yes
    clauses:
      - id: yield-over-safety
        when: weld not in (rivet, adhesive)
        value: min(yield1, yield2) / safety

  steel_class:
    clauses:
      - {id: class-of-grade, when: given(steel), value: steels(steel).steel_class}
      - {id: class-not-given, ref: definition, when: not given(steel), word: unstated}

values:
  safety_used:
    title: Safety factor used
    ref: definition
    says: the allowable stress comes from the safety factor
    denies: the allowable stress does not come from a safety factor
    value: given(safety) and not given(allowable) and weld not in (rivet, adhesive)

  safety_least:
    title: Least usual safety factor
    symbol: s_min
    clauses:
      - {id: least-safety, when: not critical, value: safety_factors(steel_class).least}
      - {id: least-safety-critical, when: critical, value: safety_factors(steel_class).least * limits.critical_least}

  safety_greatest:
    title: Greatest usual safety factor
    symbol: s_max
    clauses:
      - {id: greatest-safety, when: not critical, value: safety_factors(steel_class).greatest}
      - {id: greatest-safety-critical, when: critical, value: safety_factors(steel_class).greatest * limits.critical_greatest}

checks:
  safety_range:
    title: Usual range of the safety factor
    kind: advice
    when: safety_used
    check: safety >= safety_least and safety <= safety_greatest

  below_yield:
    title: Allowable stress within the yield strength
    kind: limit
    topic: strength
    when: >-
      (safety_used and safety < 1) or (given(allowable) and weld not in (rivet, adhesive)
      and ((given(yield2) and allowable > yield2)
      or ((given(yield1) or (given(steel) and listed(steels(steel).yield_strength))) and allowable > yield1)))
    fail: the allowable stress of {allowable} is over the yield strength
    reading: An allowable stress over the yield strength leaves no margin at all, and is not accepted.

notes:
  safety_unused:
    title: Safety factor not used
    ref: definition
    when: given(safety) and not safety_used
    remark: "the safety factor {safety} is not used: the allowable stress is given, or comes from a table"

  allowable_against_safety:
    title: Allowable stress against the safety factor
    ref: definition
    # A fiftieth is left for rounding.
    when: >-
      given(allowable) and given(safety) and weld not in (rivet, adhesive)
      and (given(yield1) or (given(steel) and listed(steels(steel).yield_strength))) and allowable > 1.02 * min(yield1, yield2) / safety
    needs: [allowable, safety]
    invalid: >-
      an allowable stress of {allowable} does not leave a safety factor of {safety} on the yield strength; clear one of
      them
