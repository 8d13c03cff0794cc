# How and where the weld is made and inspected.
inputs:
  process:
    title: Welding process
    type: word
    aliases: [сварка, способ сварки, зварювання, спосіб зварювання, тип сварки, тип зварювання]
    choices:
      manual: {en: manual, aliases: [SMAW, MMA, РДС, ручная дуговая, ручна, ручной, ручний, ручне дугове, РД, "111"]}
      mechanised:
        en: mechanised
        aliases: [mechanized, semi-automatic, GMAW, MAG, MIG, MIG/MAG, п/а, полуавтомат, полуавтоматическая,
          напівавтомат, напівавтоматичне,
          механізована, механизированный, полуавтоматический, напівавтоматична, механізований, "135", "136"]
      automatic: {en: automatic, aliases: [автомат, автоматична, автоматический, автоматичний, SAW, АФ, "121"]}
      gas: gas
      resistance: resistance

  wire:
    title: Wire diameter
    symbol: d_w
    unit: mm
    range: "> 0"
    aliases: [проволока, дріт, диаметр сварочной проволоки, діаметр зварювального дроту]

  cored:
    title: Flux-cored wire
    type: yes/no
    says: the wire is flux-cored
    denies: the wire is not marked as flux-cored
    clauses:
      - {id: solid-wire-assumed, when: not given(consumable), value: no, assume: yes, else_likely: yes}
      - {id: cored-not-assumed, overrides: solid-wire-assumed, when: given(consumable), value: no, assume: safe}

  position:
    title: Welding position
    type: word
    aliases: [положение, положення, weld position, положение сварки, положение при сварке, положення зварювання]
    choices:
      boat: {en: boat, aliases: [лодочка, човник, в човник, човником, 1F]}
      flat: {en: flat, aliases: [downhand, 1G, нижний, нижній]}
      horizontal: {en: horizontal, aliases: [2G, PC, горизонтальный, горизонтальний]}
      vertical: {en: vertical, aliases: [3F, 3G, PF, PG, вертикальный, вертикальний]}
      overhead: {en: overhead, aliases: [4F, 4G, PD, PE, потолочный, стельовий]}

  shallow:
    title: Shallow penetration technique
    type: yes/no
    says: the technique lessens penetration
    denies: no technique lessens penetration
    clauses:
      - {id: shallow-not-assumed, value: no, assume: safe}

  flux:
    title: Welded under flux
    type: yes/no
    says: the weld is made under flux
    denies: the weld is not made under flux
    aliases: [флюс]
    clauses:
      - {id: flux-not-assumed, value: no, assume: safe}

  low_hydrogen:
    title: Low-hydrogen process
    type: yes/no
    says: the process is low-hydrogen
    denies: the process is not low-hydrogen
    clauses:
      - {id: low-hydrogen-not-assumed, value: no, assume: safe}

  consumable:
    title: Welding consumable
    type: word
    aliases: [electrode, filler, электрод, електрод, тип электрода, тип електрода, filler metal, электроды, електроди,
      марка проволоки, марка дроту, сварочные материалы, зварювальні матеріали]

  weld_tensile:
    title: Tensile strength of the weld metal
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [Rwun, FEXX]

  inspection:
    title: Share inspected
    unit: "%"
    range: 0–100
    aliases: [NDT, контроль, NDE, radiography, объём НК, обсяг НК]
    words: {none: 0, VT: 0, visual: 0, ВИК: 0, spot: 1, full: 100, нет: 0, выборочный: 1, полный: 100,
      немає: 0, вибірковий: 1, повний: 100}
    help: "By radiography or ultrasound: a percentage, or none, spot, full"
    clauses:
      - {id: no-inspection-assumed, value: 0, assume: safe}

  climate:
    title: Climatic region
    type: word
    aliases: [region, район, климат, клімат, climate region, climate zone, район строительства, район будівництва]
    choices:
      {I1: {}, I2: {}, II1: {}, II2: {}, II3: {}, II4: {}, II5: {}, II6: {},
       II7: {}, II8: {}, II9: {}, II10: {}, II11: {}, II12: {}}
    help: By GOST 16350
