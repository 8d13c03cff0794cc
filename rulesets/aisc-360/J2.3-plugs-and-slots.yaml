# J2.3 (AWS 4.4.5). Plug and slot welds through part 1 of a lap. They carry shear in the plane between the parts.
applies: plugged
ref: {aisc-360: J2.3b, aws-d1.1: 4.4.5}
trust: {aisc-360: code text, aws-d1.1: unverified}

inputs:
  slot_length:
    clauses:
      - {id: slot-length-is-the-length, ref: definition, when: weld is slot and given(length), value: length}

  count:
    clauses: [{id: one-plug-assumed, when: not given(runs), value: 1, assume: safe}, {id: plugs-as-runs, ref: definition, when: given(runs), value: entered(runs)}]

  angle:
    clauses: [{id: shear-along-assumed, value: 0 deg, assume: safe}]

  depth:
    clauses: [{id: least-filling-assumed, value: filling_min, assume: safe}]

values:
  # J2.3a: the effective area, and the shear on it
  slotted:
    title: Slot weld
    says: the weld fills a slot
    denies: the weld fills a round hole
    ref: definition
    value: weld is slot or given(slot_length)

  hole_straight:
    title: Straight length of the slot
    symbol: l_0
    unit: mm
    ref: definition
    printed: unless trivial
    clauses:
      - {id: round-hole, when: not slotted, value: 0}
      - {id: slot-with-round-ends, when: slotted, value: slot_length - diameter}

  hole_area:
    title: Area of one hole
    symbol: A_we
    unit: mm2
    show: yes
    ref: {aisc-360: J2.3a, aws-d1.1: 4.4.5}
    value: pi * diameter^2 / 4 + diameter * hole_straight

  hole_perimeter:
    title: Perimeter of one hole
    symbol: u_h
    unit: mm
    ref: definition
    value: pi * diameter + 2 * hole_straight

  plug_force:
    title: Shear on one plug or slot
    symbol: Q
    unit: kN
    ref: definition
    clauses:
      - {id: plugs-under-one-force, when: V == 0, value: abs(N) / count}
      - {id: plugs-under-two-forces, when: V != 0, value: sqrt((abs(N) * cos(angle) + abs(V))^2 + (N * sin(angle))^2) / count}

  # J2.3b: limitations
  filling_min:
    title: Least thickness of the weld
    symbol: t_w,min
    unit: mm
    ref: {aisc-360: J2.3b(h), aws-d1.1: 4.4.5}
    clauses:
      - {id: filling-inch, when: inch_sizes, value: "min(t1, max(limits.plug_share * t1, inch.plug_filled))"}
      - {id: filling-metric, when: not inch_sizes, value: "min(t1, max(limits.plug_share * t1, metric.plug_filled))"}

  hole_min:
    title: Least diameter or width of the hole
    symbol: d_min
    unit: mm
    show: yes
    clauses:
      - id: hole-min-inch
        when: inch_sizes
        value: inch.hole_first + inch.hole_step * ceil((t1 + inch.hole_margin - inch.hole_first) / inch.hole_step - limits.negligible)
      - id: hole-min-metric
        when: not inch_sizes
        value: metric.hole_first + metric.hole_step * ceil((t1 + metric.hole_margin - metric.hole_first) / metric.hole_step - limits.negligible)

  hole_max:
    title: Greatest diameter or width of the hole
    symbol: d_max
    unit: mm
    show: yes
    clauses:
      - {id: plug-max-inch, when: not slotted and inch_sizes, value: "max(hole_min + inch.hole_play, limits.plug_width * depth)"}
      - {id: plug-max-metric, when: not slotted and not inch_sizes, value: "max(hole_min + metric.hole_play, limits.plug_width * depth)"}
      - {id: slot-max, when: slotted, value: limits.plug_width * depth}

checks:
  # J2.3a: the effective area, and the shear on it
  weld_metal:
    clauses:
      - id: weld-metal-of-plug
        ref: {aisc-360: Table J2.5, aws-d1.1: Table 4.3}
        check: plug_force / hole_area <= Fw
        covers: [pitch]
      - id: plug-pulled
        overrides: weld-metal-of-plug
        when: given(Fz) and Fz > 0
        fail: a plug or slot weld may carry only shear, and Fz pulls the parts apart

  base_metal:
    clauses:
      - id: base-metal-of-plug
        ref: {aisc-360: J2.4(a), aws-d1.1: Table 4.3}
        check: >-
          plug_force / hole_area <= Fv_fused and plug_force / (hole_perimeter * depth) <= Fv_base1
          and plug_force / (hole_perimeter * t2) <= Fv_base2
        reading: Part 2 is checked in shear under the hole, and each part round the hole’s edge.

  # J2.3b: limitations
  hole_size:
    title: Size of the hole
    kind: limit
    check: diameter >= hole_min and diameter <= hole_max

  max_slot:
    title: Greatest length of the slot
    kind: limit
    ref: {aisc-360: J2.3b(c), aws-d1.1: 4.4.5}
    when: slotted
    check: slot_length <= limits.slot_length * depth

  plug_filling:
    title: Thickness of the plug
    kind: limit
    ref: {aisc-360: J2.3b(h), aws-d1.1: 4.4.5}
    when: given(depth)
    check: depth >= filling_min

  plug_pitch:
    title: Pitch of plugs or slots
    kind: limit
    when: given(pitch)
    clauses:
      - {id: pitch-of-plugs, when: not slotted, check: pitch >= limits.plug_spacing * diameter}
      - {id: pitch-of-slots, when: slotted, check: pitch >= limits.slot_spacing * slot_length}

  plug_rows:
    title: Rows of plugs or slots
    kind: limit
    when: given(row_spacing)
    check: row_spacing >= limits.plug_spacing * diameter

notes:
  # J2.3b: limitations
  plugs_unspaced:
    title: Spacing of plugs
    when: not given(pitch) and (count > 2 or (count > 1 and not given(row_spacing)))
    needs: [pitch, row_spacing]
    not_checked: the distance between the plugs or slots is not given

  plug_cells:
    title: Sizes of the plug
    ref: definition
    clauses:
      - id: slot-shorter-than-wide
        when: slotted and (given(slot_length) or given(length)) and given(diameter) and slot_length < diameter
        needs: [slot_length, diameter]
        invalid: a slot {diameter} wide cannot be {slot_length} long

  plug_depth:
    title: Depth of the plug
    ref: definition
    when: given(depth) and given(t1) and depth > t1
    needs: [depth, t1]
    invalid: a hole in a part {t1} thick cannot be filled {depth} deep

  slot_lengths:
    title: Two lengths of a slot
    ref: definition
    when: given(slot_length) and given(length) and abs(slot_length - length) > limits.negligible * length
    needs: [slot_length, length]
    invalid: the slot cannot be both {slot_length} and {length} long; clear one of them
