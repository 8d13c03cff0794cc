# An angle’s force is shared between its heel and toe so that their moments about its axis cancel.
# An end weld is taken at its full resistance, and relieves both alike.
applies: is_angles
ref: Textbook
trust: secondary
inputs:
  attached_leg:
    clauses:
      - {id: long-leg-assumed, word: long, assume: safe}

  heel_share:
    clauses:
      - {id: heel-share-assumed, ref: Textbook, otherwise: yes, value: angle_welds.heel_share, assume: yes, else_likely: [0.65, 0.75]}
      - {id: heel-share-of-the-section, when: given(section), value: section_share}

values:
  on_its_short_leg:
    title: The short leg lies on the gusset
    ref: definition
    value: section_b < section_h and attached_leg is short

  heel_distance:
    title: Distance of the centroid from the heel
    symbol: z_0
    ref: definition
    clauses:
      - {id: centroid-of-gost-angle, when: gost_angle, value: equal_angles(section_name).x0}
      - {id: centroid-along-long-leg, when: not gost_angle and not on_its_short_leg, value: sections(section_name).y0}
      - {id: centroid-along-short-leg, when: not gost_angle and on_its_short_leg, value: sections(section_name).x0}

  section_share:
    title: Share of the heel weld by the section
    printed: in place
    value: 1 - heel_distance / member_width

  share_departs:
    title: The share is not the section’s
    says: the share given is not that of {section}
    denies: the share agrees with the section
    ref: definition
    # Besides rounding to two places, textbooks take one share for every equal angle, and round an unequal one's to 0.05.
    value: >-
      given(heel_share) and given(section) and abs(heel_share - section_share) > 0.005
      and not (section_b == section_h and heel_share == angle_welds.heel_share)
      and not (section_b < section_h and heel_share == floor(20 * section_share + 0.5) / 20)

  greater_share:
    title: Share that the heel weld is checked for
    printed: in place
    clauses:
      - {id: heel-share-stands, when: not share_departs, value: heel_share}
      - {id: greater-of-two-shares, when: share_departs, value: "max(heel_share, section_share)"}

  force_share:
    title: Share of the weld
    printed: in place
    clauses:
      - {id: share-of-the-heel, when: weld_name is heel, value: greater_share}
      - {id: share-of-the-toe, when: weld_name is toe and not share_departs, value: 1 - heel_share}
      - {id: greater-share-of-the-toe, when: weld_name is toe and share_departs, value: "1 - min(heel_share, section_share)"}

  end_force:
    title: Force on the end weld
    symbol: N_end
    unit: kN
    printed: unless trivial
    clauses:
      - {id: no-end-weld, when: not given(length_end), value: 0}
      - {id: end-weld-first, when: given(length_end), value: end_resistance * lw_end}
      - id: end-weld-in-balance
        overrides: end-weld-first
        when: given(length_end) and end_resistance * lw_end > 2 * (1 - greater_share) * member_force
        value: 2 * (1 - greater_share) * member_force
        covers: [length_end]
        reading: >-
          The end weld takes no more than leaves the toe weld unloaded, or the moments about the member’s axis would not
          cancel.

  end_relief:
    title: Length of flank weld that half the end weld is worth
    printed: in place
    clauses:
      - {id: no-relief, when: not given(length_end), value: 0}
      - {id: half-the-end-weld, when: given(length_end), value: end_force / (2 * weld_resistance)}

  force_along:
    clauses:
      - {id: along-heel-or-toe, when: weld_name is not end, value: force_share * member_force / (counted_length + end_relief)}
      - {id: not-along-the-end, when: weld_name is end, value: 0}

  force_across:
    clauses:
      - id: across-the-end
        when: weld_name is end and lw_end > 0
        value: end_force / lw_end * least(force_along / weld_resistance, weld_name is not end)

  length_needed:
    title: Design length that the weld needs
    value: (force_share * member_force - end_force / 2) / weld_resistance

  length_heel_required:
    title: Design length needed of the heel weld
    symbol: "l_heel,req"
    show: yes
    value: total(length_needed, weld_name is heel)

  length_toe_required:
    title: Design length needed of the toe weld
    symbol: "l_toe,req"
    show: yes
    value: total(length_needed, weld_name is toe)

checks:
  share_against_section:
    title: Heel share against the section
    kind: advice
    topic: strength
    ref: definition
    when: share_departs and (section_b == section_h or given(attached_leg))
    warn: >-
      the heel share of {section} is {section_share}, not {heel_share}; each weld is checked for the worse of the two

notes:
  attached_leg_asked:
    title: Either leg may lie on the gusset
    ref: definition
    when: given(section) and section_b < section_h and not given(attached_leg)
    suppose: {attached_leg: short}
