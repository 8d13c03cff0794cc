# Clause 10. Joints of tubes have rules of their own, which are not here.
trust: secondary

checks:
  chord_weld:
    clauses:
      - id: tubular-not-covered
        ref: Clause 10
        when: hollow_chord and face_loaded
        unknown: >-
          the uneven load on welds to {chord_section} is a matter for clause 10, which these rules lack; aisc-360 has
          its own rule
