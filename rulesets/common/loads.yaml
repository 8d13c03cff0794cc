# Design loads. Each is essential: a code that does not cover one leaves the joint incomplete.
inputs:
  N:
    title: Force
    unit: kN
    aliases: [load, axial, axial force, сила, нагрузка, навантаження, normal force, design force, продольная сила, осевая сила,
      расчётное усилие, поздовжня сила, розрахункове зусилля, усилие в элементе, зусилля в елементі]
    essential: yes
    help: >-
      Through the centroid, tension positive; 0 for a connecting weld. To ask about sizes or fatigue alone, fill in
      “only”
    clauses:
      - id: N-zero-assumed
        when: >-
          given(V) or given(M) or given(P) or given(Fx) or given(Fy) or given(Fz) or given(Mx) or given(My) or given(Mz)
        value: 0
        assume: safe

  angle:
    title: Angle of the force to the weld
    symbol: θ
    unit: deg
    range: 0–90
    aliases: [θ, угол, кут, load angle, угол усилия, кут зусилля]
    words: {flank: 0, frontal: 90, фланговый: 0, лобовой: 90, фланговий: 0, лобовий: 90}
    help: 0 for a flank weld, 90 for a frontal weld
    clauses:
      - {id: force-across-a-groove-assumed, when: weld is groove, value: 90 deg, assume: yes, else_likely: 0 deg}
      - {id: square-force-assumed, overrides: force-across-a-groove-assumed, when: weld is butt, value: 90 deg, assume: safe}

  V:
    title: Shear force
    unit: kN
    aliases: [Q, shear, поперечное усилие, перерезывающая сила, поперечне зусилля]
    essential: yes
    clauses:
      - {id: V-zero-assumed, value: 0, assume: safe}

  M:
    title: Bending moment
    unit: kN*m
    aliases: [moment, момент]
    essential: yes
    clauses:
      - {id: M-zero-assumed, value: 0, assume: safe}

  V_minor:
    title: Shear in the minor plane
    symbol: V_minor
    unit: kN
    essential: yes
    help: "Of a member welded all round: along its flanges"

  M_minor:
    title: Moment in the minor plane
    symbol: M_minor
    unit: kN*m
    essential: yes

  torsion:
    title: Torque
    symbol: M_t
    unit: kN*m
    essential: yes

  P:
    title: Wheel load
    unit: kN
    essential: yes
    clauses:
      - {id: P-zero-assumed, value: 0, assume: safe}

  stress:
    title: Given stress
    symbol: σ
    unit: MPa
    aliases: [напряжение, напруження]
    essential: yes

  S:
    title: First moment of the flange
    unit: mm3
    range: "> 0"

  I:
    title: Moment of inertia
    unit: mm4
    range: "> 0"

  I_flange:
    title: Moment of inertia of the flange
    symbol: I_f
    unit: mm4
    range: "> 0"

  distributed:
    title: Force enters along the whole weld
    type: yes/no
    says: the force enters along the whole weld
    denies: the force enters at the end of the weld
    clauses:
      - {id: distributed-not-assumed, value: no, assume: safe}
