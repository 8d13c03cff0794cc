# UW-12, table UW-12. The type of joint, and its efficiency by the extent of radiography.
ref: Table UW-12
trust: code text

inputs:
  angle:
    clauses:
      - {id: force-across-lap-assumed, when: is_lap, value: 90 deg, assume: safe}

values:
  is_lap:
    title: Lap joint with fillets
    ref: definition
    says: it is a lap joint with fillets
    denies: it is not a lap joint with fillets
    value: weld is fillet and not outside_code and joint is lap

  through_plate:
    clauses:
      - {id: lap-through-plate, when: is_lap, value: yes}
      - {id: corner-not-through-plate, when: "joint in (tee, corner)", value: no}

  double_lap:
    title: Fillets on both edges of the lap
    ref: definition
    says: both edges of the lap are welded
    denies: one edge of the lap is welded
    value: runs > 1 and (not given(sides) or sides == 2)

  table_type:
    title: Type of joint in table UW-12
    symbol: "№"
    show: yes
    when: through_plate and not seamless
    clauses:
      - {id: type-1, when: is_butt and butt_type is double, value: 1}
      - {id: type-2, when: is_butt and butt_type is backed, value: 2}
      - {id: type-3, when: is_butt and butt_type is single, value: 3}
      - {id: type-4, when: is_lap and double_lap, value: 4}
      - {id: type-5, when: is_lap and not double_lap and plugs, value: 5}
      - {id: type-6, when: is_lap and not double_lap and not plugs, value: 6}

  phi_w:
    when: through_plate and not seamless
    clauses:
      - id: efficiency-table
        value: efficiencies(table_type, inspection).phi_w
      - id: radiography-earns-nothing
        overrides: efficiency-table
        when: inspection > 0 and not listed(efficiencies(table_type, inspection).phi_w)
        value: efficiencies(table_type, 0).phi_w
        reading: The table gives this type no efficiency with radiography, so the one without radiography holds.

checks:
  covered:
    clauses:
      - id: corner-not-covered
        when: joint in (tee, corner)
        unknown: table UW-12 gives an efficiency for butt and lap joints only
      - id: incomplete-seam-not-covered
        when: through_plate and (intermittent or (is_butt and penetration is partial))
        unknown: >-
          the types of table UW-12 are continuous seams, and its butt welds are fully penetrated; this weld is none of
          them

  full_fillet:
    title: Leg of a full fillet
    kind: limit
    when: is_lap
    check: leg >= t
    reading: A lap joint earns its efficiency only with full fillets, taken as a leg of at least the thinner part.
