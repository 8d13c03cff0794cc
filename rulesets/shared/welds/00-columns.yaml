# The columns that describe a joint’s welds, beyond those of common/.

inputs:
  attached_leg:
    title: Leg of the angle on the gusset
    type: word
    choices:
      long: {en: long, aliases: [большая, більша]}
      short: {en: short, aliases: [меньшая, менша]}

  heel_share:
    title: Share of the heel weld
    symbol: α
    range: "≥ 0.5 < 1"
    show: yes
    help: (b − x0)/b, for an angle that is not in the table

  bears:
    title: Fitted end
    type: yes/no
    help: "Of a tee: the end is fitted to part 2, so compression passes by contact"

  length_heel:
    title: Length of the heel weld
    symbol: l_heel
    unit: mm
    range: "> 0"
    aliases: [heel length]

  length_toe:
    title: Length of the toe weld
    symbol: l_toe
    unit: mm
    range: "> 0"
    aliases: [toe length]

  length_end:
    title: Length of the end weld
    symbol: l_end
    unit: mm
    range: "> 0"
    essential: yes

  area:
    title: Area of one member
    symbol: A
    unit: mm2
    range: "> 0"
    aliases: [площадь, площа]
    help: Of one angle or plate, if its section or width is not given

  full_strength:
    title: As strong as the member
    type: yes/no
    aliases: [равнопрочность, рівноміцність]
    essential: yes
    help: Design the welds of a member on a gusset for the member’s own capacity
    when: is_member_end
    clauses: [{id: full-strength-not-assumed, value: no, assume: safe}]

  leg_heel:
    title: Leg of the heel weld
    symbol: k_heel
    unit: mm
    range: "> 0"
    aliases: [heel leg, катет по обушку]

  leg_toe:
    title: Leg of the toe weld
    symbol: k_toe
    unit: mm
    range: "> 0"
    aliases: [toe leg, катет по перу]

  leg_end:
    title: Leg of the end weld
    symbol: k_end
    unit: mm
    range: "> 0"

  leg_acute:
    title: Leg in the acute angle
    symbol: k_a
    unit: mm
    range: "> 0"

  leg_obtuse:
    title: Leg in the obtuse angle
    symbol: k_o
    unit: mm
    range: "> 0"

  leg_flange:
    title: Leg of the flange welds
    symbol: k_flange
    unit: mm
    range: "> 0"
    aliases: [flange leg]

  leg_web:
    title: Leg of the web welds
    symbol: k_web
    unit: mm
    range: "> 0"
    aliases: [web leg]

  throat_flange:
    title: Throat of the flange welds
    symbol: a_flange
    unit: mm
    range: "> 0"
    aliases: [flange throat]

  throat_web:
    title: Throat of the web welds
    symbol: a_web
    unit: mm
    range: "> 0"
    aliases: [web throat]

  shear_path:
    title: Welds that carry the shear
    type: word
    choices:
      all: all
      parallel: parallel
    help: "In a group: all the welds, or only those that lie along the force"
    when: is_group
    clauses:
      - {id: shear-on-all-welds-assumed, when: not all_round, word: all, assume: safe}
      - {id: shear-along-the-walls-assumed, when: all_round, word: parallel, assume: safe}

  section:
    title: Section
    type: word
    choices_from: [equal_angles.section, sections.section]
    forms:
      - "I {h}x{b}x{web}x{flange}"
      - "RHS {h}x{b}x{t}"
      - "SHS {h}x{t}"
      - "CHS {d}x{t}"
      - "PL {h}x{t}"
      - "RB {d}"
      - "-{h}x{t} = PL {h}x{t}"
      - "Лист {h}x{t} = PL {h}x{t}"
      - "Полоса {h}x{t} = PL {h}x{t}"
      - "Смуга {h}x{t} = PL {h}x{t}"
      - "Ø{d}x{t} = CHS {d}x{t}"
      - "⌀{d}x{t} = CHS {d}x{t}"
      - "Тр.Ø{d}x{t} = CHS {d}x{t}"
      - "Труба Ø{d}x{t} = CHS {d}x{t}"
      - "{d}x{t} CHS = CHS {d}x{t}"
      - "□{h}x{t} = SHS {h}x{t}"
      - "Гн□{h}x{t} = SHS {h}x{t}"
      - "Гн.□{h}x{t} = SHS {h}x{t}"
      - "SHS {h}x{h}x{t} = SHS {h}x{t}"
      - "{h}x{h}x{t} SHS = SHS {h}x{t}"
      - "□{h}x{b}x{t} = RHS {h}x{b}x{t}"
      - "Гн□{h}x{b}x{t} = RHS {h}x{b}x{t}"
      - "Гн.□{h}x{b}x{t} = RHS {h}x{b}x{t}"
      - "{h}x{b}x{t} RHS = RHS {h}x{b}x{t}"
      - "UKB {h}x{b}x{m} = UB {h}x{b}x{m}"
      - "UKC {h}x{b}x{m} = UC {h}x{b}x{m}"
      - "[{choice} = {choice}"
      - "Швеллер {choice} = {choice}"
      - "Швелер {choice} = {choice}"
      - "Двутавр {choice} = {choice}"
      - "Двотавр {choice} = {choice}"
      - "Уголок {choice} = {choice}"
      - "Кутик {choice} = {choice}"
      - "2×{choice}"
      - "2{choice} = 2×{choice}"
    aliases: [profile, Section of the angle, профиль, Сечение уголка, профіль, Переріз кутика]
    help: >-
      A name, such as IPE 300, W12x26, 30Б1, 20П or 2L100x8; or sizes in mm: I 400x200x8x12, RHS 200x100x8, CHS 168.3x8,
      PL 200x10, RB 60

  flange_weld:
    title: Weld of the flanges
    type: word
    choices:
      fillet: fillet
      groove: {en: penetrated, aliases: [butt, CJP, стыковой, стиковий]}
    help: "Of an I or a channel welded all round: groove, if the flanges are welded right through"
