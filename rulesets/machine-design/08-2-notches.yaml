# Cyclic load. Details that take it badly.
applies: weld is not rivet and under_cycles
ref: Textbook
trust: secondary

checks:
  cyclic_load:
    title: Allowance for cyclic load
    kind: advice
    topic: fatigue
    when: not given(gamma) and not given(endurance)
    warn: "the load is cyclic, but only static strength is checked: give gamma or an endurance limit"

  cyclic_lap:
    title: Lap joint under cyclic load
    kind: advice
    topic: fatigue
    when: weld in (fillet, spot) and given(joint) and joint in (lap, angles)
    warn: >-
      stress concentration reaches 2 at frontal welds and 6 or more at flank welds; a ground butt weld has next to none

  cyclic_cover_plates:
    title: Cover plates under cyclic load
    kind: advice
    topic: fatigue
    when: given(cover_plates) and cover_plates
    warn: cover plates concentrate stress, and can leave a joint weaker in fatigue than a plain butt weld

  cyclic_partial:
    title: Partial penetration under cyclic load
    kind: advice
    topic: fatigue
    when: is_butt and penetration is partial
    warn: the unwelded root is a notch from which a fatigue crack starts

  cyclic_intermittent:
    title: Intermittent weld under cyclic load
    kind: advice
    topic: fatigue
    when: intermittent
    warn: stress concentrates at the ends of every segment; a continuous weld lasts longer
