format: 1
title: EN 1993-1-8 (Eurocode 3)
edition: 2005, with the 2009 corrigendum and the recommended partial factors
aliases: [EN 1993, EC3, Eurocode, Eurocode 3, Еврокод, Еврокод 3, Єврокод, Єврокод 3]
# The files of this folder follow the standard’s order, and then that of the other parts of EN 1993.
include:
  - shared/welds/00-columns.yaml  # columns that describe welds
  - shared/detailing              # columns on intermittent welds and lamellar tearing
  - en-1993-1-8                   # the standard
  - shared/welds                  # the joint’s welds, and the force on each
  - shared/attached-plate.yaml    # a plate whose section the row gives
workbooks: [sections.xlsx, catalogue.xlsx]
not_covered:
  - "National annexes: give their partial factors in columns, or all their choices in a library over this one"
  - The joined members themselves, the chords of hollow-section joints, and bolts
  - Thin sheet and spot welds (EN 1993-1-3), steels over S460 (EN 1993-1-12) and wheel loads (EN 1993-6)
example:
  - {id: W1, weld: fillet, joint: lap, t1: 12, t2: 15, steel: S355J2, throat: 5, length: 200, runs: 2, angle: 0, N: 400}
  - {id: W2, weld: fillet, joint: tee, sides: 2, t1: 10, t2: 20, steel: S275JR, throat: 4, length: 180, angle: 90, N: 300}
  - {id: W3, weld: butt, t1: 12, t2: 12, steel: S235JR, length: 300, N: 700}
