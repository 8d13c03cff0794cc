# J2.6, table J2.5 (AWS 5.6). A weld right through is as strong as the parts only if its metal matches them. No weld may
# be much stronger than that.
ref: {aisc-360: Table J2.5, aws-d1.1: Table 4.3}
trust: {aisc-360: code text, aws-d1.1: unverified}

values:
  must_match:
    title: The filler must match the parts
    says: a loaded weld goes right through
    denies: no loaded weld goes right through
    value: penetrated_weld or (grooved and penetration is full and (N != 0 or V != 0 or M != 0))

  only_compressed:
    title: The groove weld is only compressed
    ref: definition
    value: grooved and groove_action is normal and N < 0 and M == 0

  thin_ordinary:
    title: Thickest ordinary steel for any electrode
    symbol: t_lim
    unit: mm
    ref: {aisc-360: J2.6, aws-d1.1: 5.6}
    trust: {aisc-360: code text, aws-d1.1: secondary}
    clauses:
      - {id: thin-ordinary-inch, when: inch_sizes, value: inch.thin_ordinary}
      - {id: thin-ordinary-metric, when: not inch_sizes, value: metric.thin_ordinary}

  needs_low_hydrogen:
    title: Only low-hydrogen filler matches
    ref: {aisc-360: J2.6, aws-d1.1: 5.6}
    trust: {aisc-360: code text, aws-d1.1: secondary}
    value: max(weld_wall, t2) > thin_ordinary or max(matched_tensile1, matched_tensile2) >= limits.low_hydrogen_steel
    reading: >-
      Steels that the code’s summary does not name go by their tensile strength and thickness, like those that it names.

  filler_min:
    title: Weakest matching filler
    symbol: F_min
    unit: MPa
    ref: {aisc-360: J2.6, aws-d1.1: 5.6}
    trust: {aisc-360: code text, aws-d1.1: secondary}
    clauses:
      - {id: as-strong-as-the-weaker-steel, otherwise: yes, value: "min(matched_tensile1, matched_tensile2)"}
      - id: thick-parts
        when: t > thin_ordinary
        value: max(min(matched_tensile1, matched_tensile2), (1 - limits.class_rounding) * limits.ordinary_filler)

  filler_max:
    title: Strongest filler allowed
    symbol: F_max
    unit: MPa
    trust: {aisc-360: code text, aws-d1.1: secondary}
    value: >-
      limits.strength_level + max(limits.ordinary_filler,
      limits.strength_level * ceil((1 - limits.class_rounding) * max(matched_tensile1, matched_tensile2) / limits.strength_level))
    reading: >-
      The matching class is the first that is as strong as the stronger part, and at least that of ordinary steels.

  matched_tensile1:
    title: Strength of part 1 that the filler must match
    symbol: F_um1
    unit: MPa
    ref: definition
    printed: in place
    clauses:
      - {id: match-part-1, otherwise: yes, value: tensile1}
      - {id: match-the-grade-1, when: given(steel) and given(tensile1), value: "max(tensile1, steels(steel, 0 mm).Fu)"}

  matched_tensile2:  # with no steel2, the same strength as part 1 means the same steel
    title: Strength of part 2 that the filler must match
    symbol: F_um2
    unit: MPa
    ref: definition
    printed: in place
    clauses:
      - {id: match-part-2, otherwise: yes, value: tensile2}
      - id: match-the-grade-2
        when: given(tensile2) and (given(steel2) or (given(steel) and given(tensile1) and tensile2 >= tensile1))
        value: max(tensile2, steels(steel2, 0 mm).Fu)

checks:
  consumable_match:
    title: Matching filler metal
    kind: limit
    topic: strength
    when: filler_known and must_match
    clauses:
      - {id: filler-matches, check: weld_tensile >= filler_min}
      - {id: filler-in-compression, overrides: filler-matches, when: only_compressed, check: weld_tensile + limits.strength_level >= filler_min}

  filler_hydrogen:
    title: Low-hydrogen filler
    kind: limit
    topic: strength
    ref: {aisc-360: J2.6, aws-d1.1: 5.6}
    trust: {aisc-360: code text, aws-d1.1: secondary}
    when: hydrogen_known and must_match and not only_compressed and needs_low_hydrogen
    check: low_hydrogen

  filler_over_match:
    title: Filler over matching
    kind: limit
    topic: strength
    trust: {aisc-360: code text, aws-d1.1: secondary}
    when: filler_known and weld_tensile > (1 + limits.class_rounding) * (limits.ordinary_filler + limits.strength_level)
    check: weld_tensile <= (1 + limits.class_rounding) * filler_max

  ordinary_electrode:
    title: Electrode not low in hydrogen
    kind: advice
    ref: {aisc-360: J2.6, aws-d1.1: 5.6}
    trust: {aisc-360: code text, aws-d1.1: secondary}
    when: filler_named and not low_hydrogen and not (must_match and not only_compressed) and needs_low_hydrogen
    warn: >-
      of covered electrodes only low-hydrogen ones are listed for these parts; see that the welding procedure allows
      {consumable}

notes:
  matching_filler:
    reported_as: consumable_match
    title: Matching filler
    clauses:
      - id: filler-not-given
        when: grooved and penetration is full and not filler_known
        needs: [consumable]
        not_checked: the weld is as strong as the parts only with a matching filler metal, and none is given

  hydrogen_unsaid:
    title: Low hydrogen
    ref: {aisc-360: J2.6, aws-d1.1: 5.6}
    trust: {aisc-360: code text, aws-d1.1: secondary}
    when: filler_known and not hydrogen_known and must_match and not only_compressed and needs_low_hydrogen
    clauses:
      - id: hydrogen_unsaid
        when: stated_arc is smaw
        needs: [low_hydrogen]
        not_checked: of covered electrodes only low-hydrogen ones match these parts; name the electrode, such as E7018
      - id: process-left-to-the-shop
        when: stated_arc is not smaw
        needs: [low_hydrogen]
        advised: yes
        not_checked: if covered electrodes are used, they must be low in hydrogen, such as E7018
