# Sections 3 and 5. The range of the formulas for pressure, and girth seams in bending. The text of the standard was not
# seen for either.
applies: on_shell
trust: unverified

values:
  within_range:
    clauses:
      - id: range-of-a-pipe
        ref: Section 3
        when: seam is not spherical
        value: corroded_wall <= limits.cylinder_thickest * (bore + 2 * corroded_wall)
        reading: The range is the one that PNAE G-7-002-86 gives the same formula for pipes and headers.

checks:
  formula_range:
    clauses:
      - id: outside-range-of-formulas
        ref: Section 3
        when: shell_seam and pressure >= 0 and corroded_wall > 0 and not within_range
        unknown: a wall of {corroded_wall} on an inside diameter of {bore} is outside the range of the formulas

  girth_bending:
    title: Circumferential seam in bending
    kind: limit
    topic: strength
    ref: Section 5
    when: >-
      bent and shell_judged and seam is circumferential
      and axial_stress + abs(M) / ring_modulus * (1 / limits.least_bending_factor - 1) > allowable_weld
    unknown: >-
      the standard’s own factor for a circumferential seam in bending is not in this library, and could decide this seam
