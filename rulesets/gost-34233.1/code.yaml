format: 1
title: GOST 34233.1-2017
edition: 2017, strength of vessels and apparatus, with shells by GOST 34233.2, as other programs restate them
aliases: [ГОСТ 34233.1, ГОСТ 34233, GOST 34233]
include:
  - shared/allowable-stress/welds
  - shared/allowable-stress/pressure
  - shared/allowable-stress/mean-diameter.yaml
  - shared/allowable-stress/temperature.yaml
  - shared/static-only
not_covered:
  - Elliptical and flat heads, cones, openings and their reinforcement, flanges and supports
  - Vessels of aluminium, copper and titanium, whose weld factors differ
example:
  - {id: A1, weld: butt, joint: butt, butt_type: double, seam: longitudinal, t1: 10, t2: 10, steel: 09Г2С,
     design_temperature: 200, pressure: 1.6, inside_diameter: 1200, corrosion: 2, inspection: 100}
  - {id: A2, weld: butt, joint: butt, butt_type: backed, seam: circumferential, t1: 10, t2: 10, steel: 09Г2С,
     design_temperature: 200, pressure: 1.6, inside_diameter: 1200, corrosion: 2, inspection: 25}
