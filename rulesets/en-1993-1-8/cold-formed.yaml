# Welding near a cold-formed zone. No source for Table 4.2 is to hand, so the row gives its limit.
ref: "4.14"
trust: code text

inputs:
  cold_formed:
    title: Cold-formed zone at the weld
    type: word
    help: Within five thicknesses of the weld, such as the corner of a cold-formed tube
    choices:
      none: {en: none, aliases: ["no", ні]}
      normalised: {en: normalised before welding, aliases: [normalized]}
      part-1: in part 1
      part-2: in part 2
      both: {en: in both parts, aliases: ["yes", да, так]}

  cold_formed_limit:
    title: Greatest thickness at the bend
    symbol: t_max
    unit: mm
    range: "> 0"
    help: From Table 4.2 of the standard, by r/t, the load and the steel
    clauses:
      - id: cold-formed-limit-needed
        needs: [cold_formed_limit]
        unknown: Table 4.2 is not built in; read the greatest thickness for this r/t from it

checks:
  cold_formed_zone:
    title: Welding in a cold-formed zone
    kind: limit
    when: given(cold_formed) or given(cold_formed_limit)
    clauses:
      - {id: bend-in-part-1, when: cold_formed is part-1, check: t1 <= cold_formed_limit}
      - {id: bend-in-part-2, when: cold_formed is part-2, check: t2 <= cold_formed_limit}
      - {id: bends-in-both-parts, when: cold_formed is both, check: "max(t1, t2) <= cold_formed_limit"}
      - id: no-strained-zone
        when: cold_formed in (none, normalised)
        exempt: the weld is near no cold-formed zone, or that zone was normalised first
