# The weld's dimensions.
inputs:
  leg:
    title: Leg
    unit: mm
    range: "> 0"
    aliases: [kf, k, fillet leg, катет шва, leg size, leg length, weld leg, kш]
    help: Give the leg or the throat, not both

  throat:
    title: Throat
    symbol: a
    unit: mm
    range: "> 0"
    aliases: [a, throat thickness, толщина шва, товщина шва, throat size, effective throat]

  length:
    title: Length of one run
    symbol: l
    unit: mm
    range: "> 0"
    aliases: [L, weld length, длина, довжина, run length]
    help: Full length, before any deduction for the ends

  runs:
    title: Number of runs
    symbol: n
    type: count
    range: "≥ 1"
    aliases: [швов, швів, количество швов, кол-во швов, number of welds, число швів]
    help: Equal runs, counted over both sides
    clauses:
      - {id: one-run-assumed, otherwise: yes, value: 1, assume: safe}
      - {id: run-a-side-assumed, when: given(sides), value: sides, assume: safe}

  effective:
    title: Lengths are design lengths
    type: yes/no
    says: the lengths given are design lengths
    denies: the lengths given are full lengths
    clauses:
      - {id: effective-not-assumed, value: no, assume: safe}

  tabs:
    title: Run-off tabs
    type: yes/no
    says: the weld ends on run-off tabs
    denies: there are no run-off tabs
    aliases: [планки, runoff plates]
    clauses:
      - {id: tabs-not-assumed, value: no, assume: safe}

  depth:
    title: Groove depth
    symbol: h
    unit: mm
    range: "> 0"
    aliases: [глубина, глибина]
    help: On one side

  overlap:
    title: Overlap
    symbol: l_o
    unit: mm
    range: "> 0"
    aliases: [нахлёстка, напустка]

  pitch:
    title: Pitch
    symbol: p
    unit: mm
    range: "> 0"
    essential: yes

  segment:
    title: Length of a segment
    symbol: l_s
    unit: mm
    range: "> 0"
    aliases: [участок, ділянка]
    essential: yes

  opening:
    title: Angle between the parts
    symbol: φ
    unit: deg
    range: "> 0 < 180"
    essential: yes

  count:
    title: Count
    symbol: z
    type: count
    range: "≥ 1"
    help: Of angles, spots, plugs or rivets

  diameter:
    title: Diameter
    symbol: d
    unit: mm
    range: "> 0"
    help: Of a spot or a hole

  width:
    title: Width
    symbol: b
    unit: mm
    range: "> 0"
