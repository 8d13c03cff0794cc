# D2, D3, table D3.1. What the length of its welds does to a member in tension.
applies: (is_member_end and given(N) and N > 0 and width_stated) or plate_on_flanks
ref: Table D3.1
trust: code text

values:
  lag_length:
    title: Length of the connection
    symbol: l
    unit: mm
    clauses:
      - {id: lag_length, when: is_member_end, value: "total(whole_length, weld_name is not end) / 2"}
      - {id: mean-of-the-flanks, when: plate_on_flanks, value: total(whole_length) / weld_count}

  lag_width:
    title: Width between the flank welds
    symbol: w
    unit: mm
    ref: definition
    clauses:
      - {id: lag-width-as-given, when: width_stated, value: member_width}
      - id: lag-width-from-the-area
        when: not width_stated
        value: area / t1
        reading: A part given by its area is taken as a flat plate.

  lag_offset:
    title: Eccentricity of the connection
    symbol: x_c
    unit: mm
    clauses:
      - {id: offset-of-a-plate, otherwise: yes, value: t1 / 2}
      - {id: offset-of-gost-angle, when: given(section) and gost_angle, value: equal_angles(section_name).x0}
      - id: offset-from-the-back
        when: given(section) and not gost_angle and (section_form is channel or (section_form is angle and not on_its_short_leg))
        value: sections(section_name).x0
      - id: offset-from-the-short-leg
        when: given(section) and not gost_angle and section_form is angle and on_its_short_leg
        value: sections(section_name).y0
      - id: offset-of-half-a-box
        when: given(section) and section_form is rhs
        value: slot_side - (2 * slot_side^2 + weld_wall * section_h - 2 * weld_wall^2) / (2 * section_h + 4 * slot_side - 4 * weld_wall)
        reading: The gusset lies in the tube’s deeper plane, and the slot is not reinforced.
      - id: offset-of-half-a-ring
        when: given(section) and section_form is chs
        value: sqrt(section_h^2 - t2^2) / (pi - 2 * t2 / section_h) - t2 / 2

  slot_side:
    title: Width of the tube beside the gusset
    symbol: b_s
    unit: mm
    value: (section_b - t2) / 2

  lag_factor:
    title: Shear lag factor
    symbol: U
    clauses:
      - id: lag-with-flanks-alone
        otherwise: yes
        value: max(factors.lag_flanks * lag_length^2 / (factors.lag_flanks * lag_length^2 + lag_width^2) * (1 - lag_offset / lag_length), lag_floor)
      - {id: lag-with-an-end-weld, when: given(length_end), value: "max(1 - lag_offset / lag_length, lag_floor)"}
      - {id: lag-of-a-plate-welded-round, overrides: lag-with-an-end-weld, when: welded_round and is_flanked and not (given(section) and section_form is channel), value: 1}
      - {id: lag-of-a-box, when: given(section) and section_form is rhs, value: "max(1 - lag_offset / lag_length, 0)"}
      - id: lag-of-a-ring
        when: given(section) and section_form is chs
        value: (1 + (max(lag_offset, 0) / lag_length)^factors.lag_round_power)^factors.lag_round_outer

  lag_floor:
    title: Share of the area in the attached wall
    symbol: U_min
    ref: D3
    printed: unless trivial
    clauses:
      - {id: no-floor-for-plates, otherwise: yes, value: 0}
      - {id: floor-of-an-open-section, when: "given(section) and section_form in (angle, channel)", value: member_width * t1 / area}

  net_area:
    title: Net area of the member
    symbol: A_n
    unit: mm2
    ref: B4.3b
    clauses:
      - {id: no-holes, otherwise: yes, value: area}
      - {id: area-less-the-slots, when: given(section) and is_tube, value: area - 2 * weld_wall * t2}

checks:
  shear_lag:
    title: Rupture of the member at its welds
    kind: limit
    topic: strength
    ref: D2, D3
    when: given(section) or is_flanked or plate_on_flanks
    check: plate_force <= lag_factor * net_area * Fr_base1
