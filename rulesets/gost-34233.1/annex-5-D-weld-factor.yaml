# Annex Д, table Д.1. The weld strength factor of a steel vessel, by the kind of weld and the share inspected.
ref: Table Д.1
trust: secondary

inputs:
  butt_type:
    clauses:
      - {id: double-by-its-sides, ref: definition, when: given(sides) and sides == 2, word: double}

  flux_backing:
    title: On a flux or ceramic backing
    type: yes/no
    help: For a butt weld made from one side by machine
    clauses:
      - {id: no-flux-backing-assumed, otherwise: yes, value: no, assume: safe}
      - {id: flux-backing-assumed, when: given(process) and process is automatic, value: yes, assume: yes, else_likely: [no]}

values:
  weld_row:
    title: Row of the table of weld factors
    symbol: "№"
    when: is_butt and not seamless
    clauses:
      - {id: butt-from-both-sides, when: joint is butt and butt_type is double, value: 1}
      - {id: tee-welded-through, when: joint is tee and penetration is full and sides == 2, value: 1}
      - {id: butt-on-metal-backing, when: joint is butt and butt_type is backed, value: 2}
      - {id: tee-partly-penetrated, when: joint is tee and penetration is partial and sides == 2, value: 3}
      - id: butt-on-flux-backing
        overrides: butt-from-one-side
        when: joint is butt and butt_type is single and flux_backing and process in (automatic, mechanised)
        value: 4
      - {id: butt-from-one-side, when: joint is butt and butt_type is single, value: 5}
      - id: butt-by-machine-without-backing
        overrides: butt-from-one-side
        when: joint is butt and butt_type is single and given(process) and process in (automatic, mechanised) and not flux_backing
        value: 5
        reading: The table has no one-sided machine weld without a backing, so it takes the row of a manual one.
      - id: weld-not-in-table
        overrides: all
        when: >-
          joint is corner or (joint is tee and sides == 1) or (joint is butt and penetration is partial)
          or (given(process) and process in (gas, resistance))
        unknown: "the table has only arc welds: butt welds with full penetration, and tees welded from both sides"

  phi_w:
    when: is_butt and not seamless
    clauses:
      - id: weld-factor-table
        value: weld_factors(weld_row, inspection).phi_w

checks:
  covered:
    clauses:
      - id: fillet-not-covered
        when: weld is fillet
        unknown: these rules have no section on which to check a fillet weld; give a penetrated tee as a groove weld
      - id: intermittent-not-covered
        when: is_butt and intermittent
        unknown: the factors of the table are for continuous welds

  least_inspection:
    title: Share inspected for a weld factor
    kind: limit
    topic: strength
    when: is_butt and not seamless and not listed(weld_factors(1, inspection).phi_w)
    needs: [inspection]
    unknown: the table gives no factor with {inspection} of the length inspected; give the share as a percentage
