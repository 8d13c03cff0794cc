# Which way a weld is checked: on its throat, as the parent metal, or as a plug. And cells that contradict that.
ref: definition

inputs:
  penetration:
    clauses:
      - id: partial-penetration-assumed
        overrides: tee-welded-through-assumed
        when: given(depth) or given(throat) or (given(root_gap) and entered(root_gap) > 0)
        word: partial
        assume: safe
      - id: tee-welded-through-assumed
        overrides: full-penetration-assumed
        when: weld is butt and joint is not butt and not given(depth)
        word: full
        assume: named

  depth:
    clauses:
      - id: depth-beside-the-gap
        when: given(root_gap) and entered(root_gap) > 0 and not given(throat) and is_butt and joint is not butt
        value: (t1 - entered(root_gap)) / sides
      - id: depth-beside-the-gap-of-a-splice
        when: given(root_gap) and entered(root_gap) > 0 and not given(throat) and is_butt and joint is butt
        value: (min(t1, t2) - entered(root_gap)) / sides

  throat:
    clauses:
      - {id: throat-of-groove, ref: "4.7.2", trust: code text, when: "weld in (butt, groove)", value: depth}

values:
  is_butt:
    title: Butt or groove weld
    says: it is a butt or groove weld
    denies: it is not a single butt or groove weld
    value: weld in (butt, groove) and joint in (butt, tee, corner, flange) and not is_group

  fully_penetrated:
    title: Full penetration
    says: the joint is fully penetrated
    denies: the joint is not fully penetrated
    value: is_butt and (penetration is full or as_fully_penetrated)

  checked_on_throat:
    title: Checked as a fillet
    says: the weld is checked on its throat
    denies: the weld is not checked as a fillet
    ref: "4.5, 4.7.2"
    trust: code text
    value: fillet_weld or (is_butt and not fully_penetrated)

  is_plug:
    title: Plug weld
    says: it is a plug weld in a lap joint
    denies: it is not a plug weld in a lap joint
    value: weld is plug and joint is lap and not is_group

  t:
    title: Thickness of the thinner part
    value: min(weld_wall, t2)

notes:
  depth_over_thickness:
    title: Groove deeper than the part
    when: is_butt and given(depth) and given(t1) and depth > t1
    needs: [depth, t1]
    invalid: a groove {depth} deep does not fit in a part {t1} thick

  full_weld_with_short_throat:
    title: Throat of a full weld
    when: >-
      is_butt and given(throat) and penetration is full and throat < t
      and not (given(sides) and sides * throat >= t)
    needs: [penetration, throat]
    invalid: a throat of {throat} does not fully penetrate a part {t} thick

  gap_against_weld:
    title: Root gap against the weld
    when: is_butt and given(root_gap)
    clauses:
      - id: gap-in-a-full-weld
        overrides: all
        when: root_gap > 0 and penetration is full
        needs: [penetration, root_gap]
        invalid: a full weld does not leave {root_gap} unwelded; if that is the gap at fit-up, clear it
      # A twentieth of the part is left for rounding. Only the throat of a tee or a corner may include a fillet.
      - id: gap-and-welds-disagree
        when: >-
          root_gap > butt_thickness or (root_gap == butt_thickness and not given(throat))
          or (given(depth) and abs(min(sides * depth, butt_thickness) + root_gap - butt_thickness) > 0.05 * butt_thickness)
          or (joint is butt and given(throat) and root_gap > 0 and sides * throat + root_gap > 1.05 * butt_thickness)
        needs: [root_gap, depth, throat]
        invalid: the welds and an unwelded {root_gap} do not add up to a part {butt_thickness} thick

  service_factor:
    title: Service factor
    when: given(gamma_c) and gamma_c != 1
    remark: the Eurocode has no service factor, so the {gamma_c} given is not applied

  only_of_a_tee:
    title: Columns of a tee
    when: >-
      ((given(unstiffened) and unstiffened) or (given(hollow_brace) and hollow_brace) or (given(transverse_stiffener) and transverse_stiffener))
      and joint is not tee
    needs: [joint, unstiffened, hollow_brace, transverse_stiffener]
    invalid: a stiffener, a brace on a chord and a plate across a flange are all welded as tees
