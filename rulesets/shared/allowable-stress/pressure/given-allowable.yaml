# A given allowable stress, held against the strengths that the same row gives. A code may cap it at its own.
ref: definition

values:
  allowable_used:
    title: Allowable stress used
    symbol: "[σ]_d"
    printed: unless trivial
    clauses:
      - {id: allowable-as-it-stands, otherwise: yes, value: allowable}

checks:
  below_yield:
    title: Allowable stress over the steel’s strength
    kind: limit
    topic: strength
    when: >-
      given(allowable) and ((given(yield1) and allowable_used >= yield1) or (given(yield2) and allowable_used >= yield2)
      or (given(tensile1) and allowable_used >= tensile1) or (given(tensile2) and allowable_used >= tensile2))
    fail: an allowable stress of {allowable} leaves no margin on the strengths that the row gives
