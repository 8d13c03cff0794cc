format: 1
title: AISC 360
edition: ANSI/AISC 360-22, with Part 8 of the Steel Construction Manual
aliases: [AISC, AISC 360-22, ANSI/AISC 360, ANSI/AISC 360-22]
# The files of this folder follow the standard’s order, and X comes after its chapters. Those that name a clause of
# AWS D1.1 serve that code too.
include:
  - shared/american                             # columns, kinds of joint, and forces on the parts
  - shared/welds/00-columns.yaml                # columns that describe welds
  - shared/detailing/intermittent-columns.yaml  # columns on intermittent welds
  - aisc-360                                    # the standard
  - shared/welds                                # the joint’s welds, and the force on each
workbooks: [american.xlsx, sections.xlsx, catalogue.xlsx]
not_covered:
  - >-
    The members themselves away from the welds, their buckling, and local forces on them (chapters D to I, J10, K2 to
    K4)
  - Local bending of a section’s walls
  - Fillets with unequal legs, and groups of groove welds or of plugs under a moment
  - Seismic design (AISC 341)
example:
  - {id: W1, method: lrfd, weld: fillet, joint: lap, t1: 10, t2: 12, steel: A36, leg: 6, length: 200, runs: 2, angle: 0,
     N: 300, consumable: E70}
  - {id: W2, method: asd, weld: fillet, joint: tee, sides: 2, t1: 16, t2: 20, steel: A992, leg: 8, length: 250,
     angle: 90, N: 450, consumable: E70}
  - {id: W3, method: lrfd, weld: butt, joint: butt, t1: 12, t2: 12, steel: A572-50, length: 300, N: 900, consumable: E7018}
