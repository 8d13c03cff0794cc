format: 1
title: SNiP II-23-81*
edition: Steel structures, with the 1984 design manual for welded joints
aliases: [SNiP, СНиП, СНіП, СНіП II-23-81*, SNiP II-23-81, СНиП II-23-81]
# The SNiP in its own order. What it shares with SP 16 is written once, under the paragraph of SP 16.
include:
  - shared/russian-steel                                      # columns, kinds of joint, and contradictions
  - shared/welds/00-columns.yaml                              # columns that describe welds
  - snip-ii-23-81/00-columns.yaml                             # the SNiP’s own columns
  - sp-16.13330/05.5-weld-metal.yaml                          # 2.2*
  - sp-16.13330/annex-4-G1-consumables.yaml                   # 2.2*, table 55*
  - sp-16.13330/06.1-steel-resistances.yaml                   # 3.1*, table 1*
  - sp-16.13330/06.4-1-table-4-butt-welds.yaml                # 3.4, table 3
  - snip-ii-23-81/03.4-table-3-butt-welds.yaml                # 3.4, table 3
  - sp-16.13330/06.4-2-table-4-fillet-welds.yaml              # 3.4, table 3
  - sp-16.13330/04.3.2-1-load-and-service-factors.yaml        # section 4*, table 6*
  - sp-16.13330/12.1-1-fatigue.yaml                           # 9.1, 9.2*
  - sp-16.13330/12.1-2-fatigue-factors.yaml                   # 9.2*, tables 32* and 33
  - sp-16.13330/12.2-crane-girders.yaml                       # 9.3, 13.35*
  - sp-16.13330/14.1.14-1-butt-welds.yaml                     # 11.1*
  - sp-16.13330/14.1.16-1-fillet-welds.yaml                   # 11.2*
  - snip-ii-23-81/11.02-1-cold-regions.yaml                   # 11.2*
  - snip-ii-23-81/11.02-2-steels-and-consumables.yaml         # 11.2*
  - sp-16.13330/14.1.07-4-table-39-penetration.yaml           # table 34*
  - sp-16.13330/14.1.17-14.1.19-fillets-under-moments.yaml    # 11.3*, 11.5
  - snip-ii-23-81/11.03-polar-moment.yaml                     # 11.3*
  - sp-16.13330/14.1.15-butt-welds-in-shear-and-tension.yaml  # 11.4
  - sp-16.13330/14.4.1-1-flange-welds.yaml                    # 11.16, table 37*
  - sp-16.13330/14.4.1-2-grooves-and-wheels.yaml              # 11.16
  - snip-ii-23-81/11.16-wheel-load.yaml                       # 11.16
  - sp-16.13330/14.1.07-1-legs.yaml                           # 12.8 а, б
  - snip-ii-23-81/12.08-table-38-least-leg.yaml               # 12.8 б, table 38*
  - sp-16.13330/14.1.07-3-lengths-and-overlap.yaml            # 12.8 в, г, д
  - snip-ii-23-81/12.09-restricted-welds.yaml                 # 12.9*, 12.13
  - sp-16.13330/15.5-beams-and-crane-girders.yaml             # 13.26, 13.27, 13.37
  - sp-16.13330/08.2.2-loaded-length.yaml                     # 13.34*
  - sp-16.13330/annex-3-V-steels.yaml                         # table 51*
  - sp-16.13330/annex-4-G2-weld-metal.yaml                    # table 56
  - sp-16.13330/annex-9-K1-1-fatigue-details.yaml             # table 83*
  - sp-16.13330/annex-9-K1-2-detail-of-this-joint.yaml        # table 83*
  - sp-16.13330/manual-grooved-tees.yaml                      # design manual
  - snip-ii-23-81/manual-through-thickness.yaml               # design manual
  - sp-16.13330/textbook-skewed-tees.yaml                     # textbook
  - shared/welds                                              # the joint’s welds, and the force on each
  - shared/textbook-methods                                   # angles, and other ways to spread a moment
workbooks: [sections.xlsx, catalogue.xlsx]
not_covered:
  - Strength and stability of the members away from the weld
example:
  - {id: W1, weld: fillet, joint: lap, t1: 10, t2: 12, steel: С245, leg: 8, length: 200, runs: 2, angle: 0, N: 250, process: manual, consumable: Э46, climate: II5}
  - {id: W2, weld: fillet, joint: tee, sides: 2, t1: 12, t2: 20, steel: С255, leg: 8, length: 250, angle: 90, N: 400, process: mechanised, wire: 1.6, position: flat, consumable: Св-08Г2С, climate: I2}
  - {id: W3, weld: butt, joint: butt, t1: 12, t2: 14, steel: С345, length: 400, tabs: yes, inspection: 100, N: 1200, climate: I2}
