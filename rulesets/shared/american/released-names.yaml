# Names that release 0.1.0 gave in JSON and to users’ own clauses.
retired: yes
ref: definition

former_ids:
  weld-metal-of-fillet: [weld-metal-runs, weld-metal-flange, weld-metal-flank-and-frontal, weld-metal-group-flank-and-frontal, weld-metal-group]
  kds-of-parallel-lines: [kds-of-runs]
  min-length-run: [min-length-with-end, min-length-group]
  line_force: [line-force-runs, line-force-with-end, line-force-flange, line-force-group, line-force-centre]
  flanks-of-group: [flanks-of-runs]
  frontal-of-group: [frontal-of-runs]
  lw-runs: [lw-of-runs]
  lw-group: [lw-flank-and-frontal, lw-end-weld-misplaced]
  length-counts-in-full: [length-continuous, beta-whole-length]
  two-flank-welds-assumed: [two-flanks-assumed]
  runs-need-sides: [runs-follow-sides, kind-without-sides]
  flange-without-load: [shear-flow-without-force]
  centre-in-plane: [centre-out-of-plane]
  kind-not-covered: [kind-angles-without-lines]
  group_method: [group-method-polar]
  flank_gap: [group-lines-thin]
  sides_loaded: [sides-as-given]
  flank_length: [flank-of-runs, flank-of-group, flank-of-group-under-N]

inputs:
  throat:
    clauses: [{id: throat-from-leg, when: weld is fillet, value: leg / sqrt(2)}]

values:
  fillet_runs: {value: (is_runs or is_flanked) and not skewed}
  fillet_group: {value: fillets and is_group and not skewed}
  flange_fillets: {value: is_flange and not skewed}
  group_method: {when: fillets and is_group, word: polar}
  flank_gap: {when: fillets and is_group, value: 0 mm}
  sides_loaded: {when: fillets and not lapped, value: wall_faces}
  F_attached:
    when: fillets and not lapped
    clauses:
      - {id: attached-part-in-shear, otherwise: yes, value: Fv_base1}
      - id: attached-part-by-direction
        when: part_tension > 0
        value: sqrt((part_tension^2 + part_shear^2) / ((part_tension / Ft_base1)^2 + (part_shear / Fv_base1)^2))
  flank_length: {when: fillets and has_length, value: greatest(weld_reach)}
  beta_L: {when: end_loaded and (evenly_loaded or some(force_along + force_any > 0)), value: least(length_factor)}
  group_angle: {when: fillets and is_group and parallel_lines, value: "group_directions(group_lines, group_Fx, group_Fy, limits.flank_angle).angle"}
  Fv_groove: {when: grooved, value: Fw}
  welded_share: {}
  line_force: {}
  in_plane: {}
  concentric: {}
  parallel_lines: {}
  flank_and_frontal: {}
  by_centre: {}
  end_loaded: {}
  length_factor: {}
  Fv_base1: {}
  Fv_base2: {}
  t: {}
