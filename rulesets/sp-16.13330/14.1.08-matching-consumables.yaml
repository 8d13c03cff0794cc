# 14.1.8. On mild steel, Rwf is matched to Rwz.
trust: secondary

values:
  balanced_Rwf:
    title: Rwf at which both sections are equally strong
    ref: definition
    printed: in place
    value: Rwz * beta_z / beta_f

  wire_can_match:
    title: Some wire suits the steel
    says: a listed wire lies between the two limits
    denies: no listed wire lies between the two limits
    ref: definition
    value: >-
      (consumables('Св-08А').Rwf > Rwz and consumables('Св-08А').Rwf < balanced_Rwf)
      or (consumables('Св-08ГА').Rwf > Rwz and consumables('Св-08ГА').Rwf < balanced_Rwf)
      or (consumables('Св-08Г2С').Rwf > Rwz and consumables('Св-08Г2С').Rwf < balanced_Rwf)

checks:
  # An advice, whose title is in annex-4-G1-consumables.yaml
  consumable_match:
    ref: 14.1.8
    when: fillet_weld and not unrecorded_fillet and Ryn_max <= limits.matched_yield
    clauses:
      - {id: mechanised-match, trust: code text, when: process is mechanised, check: Rwf > Rwz}
      - id: manual-match
        when: process is manual
        check: Rwf >= limits.manual_match_ratio * Rwz and Rwf <= balanced_Rwf
      - {id: automatic-match, when: process is automatic and wire_can_match, check: Rwf > Rwz and Rwf < balanced_Rwf}
      - {id: automatic-match-from-below, when: process is automatic and not wire_can_match, check: Rwf > Rwz}

notes:
  no_wire_matches:
    title: Upper limit of Rwf
    ref: 14.1.8
    when: fillet_weld and not unrecorded_fillet and Ryn_max <= limits.matched_yield and given(process) and process is automatic and not wire_can_match
    remark: No listed wire has an Rwf between {Rwz} and {balanced_Rwf}, so only the lower limit is applied.
