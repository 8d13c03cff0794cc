# Names that release 0.1.0 gave in JSON and to users’ own clauses.
retired: yes
ref: definition

former_ids:
  throat_stress: [throat-stress-of-runs, throat-stress-of-group, throat-stress-of-angles, throat-stress-of-plate]
  flank_ratio: [flank-of-runs, flank-of-angles, flank-of-plate]
  weld_resistance: [heel-throat-in-shear, toe-throat-in-shear, end-throat-in-shear]
  no-end-loss-in-run: [no-end-loss-in-group]
  chooses_section: [lightest-angle-chosen]
  least-length: [least-segment]
  long-flank: [long-line-in-group]

values:
  section_is_chosen: {when: is_angles, value: yes}
  shortest_weld: {when: is_fillet and has_length, value: "least(run_length, fillet_weld)"}
  angle_section:
    clauses: [{id: angle-as-chosen, overrides: angle_section, when: is_angles and chooses_section, value: section_required}]
  weld_area:
    clauses: [{id: throat-area, when: is_fillet and evenly_loaded, value: fillet_throat * weld_copies * length}]
  force_stress: {}
  intermittence: {}
