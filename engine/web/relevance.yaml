# Where a field stands when the rules alone cannot tell: they ask of every joint whether some fields are filled, and
# they take the same load in two ways. An entry holds if each value in `where` is one of those listed, and a later one
# goes over an earlier. A field that is filled, or that the joint is incomplete without, is shown whatever this says.
- where: {}
  other: [leg_flange, leg_web, throat_flange, throat_web, flange_weld, V_minor, M_minor, torsion, bears]
- where: {is_runs: [yes], joint: [tee]}
  more: [bears]
- where: {fillets: [yes], is_drawn: [yes], joint: [tee]}
  more: [bears]
- where: {fillets: [yes], is_drawn: [no], joint: [tee, lap, angles, flange]}
  main: [section]
- where: {all_round: [yes]}
  main: [N, V, M, V_minor, M_minor, torsion, bears]
  more: [Fx, Fy, Fz, Mx, My, Mz, at_x, at_y, t1, sides, length]
- where: {all_round: [yes], section_form: [i, channel, angle, rhs]}
  main: [leg_flange, leg_web, throat_flange, throat_web]
- where: {all_round: [yes], section_form: [i, channel]}
  main: [flange_weld]
- where: {flange_weld: [groove]}
  other: [leg_flange, throat_flange]
- where: {is_member_end: [yes], section_form: [plate, channel, rhs, chs]}
  more: [t1, runs, angle]
- where: {is_angles: [yes]}
  main_if_read: [attached_leg]
