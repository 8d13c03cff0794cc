# Which kind of joint a row describes, and so which files' clauses concern it.
ref: definition

values:
  grooved_tee:
    title: Grooved tee joint
    says: the joint is a grooved tee
    denies: the joint is not a grooved tee
    value: weld is groove and not is_group and not skewed and joint is tee

  butt_joint:
    title: Butt joint
    says: the joint is butt-welded
    denies: the joint is not butt-welded
    value: weld in (butt, groove) and joint is butt

  two_sections:
    title: Checked in two sections
    says: the weld is a fillet or a partial groove
    denies: the weld is neither a fillet nor a partial groove
    value: weld is fillet or (weld is groove and penetration is partial and not butt_joint)

  machine_welded:
    title: Welded by machine
    says: the welding is {process}
    denies: no machine welding is stated
    value: given(process) and process in (mechanised, automatic)

checks:
  joint_kind:
    title: Kind of weld and joint
    kind: limit
    clauses:
      - id: weld-contradicts-joint
        when: (weld is butt and joint is not butt) or (weld is fillet and joint is butt)
        needs: [weld, joint]
        unknown: >-
          the weld ({weld}) does not go with the joint ({joint}): parts in one plane take a butt weld, a bevelled tee a
          groove weld
      - id: groove-not-covered
        when: weld is groove and joint in (lap, corner, angles)
        unknown: a groove weld has formulas only in a butt, tee or flange joint, and this joint is {joint}
      - id: sides-needed
        when: not given(sides) and (grooved_tee or (is_runs and not lapped))
        needs: [sides]
        unknown: the rules differ for a joint welded on one side and on both
      - id: skew-not-covered
        when: skewed and ((fillets and not skewed_tee) or (weld is groove and joint is tee))
        unknown: >-
          parts that meet at {opening} have formulas only as a tee with runs of fillet weld; give its length and sides,
          with no section or lines. A tube brace needs the rules for joints without gussets, which are not here
