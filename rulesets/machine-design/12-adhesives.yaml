# Adhesives. Lap joints in shear.
applies: weld is adhesive and not is_group and joint is lap
ref: Textbook
trust: secondary

inputs:
  allowable:
    clauses:
      - {id: adhesive-strength-assumed, value: limits.adhesive_least, assume: safe}

values:
  working_stress:
    clauses:
      - {id: adhesive-working-stress, value: abs(N) / (width * overlap)}

checks:
  adhesive_shear:
    title: Shear of the adhesive
    kind: strength
    check: working_stress <= allowable * gamma

  adhesive_allowable:
    title: Usual allowable shear of an adhesive
    kind: advice
    when: given(allowable)
    check: allowable <= limits.adhesive_greatest

  covered:
    clauses:
      - id: allowable-not-of-an-adhesive
        when: given(allowable) and allowable > limits.adhesive_credible
        needs: [allowable]
        unknown: "{allowable} is too much for an adhesive: give the allowable shear of the layer, not that of the metal"
        reading: An allowable stress over {limits.adhesive_credible} is taken to be that of the metal.
