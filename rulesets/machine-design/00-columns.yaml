# The columns that this code adds, in the order of a blank schedule.

inputs:
  steel_class:
    title: Class of steel
    type: word
    choices:
      low-carbon: {en: low-carbon, aliases: [mild, малоуглеродистая]}
      low-alloy: low-alloy
      unstated: unstated
    help: Picks the usual range of the safety factor

  critical:
    title: Critical joint
    type: yes/no
    aliases: [ответственное, відповідальне]
    help: Calls for a greater safety factor
    clauses:
      - {id: not-critical-assumed, value: no, assume: safe}

  cover_plates:
    title: With cover plates
    type: yes/no
    aliases: [covers, накладки]
    help: A welded joint strengthened by cover plates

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

  permissible:
    title: Permissible stress of the weld
    symbol: "[σ′]_0"
    unit: MPa
    range: "> 0 ≤ 2500"
    essential: yes
    aliases: [allowable_weld, weld_allowable, allowable weld stress, permissible weld stress, permissible stress,
      допускаемое напряжение шва, допустиме напруження шва]
    help: >-
      Under static load: in shear for fillets and spots, in tension for a butt weld. The steel and the process are then
      not needed
    belongs_to: joint

  weld_yield:
    title: Yield strength of the weld metal
    symbol: σ_yw
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [yield_weld, weld metal yield]
    help: For the IIW method

  C_alpha:
    title: Bauman factor
    symbol: C_α
    range: 1–2
    aliases: [Cα]
    help: From the method's chart; 1 for pure shear across the throat

  holes:
    title: How the holes are made
    type: word
    aliases: [отверстия, отвори]
    choices:
      punched: {en: punched, aliases: [пробитые, пробиті]}
      drilled: {en: drilled, aliases: [просверлённые, просвердлені]}
    help: For rivets

  rivet_material:
    title: Material of the rivets
    type: word
    aliases: [rivet steel]
    help: The table has Ст2 and Ст3

  cyclic_cut:
    title: Reduction for rivets under cyclic load
    symbol: δ
    unit: "%"
    range: 10–25
    help: Taken off the allowable stresses

  hot:
    title: Rivets set hot
    type: yes/no
    help: Large steel rivets are set hot

  edge:
    title: Edge distance
    symbol: e
    unit: mm
    range: "> 0"
    help: From the centre of a rivet hole, along the force

  planes:
    title: Shear planes
    symbol: i
    type: count
    range: "≥ 1"
    aliases: [плоскости среза, срезов, площини зрізу, зрізів]
    help: Of one spot or rivet
    clauses:
      - {id: one-plane-assumed, value: 1, assume: safe}

  per_row:
    title: Count in a row
    symbol: m
    type: count
    range: "≥ 1"
    aliases: [в ряду, у ряду]
    help: Rivets or spots in one row across the force N; on a beam, spots in one cross-section

  row_spacing:
    title: Distance between rows
    symbol: g
    unit: mm
    range: "> 0"
    aliases: [gauge, между рядами, між рядами]
    help: Of rivets or spots, along the force N

  r_max:
    title: Distance of the farthest spot
    symbol: r_max
    unit: mm
    range: "> 0"
    help: From the centroid or the axis of an irregular pattern

  sum_r2:
    title: Sum of squared distances of the spots
    symbol: Σr²
    unit: mm2
    range: "> 0"
    help: Measured as r_max is
