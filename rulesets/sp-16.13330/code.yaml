format: 1
title: SP 16.13330.2017
edition: Steel structures, with amendments 1–6
aliases: [SP 16, СП 16, СП 16.13330]
# The files of this folder follow the standard’s order. Those that name a paragraph of the SNiP serve that code too.
include:
  - shared/russian-steel           # columns, kinds of joint, and contradictions
  - shared/welds/00-columns.yaml   # columns that describe welds
  - shared/detailing               # columns on intermittent welds and lamellar tearing
  - sp-16.13330                    # the standard
  - shared/welds                   # the joint’s welds, and the force on each
  - shared/textbook-methods        # angles, and other ways to spread a moment
workbooks: [sections.xlsx, catalogue.xlsx]
not_covered:
  - Strength and stability of the members away from the weld
example:
  - {id: W1, weld: fillet, joint: lap, t1: 10, t2: 12, steel: С255, leg: 8, length: 200, runs: 2, angle: 0, N: 250, process: manual, consumable: Э46А}
  - {id: W2, weld: fillet, joint: tee, sides: 2, t1: 12, t2: 16, steel: С355, leg: 8, length: 250, angle: 90, N: 500, process: mechanised, wire: 1.6, position: flat, consumable: Св-08Г2С}
  - {id: W3, weld: butt, joint: butt, t1: 12, t2: 14, steel: С355, length: 400, tabs: yes, inspection: 100, N: 1200}
