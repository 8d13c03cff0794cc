# 14.1.17–14.1.19 (SNiP 11.3*, 11.5). Fillet welds under a moment, alone or with forces.
# The check is that of 14.1.16, at the worst point. shared/welds/stresses.yaml works out the stress there: M/W for a
# moment across the plane of the welds (14.1.17), M·r/Ip for one in it (14.1.18), and their resultant with the forces
# (14.1.19).
trust: secondary

checks:
  # Formulas (178), (180) and (182): through the weld metal
  weld_metal:
    when: fillet_weld and (skewed_tee or not skewed)
    clauses:
      - id: weld-metal-of-group
        ref: {snip-ii-23-81: "11.3*, 11.5", sp-16.13330: "14.1.17–14.1.19, formula (178), (180), (182)"}
        when: elastic and point_count > 1
        check: metal_stress <= metal_resistance

  # Formulas (179), (181) and (182): through the fusion boundary
  fusion_boundary:
    when: fillet_weld and welds_carry and (skewed_tee or not skewed)
    clauses:
      - id: fusion-boundary-of-group
        ref: {snip-ii-23-81: "11.3*, 11.5", sp-16.13330: "14.1.17–14.1.19, formula (179), (181), (182)"}
        when: elastic and point_count > 1
        check: fusion_stress <= fusion_resistance
