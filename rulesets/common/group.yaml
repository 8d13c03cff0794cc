# A weld group and its loads: x right, y up, z out of the joint, right-handed.
inputs:
  lines:
    title: Lines of the group
    type: lines
    unit: mm
    aliases: [линии, лінії]
    essential: yes
    help: x1 y1 x2 y2 for each line, joined by |

  shape:
    title: Shape of the group
    type: word
    aliases: [форма]
    essential: yes
    choices:
      line: line
      two-lines: two lines
      c: {en: C, aliases: [channel]}
      l: L
      t: T
      i: I
      box: {en: box, aliases: [rectangle, коробка]}
      circle: {en: circle, aliases: [круг, кольцо, кільце]}

  b:
    title: Width of the group
    unit: mm
    range: "> 0"

  h:
    title: Height of the group
    unit: mm
    range: "> 0"
    help: For a circle, its diameter

  Fx:
    title: Force along x
    symbol: F_x
    unit: kN
    essential: yes
    clauses:
      - {id: Fx-zero-assumed, value: 0, assume: safe}

  Fy:
    title: Force along y
    symbol: F_y
    unit: kN
    essential: yes
    clauses:
      - {id: Fy-zero-assumed, value: 0, assume: safe}

  Fz:
    title: Force along z
    symbol: F_z
    unit: kN
    essential: yes
    clauses:
      - {id: Fz-zero-assumed, value: 0, assume: safe}

  Mx:
    title: Moment about x
    symbol: M_x
    unit: kN*m
    essential: yes
    clauses:
      - {id: Mx-zero-assumed, value: 0, assume: safe}

  My:
    title: Moment about y
    symbol: M_y
    unit: kN*m
    essential: yes
    clauses:
      - {id: My-zero-assumed, value: 0, assume: safe}

  Mz:
    title: Moment about z
    symbol: M_z
    unit: kN*m
    essential: yes
    clauses:
      - {id: Mz-zero-assumed, value: 0, assume: safe}

  at_x:
    title: Point of load x
    symbol: x_F
    unit: mm
    essential: yes

  at_y:
    title: Point of load y
    symbol: y_F
    unit: mm
    essential: yes

  at_z:
    title: Point of load z
    symbol: z_F
    unit: mm
    essential: yes
