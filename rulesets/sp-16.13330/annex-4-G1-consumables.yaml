# Annex Г, table Г.1 (SNiP table 55*). Whether the consumable suits the process and the joint. See also 14.1.3.
ref: {snip-ii-23-81: Table 55*, sp-16.13330: Table Г.1}
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

inputs:
  process:
    clauses:
      - {id: process-of-an-electrode, ref: definition, when: covered_electrode, word: manual}

values:
  covered_electrode:
    title: Covered electrode
    says: "{consumable} is a covered electrode"
    denies: no covered electrode is named
    value: given(consumable) and consumable_kinds(consumable).covered

  cored_wire:
    title: Flux-cored wire
    says: the wire is flux-cored
    denies: the wire is solid
    value: (given(consumable) and consumable_kinds(consumable).cored) or cored

checks:
  consumable_process:
    title: Consumable and process
    kind: advice
    when: given(process) and weld in (fillet, groove, butt)
    clauses:
      - id: not-arc-welding
        when: process in (gas, resistance)
        warn: the code's resistances are for arc welding, but the process is {process}

  consumable_match:
    title: Consumable and steel
    kind: advice
    clauses:
      - id: full-groove-match
        ref: Design manual
        trust: secondary
        when: weld is groove and penetration is full and not butt_joint
        check: weld_tensile >= Run_min
        note: With full penetration only the base metal is checked, so the weld metal must be as strong.

notes:
  consumable_of_another_process:
    title: Consumable and process
    ref: definition
    when: given(process) and weld in (fillet, groove, butt)
    clauses:
      - id: electrode-by-machine
        when: machine_welded and covered_electrode
        needs: [consumable, process]
        invalid: "{consumable} is an electrode for manual welding, but the process is {process}"
      - id: wire-by-hand
        when: process is manual and given(consumable) and not covered_electrode
        needs: [consumable, process]
        invalid: "{consumable} is a wire, but manual welding uses covered electrodes"
