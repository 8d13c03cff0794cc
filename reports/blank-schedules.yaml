# The blank schedules that `weldcode template --kind` and the page offer.
#
# A blank shows `first`, its kind's `columns`, whatever else the code's own example fills, and `last`: of these, only
# what the code reads. Every other column is folded away. `example` goes over the code's example of the likest joint.
format: 1

first: [id, case]
last: [consumable, steel2, gamma_c, cyclic]
# Of each pair, a code shows the one that its own examples use.
either: [[leg, throat], [leg_flange, throat_flange], [leg_web, throat_web]]
# With no kind.
general: [weld, joint, sides, t1, t2, leg, throat, length, runs, angle, "N", V, M]

kinds:
  lap:
    title: Lap joint
    codes: [sp-16.13330, snip-ii-23-81, en-1993-1-8, aisc-360, aws-d1.1, machine-design, din-18800]
    columns: [weld, joint, t1, t2, leg, throat, length, runs, angle, overlap, sides, "N", V, M]
    example: {weld: fillet, joint: lap, t1: 10, t2: 12, leg: 6, throat: 4, length: 200, runs: 2, angle: 0,
      overlap: 200, sides: 1, "N": 150}
  tee:
    title: Tee joint
    codes: [sp-16.13330, snip-ii-23-81, en-1993-1-8, aisc-360, aws-d1.1, machine-design, rd-10-249-98]
    columns: [weld, joint, sides, t1, t2, leg, throat, length, angle, "N", V, M]
    example: {weld: fillet, joint: tee, sides: 2, t1: 12, t2: 16, leg: 8, throat: 5, length: 300, angle: 90, "N": 100}
  butt:
    title: Butt joint
    codes: [sp-16.13330, snip-ii-23-81, en-1993-1-8, aisc-360, aws-d1.1, machine-design, asme-viii-1, rd-10-249-98]
    columns: [weld, joint, penetration, sides, depth, t1, t2, length, tabs, inspection, "N", V, M]
    example: {weld: butt, joint: butt, penetration: full, t1: 12, t2: 12, length: 400, tabs: "yes",
      inspection: 100, "N": 400}
  angles:
    title: Angles on a gusset
    codes: [sp-16.13330, snip-ii-23-81, en-1993-1-8, aisc-360, aws-d1.1, machine-design]
    columns: [weld, joint, section, count, t2, leg, throat, leg_heel, leg_toe, length_heel, length_toe, length_end, "N"]
    example: {weld: fillet, joint: angles, section: L100×10, count: 2, t2: 12, leg: 6, throat: 4, length_heel: 220,
      length_toe: 110, "N": 250}
  member:
    title: Member welded all round
    codes: [sp-16.13330, snip-ii-23-81, en-1993-1-8, aisc-360, aws-d1.1, machine-design]
    columns: [weld, joint, section, t2, leg_flange, throat_flange, leg_web, throat_web, "N", V, M, V_minor, M_minor,
      torsion]
    example: {weld: fillet, joint: tee, section: I 300x200x10x16, t2: 16, leg_flange: 10, throat_flange: 7, leg_web: 8,
      throat_web: 5, "N": 50, V: 80, M: 40}
  bracket:
    title: Bracket or weld group
    codes: [sp-16.13330, snip-ii-23-81, en-1993-1-8, aisc-360, aws-d1.1, machine-design]
    columns: [weld, joint, shape, b, h, t1, t2, leg, throat, Fx, Fy, Mz, at_x, at_y]
    example: {weld: fillet, joint: lap, shape: c, b: 150, h: 250, t1: 12, t2: 16, leg: 8, throat: 5, Fy: -60, at_x: 300}
  girder:
    title: Flange welds of a girder
    codes: [sp-16.13330, snip-ii-23-81, en-1993-1-8, aisc-360, aws-d1.1, machine-design]
    columns: [weld, joint, section, sides, leg, throat, segment, pitch, V, P]
    example: {weld: fillet, joint: flange, section: I 800x300x10x16, sides: 2, leg: 6, throat: 4, V: 400}
  seam:
    title: Seam under pressure
    codes: [asme-viii-1, rd-10-249-98, gost-34233.1]
    columns: [weld, joint, seam, t1, t2, pressure, outside_diameter, inside_diameter, corrosion, inspection]
    example: {weld: butt, joint: butt, seam: longitudinal, t1: 12, t2: 12, pressure: 1.6, outside_diameter: 1000,
      corrosion: 1, inspection: 100}
