# Throat and effective length of fillet welds. Nothing is deducted for the ends.
ref: {aisc-360: J2.2a, aws-d1.1: 4.4.2}
trust: {aisc-360: code text, aws-d1.1: secondary}

inputs:
  leg:
    symbol: w
  angle:
    clauses:
      - {id: flank-assumed, when: weld is fillet, value: 0 deg, assume: yes, else_likely: 90 deg}

values:
  weld_leg:
    symbol: w

  fillet_throat:
    clauses:
      - {id: fillet_throat, value: nominal_throat}
      - id: throat-of-a-short-fillet
        overrides: fillet_throat
        ref: {aisc-360: J2.2b(c), aws-d1.1: 4.4.2.3}
        trust: {aisc-360: code text, aws-d1.1: unverified}
        when: short_fillet
        value: nominal_throat * run_length / (limits.length_ratio * weld_leg)

  short_fillet:
    title: The fillet is too short to count at its size
    says: the weld is shorter than {limits.length_ratio} legs
    denies: the weld is at least {limits.length_ratio} legs long
    ref: {aisc-360: J2.2b(c), aws-d1.1: 4.4.2.3}
    value: fillet_weld and has_length and (given(length) or not is_runs) and run_length < limits.length_ratio * weld_leg

  run_end_loss:
    clauses: [{id: no-end-loss, value: 0 mm}]

  lw:
    show: yes

  long_weld_factor:
    ref: {aisc-360: J2.2b(d), aws-d1.1: 4.4.2.5}
    clauses:
      - id: beta-long
        when: fillet_weld and weld_reach > limits.long_ratio * weld_leg
        value: limits.beta_base - limits.beta_slope * weld_reach / weld_leg
        reading: The length is that of the whole weld, gaps included. The factor acts on the force along it.
      - id: beta-very-long
        overrides: beta-long
        when: fillet_weld and weld_reach > limits.very_long_ratio * weld_leg
        value: limits.counted_ratio * weld_leg / weld_reach
        reading: The length is that of the whole weld, gaps included. The factor acts on the force along it.
