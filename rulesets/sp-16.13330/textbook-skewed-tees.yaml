# Textbook (SNiP too); not in the code. The strength of a skewed tee, and the throats that give it with the least metal.
applies: skewed_tee
ref: Textbook
trust: secondary

values:
  throat_mean_required:
    title: Mean throat needed
    symbol: "h_m,req"
    unit: mm
    show: yes
    when: welds_carry
    value: greatest(force_resultant / fillet_throat / metal_resistance) * total(fillet_throat) / weld_count

  throat_acute_required:
    title: Throat in the acute angle for the least metal
    symbol: "h_a,req"
    unit: mm
    show: yes
    when: welds_carry and sides == 2
    value: 2 * throat_mean_required * cos(acute / 2)^2
    note: The textbook omits the factor 2, which would halve the weld.

  throat_obtuse_required:
    title: Throat in the obtuse angle for the least metal
    symbol: "h_o,req"
    unit: mm
    show: yes
    when: welds_carry and sides == 2
    value: 2 * throat_mean_required * cos(obtuse / 2)^2

  fusion_stress:
    clauses:
      - id: fusion-boundary-of-skewed-tee
        value: metal_stress * total(fillet_throat) / (limits.shallow_beta_z * total(weld_leg))
        reading: >-
          The textbook checks only the weld metal of a skewed tee. The fusion boundary is checked too, on the mean leg
          with the least penetration.

checks:
  min_opening:
    title: Least angle between the parts
    kind: limit
    check: acute >= connections.least_opening
