# What each code says for itself. It must give the first five, and may give the rest.
ref: definition
values:
  fillet_throat:
    title: Design throat
    symbol: a
    unit: mm
    printed: in place

  run_end_loss:
    title: Length that a run loses at its two ends
    symbol: Δl
    unit: mm

  weld_resistance:
    title: Resistance per length, along the weld
    symbol: q_R
    unit: N/mm

  member_stress:
    title: Stress allowed in the member
    symbol: σ_m
    unit: MPa

  wall_shear_stress:
    title: Shear stress that part 1 may take
    symbol: τ_R
    unit: MPa

  load_factor:
    title: Factor on the loads
    symbol: γ_Σ
    printed: unless trivial
    clauses:
      - {id: loads-as-given, otherwise: yes, value: 1}

  long_weld_factor:
    title: Share of a long weld that counts
    printed: in place
    clauses:
      - {id: any-length-counts, otherwise: yes, value: 1}

  bearing_share:
    title: Share of the compression that fitted ends leave to the welds
    symbol: η_c
    printed: unless trivial
    clauses:
      - {id: contact-takes-all-compression, otherwise: yes, value: 0}

  wheel_pressure:
    title: Local load per length
    symbol: p
    unit: N/mm
    printed: unless trivial
    clauses:
      - {id: no-local-load, otherwise: yes, when: joint is flange, value: 0}

  penetrated_stress:
    title: Normal stress that a weld right through may take
    printed: in place
    clauses:
      - {id: as-strong-as-the-wall, otherwise: yes, value: member_stress}
