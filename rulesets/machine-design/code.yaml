format: 1
title: Machine design
edition: Allowable-stress design of joints, as university courses on machine elements and welded structures teach it
aliases: [детали машин, деталі машин, машиностроение, машинобудування]
include:
  - shared/allowable-stress/welds
  - shared/allowable-stress/skewed.yaml
  - shared/welds
  - shared/attached-plate.yaml
  - shared/textbook-methods
workbooks: [sections.xlsx, catalogue.xlsx]
not_covered:
  - The strength of the joined parts beside a fillet, spot or adhesive joint, and buckling
  - Plug welds, skewed tees, and flange-to-web welds other than fillets and spots
  - Sizes and spacing of spot welds (GOST 15878)
  - Rivets under a moment or in pull, tightness of riveted seams, and peel of adhesive joints
  - "Finding the fatigue factor, the endurance limit and the stress concentration: they are inputs"
example:
  - {id: M1, weld: fillet, joint: lap, t1: 8, t2: 8, steel: Ст3, safety: 1.45, leg: 8, length: 100, runs: 2, angle: 90,
     N: 100, process: manual, consumable: Э42}
  - {id: M2, weld: butt, joint: butt, t1: 8, t2: 8, steel: Ст3, safety: 1.45, length: 100, N: 100, process: manual,
     consumable: Э42А}
  - {id: M3, weld: spot, joint: lap, t1: 2, t2: 2, allowable: 160, count: 6, diameter: 7, planes: 1, N: 15}
