# 4.2. Every resistance here is the parent metal's, so the filler must be at least as strong.
ref: "4.2"
trust: secondary

inputs:
  weld_tensile:
    symbol: f_u,w
    clauses:
      - {id: filler-of-consumable, when: known_filler, value: fillers(filler).tensile}
      - id: filler-not-listed
        when: not known_filler
        needs: [weld_tensile]
        unknown: >-
          the table of fillers does not have this consumable; give its whole designation, such as E 42 4 B 42, or the
          tensile strength of its weld metal

values:
  filler:
    title: Class of the consumable
    ref: definition
    clauses:
      - {id: filler-as-written, when: listed(fillers(consumable).tensile), value: consumable}
      - {id: filler-by-its-class, otherwise: yes, value: filler_class(consumable).name}

  known_filler:
    title: Listed consumable
    ref: definition
    value: given(consumable) and listed(fillers(filler).tensile)

  # Such a name gives the wire's composition; the strength of its weld metal depends on the gas as well.
  plain_wire:
    title: Wire with no class of strength
    says: an everyday wire is named by its composition alone
    denies: no everyday wire is named by its composition alone
    ref: definition
    value: given(consumable) and listed(plain_wires(consumable).solid) and f_u <= limits.everyday_tensile

  filler_given:
    title: Filler given
    says: the filler is given
    denies: the filler is not given
    ref: definition
    value: given(weld_tensile) or (given(consumable) and not plain_wire)

  parent_tensile:
    title: Tensile strength specified for the weaker part
    symbol: R_m
    value: min(specified_1, specified_2)

  specified_1:
    title: Tensile strength specified for part 1
    symbol: R_m1
    printed: in place
    clauses:
      - {id: part-1-as-designed, otherwise: yes, value: tensile1}
      - id: tube-1-as-specified
        when: given(steel) and not given(tensile1) and listed(specified(grades(steel).family).tensile)
        value: min(specified(grades(steel).family).tensile, tensile1)

  specified_2:
    title: Tensile strength specified for part 2
    symbol: R_m2
    printed: in place
    clauses:
      - {id: part-2-as-designed, otherwise: yes, value: tensile2}
      - id: tube-2-as-specified
        when: part_2_has_grade and not given(tensile2) and listed(specified(grades(steel2).family).tensile)
        value: min(specified(grades(steel2).family).tensile, tensile2)

  f_u:
    clauses:
      - id: no-stronger-than-the-filler
        when: (given(weld_tensile) or known_filler) and weld_tensile >= parent_tensile and weld_tensile < min(tensile1, tensile2)
        value: weld_tensile
        reading: >-
          The filler matches what the tube’s own standard specifies but not its nominal strength, so the filler’s is
          taken.

checks:
  consumable_match:
    title: Strength of the filler
    kind: limit
    topic: strength
    clauses:
      - id: filler-as-stated
        when: (fillets or is_butt or is_plug) and not filler_given
        check: matching_filler
      - id: filler-of-full-weld
        ref: "4.7.1"
        trust: code text
        when: fully_penetrated and filler_given
        check: weld_tensile >= parent_tensile
      - id: filler-of-throat
        when: (fillets or (is_butt and not fully_penetrated) or is_plug) and filler_given
        check: weld_tensile >= parent_tensile
        note: The weld's resistance is found from the parent metal, and is too high for a weaker filler.

  filler_yield:
    title: Yield strength of the filler
    kind: limit
    topic: strength
    when: >-
      (fillets or is_butt or is_plug) and given(consumable) and listed(filler_yields(filler).fy)
      and (given(steel) or given(yield1))
    check: filler_yields(filler).fy >= yield1 or filler_yields(filler).fy >= yield2

notes:
  strength_against_consumable:
    title: Strength against the consumable
    ref: definition
    when: given(weld_tensile) and known_filler and weld_tensile > factors.over_the_class * fillers(filler).tensile
    needs: [consumable, weld_tensile]
    invalid: "{consumable} does not assure weld metal of {weld_tensile}; give one of the two"

  match_against_consumable:
    title: Filler said to be weaker
    ref: definition
    when: given(matching_filler) and not matching_filler and filler_given and weld_tensile >= parent_tensile
    needs: [matching_filler, consumable, weld_tensile]
    invalid: the filler is said to be weaker than the parts, but its {weld_tensile} is not; clear one of the cells
