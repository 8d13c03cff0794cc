# Which kind of joint, member and load a row describes, and so which paragraphs concern it.
ref: definition

values:
  # The joint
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

  flange_joint:
    title: Flange-to-web joint
    says: the welds join a web to a flange
    denies: the welds are not flange-to-web welds
    value: weld in (fillet, groove) and not is_group and joint is flange

  pulled_through:
    title: Tension through the thickness
    says: the welds pull part 2 through its thickness
    denies: no weld pulls part 2 through its thickness
    clauses:
      - {id: force-pulls, when: not fillets, value: grooved_tee and N > 0 and angle > 0}
      - {id: group-pulls, when: fillets, value: "joint in (tee, corner) and welds_carry and some(force_pull > 0)"}

  intermittence:
    printed: unless trivial
    title: Factor for the gaps in a weld
    symbol: k_p
    clauses:
      - {id: continuous-weld, when: not by_pitch, value: 1}
      - {id: intermittent-weld, when: by_pitch, value: pitch / segment}

  # Its two parts
  t:
    title: Thickness of the thinner part
    unit: mm
    value: min(weld_wall, t2)

  T:
    title: Thickness of the thicker part
    unit: mm
    value: max(weld_wall, t2)

  Ryn_max:
    title: Greater yield strength of the parts
    symbol: R_yn,max
    unit: MPa
    value: max(yield1, yield2)

  Ryn_min:
    title: Lower yield strength of the parts
    symbol: R_yn,min
    unit: MPa
    value: min(yield1, yield2)

  Run_min:
    title: Lower tensile strength of the parts
    symbol: R_un
    unit: MPa
    value: min(tensile1, tensile2)

  # The member and its load
  crane_girder:
    title: Crane girder
    says: the member is a crane girder
    denies: no crane girder is named
    value: given(member) and member is crane-girder

  repeated_load:
    title: Dynamic or repeated load
    says: the load is dynamic or repeated
    denies: the load is static
    value: (given(cycles) and fatigue_applies) or crane_girder or cyclic

checks:
  # The joint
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
