# The ways in which a row may describe its fillet welds. Nothing outside this folder should need to tell them apart.
# A code that includes the folder gives the values in from-the-code.yaml; docs/rule-language.md says what it gets back.
ref: definition
values:
  is_drawn:
    title: The welds are drawn
    says: the welds are drawn as lines or a shape
    denies: the welds are not drawn
    value: given(lines) or given(shape)

  all_round:
    title: A member welded all round
    says: the member is welded all round
    denies: no member is welded all round
    value: given(section) and not is_drawn and not given(length) and joint is tee

  is_group:
    title: Weld group
    says: the welds are given as a group
    denies: the welds are not given as a group
    value: is_drawn or all_round

  is_angles:
    title: Angles on a gusset
    says: the joint is angles on a gusset
    denies: the joint has no heel and toe welds
    value: >-
      weld is fillet and not is_drawn
      and ((not given(section) and joint is angles) or (given(section) and joint in (lap, angles) and section_form is angle))

  is_flanked:
    title: A plate, channel or slotted tube on a gusset
    says: a plate, channel or slotted tube is welded to a gusset
    denies: it is not the end of a plate, channel or tube
    value: >-
      (given(section) or given(length_end)) and weld is fillet and not is_drawn and joint in (lap, angles) and not is_angles
      and (not given(section) or section_form in (plate, channel) or (is_tube and size_word is not RB and not given(length_end)))

  is_member_end:
    title: End of a member
    says: a member ends on a gusset
    denies: it is not the end of a member on a gusset
    value: is_angles or is_flanked

  is_flange:
    title: Welds of a web to its flange
    says: the welds join a web to a flange
    denies: the welds are not flange-to-web welds
    value: weld is fillet and not is_drawn and joint is flange

  is_runs:
    title: Welds given by their length
    says: the welds are given by their length
    denies: the welds are not plain runs
    value: weld is fillet and not is_group and joint in (lap, tee, corner) and not is_member_end and not given(length_end)

  fillets:
    title: Fillet welds
    says: the welds are fillets
    denies: the welds are not fillets that these rules cover
    value: is_runs or is_member_end or is_flange or (weld is fillet and is_group and not (given(joint) and joint is butt))

  lapped:
    title: The parts overlap
    value: joint in (lap, angles)

  skewed:
    title: The parts meet at a skew
    says: the parts meet at {opening}
    denies: the joint is not skewed
    value: given(opening) and opening != 90 deg

  skewed_tee:
    title: Skewed tee
    value: skewed and is_runs and joint is tee

  bent_in_plane:
    title: A moment acts in the plane of the attached plate
    value: (is_runs or is_flanked) and ((given(M) and M != 0) or (given(at_z) and at_z != 0 and not lapped))

  runs_apart:
    title: The runs lie along two edges
    value: bent_in_plane and is_runs and lapped and runs > sides

  weld_count:
    printed: unless trivial
    title: Distinct welds
    when: fillets
    clauses:
      - {id: welds-alike, otherwise: yes, value: 1}
      - {id: welds-as-drawn, when: is_group, value: group_layout(group_outline).count}
      - {id: two-welds, when: (is_member_end and not given(length_end)) or runs_apart or (skewed_tee and sides == 2), value: 2}
      - {id: three-welds, when: is_member_end and given(length_end), value: 3}

  point_count:
    title: Points checked on each weld
    when: fillets
    clauses:
      - {id: even-along-the-weld, otherwise: yes, value: 1}
      - {id: both-ends, when: bent_in_plane or (is_group and not is_ring), value: 2}
      - {id: round-the-ring, when: is_ring, value: 6}

  weld_name:
    title: Weld
    listed_for_welds: yes
    when: fillets
    clauses:
      - {id: named-run, otherwise: yes, word: run}
      - {id: named-heel, when: is_angles and number(weld) == 1, word: heel}
      - {id: named-toe, when: is_angles and number(weld) == 2, word: toe}
      - {id: named-flank, when: is_flanked and number(weld) < 3, word: flank}
      - {id: named-end, when: is_member_end and number(weld) == 3, word: end}
      - {id: named-acute, when: skewed_tee and weld_opening < 90 deg, word: acute}
      - {id: named-obtuse, when: skewed_tee and weld_opening > 90 deg, word: obtuse}
      - {id: named-as-drawn, when: is_group, value: "group_weld(group_outline, 0, number(weld)).wall"}
