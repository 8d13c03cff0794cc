# The stress across a seam of a shell. Each code gives the stresses from pressure, and the range in which they hold.
applies: on_shell
ref: {asme-viii-1: UG-27, rd-10-249-98: Section 3, gost-34233.1: "GOST 34233.2, 5.3"}
trust: secondary

inputs:
  N:
    clauses:
      - {id: no-axial-force-assumed, value: 0, assume: safe}

values:
  hoop_stress:
    title: Hoop stress from pressure
    symbol: σ_θ

  axial_pressure_stress:
    title: Axial stress from pressure
    symbol: σ_xp

  sphere_stress:
    title: Stress in a sphere from pressure
    symbol: σ_s

  within_range:
    title: Range of the formulas
    says: the shell is within the range of the formulas
    denies: the shell is outside the range of the formulas

  ring_area:
    title: Area of the shell’s section
    symbol: A
    value: pi * (bore + corroded_wall) * corroded_wall

  ring_modulus:
    title: Section modulus of the shell
    symbol: W

  axial_stress:
    title: Greatest axial stress
    symbol: σ_x
    ref: {asme-viii-1: UG-22, rd-10-249-98: Section 5, gost-34233.1: "GOST 34233.2, 5.3"}
    clauses:
      - {id: axial-stress-of-pressure, ref: definition, when: not shell_loaded, value: axial_pressure_stress}
      - id: axial-stress-with-loads
        when: shell_loaded and N >= 0
        value: axial_pressure_stress + N / ring_area + abs(M) / ring_modulus
      - id: axial-stress-without-relief
        when: shell_loaded and N < 0
        value: axial_pressure_stress + abs(M) / ring_modulus
        covers: [N]
        reading: A compressive force is not counted on to relieve the tension.

  least_axial_stress:
    title: Least axial stress
    symbol: σ_x,min
    ref: definition
    value: axial_pressure_stress + N / ring_area - abs(M) / ring_modulus

  seam_stress:
    title: Stress across the seam
    symbol: σ_w
    printed: in place
    ref: definition
    clauses:
      - {id: hoop-stress-across-seam, when: "seam in (longitudinal, seamless)", value: hoop_stress}
      - {id: axial-stress-across-seam, when: seam is circumferential, value: axial_stress}
      - {id: sphere-stress-across-seam, when: seam is spherical, value: sphere_stress}

  shell_judged:
    title: Formulas of a shell apply
    ref: definition
    says: the formulas for internal pressure apply
    denies: the formulas for internal pressure do not apply
    value: shell_seam and pressure >= 0 and corroded_wall > 0 and within_range

checks:
  strength:
    clauses:
      - id: strength-under-pressure
        overrides: [strength-normal, strength-with-shear]
        when: shell_seam
        check: seam_stress <= allowable_weld
      - id: no-formula-for-pressure
        ref: definition
        overrides: strength-under-pressure
        when: not shell_judged
        unknown: the formulas for internal pressure do not apply
      - id: wall-corroded-away
        ref: definition
        overrides: no-formula-for-pressure
        when: shell_seam and pressure >= 0 and corroded_wall <= 0
        fail: an allowance of {corrosion} leaves nothing of a wall of {t}

  pressure_on_weld:
    title: Pressure on a weld that is no seam of a shell
    kind: limit
    topic: strength
    ref: definition
    when: not shell_seam
    unknown: >-
      pressure gives the stress only in a continuous seam through the whole wall of a cylinder or sphere; for this weld
      give the force or the stress in place of the pressure

  external_pressure:
    title: External pressure
    kind: limit
    topic: strength
    ref: definition
    when: pressure < 0
    unknown: under external pressure a shell fails by buckling, which is not checked here

  formula_range:
    title: Range of the formulas for pressure
    kind: limit
    topic: strength

  # Without it, a girth seam would pass, and be sized, in a wall half as thick as the pressure needs.
  shell_wall:
    title: Wall beside the seam
    kind: strength
    when: shell_judged
    clauses:
      - id: wall-beside-girth-seam
        when: seam is circumferential
        check: hoop_stress <= allowable_used
        reading: >-
          The wall beside a circumferential seam must carry the hoop stress even if seamless. A longitudinal seam in it
          needs a row of its own.
      - id: wall-along-long-seam
        when: shell_loaded and seam in (longitudinal, seamless)
        check: axial_stress <= allowable_used
        reading: >-
          With a pressure, the force and the moment are those on the whole shell, and act along this seam. A
          circumferential seam needs a row of its own.

  shell_loads:
    title: Loads besides pressure
    kind: limit
    topic: strength
    ref: definition
    when: shell_loaded and shell_judged
    clauses:
      - id: loads-on-a-sphere
        overrides: all
        when: seam is spherical
        unknown: a force or a moment on a sphere is not covered
      - id: force-on-seam-or-shell
        overrides: shell-in-compression
        when: given(length) and (seam is not circumferential or length < pi * (bore - 2 * corrosion))
        needs: [length, N]
        unknown: >-
          with a pressure, the force and the moment act on the whole shell, not on {length} of seam; leave the length
          blank if that is meant
      - id: shell-in-compression
        when: least_axial_stress < 0
        unknown: the wall is in axial compression, and its buckling is not checked here

  butt_combined:
    clauses:
      - id: shear-with-pressure
        ref: definition
        overrides: all
        when: shell_seam and sheared
        unknown: shear along a seam together with pressure is not covered

  stress_strength:
    title: Strength under the stress given beside the pressure
    kind: strength
    when: given(stress) and shell_seam
    check: abs(stress) <= allowable_weld
    reading: The row gives both a stress and a pressure, so each is checked; they are not added.

notes:
  other_wall:
    title: The other wall
    ref: definition
    when: >-
      not given(t2) and shell_judged and seam is circumferential
      and max(seam_stress / allowable_weld, hoop_stress / allowable_used) * corroded_wall > 0.8 * t - corrosion
    needs: [t2]
    not_checked: both walls are taken as {t}, and one a fifth thinner would fail
