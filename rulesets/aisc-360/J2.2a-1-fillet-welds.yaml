# J2.2a (AWS 4.4.2). Throat and effective length of fillet welds. Nothing is deducted for the ends.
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

  run_end_loss:
    clauses: [{id: no-end-loss, value: 0 mm}]

  lw:
    show: yes
