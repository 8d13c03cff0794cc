# EN 1993-1-9, tables 8.2–8.5. The categories that a weld of each kind can have, and cracks through the weld itself.
applies: fatigue_asked and (fillets or is_butt or is_plug)
ref: EN 1993-1-9, Table 8.2–8.5
trust: secondary

values:
  has_root:
    title: The weld has an unfused root
    says: the weld has an unfused root
    denies: the weld is fused right through
    ref: definition
    value: not (is_butt and penetration is full)

  detail_kind:
    title: Kind of detail
    ref: definition
    clauses:
      - id: detail-along-the-stress
        overrides: all
        when: >-
          joint is flange
          or (not is_plug and not is_group and joint in (tee, corner, butt) and given(angle) and angle == 0 deg
          and not (given(M) and M != 0))
        word: longitudinal
      - {id: detail-with-a-root, when: has_root, word: unpenetrated}
      - {id: detail-penetrated, when: not has_root and joint is not butt, word: penetrated}
      - {id: detail-a-splice, when: not has_root and joint is butt, word: splice}
      - id: detail-from-one-side
        overrides: detail-a-splice
        when: not has_root and joint is butt and ((given(sides) and sides == 1) or (given(butt_type) and butt_type is not double))
        word: one-sided

  greatest_category:
    title: Greatest category of such a weld
    symbol: Δσ_C,max
    value: categories(detail_kind, hot_spot).greatest

  greatest_shear_category:
    title: Greatest category in shear
    symbol: Δτ_C,max
    clauses:
      - {id: shear-on-the-throat, when: has_root, value: curves.weld_shear_category}
      - {id: shear-in-the-parent-metal, when: not has_root, value: curves.parent_shear_category}

  root_fatigue_strength:
    title: Fatigue strength at the root
    symbol: Δσ_R,w
    printed: in place
    ref: EN 1993-1-9, Table 8.5
    value: curves.root_category / design_category * fatigue_strength

  carried_range:
    title: Range on throats that carry part 1
    symbol: Δσ_w,1
    ref: definition
    clauses:
      - {id: range-through-fillets, when: fillet_weld, value: normal_range * weld_wall / (wall_faces * a)}
      - {id: range-through-grooves, when: is_butt, value: normal_range * butt_thickness / (sides * throat)}

checks:
  fatigue_root:
    title: Fatigue crack from the root
    kind: strength
    topic: fatigue
    ref: EN 1993-1-9, Table 8.5
    when: given(throat_range)
    check: gamma_Ff * throat_range <= root_fatigue_strength / gamma_Mf

  throat_range_too_low:
    title: Range on the throat, too low for that in the plate
    kind: limit
    topic: fatigue
    ref: definition
    when: >-
      given(throat_range) and has_normal_range and detail_kind is unpenetrated and joint in (tee, corner, butt)
      and (fillet_weld or is_butt) and not hot_spot and throat_range < 0.95 * carried_range
      and gamma_Ff * carried_range > root_fatigue_strength / gamma_Mf
    unknown: >-
      a range of {normal_range} in part 1 gives {carried_range} on the throat, not {throat_range}; if it is the range in
      part 2, give the throat’s a row of its own

notes:
  category_against_weld:
    title: Category against the weld
    clauses:
      - id: category-too-high
        when: given(category) and normal_fatigue and category > greatest_category
        needs: [category]
        invalid: >-
          no weld of this kind has a category of {category}: the best is {greatest_category}. If the stress runs along a
          continuous weld, give an angle of 0
      - id: shear-category-too-high
        overrides: category-too-high
        when: given(shear_category) and shear_category > greatest_shear_category
        needs: [shear_category]
        invalid: >-
          no weld of this kind has a category of {shear_category} in shear: the best is {greatest_shear_category}

  weld_fatigue:
    title: Root fatigue
    ref: EN 1993-1-9, Table 8.5
    when: has_normal_range and detail_kind is unpenetrated and not given(throat_range)
    clauses:
      - id: root-crack-unchecked
        when: joint in (tee, corner, butt) and category > curves.root_category
        needs: [throat_range]
        not_checked: the category given is that of the toe; a weld that carries the load may also crack from its root
      - id: lap-shear-unchecked
        when: joint in (lap, angles) and not given(shear_range)
        needs: [shear_range]
        not_checked: the welds of a lap must also be checked for the shear range on their throats
