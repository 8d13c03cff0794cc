# Cells on steels and fillers that cannot all be true, or that may be misread.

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
