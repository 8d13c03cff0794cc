# 13.2. Welds under a high tension need more testing.
applies: butt_joint
trust: code text

checks:
  butt_inspection:
    title: Inspection of a butt in tension
    kind: advice
    topic: strength
    ref: "13.2"
    when: lw > 0 and butt_tension > limits.inspected_stress * Ry and inspection < limits.full_inspection
    warn: >-
      a weld under a tension of {butt_tension}, over {limits.inspected_stress} of Ry, needs more non-destructive testing
      than usual; see that {inspection} is enough
    reading: >-
      The code names no extent, and its table 4 allows a weld that is not tested; so this only warns, until the whole
      weld is tested.
