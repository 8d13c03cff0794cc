# Names that release 0.1.0 gave to users’ own clauses.
retired: yes
former_ids:
  Ft_base: [parts-tension-lrfd, parts-tension-asd]
  fillet-lrfd: [groove-shear-lrfd]
  fillet-asd: [groove-shear-asd]
