# K5. Welds that are as strong as the wall of the branch need no effective length.
ref: K5
trust: code text

values:
  wall_kds:
    title: Directional factor of a weld that develops the wall
    symbol: k_ds,w
    printed: unless trivial
    clauses:
      - {id: no-gain-on-a-flat-wall, otherwise: yes, value: 1}
      - {id: gain-on-a-round-or-balanced-wall, when: is_ring or sides == 2, value: 1 + limits.direction_gain}

  uneven_load_matters:
    clauses:
      - id: welds-weaker-than-the-wall
        when: fillets and face_loaded
        value: some(fillet_weld and wall_faces * weld_share * fillet_throat * wall_kds * Fw < weld_wall * Ft_base1) or intermittent
