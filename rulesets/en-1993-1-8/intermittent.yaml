# Intermittent welds.
ref: "4.3.2.2"
trust: unverified

values:
  intermittent:
    title: {en: Intermittent weld, ru: Прерывистый шов, uk: Переривчастий шов}
    says: {en: the weld is intermittent, ru: шов прерывистый, uk: шов переривчастий}
    denies: {en: the weld is continuous, ru: шов непрерывный, uk: шов безперервний}
    ref: definition
    value: weld in (fillet, butt, groove) and not is_group and (given(pitch) or given(segment))

  unbroken_length:
    title: {en: Unbroken length of weld, ru: Длина непрерывного участка, uk: Довжина безперервної ділянки}
    symbol: l_0
    ref: definition
    clauses:
      - {id: whole-run, when: not intermittent, value: length}
      - {id: one-segment, when: intermittent, value: segment}

  segment_gap:
    title: {en: Gap between segments, ru: Промежуток между участками, uk: Проміжок між ділянками}
    symbol: s
    ref: definition
    value: pitch - segment

checks:
  intermittent_gap:
    title: {en: Gap of an intermittent weld, ru: Промежуток прерывистого шва, uk: Проміжок переривчастого шва}
    kind: limit
    ref: Figure 4.1
    when: is_fillet and intermittent
    check: >-
      segment_gap <= limits.gap and segment_gap <= limits.gap_in_tension * t
      and (segment_gap <= limits.gap_in_compression * t or not compressed)

  intermittent_use:
    title: {en: Use of an intermittent weld, ru: Применение прерывистого шва, uk: Застосування переривчастого шва}
    kind: limit
    when: intermittent
    clauses:
      - {id: intermittent-out-of-corrosion, when: is_fillet and given(corrosive), check: not corrosive}
      - id: no-intermittent-butts
        ref: "4.3.4"
        when: is_butt
        fail:
          en: "a butt or groove weld may not be intermittent"
          ru: "стыковой шов или шов с разделкой не может быть прерывистым"
          uk: "стиковий шов або шов із розробкою не може бути переривчастим"

notes:
  intermittent_details:
    reported_as: intermittent_use
    title: {en: Intermittent weld, ru: Прерывистый шов, uk: Переривчастий шов}
    when: is_fillet and intermittent
    clauses:
      - id: intermittent-corrosion-unchecked
        when: not given(corrosive)
        needs: [corrosive]
        not_checked:
          en: "an intermittent weld is barred in corrosive conditions"
          ru: "в агрессивной среде прерывистые швы не допускаются"
          uk: "в агресивному середовищі переривчасті шви не допускаються"

  intermittent_ends:
    title: {en: Ends of an intermittent weld, ru: Концы прерывистого шва, uk: Кінці переривчастого шва}
    when: is_fillet and intermittent
    not_checked:
      en: "the segments at the ends of the part, and the limits that depend on its width"
      ru: "участки шва по концам детали и ограничения, зависящие от её ширины"
      uk: "ділянки шва на кінцях деталі й обмеження, що залежать від її ширини"

  segment_over_length:
    title: {en: Segment longer than the weld, ru: Участок длиннее шва, uk: Ділянка довша за шов}
    ref: definition
    when: given(segment) and given(length) and segment > length
    needs: [segment, length]
    invalid:
      en: "a segment of {segment} does not fit in a weld {length} long"
      ru: "участок {segment} не помещается в шве длиной {length}"
      uk: "ділянка {segment} не вміщується у шві завдовжки {length}"
