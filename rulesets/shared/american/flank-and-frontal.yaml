# Flank and frontal welds that share a force through their centroid. The frontal welds break first.
applies: fillets
ref: definition
values:
  flank_and_frontal:
    title: Flank and frontal welds together
    says: flank and frontal welds share a concentric force
    denies: flank and frontal welds do not share a concentric force
    value: >-
      elastic and not linear_group and not is_ring and concentric and one_size and across_share == 1
      and load_resultant > 0 and not some(load_normal > limits.negligible * load_resultant
      or min(load_along, load_across) > limits.negligible * load_resultant)

  lw_flank:
    title: Length of the flank welds
    symbol: l_wl
    unit: mm
    when: flank_and_frontal
    clauses:
      - {id: flanks-of-group, overrides: all, value: "total(weld_copies * counted_length, load_along > load_across)"}

  lw_frontal:
    title: Length of the frontal welds
    symbol: l_wt
    unit: mm
    when: flank_and_frontal
    clauses:
      - {id: frontal-of-group, value: "total(weld_copies * weld_share * weld_length, load_along < load_across)"}

  k_combined:
    title: Gain of flank and frontal welds together
    symbol: k_c
    printed: unless trivial
    ref: {aisc-360: J2.4(b), aws-d1.1: 4.6.4.4}
    trust: {aisc-360: code text, aws-d1.1: secondary}
    clauses:
      - {id: no-gain-together, otherwise: yes, value: 1}
      - id: k_combined
        when: flank_and_frontal
        value: max(1, (limits.flank_share * lw_flank + limits.frontal_share * lw_frontal) / (lw_flank + lw_frontal))
