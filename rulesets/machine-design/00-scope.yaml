# The kinds of joint, and those that have no rule here.
ref: definition

inputs:
  joint:
    clauses:
      - {id: lap-joint-assumed, when: "weld in (spot, rivet, adhesive)", word: lap, assume: safe}

values:
  is_fillet:
    title: Fillet welds
    says: the welds are fillets
    denies: the welds are not fillets that these rules cover
    value: fillets and not skewed

  is_spotted:
    title: Spot-welded joint
    says: the sheets are joined by spots
    denies: it is not a spot-welded joint that these rules cover
    value: weld is spot and not is_group and joint in (lap, butt, flange)

  is_butt:
    clauses:
      - {id: member-is-not-one-weld, when: all_round, value: no}

  t:
    value: min(weld_wall, t2)

  row_count:
    title: Number of rows
    symbol: n_r
    value: ceil(count / per_row)

checks:
  covered:
    clauses:
      - id: joint-without-rule
        when: >-
          not mismatched and not skewed and (weld is plug or (weld is not fillet and is_group)
          or (weld in (butt, groove) and joint is flange)
          or (weld is spot and not is_spotted) or (weld is rivet and not is_riveted)
          or (weld is adhesive and joint is not lap))
        unknown: >-
          machine-design has no rule for this weld type in this joint; lines, shapes and sections are for fillet welds
          only

notes:
  fastener_layout:
    title: Layout of rivets or spots
    when: weld in (rivet, spot)
    clauses:
      - id: row-longer-than-count
        when: given(per_row) and given(count) and per_row > count
        needs: [per_row, count]
        invalid: a row of {per_row} cannot be part of a total of {count}
      - id: pitch-within-diameter
        otherwise: yes
        when: given(pitch) and given(diameter) and pitch <= diameter
        needs: [pitch, diameter]
        invalid: at a pitch of {pitch}, holes or spots of {diameter} run into each other
