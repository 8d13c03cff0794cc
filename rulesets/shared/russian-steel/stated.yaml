# Values that a submitted calculation states, to be held against the rules' own.

values:
  Rwf:
    clauses: [{id: Rwf-as-stated, when: two_sections, stated: stated_Rwf}]

  Rwz:
    clauses: [{id: Rwz-as-stated, when: two_sections, stated: stated_Rwz}]

  Rwy:
    clauses: [{id: Rwy-as-stated, when: butt_joint, stated: stated_Rwy}]

  Ry:
    clauses: [{id: Ry-as-stated, when: weld is butt, stated: stated_Ry}]

  Ry1:
    clauses: [{id: Ry1-as-stated, when: weld is not butt, stated: stated_Ry}]

  beta_f:
    clauses: [{id: beta-f-as-stated, when: weld is fillet, stated: stated_beta_f}]

  beta_z:
    clauses: [{id: beta-z-as-stated, when: weld is fillet, stated: stated_beta_z}]
