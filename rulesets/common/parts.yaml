# The two parts: part 1 is attached to part 2.
inputs:
  t1:
    title: Thickness of part 1
    symbol: t_1
    unit: mm
    range: "> 0"
    aliases: [thickness 1, толщина 1, товщина 1, s1, δ1]
    help: The attached part

  t2:
    title: Thickness of part 2
    symbol: t_2
    unit: mm
    range: "> 0"
    aliases: [thickness 2, толщина 2, товщина 2, s2, δ2]
    help: The part that it is attached to

  steel:
    title: Steel of part 1
    type: word
    aliases: [steel1, grade, steel grade, material, сталь, сталь 1, марка стали, марка сталі, материал, матеріал,
      steel grade 1, grade1, material1, марка стали 1, марка сталі 1, класс стали, клас сталі]

  steel2:
    title: Steel of part 2
    type: word
    aliases: [grade2, сталь 2, марка стали 2, марка сталі 2, steel grade 2, material2, материал 2, матеріал 2]
    clauses:
      - id: same-steel-assumed
        when: given(steel)
        value: steel
        assume: yes
        else_likely: {snip-ii-23-81: "'С245'", sp-16.13330: "'С245'", en-1993-1-8: S235, aisc-360: A36, aws-d1.1: A36}

  product:
    title: Product form of part 1
    aliases: [product1, прокат, прокат 1]
    type: word
    choices:
      plate: {en: plate, aliases: [sheet, листовой, листовий]}
      shape: {en: shape, aliases: [фасонный, фасонний]}
      i-beam: I-beam
    clauses:
      - {id: plate-assumed, word: plate, assume: yes, else_likely: shape}

  product2:
    title: Product form of part 2
    aliases: [прокат 2]
    type: word
    choices:
      plate: {en: plate, aliases: [sheet, листовой, листовий]}
      shape: {en: shape, aliases: [фасонный, фасонний]}
      i-beam: I-beam
    clauses:
      - {id: plate-2-assumed, word: plate, assume: yes, else_likely: shape}

  yield1:
    title: Yield strength of part 1
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [yield, Ryn, Ryn1, fy1, σт, предел текучести, границя текучості, yield strength, yield stress,
      межа текучості]

  tensile1:
    title: Tensile strength of part 1
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [tensile, Run, Run1, fu, fu1, σв, временное сопротивление, тимчасовий опір, tensile strength,
      ultimate strength, предел прочности, границя міцності, межа міцності]

  yield2:
    title: Yield strength of part 2
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [Ryn2, fy2]

  tensile2:
    title: Tensile strength of part 2
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [Run2, fu2]

  allowable:
    title: Allowable stress
    symbol: "[σ]"
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: ["[σ]", допустимое напряжение]

  safety:
    title: Safety factor
    symbol: s
    range: "> 0"
    aliases: [запас]

  rounded_edge:
    title: Rounded edge
    type: yes/no
    says: the weld runs along a rounded edge
    denies: the edge is not rounded
    clauses:
      - {id: rounded-edge-not-assumed, value: no, assume: yes, else_likely: yes}
