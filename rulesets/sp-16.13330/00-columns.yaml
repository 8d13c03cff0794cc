# The columns that SP 16 alone adds, in the order of a blank schedule.

inputs:
  site_weld:
    title: Welded on site
    type: yes/no

  existing_weld:
    title: Existing weld
    type: yes/no
    help: With no consumable or inspection given, it takes the code’s lower resistances

  year_welded:
    title: Year of an existing weld
    type: count
    range: 1880–2200

  several_passes:
    title: Several passes
    type: yes/no
    clauses:
      - {id: one-pass-assumed, value: no, assume: safe}

  alternating_sides:
    title: Sides welded in turn
    type: yes/no
    clauses:
      - {id: alternating-not-assumed, value: no, assume: safe}

  seismicity:
    title: Seismicity
    range: 0–12
    help: In points of intensity
    belongs_to: joint

  slot_length:
    title: Length of the slot
    symbol: l_sl
    unit: mm
    range: "> 0"
    help: For a plug in a slot; give the slot's width as the diameter

  in_slot:
    title: Fillet round a hole or slot
    type: yes/no

  structure_group:
    title: Structure group
    type: count
    range: 1–4
    help: 1 to 4, by annex В. Raise it yourself for thin steel; the rules lower it for thick steel and class КС-3

  responsibility:
    title: Class of the building
    type: word
    aliases: [уровень ответственности]
    help: By GOST 27751
    choices:
      КС-1: {aliases: [KS-1, пониженный]}
      КС-2: {aliases: [KS-2, нормальный]}
      КС-3: {aliases: [KS-3, повышенный]}

  design_temperature:
    title: Design temperature
    symbol: t_d
    unit: degC
    aliases: [temperature, температура]
    help: Of the outside air

  heated:
    title: Heated building
    type: yes/no

  reconstruction:
    title: Reconstruction
    type: yes/no

  fixed_load:
    title: The local load is fixed
    type: yes/no
    aliases: [неподвижная нагрузка, нерухоме навантаження]
    help: P stays in one place, and is not a wheel

  stiffener:
    title: Stiffener under the load
    type: yes/no
