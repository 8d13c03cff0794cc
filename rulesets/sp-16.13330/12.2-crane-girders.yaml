# 12.2 (SNiP 9.3, 13.35*). Fatigue of crane girders.
ref: {snip-ii-23-81: "9.3", sp-16.13330: "12.2"}
trust: unverified

values:
  fatigue_applies:
    clauses:
      - id: fatigue-of-crane-girder
        trust: {snip-ii-23-81: unverified, sp-16.13330: code text}
        overrides: fatigue_applies
        when: crane_girder and fatigue_asked and not given(cycles)
        value: yes

  alpha:
    when: crane_girder and fatigue_applies
    clauses:
      - {id: alpha-of-crane-duty, when: not given(cycles), value: fatigue_cranes(crane).alpha}
      - id: alpha-of-crane-girder
        when: given(cycles)
        value: min(fatigue_cranes(crane).alpha, alpha_of_cycles)
        reading: A crane girder takes α by the crane's duty. Where its number of cycles gives less, the lesser is used.

checks:
  web_top_fatigue:
    title: Fatigue of the web under the wheel
    kind: strength
    topic: fatigue
    ref: {snip-ii-23-81: "13.35*", sp-16.13330: "12.2, formula (173)"}
    trust: {snip-ii-23-81: unverified, sp-16.13330: code text}
    when: given(web_fatigue_stress)
    clauses:
      - {id: web-top-in-compression, when: not web_top_stretched, check: web_fatigue_stress <= fatigue_limits.compressed_web}
      - {id: web-top-in-tension, when: web_top_stretched, check: web_fatigue_stress <= fatigue_limits.stretched_web}

notes:
  web_fatigue:
    title: Web fatigue
    ref: {snip-ii-23-81: "13.35*", sp-16.13330: "12.2, formula (173)"}
    trust: {snip-ii-23-81: unverified, sp-16.13330: code text}
    when: >-
      flange_joint and (crane_girder or under_a_wheel) and not given(web_fatigue_stress)
      and not (given(loaded_flange) and loaded_flange is bottom)
    needs: [web_fatigue_stress]
    not_checked: the top of a crane girder’s web, under the local stresses of the wheel

  crane_girder_asked:
    title: The member may be a crane girder
    ref: definition
    when: given(crane) and crane is not none and not given(member) and fatigue_applies
    suppose: {member: "'crane-girder'"}
