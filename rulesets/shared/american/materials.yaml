# Strengths of the parts and of the filler metal. A strength in the schedule may lower that of the grade.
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

notes:
  yield_over_grade:
    title: Yield strength and grade
    ref: definition
    when: >-
      given(steel) and not given(steel2) and ((given(yield1) and not given(yield2)) or (given(tensile1)
      and not given(tensile2)))
    remark: The strength given for part 1 does not apply to part 2, which keeps that of {steel}.

  filler_and_strength:
    title: Filler and its strength
    ref: definition
    when: given(consumable) and given(weld_tensile) and abs(weld_tensile - class_tensile) > limits.class_rounding * class_tensile
    needs: [consumable, weld_tensile]
    invalid: the class of {consumable} is {class_tensile}, not {weld_tensile}; clear one of them

  filler_and_hydrogen:
    title: Filler and hydrogen
    ref: definition
    when: given(low_hydrogen) and low_hydrogen and filler_named and not fillers(consumable).low_hydrogen
    needs: [consumable, low_hydrogen]
    invalid: "{consumable} is not a low-hydrogen electrode"

  grade_unsaid:
    title: Grade of A500
    ref: definition
    when: (given(steel) and steel is A500) or (given(steel2) and steel2 is A500)
    remark: A500 with no grade is taken as grade B.

  grade_and_strength:
    title: Strength against the grade
    ref: definition
    clauses:
      - id: part-1-over-its-grade
        when: >-
          given(steel) and ((given(yield1) and yield1 > limits.over_the_grade * steels(steel, 0 mm).Fy)
          or (given(tensile1) and tensile1 > limits.over_the_grade * steels(steel, 0 mm).Fu))
        needs: [steel, yield1, tensile1]
        invalid: "{steel} is not as strong as the row says; give the grade or the specified strengths"
      - id: part-2-over-its-grade
        overrides: part-1-over-its-grade
        when: >-
          given(steel2) and ((given(yield2) and yield2 > limits.over_the_grade * steels(steel2, 0 mm).Fy)
          or (given(tensile2) and tensile2 > limits.over_the_grade * steels(steel2, 0 mm).Fu))
        needs: [steel2, yield2, tensile2]
        invalid: "{steel2} is not as strong as the row says; give the grade or the specified strengths"

  filler_and_arc:
    title: Filler against the process
    ref: definition
    when: >-
      filler_named and given(arc_process) and not ((arc_process is smaw and stated_arc is smaw)
      or (arc_process is gmaw and stated_arc is gmaw) or (arc_process is saw and stated_arc is saw)
      or (arc_process is 'fcaw-s' and stated_arc is 'fcaw-s'))
    needs: [consumable, arc_process]
    invalid: "{consumable} is not a filler for this process ({arc_process}); clear one of them"

  arc_and_process:  # a bare rod may be fed by hand, unless the throat rests on the process
    title: Two processes
    ref: definition
    when: >-
      given(process) and (filler_named or given(arc_process))
      and not (stated_arc is smaw and process is manual) and not (stated_arc is not smaw and process in (mechanised, automatic))
      and not (process is manual and filler_named and fillers(consumable).rod and not given(arc_process)
      and not (grooved and penetration is partial))
    needs: [process, consumable, arc_process]
    invalid: >-
      the process ({process}) does not fit the filler or the arc: a covered electrode is manual, and a wire is
      mechanised or automatic
