# Names that release 0.1.0 gave in JSON and to users’ own clauses. No built-in check or report reads them.
retired: yes
ref: definition

former_ids:
  group_cut: [group-ends-cut, group-ends-effective]
  group_N: [group-N-as-given, group-N-factored]
  group_solved: [group-solved, group-unsolved]
  pull_per_length: [group-pull, group-pull-with-N]
  runs-need-sides: [skewed-runs-need-sides]
  lw-group: [lw-skewed]
  group_Fx: [group-Fx-factored]
  group_Fy: [group-Fy-factored]
  group_Fz: [group-Fz-factored]
  group_Mx: [group-Mx-factored]
  group_My: [group-My-factored]
  group_Mz: [group-Mz-factored]
  no-length-of-runs: [no-length-of-heel-or-toe]
  Nd: [force-as-given, force-factored]
  lw_end: [end-weld-separate]
  length_heel_required: [heel-length-alone, heel-length-with-end-weld]
  length_toe_required: [toe-length-alone, toe-length-with-end-weld]

inputs: {distributed: {}, shear_path: {}, rounded_edge: {}, Fx: {}, Fy: {}, Fz: {}, Mx: {}, My: {}, Mz: {}}

values:
  square: {value: not skewed}
  plain_runs: {value: is_runs and not skewed}
  is_end_and_flank: {value: is_flanked}
  group_end_loss: {when: fillets and is_group, value: run_end_loss / 2}
  group_cut: {when: fillets and is_group, value: end_loss / 2}
  group_lines: {when: fillets and is_group, value: "design_lines(group_outline, group_cut).lines"}
  group_length: {when: fillets and is_group, value: group_section(group_lines).length}
  group_Ix: {when: fillets and is_group, value: group_section(group_lines).Ix}
  group_Iy: {when: fillets and is_group, value: group_section(group_lines).Iy}
  group_Ixy: {when: fillets and is_group, value: group_section(group_lines).Ixy}
  group_Ip: {when: fillets and is_group, value: group_section(group_lines).Ip}
  group_shortest_run: {when: fillets and is_group, value: "design_lines(group_outline, group_cut).shortest_run"}
  group_longest_line: {when: fillets and is_group, value: "design_lines(group_outline, group_cut).longest_line"}
  group_carries: {when: fillets and is_group, value: welds_carry}
  group_solved: {when: fillets and is_group and welds_carry, value: welds_carry}
  shear_along_welds: {when: fillets and is_group, value: shear_path is parallel, show: yes}
  group_N: {when: fillets and is_group and given(N), value: abs(Nd)}
  group_N_per_length: {when: fillets and is_group and welds_carry, value: force_any}
  force_per_length: {when: fillets and is_group and welds_carry, value: greatest(force_resultant)}
  pull_per_length: {when: fillets and is_group and welds_carry, value: greatest(force_pull)}
  critical_x: {when: fillets and is_group and welds_carry, value: group_x + point_x}
  critical_y: {when: fillets and is_group and welds_carry, value: group_y + point_y}
  critical_fx: {when: fillets and is_group and welds_carry, value: weld_throat * ((shear_x * tangent_x + shear_y * tangent_y) * (1 - across_share) * tangent_x + across_share * shear_x + twist_x)}
  critical_fy: {when: fillets and is_group and welds_carry, value: weld_throat * ((shear_x * tangent_x + shear_y * tangent_y) * (1 - across_share) * tangent_y + across_share * shear_y + twist_y)}
  critical_fz: {when: fillets and is_group and welds_carry, value: weld_throat * signed_stress}
  leg_least: {when: fillets, value: "least(weld_leg, fillet_weld)"}
  leg_greatest: {when: fillets, value: "greatest(weld_leg, fillet_weld)"}
  welded_length: {when: is_runs, value: weld_share * weld_length}
  member_load: {when: is_member_end, value: abs(Nd)}
  angle_section: {when: is_angles, value: section}
  flank_loss: {when: is_member_end, value: "greatest(weld_loss, weld_name is not end)"}
  lw_heel: {when: is_angles, value: "total(counted_length, weld_name is heel)"}
  lw_toe: {when: is_angles, value: "total(counted_length, weld_name is toe)"}
  lw_flank: {when: is_flanked, value: "least(counted_length, weld_name is flank)"}
  heel_resistance: {when: is_angles, value: "total(weld_resistance, weld_name is heel)"}
  toe_resistance: {when: is_angles, value: "total(weld_resistance, weld_name is toe)"}
  heel_force_per_length: {when: is_angles, value: "total(force_along, weld_name is heel)"}
  toe_force_per_length: {when: is_angles, value: "total(force_along, weld_name is toe)"}
  flank_force_per_length: {when: is_flanked, value: "greatest(force_resultant, weld_name is flank)"}
  end_as_flank: {when: is_flanked, value: lw_end * leg_end / leg}
  throat_acute: {when: skewed_tee, value: "greatest(nominal_throat, weld_name is acute)"}
  throat_obtuse: {when: skewed_tee, value: "greatest(nominal_throat, weld_name is obtuse)"}
  throat_mean: {when: skewed_tee, value: total(nominal_throat) / weld_count}
  group_x: {}
  group_y: {}
  group_Fx: {}
  group_Fy: {}
  group_Fz: {}
  group_Mx: {}
  group_My: {}
  group_Mz: {}
  lw_end: {}
  end_force: {}
  member_width: {}
  Nd: {}
  end_loss: {}
  run_length: {}
