# Annex А. The allowable stress of a steel at its design temperature: interpolated in the tables, and rounded down.
ref: Annex А
trust: secondary

inputs:
  long_life:
    title: Design life of 200,000 hours
    type: yes/no
    help: No for a life of up to 100,000 hours. It matters only where creep does
    clauses:
      - {id: usual-life-assumed, value: no, assume: yes, else_likely: [yes]}

  allowable:
    when: not outside_code
    clauses:
      - {id: allowable-of-one-steel, when: not parts_differ, value: allowable_1}
      - id: steel-not-in-table
        overrides: all
        when: >-
          given(steel) and given(design_temperature) and given(t1)
          and not (listed(stresses(steel, t1, design_temperature, long_life).sigma)
          and (not parts_differ or listed(stresses(steel2, t2, design_temperature, long_life).sigma)))
        needs: [allowable]
        unknown: >-
          the table has no stress for this steel and thickness at {design_temperature}; give the allowable stress in
          place of the steel
      - id: allowable-of-weaker-part
        when: parts_differ
        value: min(allowable_1, allowable_2)
        reading: The lower allowable stress of the two parts holds for the seam.

values:
  parts_differ:
    title: Parts differ
    ref: definition
    says: the parts differ in steel or thickness
    denies: the parts are of one steel and thickness
    value: (given(steel2) and (not given(steel) or steel2 != steel)) or (given(t2) and t2 != t1)

  cooler_1:
    title: Temperature of the row below, part 1
    symbol: T_a1
    value: stresses(steel, t1, design_temperature, long_life).lower

  warmer_1:
    title: Temperature of the row above, part 1
    symbol: T_b1
    value: stresses(steel, t1, design_temperature, long_life).upper

  cooler_stress_1:
    title: Stress in the row below, part 1
    symbol: σ_a1
    value: stresses(steel, t1, cooler_1, long_life).sigma

  warmer_stress_1:
    title: Stress in the row above, part 1
    symbol: σ_b1
    value: stresses(steel, t1, design_temperature, long_life).sigma

  allowable_1:
    title: Allowable stress of part 1
    symbol: "[σ]_1"
    clauses:
      - {id: stress-in-the-cold-1, when: design_temperature <= limits.room_temperature, value: warmer_stress_1}
      - id: stress-between-rows-1
        otherwise: yes
        value: >-
          floor((cooler_stress_1 - (cooler_stress_1 - warmer_stress_1) * (design_temperature - cooler_1)
          / (warmer_1 - cooler_1)) / limits.stress_step) * limits.stress_step

  cooler_2:
    title: Temperature of the row below, part 2
    symbol: T_a2
    value: stresses(steel2, t2, design_temperature, long_life).lower

  warmer_2:
    title: Temperature of the row above, part 2
    symbol: T_b2
    value: stresses(steel2, t2, design_temperature, long_life).upper

  cooler_stress_2:
    title: Stress in the row below, part 2
    symbol: σ_a2
    value: stresses(steel2, t2, cooler_2, long_life).sigma

  warmer_stress_2:
    title: Stress in the row above, part 2
    symbol: σ_b2
    value: stresses(steel2, t2, design_temperature, long_life).sigma

  allowable_2:
    title: Allowable stress of part 2
    symbol: "[σ]_2"
    clauses:
      - {id: stress-in-the-cold-2, when: design_temperature <= limits.room_temperature, value: warmer_stress_2}
      - id: stress-between-rows-2
        otherwise: yes
        value: >-
          floor((cooler_stress_2 - (cooler_stress_2 - warmer_stress_2) * (design_temperature - cooler_2)
          / (warmer_2 - cooler_2)) / limits.stress_step) * limits.stress_step

  part_1_tabled:
    title: Part 1 is in the table
    ref: definition
    says: the table has a stress for part 1
    denies: the table has no stress for part 1
    value: given(steel) and given(design_temperature) and given(t1) and listed(stresses(steel, t1, design_temperature, long_life).sigma)

  part_2_tabled:
    title: Part 2 differs and is in the table
    ref: definition
    says: the table has another stress for part 2
    denies: the table has no other stress for part 2
    value: >-
      given(design_temperature) and (given(steel2) or given(steel)) and parts_differ
      and listed(stresses(steel2, t2, design_temperature, long_life).sigma)

  allowable_used:
    when: given(allowable)
    clauses:
      - {id: capped-by-part-1, when: part_1_tabled and not part_2_tabled, value: "min(allowable, allowable_1)"}
      - {id: capped-by-part-2, when: part_2_tabled and not part_1_tabled, value: "min(allowable, allowable_2)"}
      - {id: capped-by-both-parts, when: part_1_tabled and part_2_tabled, value: "min(allowable, allowable_1, allowable_2)"}

checks:
  allowable_over_table:
    title: Given allowable stress lowered to the code’s
    kind: advice
    when: given(allowable) and allowable > 1.01 * allowable_used
    warn: >-
      the table allows {allowable_used}, which is used in place of the {allowable} given; for a pressure test leave the
      temperature blank

  hotter_than_table:
    title: Steel hotter than its table goes
    kind: limit
    topic: strength
    when: >-
      given(allowable) and given(design_temperature)
      and ((given(steel) and listed(stresses(steel, t1, limits.room_temperature, no).sigma)
      and not listed(stresses(steel, t1, design_temperature, no).sigma))
      or (given(steel2) and listed(stresses(steel2, t2, limits.room_temperature, no).sigma)
      and not listed(stresses(steel2, t2, design_temperature, no).sigma)))
    unknown: >-
      the table gives this steel no stress at {design_temperature}; to use {allowable} from another source, clear the
      steel
