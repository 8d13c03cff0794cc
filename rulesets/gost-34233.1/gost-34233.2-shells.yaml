# GOST 34233.2, 5.2.1. The range of the formulas for a cylinder.
applies: on_shell
ref: "GOST 34233.2, 5.2.1"
trust: secondary

values:
  within_range:
    when: seam is not spherical
    clauses:
      - {id: range-of-a-shell, otherwise: yes, value: wall_ratio <= limits.cylinder_thickest}
      - id: range-of-a-small-pipe
        when: (by_inside_diameter and bore < limits.small_diameter) or (not by_inside_diameter and bore - 2 * corrosion < limits.small_diameter)
        value: wall_ratio <= limits.small_cylinder_thickest

checks:
  formula_range:
    clauses:
      - id: outside-range-of-formulas
        when: shell_seam and pressure >= 0 and corroded_wall > 0 and not within_range
        unknown: a wall of {corroded_wall} on an inside diameter of {bore} is outside the range of the formulas
