# What the check of a pressure part leaves out.
ref: definition

values:
  outside_code:
    title: Kind of joint outside the code
    says: the code has no rule for this kind of joint
    denies: the code knows this kind of joint
    value: weld in (spot, plug, rivet, adhesive) or given(lines) or given(shape) or joint in (flange, angles)

checks:
  covered:
    clauses:
      - id: joint-outside-code
        overrides: all
        when: outside_code and not mismatched
        unknown: >-
          this code checks single butt, groove and fillet welds of pressure parts; use a steel code or machine-design
          for this joint

notes:
  safety_unused:
    title: Safety factor not used
    when: given(safety)
    remark: "the safety factor {safety} is not used: this code's margins are part of its allowable stress"
