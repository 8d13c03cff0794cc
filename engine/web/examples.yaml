# The joints that the page offers under each code below. Their titles are `example_NAME` in the page's wording.
joints:
  fin_plate: {joint: tee, sides: 2, t1: 10, t2: 15, leg: 8, length: 220, V: 120, M: 7}
  end_plate: {joint: tee, section: IPE 300, t2: 16, leg_flange: 8, leg_web: 6, V: 120, M: 50}
  penetrated_flanges: {joint: tee, section: IPE 300, t2: 16, flange_weld: groove, leg_web: 6, V: 100, M: 60}
  column: {joint: tee, section: HE 200 B, t2: 20, leg_flange: 10, leg_web: 8, N: -500, V: 40, M: 15}
  bearing_column: {joint: tee, section: HE 200 B, t2: 20, leg_flange: 10, leg_web: 8, bears: yes, N: -1100, V: 40, M: 15}
  tube_column: {joint: tee, section: SHS 150x8, t2: 16, leg: 8, N: -260, V: 30, M: 8}
  bearing_tube: {joint: tee, section: CHS 168.3x8, t2: 16, leg: 8, bears: yes, N: -600, V: 30, M: 10}
  slotted_tube: {joint: lap, section: CHS 114.3x6, t2: 12, leg: 6, length: 160, N: 300}
  channel: {joint: lap, section: UPN 160, t2: 12, leg: 6, length: 200, N: 250}
  unequal_angles: {joint: angles, section: 2L100x75x8, attached_leg: long, t2: 14, leg: 6, length_heel: 200,
    length_toe: 120, N: 350}
  stiffener: {joint: tee, sides: 2, t1: 10, t2: 12, leg: 6, length: 250, V: 200}
  lifting_lug: {joint: tee, sides: 2, t1: 16, t2: 20, leg: 10, length: 200, N: 100, V: 60, at_z: 80}
  girder: {joint: flange, section: I 800x300x10x16, sides: 2, leg: 6, V: 700}
  shaft: {joint: tee, section: RB 40, t2: 20, leg: 12, torsion: 1.5}

# A code's materials go into every joint. `instead` names the swaps below that suit it.
codes:
  sp-16.13330: {instead: gost, cells: {weld: fillet, steel: С255, process: manual, consumable: Э46А}}
  snip-ii-23-81: {instead: gost, cells: {weld: fillet, steel: С255, process: manual, consumable: Э46А, climate: II5}}
  en-1993-1-8: {cells: {weld: fillet, steel: S275JR}}
  aisc-360: {instead: inches, cells: {weld: fillet, method: lrfd, steel: A572-50, consumable: E70}}
  aws-d1.1: {instead: inches, cells: {weld: fillet, steel: A572-50, consumable: E7018, low_hydrogen: yes}}
  machine-design:
    only: [fin_plate, stiffener, lifting_lug, girder, shaft]
    cells: {weld: fillet, steel: Ст3, safety: 1.45, process: manual, consumable: Э42А}

# By a pattern for the fields, and then by what the joint above has there.
swaps:
  gost:
    section: {IPE 300: 30Б1, HE 200 B: 20К2, UPN 160: 16П, 2L100x75x8: 2L100x63x8, CHS 168.3x8: CHS 159x8,
      CHS 114.3x6: CHS 114x6}
  inches:
    section: {IPE 300: W12x26, HE 200 B: W8x40, UPN 160: C6x13, 2L100x75x8: 2L4x3x3/8, SHS 150x8: HSS6x6x3/8}
    leg*: {6: 1/4 in, 8: 5/16 in, 10: 3/8 in, 12: 1/2 in}
