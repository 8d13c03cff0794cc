# 14.1.15 (SNiP 11.4). A butt weld that is not fully tested, under normal and shear stress together.
# It is formula (44) of 8.2.1, with one normal stress. limits.combined_ratio stands for 1/0.87.
applies: butt_joint

checks:
  butt_combined:
    title: Combined stress in the butt weld
    kind: strength
    ref: {snip-ii-23-81: "11.4", sp-16.13330: "14.1.15, formula (44)"}
    trust: {snip-ii-23-81: unverified, sp-16.13330: code text}
    when: butt_sheared and lw > 0 and inspection < limits.full_inspection
    check: >-
      sqrt(butt_tension^2 + 3 * butt_tau^2) <= limits.combined_ratio * Rwy * weld_service
      and sqrt(butt_compression^2 + 3 * butt_tau^2) <= limits.combined_ratio * butt_base_resistance * weld_service
    reading: The normal stress at each edge is combined with the mean shear stress.
