# J2.4 (AWS 4.6.4). Shear through the throat of a fillet weld. Each code gives the stress Fw that its metal may carry.
ref: {aisc-360: J2.4(a), aws-d1.1: 4.6.4.2}
trust: {aisc-360: code text, aws-d1.1: secondary}

values:
  Fw:
    title: Available shear stress of the weld metal
    symbol: F_vw
    unit: MPa

  Fv:
    title: Available stress on the throat of a fillet
    symbol: F_v
    unit: MPa
    show: yes
    when: fillets
    value: Fw * kds

  weld_resistance:
    value: fillet_throat * Fw

  leg_at_full_length:
    title: Leg needed if the whole length counts
    symbol: w_0
    unit: mm
    when: evenly_loaded and not skewed
    value: sqrt(2) * abs(N) / (Fv * weld_copies * length * weld_share)

  leg_required:
    title: Leg needed for strength
    symbol: w_req
    unit: mm
    show: yes
    when: evenly_loaded and not skewed and limits.length_ratio * leg_at_full_length <= run_length  # else no leg is enough
    clauses:
      - {id: leg-required, value: leg_at_full_length}
      # Under an inclined force these two err on the safe side: they reduce the length for all of it.
      - id: leg-required-long
        overrides: leg-required
        when: end_loaded and length > limits.long_ratio * leg_at_full_length
        value: (leg_at_full_length + limits.beta_slope * length) / limits.beta_base
      - id: leg-required-very-long
        overrides: leg-required-long
        when: end_loaded and leg_at_full_length * limits.very_long_ratio^2 < limits.counted_ratio * length
        value: sqrt(leg_at_full_length * length / limits.counted_ratio)

checks:
  weld_metal:
    title: Strength of the weld metal
    kind: strength
    clauses:
      - id: weld-metal-of-fillet
        ref: {aisc-360: J2.4, aws-d1.1: 4.6.4}
        when: fillet_weld and (not skewed or skew_covered)
        check: force_resultant / fillet_throat <= k_combined * Fv
        covers: [opening]

notes:
  root_bending:
    title: Opening of the root
    ref: {aisc-360: "J2.2b(f), J2.4(a)", aws-d1.1: 4.9.1}
    trust: {aisc-360: code text, aws-d1.1: unverified}
    when: fillets and welds_carry and (root_may_open or (lapped and total(weld_copies) == 1 and not is_ring and force_across > 0))
    not_checked: a force across a weld on one side tends to open its root, so the parts must be held against turning
