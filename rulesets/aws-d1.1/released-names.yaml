# Names that release 0.1.0 gave to users’ own clauses.
retired: yes
former_ids:
  fillet-allowable: [groove-shear-allowable]
