# How many of each weld there are, and how many load one wall.
ref: definition

inputs:
  count:
    when: fillets
    clauses:
      - {id: one-group-assumed, when: is_runs or is_drawn or (all_round and members_named == 1), value: 1, assume: safe}
      - {id: one-plate-assumed, when: is_member_end and (is_flanked or joint is lap) and (not given(section) or members_named == 1), value: 1, assume: safe}
      # A section is often named once for a pair, so a force that one angle could not carry asks for the count.
      - id: one-angle-assumed
        when: is_angles and joint is angles and given(section) and members_named == 1 and given(N) and abs(Nd) <= section_area * yield1
        value: 1
        assume: safe
      - {id: count-of-a-pair, when: (is_member_end or all_round) and given(section) and members_named > 1, value: members_named}

  runs:
    when: fillets
    clauses:
      - {id: runs-need-sides, overrides: one-run-assumed, when: is_runs and not lapped and not given(sides), value: sides}
      - {id: two-flank-welds-assumed, overrides: all, when: is_flanked, value: flanks_of_a_member * count, assume: safe}

  sides:
    when: fillets
    clauses:
      - {id: one-face-assumed, when: lapped and not straddled, value: 1, assume: safe}
      - {id: both-faces-assumed, when: lapped and straddled, value: 2, assume: safe}
      - {id: one-line-is-one-side, when: not lapped and is_drawn and in_line, value: 1, assume: safe}
      - {id: tube-has-one-side, when: not lapped and all_round and is_tube, value: 1}
      - {id: open-section-has-two-sides, when: not lapped and all_round and not is_tube, value: 2}

values:
  flanks_of_a_member:
    title: Flank welds of one member
    clauses:
      - {id: two-flanks, otherwise: yes, value: 2}
      - {id: four-flanks-of-a-slot, when: given(section) and is_tube, value: 4}

  straddled:
    title: Members lie on both faces of the gusset
    value: is_member_end and ((given(section) and is_tube) or ((is_angles or given(section)) and count == 2))

  in_line:
    title: All the welds lie on one line
    value: group_layout(group_outline).in_line

  doubled:
    title: Each line stands for a weld on either side
    when: is_drawn
    clauses:
      - {id: lines-are-all-the-welds, otherwise: yes, value: no}
      - id: line-on-both-sides
        when: given(sides) and sides == 2 and (in_line or (given(shape) and shape in (t, i) and not lapped)) and not (given(count) and lapped)
        value: yes
        reading: >-
          The joint is welded on both sides, and each of its plates is drawn as one line, so each line is two welds.

  weld_copies:
    title: Number of such welds
    symbol: n
    printed: unless trivial
    listed_for_welds: yes
    when: fillets
    clauses:
      - {id: one-of-each, otherwise: yes, value: 1}
      - {id: runs-alike, when: is_runs and (given(runs) or lapped or not given(count)), value: runs / weld_count}
      - {id: runs-of-equal-joints, when: is_runs and given(count) and not given(runs) and not lapped, value: count * runs / weld_count}
      - {id: welds-of-a-web, when: is_flange, value: sides}
      - {id: one-for-each-member, when: is_member_end, value: count}
      - {id: flanks-of-a-slot, overrides: one-for-each-member, when: is_flanked and flanks_of_a_member > 2, value: 2 * count}
      - {id: one-for-each-group, when: is_group and (given(count) or (all_round and members_named > 1)), value: count}
      - {id: both-sides-of-a-line, when: is_drawn and not given(count) and doubled, value: 2}
      - {id: both-sides-in-each-group, overrides: one-for-each-group, when: is_drawn and given(count) and doubled, value: 2 * count}
      - id: flank-welds-not-paired
        overrides: all
        when: is_flanked and runs != flanks_of_a_member * count
        needs: [count, runs]
        unknown: >-
          each member has {flanks_of_a_member} flank welds, but the row has {runs} for {count}; give the number of
          members as count, or draw the welds as a group

  wall_faces:
    title: Welds that load part 1 at one place
    symbol: n_1
    printed: unless trivial
    when: fillets
    clauses:
      - {id: one-face-of-a-lap, when: lapped or penetrated_weld, value: 1}
      - {id: faces-of-a-tee, when: not lapped and not penetrated_weld, value: sides}

  gusset_faces:
    title: Welds that load part 2 at one place
    symbol: n_2
    printed: unless trivial
    when: fillets and lapped
    value: "min(sides, weld_copies)"

  single_sided:
    title: Welded on one side
    says: the joint is welded on one side
    denies: the joint is not a one-sided tee or corner
    value: joint in (tee, flange, corner) and sides == 1 and not (all_round and size_word is RB)

  closed_run:
    title: The weld goes right round
    value: is_group and group_weld(group_outline, 0, number(weld)).closed

  root_may_open:
    title: A force across a weld on one side opens its root
    value: fillet_weld and not lapped and not closed_run and sides == 1 and (force_pull > 0 or force_across > 0)

checks:
  runs_on_each_side:
    title: Runs on each side
    kind: advice
    when: is_runs and given(runs) and given(sides) and floor(runs / sides) * sides != runs
    warn: >-
      the runs ({runs}) do not divide between two sides; they are counted over both sides, and the force must pass
      through their centroid

  runs_of_a_group:
    title: Runs of a group
    kind: advice
    when: fillets and is_group and given(runs) and runs != total(weld_copies)
    warn: >-
      the row says {runs} runs, but only the group’s own welds are checked; for equal groups that share the load, give
      count

notes:
  runs_and_sides:
    title: Runs and sides
    when: is_runs and given(runs) and given(sides) and runs < sides
    needs: [runs, sides]
    invalid: one run cannot lie on two sides; count the runs over both sides

  sides_of_a_section:
    title: Sides of a section
    when: all_round and given(sides) and (is_tube and sides == 2 or not is_tube and sides == 1)
    needs: [sides, section]
    invalid: >-
      a tube is welded on its outer face, and an open section on both; leave the sides blank, or draw the welds as lines

  one_face_drawn:
    title: Welds on the other face
    when: fillets and is_drawn and lapped and given(sides) and sides == 2 and weld_copies == 1
    remark: The lines are taken as all of the welds. If the same group lies on each face, give a count of 2.

  runs_and_count:
    title: Runs and count
    when: is_runs and (given(runs) or lapped) and given(count) and count > 1
    remark: The {runs} runs are taken as those of all {count} members together.

  one_face_of_a_gusset:
    title: Faces of the gusset
    when: is_member_end and given(section) and (is_tube or members_named > 1) and given(sides) and sides == 1
    needs: [sides, section]
    invalid: >-
      a slotted tube or a pair is welded to both faces of the gusset; leave the sides blank, or draw the welds as lines
