# Values that a submitted calculation states, to be held against the rules' own.
inputs:
  stated_gamma_wf:
    title: γwf, as stated
    range: "> 0 ≤ 2"
    aliases: [gamma_wf, γwf]

  stated_gamma_wz:
    title: γwz, as stated
    range: "> 0 ≤ 2"
    aliases: [gamma_wz, γwz]

values:
  gamma_wf:
    clauses: [{id: gamma-wf-as-stated, stated: stated_gamma_wf}]
  gamma_wz:
    clauses: [{id: gamma-wz-as-stated, stated: stated_gamma_wz}]
