# Values that a submitted calculation states, to be held against the rules' own.

inputs:
  beta_w:
    clauses: [{id: beta-w-as-stated, stated: beta_w}]

values:
  fvw_d:
    clauses: [{id: fvw-d-as-stated, stated: stated_fvw_d}]
