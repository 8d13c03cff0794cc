# Values that a submitted calculation states, to be held against the rules' own.
inputs:
  stated_phi_w:
    title: φw, as stated
    range: "> 0 ≤ 1"
    aliases: [phi_w, φw, joint efficiency, weld factor]

values:
  phi_w:
    clauses: [{id: phi-w-as-stated, stated: stated_phi_w}]
