# 14.1.11. Fillets round holes and slots. The limits of 14.1.10 on the structure hold too.
trust: code text

values:
  slot_fillet:
    title: Fillet in a slot
    says: the fillet runs round a hole or slot
    denies: it is not a fillet in a slot
    ref: definition
    value: weld is fillet and given(in_slot) and in_slot

checks:
  holes_in_laps:
    title: Plugs and slots only in lap joints
    kind: limit
    ref: 14.1.11, 14.1.12
    when: slot_fillet or weld is plug
    check: joint is lap

  slot_in_plane:
    title: "Fillets in slots: force in the plane of the lap"
    kind: limit
    topic: strength
    ref: 14.1.11
    when: slot_fillet and fillets and lapped and welds_carry and force_normal > 0
    fail: fillets round a hole or slot may carry only forces in the plane of the lap
