# The welds of a girder’s web to its flange. A section given by size tells its own S and I.
applies: joint is flange
ref: definition
inputs:
  S:
    clauses:
      - {id: first-moment-of-the-flange, when: given(section) and section_form is i, value: section_S}

  I:
    clauses:
      - id: inertia-of-the-girder
        when: given(section) and section_form is i
        value: section_I

values:
  section_S:
    title: Static moment of the flange
    printed: in place
    value: section_b * section_flange * (section_h - section_flange) / 2

  section_I:
    title: Moment of inertia of the girder
    printed: in place
    value: (section_b * section_h^3 - (section_b - section_web) * (section_h - 2 * section_flange)^3) / 12

  shear_flow:
    title: Shear flow
    symbol: q
    unit: N/mm
    show: yes
    when: weld in (fillet, butt, groove) and not is_group
    clauses:
      - {id: shear-flow, when: V != 0, value: load_factor * abs(V) * S / I}
      - {id: no-shear-flow, when: V == 0 and (given(V) or given(P) or (given(N) and N == 0)), value: 0}
      - id: flange-without-load
        otherwise: yes
        needs: [V]
        unknown: flange welds are checked for the shear force in the beam
