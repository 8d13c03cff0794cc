format: 1
title: ASME BPVC Section VIII, Division 1
edition: 2019, joint efficiencies of table UW-12 and shells by UG-27
aliases: [ASME, ASME VIII]
include:
  - shared/allowable-stress/welds
  - shared/allowable-stress/pressure
  - shared/allowable-stress/capped-by-strengths.yaml
  - shared/static-only
not_covered:
  - Formed and flat heads, cones, openings and their reinforcement, flanges and supports
  - "Allowable stresses of materials (Section II, Part D): the allowable stress is an input"
  - Fatigue, thermal stress and brittle fracture
example:
  - {id: V1, weld: butt, joint: butt, butt_type: double, t1: 12, t2: 12, allowable: 138, length: 500, N: 560, inspection: 100}
  - {id: V2, weld: butt, joint: butt, butt_type: backed, t1: 10, t2: 10, allowable: 138, length: 500, N: 400, inspection: 0}
  - {id: V3, weld: butt, joint: butt, butt_type: double, seam: longitudinal, t1: 12, t2: 12, allowable: 138, pressure: 2,
     outside_diameter: 1000, corrosion: 2, inspection: spot}
