# The columns that describe a cyclic load.
ref: Textbook
trust: secondary

inputs:
  gamma:
    title: Factor for cyclic load
    symbol: γ
    range: "> 0 ≤ 1"
    aliases: [γ]
    help: Multiplies the allowable stress
    clauses:
      - {id: no-reduction-assumed, value: 1, assume: safe}
      - id: no-reduction-under-cycles-assumed
        overrides: no-reduction-assumed
        when: weld is not rivet and given(cyclic) and cyclic and not given(endurance)
        value: 1
        assume: named

  endurance:
    title: Endurance limit
    symbol: σ_R
    unit: MPa
    range: "> 0 ≤ 2500"
    help: For the cycle and the kind of stress that the joint takes

  K_eff:
    title: Effective stress concentration factor
    symbol: K_eff
    range: "≥ 1"
    aliases: [Кэф, Кеф]
    help: Near 1 for a ground butt weld, up to 2 at frontal welds, 6 or more at flank welds

  fatigue_safety:
    title: Safety factor on fatigue
    symbol: n_R
    range: "≥ 1"
    help: Usually 1.4–1.6
    clauses:
      - {id: fatigue-safety-assumed, value: limits.fatigue_safety_greatest, assume: safe}
