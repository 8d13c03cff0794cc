# A fillet between parts that do not meet square has no rule.
ref: Textbook
trust: secondary

checks:
  covered:
    clauses:
      - id: skewed-fillet-not-covered
        when: weld is fillet and skewed
        unknown: >-
          the throat of {limits.throat_ratio} of the leg holds for a right angle only, and the parts meet at {opening}
