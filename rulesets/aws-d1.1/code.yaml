format: 1
title: AWS D1.1
edition: Structural Welding Code, Steel; allowable stresses. Clause numbers follow the 2020 edition and are unverified
aliases: [AWS, D1.1, AWS D1.1/D1.1M]
# AWS D1.1 in its own order. What it shares with AISC 360 is written once, under the section of AISC 360.
include:
  - shared/american                                  # columns, kinds of joint, and forces on the parts
  - shared/welds/00-columns.yaml                     # columns that describe welds
  - aws-d1.1/01-scope.yaml                           # clause 1
  - aisc-360/J2.1-1-groove-welds.yaml                # 4.4.1, 5.4.2
  - aisc-360/J2.1-2-flare-grooves.yaml               # 4.4.1
  - aisc-360/J2.2a-1-fillet-welds.yaml               # 4.4.2
  - aisc-360/J2.2b-1-limiting-sizes.yaml             # 4.4.2, 4.9.1, table 7.7
  - aisc-360/J2.2b-2-limitations.yaml                # 4.4.2, 4.9.1, table 7.7
  - aisc-360/J2.2a-2-skewed-tees.yaml                # 4.4.3
  - aisc-360/J2.3-plugs-and-slots.yaml               # 4.4.5
  - aws-d1.1/04.6-table-4.3-allowable-stresses.yaml  # table 4.3
  - aisc-360/J2.4-3-table-J2.5-groove-welds.yaml     # table 4.3
  - aisc-360/J4.1-1-base-metal.yaml                  # table 4.3
  - aisc-360/J4.1-2-attached-plate.yaml              # table 4.3
  - aisc-360/J2.4-1-fillet-strength.yaml             # 4.6.4
  - aisc-360/J2.4-2-direction-of-the-force.yaml      # 4.6.4
  - aisc-360/X-manual-8-instantaneous-centre.yaml    # 4.6.4.3
  - shared/static-only                               # clause 4, part C, which is not here
  - aisc-360/A3-materials.yaml                       # 5.3, 5.6
  - aws-d1.1/05.4.2-least-throat.yaml                # 5.4.2
  - aisc-360/J2.6-matching-filler.yaml               # 5.6
  - aws-d1.1/07.13-table-7.7-least-leg.yaml          # 7.13, table 7.7
  - aisc-360/K5-1-hollow-chords.yaml                 # clause 10
  - aws-d1.1/10-tubes.yaml                           # clause 10
  - shared/welds                                     # the joint’s welds, and the force on each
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
