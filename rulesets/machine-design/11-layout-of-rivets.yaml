# Layout of rivets. The efficiency of a riveted seam, and advice on its layout.
applies: is_riveted
ref: Textbook
trust: secondary

values:
  efficiency:
    title: Efficiency of the seam
    symbol: φ
    show: yes
    clauses:
      - {id: efficiency-of-pitch, when: given(pitch), value: (pitch - diameter) / pitch}
      - id: efficiency-to-start-from
        when: not given(pitch) and seam_is_typical
        value: seams(planes, row_count).efficiency
        note: With no pitch given, this is the usual value to start sizing from. No check uses it.

  seam_is_typical:
    title: Typical seam
    ref: definition
    says: the seam is of a typical kind
    denies: the seam is not of a typical kind
    value: listed(seams(planes, row_count).efficiency)

  area_required:
    title: Gross area of plate needed
    symbol: A_req
    show: yes
    when: given(pitch) or seam_is_typical
    value: abs(N) / (efficiency * allowable_plate)

checks:
  rivet_diameter:
    title: Diameter for the thickness
    kind: advice
    when: planes == 1
    check: >-
      diameter >= (limits.rivet_diameter - limits.rivet_diameter_spread) * t
      and diameter <= (limits.rivet_diameter + limits.rivet_diameter_spread) * t
    reading: >-
      The source advises a hole of about {limits.rivet_diameter} thicknesses; “about” is taken as within
      {limits.rivet_diameter_spread} of a thickness.

  rivet_pitch:
    title: Pitch of the rivets
    kind: advice
    check: pitch >= limits.pitch_least * diameter and pitch <= limits.pitch_greatest * diameter

  rivet_edge:
    title: Edge distance of the rivets
    kind: advice
    check: edge >= edges(holes).least * diameter

  rivet_rows:
    title: Distance between rows of rivets
    kind: advice
    when: row_count > 1
    check: row_spacing >= limits.row_spacing * pitch

  cover_thickness:
    title: Thickness of a cover
    kind: advice
    when: joint is butt
    check: t2 / planes >= limits.cover_thickness * t1

  hot_riveting:
    title: Large rivets set hot
    kind: advice
    when: diameter > limits.cold_rivet
    check: hot

  rivet_metal:
    title: Rivets of the same kind of metal
    kind: advice
    when: given(rivet_material) and not listed(riveted_plates(rivet_material).tension)
    warn: >-
      {rivet_material} is not a rivet steel of the table; rivets of another kind of metal than the parts corrode and
      work loose
