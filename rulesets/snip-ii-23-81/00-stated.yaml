# Values that a submitted calculation states, to be held against the rules' own.

values:
  gamma_wf:
    clauses: [{id: gamma-wf-as-stated, stated: stated_gamma_wf}]

  gamma_wz:
    clauses: [{id: gamma-wz-as-stated, stated: stated_gamma_wz}]
