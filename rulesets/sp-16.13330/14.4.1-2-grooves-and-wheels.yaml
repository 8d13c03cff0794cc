# 14.4.1 (SNiP 11.16). The web itself where it is welded right through, and welds under a wheel.
applies: flange_joint
ref: {snip-ii-23-81: "11.16, Table 37*", sp-16.13330: "14.4.1, Table 43"}
trust: secondary

checks:
  weld_metal:
    clauses:
      - id: partial-groove-in-a-flange
        when: weld is groove and penetration is partial
        unknown: flange welds have formulas for fillets and for full penetration, but none for a partial groove

  base_metal:
    clauses:
      - id: web-welded-through
        when: weld is groove and penetration is full
        check: >-
          intermittence * shear_flow / t1 <= Rs1 * gamma_c and intermittence * wheel_pressure / t1 <= Ry1 * gamma_c
          and intermittence * sqrt(wheel_pressure^2 + 3 * shear_flow^2) / t1 <= limits.combined_ratio * Ry1 * gamma_c
        reading: >-
          A weld through the whole web is as strong as the web, so the web’s edge is checked instead, in shear and under
          the local load. Its bending stress is not counted.

  wheel_on_two_welds:
    title: Two welds under a wheel load
    kind: limit
    trust: {snip-ii-23-81: secondary, sp-16.13330: code text}
    when: weld is fillet and wheel_counts
    check: sides >= 2

notes:
  beam_section:
    title: Section of the beam
    ref: definition
    when: given(I) and given(I_flange) and I_flange >= I
    needs: [I, I_flange]
    invalid: the flange’s moment of inertia {I_flange} is not less than the whole beam’s {I}
