# Names that release 0.1.0 gave in JSON.
retired: yes
ref: Design manual
trust: secondary

values:
  Nz: {}
  z_area:
    clauses:
      - id: z-area-fillets
        when: is_runs and joint is tee
        value: limits.z_fillets * total(weld_copies * fillet_throat) * length / (2 * intermittence)
