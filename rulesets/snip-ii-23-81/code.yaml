format: 1
title: SNiP II-23-81*
edition: Steel structures, with the 1984 design manual for welded joints
aliases: [SNiP, СНиП, СНіП, СНіП II-23-81*, SNiP II-23-81, СНиП II-23-81]
include: [shared/russian-steel, shared/welds, shared/textbook-methods]
workbooks: [sections.xlsx, catalogue.xlsx]
not_covered:
  - Strength and stability of the members away from the weld
example:
  - {id: W1, weld: fillet, joint: lap, t1: 10, t2: 12, steel: С245, leg: 8, length: 200, runs: 2, angle: 0, N: 250, process: manual, consumable: Э46, climate: II5}
  - {id: W2, weld: fillet, joint: tee, sides: 2, t1: 12, t2: 20, steel: С255, leg: 8, length: 250, angle: 90, N: 400, process: mechanised, wire: 1.6, position: flat, consumable: Св-08Г2С, climate: I2}
  - {id: W3, weld: butt, joint: butt, t1: 12, t2: 14, steel: С345, length: 400, tabs: yes, inspection: 100, N: 1200, climate: I2}
