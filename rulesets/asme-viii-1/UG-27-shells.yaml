# UG-27, with UG-16(b). Shells under internal pressure: the formulas for thickness, solved for the stress in the
# corroded wall.
applies: on_shell
trust: secondary

values:
  bore:
    clauses:
      - {id: corroded-bore, ref: UG-25, when: by_inside_diameter, value: inside_diameter + 2 * corrosion}

  inside_radius:
    title: Inside radius after corrosion
    symbol: R
    ref: definition
    value: bore / 2

  hoop_stress:
    clauses:
      - id: circumferential-stress
        ref: UG-27(c)(1)
        value: pressure * (inside_radius + shells.hoop_term * corroded_wall) / corroded_wall

  axial_pressure_stress:
    clauses:
      - id: longitudinal-stress
        ref: UG-27(c)(2)
        value: pressure * (inside_radius - shells.axial_term * corroded_wall) / (2 * corroded_wall)

  sphere_stress:
    clauses:
      - id: stress-in-a-sphere
        ref: UG-27(d)
        value: pressure * (inside_radius + shells.sphere_term * corroded_wall) / (2 * corroded_wall)

  ring_modulus:
    clauses:
      - {id: modulus-on-mean-diameter, ref: UG-22, value: ring_area * (bore + corroded_wall) / 4}

  within_range:
    trust: code text
    clauses:
      - id: range-of-a-long-seam
        ref: UG-27(c)(1)
        when: seam in (longitudinal, seamless)
        value: corroded_wall <= shells.cylinder_wall * inside_radius and pressure <= shells.cylinder_pressure * allowable_weld
      # The wall's hoop stress limits the pressure more than UG-27(c)(2) does at any efficiency.
      - id: range-of-a-girth-seam
        ref: UG-27(c)
        when: seam is circumferential
        value: corroded_wall <= shells.cylinder_wall * inside_radius and pressure <= shells.cylinder_pressure * allowable_used
      - id: range-of-a-spherical-shell
        ref: UG-27(d)
        when: seam is spherical
        value: corroded_wall <= shells.sphere_wall * inside_radius and pressure <= shells.sphere_pressure * allowable_weld

checks:
  formula_range:
    clauses:
      - id: outside-range-of-formulas
        ref: Appendix 1
        trust: code text
        when: shell_seam and pressure >= 0 and corroded_wall > 0 and not within_range
        unknown: >-
          a wall of {corroded_wall} on a radius of {inside_radius} under {pressure} is beyond UG-27, and the formulas of
          appendix 1 for thick shells are not in this library

  min_wall:
    title: Least wall of a shell
    kind: limit
    ref: UG-16(b)
    when: shell_seam
    check: corroded_wall >= shells.least_wall
