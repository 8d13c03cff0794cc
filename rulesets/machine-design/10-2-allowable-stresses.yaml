# Rivets. The allowable stresses of a riveted seam.
applies: is_riveted
ref: Textbook
trust: secondary

inputs:
  rivet_material:
    clauses:
      - {id: rivets-as-parts-assumed, value: steel, assume: yes, else_likely: ["'Ст2'"]}

  cyclic_cut:
    clauses:
      - {id: greatest-cut-assumed, value: limits.rivet_cyclic_cut, assume: safe}

values:
  rivet_factor:
    title: Factor on the allowable stresses of the seam
    symbol: γ_r
    clauses:
      - {id: rivets-static, otherwise: yes, value: gamma}
      - id: rivets-cyclic
        when: given(cyclic_cut) or under_cycles
        value: min(1 - cyclic_cut / (100 %), gamma)

  allowable_rivet_shear:
    title: Allowable shear of a rivet
    symbol: "τ_r,adm"
    value: rivets(rivet_material, holes).shear * rivet_factor

  allowable_bearing:
    title: Allowable bearing stress
    symbol: "σ_b,adm"
    value: >-
      min(rivets(steel, holes).bearing, rivets(steel2, holes).bearing, rivets(rivet_material, holes).bearing) * rivet_factor

  allowable_plate:
    title: Allowable tension of the plate
    symbol: "σ_p,adm"
    clauses:
      - id: plate-tension-of-grade
        when: not given(allowable)
        value: min(riveted_plates(steel).tension, riveted_plates(steel2).tension) * rivet_factor
      - id: plate-tension-given
        when: given(allowable)
        value: min(riveted_plates(steel).tension, riveted_plates(steel2).tension, allowable) * rivet_factor
        reading: A given allowable stress may lower the table's tension for the plate, but not raise it.

  allowable_edge:
    title: Allowable shear of the plate
    symbol: "τ_p,adm"
    value: min(riveted_plates(steel).shear, riveted_plates(steel2).shear) * rivet_factor
