# 4.14. Welding near a cold-formed zone. No source for table 4.2 is to hand, so the row gives its limit.
ref: "4.14"
trust: code text

inputs:
  cold_formed_limit:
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
