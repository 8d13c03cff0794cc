# What the SNiP alone says of steels and consumables.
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

  butt_base_resistance:
    ref: Table 3
    value: Ry

checks:
  consumable_match:
    clauses:
      - {id: fillet-match, when: weld is fillet, check: Rwf > Rwz}

notes:
  wasted_strength:
    title: {en: Weld metal stronger than is useful, ru: Избыточная прочность металла шва, uk: Надлишкова міцність металу шва}
    when: fillet_weld and not skewed_tee and Rwf > Rwz * beta_z / beta_f
    remark:
      en: "The fusion boundary is the weaker section, so part of the weld metal's {Rwf} is wasted."
      ru: "Слабее сечение по границе сплавления, поэтому сопротивление металла шва {Rwf} используется не полностью."
      uk: "Слабшим є переріз по межі сплавлення, тому опір металу шва {Rwf} використано не повністю."
