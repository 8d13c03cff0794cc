# 4.5.1(1), 4.5.2(1). How much of a fillet weld’s length counts, and its throat.
applies: fillets
ref: "4.5.1"
trust: code text

inputs:
  leg:
    symbol: z
    clauses:
      - id: throat-needed
        ref: "4.5.2"
        when: not given(throat)
        needs: [throat, leg]
        unknown: give the throat or the leg

  angle:
    clauses:
      - {id: flank-force-assumed, value: 0 deg, assume: safe}

values:
  run_end_loss:
    clauses:
      - {id: a-throat-at-each-end, when: fillet_weld, value: 2 * a}
      - {id: penetrated-to-the-ends, ref: "4.7.1", when: penetrated_weld, value: 0 mm}

  lw:
    show: yes

  weld_leg:
    symbol: z

  a:
    title: Effective throat
    ref: "4.5.2"
    show: yes
    clauses:
      - {id: effective-throat, when: fillet_weld, value: nominal_throat}

  fillet_throat: {ref: "4.5.2", value: a}

  weld_resistance: {ref: "4.5.3.3", trust: secondary, value: fvw_d * a}
