# 8.2.2 (SNiP 13.34*). The length of web that a wheel load spreads over. For a fixed load see 14.4.1.
trust: secondary

inputs:
  lef:
    ref: {snip-ii-23-81: 13.34*, sp-16.13330: "8.2.2, formula (49)"}
    when: flange_joint and wheel_counts
    clauses:
      - {id: loaded-length-of-a-wheel, when: given(I_flange), value: connections.wheel_spread * cbrt(I_flange / t1)}
      - id: loaded-length-needed
        otherwise: yes
        needs: [lef, I_flange]
        unknown: >-
          give the length that the load spreads over or, for a wheel, the moment of inertia of the flange and rail
