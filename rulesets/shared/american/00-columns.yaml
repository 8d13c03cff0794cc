# The columns that AISC 360 and AWS D1.1 add, in the order of a blank schedule.

inputs:
  built_out:
    title: Built out to the full edge
    type: yes/no
    help: The drawing calls for the fillet to be built out to the full thickness of the edge

  flare_radius:
    title: Radius of the rounded surface
    symbol: R
    unit: mm
    range: "> 0"
    help: "For a flare groove weld: the outer radius of the corner or bar, and of two the smaller"

  arc_process:
    title: Arc process
    type: word
    help: For a flare or partial groove weld, where the consumable does not tell it
    choices:
      smaw: covered electrode
      gmaw: {en: wire under gas, aliases: [FCAW-G]}
      fcaw-s: self-shielded wire
      saw: submerged arc

  groove_shape:
    title: Shape of the groove
    type: word
    help: For a partial weld that is given by its depth
    choices:
      open: {en: "60°, J or U", aliases: [V, J, U, "60"]}
      bevel: {en: 45° bevel, aliases: ["45"]}
    clauses: [{id: open-groove-assumed, word: open, assume: yes, else_likely: bevel}]

  chord_section:
    title: Hollow chord
    type: word
    choices:
      none: {en: none, aliases: ["no", plate, лист]}
    choices_from: sections.section
    forms: ["RHS {h}x{b}x{t}", "SHS {h}x{t}", "CHS {d}x{t}", "SHS {h}x{h}x{t} = SHS {h}x{t}", "□{h}x{t} = SHS {h}x{t}", "□{h}x{b}x{t} = RHS {h}x{b}x{t}",
      "Ø{d}x{t} = CHS {d}x{t}"]
    help: The section of part 2 where it is a tube, such as HSS8x8x1/2; none for a plate or an open section

  slot_length:
    title: Length of the slot
    symbol: l_sl
    unit: mm
    range: "> 0"
    help: For a slot weld, over its round ends; give the slot's width as the diameter

  row_spacing:
    title: Distance between rows
    symbol: g
    unit: mm
    range: "> 0"
    help: Of plugs or slots, from centre to centre

  inch_sizes:
    title: Limits in inches
    type: yes/no
    aliases: [inches, дюймовые размеры, дюймові розміри]
    says: the inch limits apply
    denies: the metric limits apply
    help: Yes for the limits in inches, no for those in millimetres; blank follows the unit of the leg
    clauses:
      - {id: metric-sizes-assumed, otherwise: yes, value: no, assume: safe}
      - id: inch-sizes-assumed
        when: >-
          in_inches(leg) or in_inches(throat) or in_inches(depth) or in_inches(diameter) or in_inches(flare_radius) or in_inches(leg_heel) or in_inches(leg_toe)
          or in_inches(leg_flange) or in_inches(leg_web) or in_inches(throat_flange) or in_inches(throat_web)
          or (not (given(leg) or given(diameter) or given(flare_radius) or given(throat) or given(depth) or given(leg_heel) or given(leg_web) or given(throat_web))
          and (in_inches(t1) or in_inches(lines)))
        value: yes
        assume: safe
