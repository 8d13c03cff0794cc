# 4.11. The reductions for long laps and for the long welds of stiffeners.
applies: fillets
ref: "4.11"
trust: secondary

values:
  is_stiffener:
    title: Weld of a stiffener
    says: the weld holds a transverse stiffener
    denies: the weld is not that of a stiffener
    ref: definition
    value: given(transverse_stiffener) and transverse_stiffener and joint is tee and not all_round and not is_ring

  end_loaded:
    clauses:
      - id: stiffener-end-loaded
        overrides: all
        when: is_stiffener and not given(distributed)
        value: not (evenly_loaded and angle == 90 deg)

  long_weld_factor:
    clauses:
      - id: long-joint
        when: fillet_weld and not is_flange and lap_length > factors.long_joint * a
        value: factors.long_joint_start - factors.long_joint_slope * lap_length / (factors.long_joint * a)
        reading: The lap is measured over all its welds, gaps included, and the factor acts on the force along a weld.
      # The formula has no floor. A trace in place of 0 leaves a force across the weld computable.
      - id: no-length-counts
        overrides: long-joint
        when: >-
          fillet_weld and not is_flange
          and factors.long_joint_slope * lap_length >= factors.long_joint_start * factors.long_joint * a
        value: 1e-6
      - id: long-stiffener
        overrides: all
        when: fillet_weld and is_stiffener
        value: min(max(factors.long_stiffener_start - lap_length / factors.long_stiffener_length, factors.long_stiffener_floor), 1)
