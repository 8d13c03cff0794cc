format: 1
title: RD 10-249-98
edition: 1998, strength of stationary boilers and of steam and hot-water pipes, as textbooks restate it
aliases: [РД 10-249-98, РД 10-249, RD 10-249]
include:
  - shared/allowable-stress/welds
  - shared/allowable-stress/fillet-runs.yaml
  - shared/allowable-stress/skewed.yaml
  - shared/allowable-stress/pressure
  - shared/allowable-stress/mean-diameter.yaml
  - shared/allowable-stress/temperature.yaml
  - shared/allowable-stress/capped-by-strengths.yaml
  - shared/static-only
not_covered:
  - Elliptical and flat ends, cones, bends, and openings and rows of holes with their reinforcement
  - "Strengths of steels by temperature: they are inputs"
  - Fatigue and thermal stress
  - Limits on legs and lengths, weld groups, skewed joints, and spot, plug, riveted and adhesive joints
example:
  - {id: B1, weld: butt, joint: butt, t1: 12, t2: 12, yield1: 220, tensile1: 410, length: 500, N: 600, inspection: 100}
  - {id: B2, weld: groove, joint: tee, t1: 10, t2: 16, yield1: 220, tensile1: 410, length: 300, N: 200, inspection: 100}
  - {id: B3, weld: fillet, joint: tee, sides: 2, t1: 8, t2: 16, yield1: 220, tensile1: 410, leg: 6, length: 150, N: 50}
  - {id: B4, weld: butt, joint: butt, seam: longitudinal, t1: 22, t2: 22, yield1: 200, tensile1: 410, pressure: 3.9,
     outside_diameter: 1300, corrosion: 1, inspection: 100}
