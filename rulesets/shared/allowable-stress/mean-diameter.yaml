# The Russian codes take the stress from pressure on the mean diameter of the wall.
ref: {rd-10-249-98: Section 3, gost-34233.1: "GOST 34233.2, 5.3"}
trust: secondary

values:
  bore:
    clauses:
      - {id: bore-as-built, when: by_inside_diameter, value: inside_diameter}

  hoop_stress:
    clauses:
      - {id: hoop-stress-on-mean-diameter, value: pressure * (bore + corroded_wall) / (2 * corroded_wall)}

  axial_pressure_stress:
    clauses:
      - id: half-the-hoop-stress
        value: pressure * (bore + corroded_wall) / (4 * corroded_wall)
        reading: >-
          The axial stress from pressure is taken as half the hoop stress, a little over what the pressure on the ends
          gives.

  sphere_stress:
    clauses:
      - id: sphere-stress-on-mean-diameter
        ref: {rd-10-249-98: "3.5", gost-34233.1: "GOST 34233.2, 6.3"}
        value: pressure * (bore + corroded_wall) / (4 * corroded_wall)

  ring_modulus:
    clauses:
      - {id: modulus-on-bore, ref: "GOST 34233.2, 5.3", value: ring_area * bore / 4}

  wall_ratio:
    title: Wall over diameter
    ref: definition
    printed: in place
    value: corroded_wall / bore

  within_range:
    clauses:
      - id: range-of-a-sphere
        ref: "GOST 34233.2, 6.3"
        when: seam is spherical
        value: wall_ratio >= limits.sphere_thinnest and wall_ratio <= limits.sphere_thickest

  phi_w:
    clauses:
      - {id: no-weld-no-factor, ref: definition, overrides: all, when: seamless, value: 1}
