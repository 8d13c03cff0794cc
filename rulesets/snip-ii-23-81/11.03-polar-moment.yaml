# 11.3*. A textbook’s method for a moment in the plane of the welds is held against the code’s own formula.
applies: fillets and is_group and group_Mz != 0 and method is not polar
ref: 11.3*
trust: secondary

values:
  polar_x:
    title: Stress along x by the polar moment
    symbol: τ_x,p
    value: 0 - group_Mz * point_y / throat_Ip

  polar_y:
    title: Stress along y by the polar moment
    symbol: τ_y,p
    value: group_Mz * point_x / throat_Ip

  polar_along:
    title: Stress along the weld by the polar moment
    symbol: τ_∥,p
    value: >-
      stress_along - abs((shear_x + twist_x / length_factor) * tangent_x + (shear_y + twist_y / length_factor) * tangent_y)
      + abs((shear_x + polar_x / length_factor) * tangent_x + (shear_y + polar_y / length_factor) * tangent_y)

  polar_across:
    title: Stress across the weld by the polar moment
    symbol: τ_⊥,p
    value: >-
      stress_across - abs((across_share * shear_y + twist_y) * tangent_x - (across_share * shear_x + twist_x) * tangent_y)
      + abs((across_share * shear_y + polar_y) * tangent_x - (across_share * shear_x + polar_x) * tangent_y)

  polar_utilisation:
    title: Utilisation by the polar moment
    symbol: η_p
    show: yes
    when: welds_carry
    value: >-
      greatest((sqrt(weld_throat^2 * (polar_along^2 + polar_across^2) + force_normal^2) + force_any) / weld_resistance,
      fillet_weld and weld_length > 0)

checks:
  textbook_method:
    title: Method for a moment in the plane
    kind: advice
    topic: strength
    when: welds_carry
    warn: >-
      the method that the row names is a textbook’s; the code’s own formula, by the polar moment, gives a utilisation of
      {polar_utilisation}

  weld_metal:
    clauses:
      - id: weld-metal-by-the-textbook
        ref: Textbook
        overrides: weld-metal-of-group
        when: fillet_weld and not skewed
        check: metal_stress <= metal_resistance

  fusion_boundary:
    clauses:
      - id: fusion-boundary-by-the-textbook
        ref: Textbook
        overrides: fusion-boundary-of-group
        when: fillet_weld and not skewed and welds_carry
        check: fusion_stress <= fusion_resistance
