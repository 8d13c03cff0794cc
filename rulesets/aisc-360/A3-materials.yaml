# A3 (AWS 5.3, 5.6). Strengths of the parts and of the filler metal. A strength in the schedule may lower that of the
# grade.
ref: {aisc-360: A3.1, aws-d1.1: Table 5.3}
trust: {aisc-360: code text, aws-d1.1: unverified}

inputs:
  steel: {choices_from: steels.steel}

  steel2:
    choices_from: steels.steel
    clauses:
      - {id: splice-of-one-steel-assumed, overrides: same-steel-assumed, when: given(steel) and grooved and joint is butt, value: steel, assume: safe}

  consumable: {choices_from: [electrodes.consumable, fillers.consumable], kinds_of: fillers.level}

  yield1:
    symbol: F_y1
    clauses:
      - {id: yield-1-from-grade, value: "steels(steel, t1).Fy"}
      - id: yield-1-of-a-round-tube
        overrides: yield-1-from-grade
        when: given(steel) and listed(tubes(steel).Fy_round) and not (given(section) and section_form is rhs) and not (given(shape) and shape is box)
        value: tubes(steel).Fy_round
        reading: A tube that is not known to be rectangular has the lower yield of a round one.

  tensile1:
    symbol: F_u1
    clauses:
      - {id: tensile-1-from-grade, value: "steels(steel, t1).Fu"}

  yield2:
    symbol: F_y2
    clauses:
      - {id: yield-2-from-grade, when: given(steel) or given(steel2), value: "steels(steel2, t2).Fy"}
      - id: yield-2-of-a-round-tube
        overrides: yield-2-from-grade
        when: tube_steel2 and listed(tubes(steel2).Fy_round) and (not hollow_chord or round_chord)
        value: tubes(steel2).Fy_round
      - {id: yield-2-as-part-1, otherwise: yes, value: yield1, assume: yes, else_likely: 250 MPa}

  tensile2:
    symbol: F_u2
    clauses:
      - {id: tensile-2-from-grade, when: given(steel) or given(steel2), value: "steels(steel2, t2).Fu"}
      - {id: tensile-2-as-part-1, otherwise: yes, value: tensile1, assume: yes, else_likely: 400 MPa}

  weld_tensile:
    symbol: F_EXX
    clauses:
      - id: filler-from-class
        ref: {aisc-360: Table J2.5, aws-d1.1: Table 4.3}
        trust: secondary
        value: class_tensile

  low_hydrogen:
    ref: {aisc-360: J2.6, aws-d1.1: 5.7}
    trust: secondary
    clauses:
      - {id: hydrogen-of-the-filler, overrides: all, when: filler_named, value: fillers(consumable).low_hydrogen}
      - {id: hydrogen-of-a-wire, overrides: low-hydrogen-not-assumed, when: "(given(process) and process in (mechanised, automatic)) or (given(arc_process) and arc_process is not smaw)", value: yes}

values:
  t:
    title: Thickness of the thinner part
    ref: definition
    unit: mm
    value: min(weld_wall, t2)

  filler_known:
    title: Filler metal given
    says: the filler metal is given
    denies: the filler metal is not given
    ref: definition
    value: given(consumable) or given(weld_tensile)

  filler_named:
    title: The filler has a full classification
    ref: definition
    value: given(consumable) and listed(fillers(consumable).level)

  class_tensile:
    title: Strength of the filler’s class
    symbol: F_class
    unit: MPa
    ref: definition
    printed: in place
    clauses:
      - {id: class-as-given, when: not filler_named, value: electrodes(consumable).FEXX}
      - {id: class-of-the-filler, when: filler_named, value: electrodes(fillers(consumable).level).FEXX}

  hydrogen_known:
    title: The row tells whether hydrogen is low
    ref: definition
    value: given(low_hydrogen) or filler_named or low_hydrogen

  stated_arc:
    title: Process, as far as the row tells it
    ref: definition
    clauses:
      - {id: arc-not-told, otherwise: yes, word: untold}
      - {id: arc-told-by-the-filler, when: filler_named, value: fillers(consumable).arc}
      - {id: arc-told-in-its-cell, when: not filler_named and given(arc_process), value: arc_process}
      - {id: arc-told-as-manual, when: not filler_named and not given(arc_process) and given(process) and process is manual, word: smaw}
      - {id: arc-told-as-mechanised, when: not filler_named and not given(arc_process) and given(process) and process is mechanised, word: gmaw}
