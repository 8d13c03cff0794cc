# The columns that AISC 360 alone adds, in the order of a blank schedule.

inputs:
  category:
    title: Stress category
    type: word
    aliases: [fatigue category, detail category]
    choices:
      "B'": {aliases: [B′, B’]}
      "C'": {aliases: [C′, C’]}
      "C''": {aliases: [C″, 'C"']}
      "E'": {aliases: [E′, E’]}
      F: {}
    choices_from: categories.category
    help: From table A-3.1, for the place where the stress range acts; F if that is shear on the throat

  chord_joint:
    title: Kind of tubular joint
    type: word
    choices:
      t: {en: "T, Y or cross", aliases: ["y", x, cross]}
      k-gap: K with a gap
      k-overlap: K with an overlap

  across_chord:
    title: The long side lies across the chord
    type: yes/no
    help: Of a plate or a rectangular branch on a hollow chord

  chord_face:
    title: Width of the chord’s loaded face
    symbol: B
    unit: mm
    range: "> 0"
