# Names that release 0.1.0 gave in JSON and to users’ own clauses.
retired: yes
ref: definition

former_ids:
  shortest-run: [shortest-run-of-group]
  long-joint: [long-group]
  sigma_eq: [equivalent-in-run, equivalent-in-group]
  normal-on-throat: [normal-in-group]
  depth-of-leg-assumed: [depth-of-throat-assumed]
  a-throat-at-each-end: [group-ends]
  along-runs: [along-a-fillet]
  across-runs: [across-a-fillet]
  along-a-flange-weld: [along-flange-segments]
  lw-runs: [length-of-segments]
  flange-without-load: [shear-flow-needs-shear]
  group_method: [group-method-polar]
  flank_gap: [group-lines-thin]
  resultant-of-components: [resultant-in-group]

inputs:
  angle: {}
  throat:
    clauses:
      - {id: throat-of-leg, when: weld is fillet and given(leg) and not skewed, value: leg / sqrt(2)}
      - {id: throat-of-skewed-leg, when: weld is fillet and given(leg) and skewed, value: leg * cos(widest_opening / 2)}

values:
  is_fillet: {value: fillets}
  has_runs: {when: checked_on_throat, value: joint is not flange or intermittent or given(length)}
  no_length_left: {when: checked_on_throat, value: not is_group and not throat_carries}
  unbroken_length:
    clauses:
      - {id: whole-run, when: not by_pitch and given(length), value: length}
      - {id: one-segment, when: by_pitch, value: segment}
  widest_opening:
    clauses:
      - {id: widest-of-one-side, when: skewed and given(sides) and sides == 1, value: opening}
      - {id: widest-of-two-sides, otherwise: yes, when: skewed, value: obtuse}
  resultant: {when: checked_on_throat and throat_carries, value: force_resultant}
  beta_Lw:
    clauses:
      - {id: factor-of-the-weld, when: fillets, value: length_factor}
      - {id: no-long-joint, when: is_butt and not fully_penetrated, value: 1}
  force_across: {}
  force_along: {}
  group_method: {when: fillets and is_group, word: polar}
  flank_gap: {when: fillets and is_group, value: 0 mm}
