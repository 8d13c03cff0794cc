format: 1
title: AWS D1.1
edition: Structural Welding Code, Steel; allowable stresses. Clause numbers follow the 2020 edition and are unverified
aliases: [AWS, D1.1, AWS D1.1/D1.1M]
include: [shared/american, shared/welds, shared/static-only]
workbooks: [american.xlsx, sections.xlsx, catalogue.xlsx]
not_covered:
  - Strength and stability of the members, which their own design code governs
  - Local bending of a section’s walls
  - Fillets with unequal legs, and groups of groove welds or of plugs under a moment
example:
  - {id: W1, weld: fillet, joint: lap, t1: 10, t2: 12, steel: A36, leg: 6, length: 200, runs: 2, angle: 0, N: 200,
     consumable: E70}
  - {id: W2, weld: fillet, joint: tee, sides: 2, t1: 16, t2: 25, steel: A992, leg: 6, length: 250, angle: 90, N: 400,
     consumable: E7018}
