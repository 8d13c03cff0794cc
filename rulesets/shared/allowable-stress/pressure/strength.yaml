# Pressure parts: the nominal stress against the allowable stress times the weld's factor.
ref: {rd-10-249-98: Textbook, asme-viii-1: UW-12, gost-34233.1: Section 11}
trust: secondary

inputs:
  allowable: {show: yes}

values:
  phi_w:
    title: Weld strength factor
    symbol: φ_w
    show: yes

  allowable_shear:
    title: Allowable shear stress of the weld
    symbol: "[τ′]"
    value: phi_w * limits.shear_ratio * allowable_used
    reading: Shear is held to {limits.shear_ratio} of the allowable normal stress.

  allowable_weld:
    title: Allowable stress of the weld
    symbol: "[σ′]"
    clauses:
      - {id: allowable-normal-stress, when: through_plate, value: phi_w * allowable_used}

  direct_stress:
    clauses:
      - {id: given-stress, when: given(stress) and not intermittent, value: abs(stress), covers: [corrosion]}
      - id: given-stress-intermittent
        when: given(stress) and intermittent
        value: abs(stress) * intermittence
        covers: [corrosion]

checks:
  strength:
    title: Strength of the weld
    kind: strength
    when: through_plate
    clauses:
      - {id: strength-normal, when: not sheared, check: normal_stress <= allowable_weld}
      - {id: strength-with-shear, when: sheared, check: normal_stress <= allowable_weld and shear_stress <= allowable_shear}

  # A given stress takes the place of the force, which must not get lost for that.
  force_strength:
    title: Strength under the force given beside the stress
    kind: strength
    when: given(stress) and given(N) and N != 0 and not outside_code and not mismatched and not on_shell
    clauses:
      - id: force-beside-stress
        check: force_stress <= allowable_weld
        reading: The row gives both a stress and a force, so each is checked.
      - id: force-beside-stress-in-doubt
        overrides: force-beside-stress
        when: through_plate and (bent or sheared)
        needs: [stress, N]
        unknown: under a moment or a shear give the stress or the force, not both

notes:
  stress_in_weld:
    title: Section of the given stress
    ref: definition
    when: given(stress) and ((is_butt and penetration is partial) or (weld is fillet and not through_plate))
    remark: the {stress} given is taken as the stress on the throat or the welded depth, not in the wall beside the weld

  stress_after_corrosion:
    title: Given stress and corrosion
    ref: definition
    when: given(stress) and given(corrosion) and corrosion > 0
    remark: the {stress} given is taken as the stress in the wall less its allowance of {corrosion}
