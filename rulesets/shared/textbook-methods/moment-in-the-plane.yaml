# The textbook’s other ways of spreading a moment in the plane of a group. Include shared/welds too.
applies: fillets and is_group
ref: Textbook
trust: secondary
inputs:
  method:
    choices:
      polar: {en: polar moment, aliases: [полярный, полярний]}
      axial: {en: axial moment, aliases: [осевой, осьовий]}
      split: {en: split into parts, aliases: [расчленение, розчленування]}
    clauses:
      - {id: polar-method-assumed, word: polar, assume: safe}

values:
  channel_lines:
    title: Design lines of the group
    ref: definition
    value: design_lines(group_outline, greatest(drawn_cut)).lines

  split_stress:
    title: Stress along the flank welds of a C
    symbol: τ_M
    clauses:
      - id: group-method-split
        when: group_channel(channel_lines).found and greatest(weld_leg) == least(weld_leg)
        value: >-
          group_Mz * (point_x * group_channel(channel_lines).ux + point_y * group_channel(channel_lines).uy)
          / (weld_copies * weld_share * weld_throat * channel_end / 2 * (channel_flank * (channel_end + weld_leg) + channel_end^2 / 6))
        note: >-
          With flank welds L, end weld h and leg k, the moment in the plane gives a force per length Mz/(L·(h + k) +
          h²/6).
      - id: split-needs-a-channel
        otherwise: yes
        unknown: the split method is for a C of one end weld and two equal flank welds; use polar

  channel_flank:
    title: Flank weld of the C
    symbol: L
    ref: definition
    value: group_channel(channel_lines).flank

  channel_end:
    title: End weld of the C
    symbol: h
    ref: definition
    value: group_channel(channel_lines).end

  twist_x:
    clauses:
      - id: group-method-axial
        when: group_Mz != 0 and method is axial
        value: 0 - group_Mz * point_y / throat_Ix
        note: The moment in the plane gives a force per length Mz·y/Ix along x.
      - id: axial-needs-height
        overrides: group-method-axial
        when: group_Mz != 0 and method is axial and (is_ring or (thin_section and throat_Iy > throat_area * (0.05 mm)^2))
        unknown: the axial method is for straight welds at different heights; use polar
      - {id: split-twist-x, when: group_Mz != 0 and method is split, value: 0 - group_channel(channel_lines).uy * split_stress}

  twist_y:
    clauses:
      - {id: axial-twist-y, when: group_Mz != 0 and method is axial, value: 0}
      - {id: split-twist-y, when: group_Mz != 0 and method is split, value: group_channel(channel_lines).ux * split_stress}
