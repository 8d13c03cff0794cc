# Clause 1. The thinnest part that the code covers.
trust: secondary

values:
  thinnest:
    title: Thinnest part that the code covers
    symbol: t_min
    unit: mm
    ref: Clause 1
    clauses:
      - {id: thinnest-inch, when: inch_sizes, value: factors.thinnest_inch}
      - {id: thinnest-metric, when: not inch_sizes, value: factors.thinnest_metric}
      - {id: thinnest-tube, overrides: all, when: (given(section) and is_tube) or hollow_chord or tube_steel1 or tube_steel2, value: factors.thinnest_tube}

checks:
  sheet_steel:
    title: Thickness within the code
    kind: limit
    ref: Clause 1
    when: t < thinnest
    unknown: a part {t} thick is sheet, which AWS D1.3 governs
