# Design manual of 1984 (SNiP too); not in the code. Tee joints with the edge of part 1 bevelled.
applies: grooved_tee
ref: Design manual
trust: secondary

values:
  reinforced:
    title: Partial groove reinforced by fillets
    says: fillets reinforce the partial groove to a throat of {throat}
    denies: no reinforcing fillets are counted
    ref: definition
    value: given(throat) and penetration is partial

  groove_length:
    title: Design length of the joint
    symbol: l_w
    unit: mm
    clauses:
      - {id: groove-ends-deducted, when: not tabs and not effective, value: "max(length - limits.groove_end_loss * t1, 0)"}
      - {id: groove-whole-length, when: tabs or effective, value: length}

  lw:
    clauses:
      - {id: lw-groove, when: not reinforced, value: groove_length}
      - {id: lw-reinforced-groove, when: reinforced, value: "min(runs, sides) * max(length - end_loss, 0)"}

  groove_depth:
    title: Design depth of the groove
    symbol: h
    unit: mm
    clauses:
      - {id: groove-depth-as-given, ref: definition, when: 2 * depth <= t1, value: depth}
      - id: grooves-meet
        when: 2 * depth > t1
        value: t1 / 2
        reading: Grooves from both sides count only as far as the middle of the part.

  groove_sigma:
    title: Normal stress in part 1
    symbol: σ
    unit: MPa
    value: abs(Nd) * sin(angle) / (t1 * groove_length)

  groove_tau:
    title: Shear stress in part 1
    symbol: τ
    unit: MPa
    value: abs(Nd) * cos(angle) / (t1 * groove_length)

checks:
  base_metal:
    title: Base metal of the attached part
    kind: strength
    clauses:
      - id: base-metal-of-groove
        covers: [opening]
        check: >-
          groove_sigma <= Ry1 * weld_service and groove_tau <= Rs1 * weld_service
          and sqrt(groove_sigma^2 + 3 * groove_tau^2) <= limits.combined_ratio * Ry1 * weld_service
      - id: no-length-of-groove
        overrides: base-metal-of-groove
        when: groove_length <= 0
        fail: a joint of {length} without run-off tabs has no design length left

  weld_metal:
    when: penetration is partial and groove_length > 0
    clauses:
      - id: weld-metal-of-groove
        when: not reinforced and sides == 2
        check: abs(Nd) / (limits.groove_metal_ratio * groove_depth * lw) <= metal_resistance
      - {id: weld-metal-of-reinforced-groove, when: reinforced, check: abs(Nd) / (throat * lw) <= metal_resistance}
      - id: one-sided-partial-groove
        when: not reinforced and sides == 1
        unknown: there is no formula for a partial groove on one side; weld it right through or from both sides

  fusion_boundary:
    when: penetration is partial and groove_length > 0
    clauses:
      - id: fusion-boundary-of-groove
        when: not reinforced and sides == 2
        check: abs(Nd) / (limits.groove_fusion_ratio * groove_depth * lw) <= fusion_resistance
      - {id: fusion-boundary-of-reinforced-groove, when: reinforced, check: abs(Nd) / (throat * lw) <= fusion_resistance}
