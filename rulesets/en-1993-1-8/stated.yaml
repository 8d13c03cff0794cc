# Values that a submitted calculation states, to be held against the rules' own.
inputs:
  stated_fvw_d:
    title: fvw,d, as stated
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [fvw_d, "fvw,d"]

  beta_w:
    clauses: [{id: beta-w-as-stated, stated: beta_w}]

values:
  fvw_d:
    clauses: [{id: fvw-d-as-stated, stated: stated_fvw_d}]
