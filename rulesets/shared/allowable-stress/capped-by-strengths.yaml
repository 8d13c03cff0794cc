# A given allowable stress counts for no more than the strengths in the same row allow.
ref: {asme-viii-1: UG-23(a), rd-10-249-98: Textbook}
trust: secondary

values:
  allowed_by_yield:
    title: Stress allowed by the yield strength
    symbol: "[σ]_y"
    printed: in place
    clauses:
      - {id: no-yield-given, ref: definition, otherwise: yes, value: allowable}
      - {id: by-yield-of-part-1, when: given(yield1) and not given(yield2), value: yield1 / limits.yield_safety}
      - {id: by-yield-of-part-2, when: given(yield2) and not given(yield1), value: yield2 / limits.yield_safety}
      - {id: by-lower-yield, when: given(yield1) and given(yield2), value: "min(yield1, yield2) / limits.yield_safety"}
  allowed_by_tensile:
    title: Stress allowed by the tensile strength
    symbol: "[σ]_u"
    printed: in place
    clauses:
      - {id: no-tensile-given, ref: definition, otherwise: yes, value: allowable}
      - {id: by-tensile-of-part-1, when: given(tensile1) and not given(tensile2), value: tensile1 / limits.tensile_safety}
      - {id: by-tensile-of-part-2, when: given(tensile2) and not given(tensile1), value: tensile2 / limits.tensile_safety}
      - {id: by-lower-tensile, when: given(tensile1) and given(tensile2), value: "min(tensile1, tensile2) / limits.tensile_safety"}
  allowable_used:
    when: given(allowable)
    clauses:
      - id: capped-by-strengths
        when: allowable > min(allowed_by_yield, allowed_by_tensile)
        value: min(allowed_by_yield, allowed_by_tensile)

checks:
  allowable_over_strengths:
    title: Given allowable stress lowered to the code’s
    kind: advice
    when: given(allowable) and allowable > 1.01 * allowable_used
    warn: the row’s strengths allow {allowable_used}, which is used in place of the {allowable} given
