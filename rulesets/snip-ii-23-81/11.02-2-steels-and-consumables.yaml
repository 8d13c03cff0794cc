# 11.2*. High-strength steel earns no deep penetration, and Rwf is matched to Rwz.
ref: 11.2*
trust: secondary

values:
  beta_f:
    clauses:
      - id: beta-high-strength
        overrides: beta-table
        when: fillet_weld and Ryn_max > limits.deep_penetration_yield
        value: limits.shallow_beta_f

  deep_penetration:
    clauses:
      - id: high-strength-exception-to-beta
        overrides: no-exception-to-beta
        when: fillet_weld and machine_welded and Ryn_max > limits.deep_penetration_yield
        value: no

checks:
  consumable_match:
    clauses:
      - {id: fillet-match, when: weld is fillet, check: Rwf > Rwz}

notes:
  wasted_strength:
    title: Weld metal stronger than is useful
    when: fillet_weld and not skewed_tee and Rwf > Rwz * beta_z / beta_f
    remark: The fusion boundary is the weaker section, so part of the weld metal's {Rwf} is wasted.
