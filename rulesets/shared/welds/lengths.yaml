# Where each weld lies, and how much of its length counts. Runs and flank welds lie along y.
ref: definition
inputs:
  length_heel:
    clauses:
      - {id: heel-length-is-the-length, when: given(length), value: length}

  length_toe:
    clauses:
      - {id: toe-length-is-the-length, when: given(length), value: length}

values:
  group_outline:
    title: Welds as drawn
    clauses:
      - {id: outline-from-lines, when: given(lines), value: lines}
      - {id: outline-from-shape, when: "not given(lines) and given(shape) and shape not in (line, circle)", value: "standard_group(shape, b, h).lines"}
      - {id: outline-from-height, when: "not given(lines) and given(shape) and shape in (line, circle)", value: "standard_group(shape, 0, h).lines"}
      - id: outline-of-a-section
        when: all_round
        value: >-
          welds_round(section_form, section_h, section_b, section_web, section_flange, section_radius,
          given(flange_weld) and flange_weld is groove).lines

  is_ring:
    title: The weld is a circle
    says: the weld is a circle
    denies: the weld is straight
    value: is_group and group_layout(group_outline).round

  end_loss:
    title: Length lost at the ends of a run
    symbol: Δl
    printed: unless trivial
    clauses:
      - {id: ends-deducted, when: not effective, value: run_end_loss}
      - {id: ends-already-deducted, when: effective, value: 0 mm}

  by_pitch:
    title: The weld repeats at a pitch
    says: the weld repeats at a pitch
    denies: no pitch is given
    value: (given(pitch) or given(segment)) and weld in (fillet, butt, groove)

  intermittent:
    title: Intermittent weld
    says: the weld is intermittent
    denies: the weld is continuous
    value: by_pitch or (given(lines) and fillets and some(drawn_gap > 0))

  drawn_gap:
    title: Gap to the next weld in line
    value: group_weld(group_outline, 0, number(weld)).gap

  segment_gap:
    title: Gap between segments
    symbol: s
    clauses:
      - {id: segment_gap, when: by_pitch, value: pitch - segment}
      - {id: gap-as-drawn, when: not by_pitch, value: drawn_gap}

  has_length:
    title: The weld has a length of its own
    value: not is_flange or by_pitch or given(length)

  whole_length:
    title: Length with its ends
    symbol: l
    printed: in place
    when: fillets
    clauses:
      - {id: the-one-length, otherwise: yes, value: length}
      - {id: length-as-drawn, when: is_group, value: "group_weld(group_outline, 0, number(weld)).length"}
      - {id: length-at-the-heel, when: not is_group and weld_name is heel, value: length_heel}
      - {id: length-at-the-toe, when: not is_group and weld_name is toe, value: length_toe}
      - {id: length-at-the-end, when: not is_group and weld_name is end, value: length_end}

  welded_round:
    title: Welded round the end
    value: is_member_end and given(length_end) and (not width_stated or length_end >= member_width)

  weld_loss:
    title: Length lost at the weld’s free ends
    printed: in place
    clauses:
      - {id: flank-with-two-ends, otherwise: yes, value: end_loss}
      - id: flank-with-one-end
        when: welded_round and weld_name is not end
        value: end_loss / 2
        reading: The end weld and the flank welds are one run, so only its two free ends lose length.
      - {id: end-weld-joined, when: welded_round and weld_name is end, value: 0}

  drawn_cut:
    title: Length cut from each free end
    symbol: Δ_l
    clauses:
      - {id: half-at-each-end, when: not by_pitch, value: end_loss / 2}
      - {id: segments-lose-their-own, when: by_pitch, value: 0}

  weld_length:
    title: Design length
    symbol: l_i
    listed_for_welds: yes
    when: fillets
    clauses:
      - {id: run-less-ends, when: not is_group and not by_pitch, value: "max(whole_length - weld_loss, 0)"}
      - {id: span-of-the-segments, when: not is_group and by_pitch, value: whole_length}
      - {id: line-less-ends, when: is_group, value: "group_weld(group_outline, drawn_cut, number(weld)).length"}

  run_length:
    title: Design length of one unbroken run
    symbol: l_w1
    when: fillets
    clauses:
      - {id: continuous-run, otherwise: yes, value: weld_length}
      - {id: run-round-a-corner, when: not by_pitch and (welded_round or (all_round and section_form is not plate)), value: total(weld_length)}
      - id: run-as-drawn
        when: not by_pitch and not welded_round and (is_drawn or (all_round and section_form is plate))
        value: group_weld(group_outline, drawn_cut, number(weld)).run
      - {id: segment-as-a-run, when: by_pitch and not (is_flange and not given(length)), value: "max(min(segment, whole_length) - end_loss, 0)"}
      - {id: segment-of-a-flange-weld, when: by_pitch and is_flange and not given(length), value: "max(segment - end_loss, 0)"}

  weld_share:
    title: Share of the length that is welded
    symbol: s
    printed: in place
    when: fillets
    clauses:
      - {id: welded-throughout, otherwise: yes, value: 1}
      - {id: segments-welded, when: by_pitch, value: run_length / pitch}
      - id: corners-are-round
        when: not by_pitch and all_round and section_form is rhs and section_radius > 0
        value: 1 - (4 - pi) * section_radius / (section_h + section_b)

  weld_reach:
    title: Length from end to end, over any gaps
    symbol: l
    when: fillets
    clauses:
      - {id: reach-of-a-run, when: not is_group, value: whole_length}
      - {id: reach-as-drawn, when: is_group, value: "group_weld(group_outline, 0, number(weld)).reach"}

  design_reach:
    printed: unless trivial
    title: Design length over any gaps
    symbol: l_w
    when: fillets
    clauses:
      - {id: design-reach-of-a-run, when: not is_group and not by_pitch, value: weld_length}
      - {id: design-reach-of-segments, when: not is_group and by_pitch, value: whole_length - weld_loss}
      - {id: design-reach-as-drawn, when: is_group, value: "group_weld(group_outline, end_loss / 2, number(weld)).reach_cut"}

  lap_length:
    title: Length of the lap along the weld
    symbol: L_j
    when: fillets
    clauses:
      - {id: lap-of-a-run, otherwise: yes, value: whole_length}
      - {id: lap-of-an-angle, when: is_angles and weld_name is not end, value: "max(length_heel, length_toe)"}
      - {id: lap-as-drawn, when: is_group, value: "group_weld(group_outline, 0, number(weld)).lap"}

  end_loaded:
    title: The force enters at the end of the weld
    says: the force along the weld enters at its end
    denies: no force along the weld enters at its end
    value: >-
      fillets and not is_flange and not all_round and not is_ring and (given(distributed) or lapped)
      and not (evenly_loaded and angle == 90 deg) and not distributed

  length_factor:
    title: Share of the length that counts along the weld
    symbol: β_L
    printed: unless trivial
    listed_for_welds: yes
    when: fillets
    clauses:
      - {id: length-counts-in-full, when: not end_loaded or long_weld_factor >= 1, value: 1}
      - {id: length-end-loaded, when: end_loaded and long_weld_factor < 1, value: long_weld_factor}

  counted_length:
    title: Length that counts along the weld
    printed: in place
    value: length_factor * weld_share * weld_length

  weld_x:
    title: Middle of the weld, x
    symbol: x_i
    listed_for_welds: yes
    when: fillets and not is_flange
    clauses:
      - {id: x-on-the-axis, otherwise: yes, value: 0 mm}
      - {id: x-as-drawn, when: is_group, value: "group_weld(group_outline, drawn_cut, number(weld)).x"}
      - id: x-of-an-edge
        when: (runs_apart or (is_flanked and bent_in_plane)) and number(weld) < 3
        value: (number(weld) - 1.5) * flank_spacing

  flank_spacing:
    title: Distance between the flank welds
    symbol: b
    clauses:
      - {id: flanks-at-the-edges, otherwise: yes, value: member_width}
      - {id: flanks-at-the-end-weld, when: not width_stated and given(length_end), value: length_end}
      - id: too-many-runs-to-place
        overrides: all
        when: runs_apart and runs > 2 * sides
        needs: [lines]
        unknown: under a moment it matters where each of the {runs} runs lies; draw them as lines

  weld_y:
    title: Middle of the weld, y
    symbol: y_i
    listed_for_welds: yes
    when: fillets and not is_flange
    clauses:
      - {id: y-at-the-middle, otherwise: yes, value: 0 mm}
      - {id: y-as-drawn, when: is_group, value: "group_weld(group_outline, drawn_cut, number(weld)).y"}
      - {id: y-of-a-flank, when: is_flanked and given(length_end) and weld_name is flank, value: (whole_length - end_loss + weld_loss) / 2}

  weld_ux:
    title: Direction of the weld, x
    symbol: u_x
    printed: unless trivial
    when: fillets
    clauses:
      - {id: not-along-x, otherwise: yes, value: 0}
      - {id: end-weld-along-x, when: is_member_end and weld_name is end, value: 1}
      - {id: ux-as-drawn, when: not is_member_end and is_group, value: "group_weld(group_outline, 0, number(weld)).ux"}

  weld_uy:
    title: Direction of the weld, y
    symbol: u_y
    printed: unless trivial
    when: fillets
    clauses:
      - {id: along-y, when: not is_group, value: 1 - weld_ux}
      - {id: uy-as-drawn, when: is_group, value: "group_weld(group_outline, 0, number(weld)).uy"}

  weld_radius:
    title: Radius of the weld
    symbol: r
    printed: unless trivial
    clauses:
      - {id: straight-weld, when: not is_ring, value: 0 mm}
      - {id: radius-as-drawn, when: is_ring, value: "group_weld(group_outline, 0, number(weld)).radius"}

notes:
  group_drawing:
    title: Lines of the group
    when: is_drawn
    clauses:
      - id: group-line-without-length
        when: line_faults(group_outline).point
        needs: [lines]
        invalid: "a line of the group has no length: its two ends are the same point"
      - id: group-lines-overlap
        when: given(lines) and line_faults(group_outline).overlap and not line_faults(group_outline).point
        remark: >-
          Lines that overlap count once. Draw the welds on the two sides of a plate as two lines, a thickness apart.

  segment_over_length:
    title: Segment longer than the weld
    when: given(segment) and given(length) and segment > length and weld in (fillet, butt, groove)
    needs: [segment, length]
    invalid: a segment of {segment} does not fit in a weld {length} long

  end_loading_asked:
    title: A long weld of a tee may be loaded from its end
    when: >-  # the last term spares a second evaluation where the factor cannot matter
      fillets and not is_flange and not all_round and not lapped and long_weld_factor < 1
      and greatest(force_resultant / weld_resistance) > least(long_weld_factor)
    clauses:
      - {id: force-may-enter-at-the-end, when: not evenly_loaded, suppose: {distributed: no}}
      - {id: force-may-run-along, when: evenly_loaded, suppose: {distributed: no, angle: 0 deg}}
