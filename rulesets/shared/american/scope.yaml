# What these rules cannot judge.
ref: definition

checks:
  joint_kind:
    title: Kind of joint
    kind: limit
    clauses:
      - id: kind-not-covered
        when: not fillets and not grooved and not plugged
        unknown: >-
          these rules cover fillets in lap, tee, corner and flange joints, straight groove and flare groove welds, and
          plugs and slots in laps
      - id: kind-skewed
        overrides: kind-not-covered
        when: skewed and not (fillets and skew_covered)
        unknown: >-
          the parts meet at {opening}; of skewed joints these rules cover fillets along a tee, in angles from
          {limits.least_opening} to {limits.greatest_opening}
      - id: groove-longer-than-the-section
        when: grooved and not flared and given(section) and sheared_or_bent and length > section_h
        unknown: a weld of {length} cannot be straight on {section}; give each wall its own row, with the force on it
      - id: groove-round-a-section
        overrides: kind-skewed
        when: weld in (butt, groove) and is_group
        needs: [t1, length]
        unknown: >-
          groove welds are checked as straight runs; give the wall as t1, its length and the force on it, with no
          section or lines. An I with penetrated flanges takes flange_weld

notes:
  lamellar_tearing:
    title: Lamellar tearing
    when: (fillets or grooved) and joint in (tee, corner)
    not_checked: bending of part 2, and its tearing through the thickness, are left to the design of the member

  bearing_member:
    title: Member that bears
    ref: {aisc-360: J1.4, aws-d1.1: definition}
    trust: code text
    when: fillets and bearing
    not_checked: >-
      the contact pressure, and the force that holds a member other than a column in line, are left to the design of the
      member

  no_service_factor:
    title: Service factor
    when: given(gamma_c) and gamma_c != 1
    remark: This code has no service factor, so the {gamma_c} given is not used.
