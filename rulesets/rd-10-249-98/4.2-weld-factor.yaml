# 4.2. The weld strength factor by joint and inspection, and fillet welds.
ref: Textbook
trust: secondary

values:
  phi_w:
    when: through_plate or plain_runs
    clauses:
      - id: weld-factor-table
        value: weld_factors(joint, inspection).phi_w
      - id: weld-factor-partial-butt
        overrides: weld-factor-table
        when: joint is butt and penetration is partial
        value: weld_factors(joint, inspection).phi_w
        reading: A butt joint with partial penetration takes the factor of a full one, on its welded depth alone.
      - id: weld-factor-lap
        overrides: weld-factor-table
        when: joint is lap
        value: limits.lap_factor
        reading: The table has no lap joint, so it takes {limits.lap_factor} at any inspection.

  allowable_weld:
    clauses:
      - {id: fillet-allowable-shear, when: plain_runs, value: allowable_shear}

checks:
  strength:
    clauses:
      - id: strength-of-fillet
        when: plain_runs and not on_shell
        check: direct_stress <= allowable_weld
        covers: [opening]
        reading: >-
          A fillet is checked in shear on a throat of {limits.throat_ratio} of its leg, whatever the direction of the
          force.
