# 4.9. At a plastic hinge a weld is as strong as the wall that it holds. 4.10 and 7.3.1 use the same two resistances.

values:
  transverse_strength:
    title: Strength of the throat under a force square to it
    symbol: f_w,⊥
    ref: "4.5.3"
    trust: secondary
    clauses:
      - {id: across-by-direction, when: directional, value: f_u / (sqrt(2) * beta_w * gamma_M2)}
      - {id: across-simplified, when: not directional, value: fvw_d}

  wall_welds:
    title: Resistance of a wall’s welds per length
    symbol: F_w,Rd
    unit: N/mm
    ref: definition
    clauses:
      - {id: fillets-of-a-wall, when: fillets and not intermittent, value: wall_faces * a * transverse_strength}
      - id: segments-of-a-wall
        when: fillets and intermittent
        value: wall_faces * a * transverse_strength * run_length / (run_length + end_loss + greatest(segment_gap))
      - {id: grooves-of-a-wall, when: is_butt, value: sides * a * transverse_strength}

  wall_yield:
    title: Resistance of the wall per length
    symbol: F_t,Rd
    unit: N/mm
    ref: EN 1993-1-1, 6.2.3
    trust: secondary
    value: weld_wall * yield1 / gamma_M0

checks:
  hinge_weld:
    title: Weld at a plastic hinge
    kind: limit
    topic: strength
    ref: "4.9"
    trust: unverified
    when: given(plastic_hinge) and plastic_hinge and checked_on_throat and joint is not flange
    clauses:
      - {id: hinge-wall-developed, when: not lapped, check: wall_yield <= wall_welds}
      - id: hinge-member-developed
        when: lapped and not (is_member_end and given(full_strength) and full_strength)
        unknown: a lap must carry the whole member’s resistance; give the member’s section, and yes as full_strength
