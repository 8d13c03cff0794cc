# Thin parts burn through in our shop.
checks:
  max_leg:
    clauses:
      - id: works-max-leg
        ref: Works standard 7, 4.3
        trust: code text
        overrides: max-leg-thinner-part
        when: weld is fillet and t1 < 8 mm
        check: leg <= t1
