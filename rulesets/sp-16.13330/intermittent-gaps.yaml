# The gaps of an intermittent fillet weld.
applies: fillets and intermittent
ref: 14.1.10
trust: code text

values:
  gap_in_compression:
    title: {en: Greatest gap in compression, ru: Наибольший промежуток при сжатии, uk: Найбільший проміжок за стиску}
    symbol: s_c
    value: min(placing.gap, placing.gap_in_compression * t)

  gap_in_tension:
    title: {en: Greatest gap in tension, ru: Наибольший промежуток при растяжении, uk: Найбільший проміжок за розтягу}
    symbol: s_t
    value: min(placing.gap, placing.gap_in_tension * t)

  gap_undecided:
    title: {en: The gap depends on blank columns, ru: Допустимость промежутка зависит от пустых столбцов, uk: Допустимість проміжку залежить від порожніх стовпців}
    ref: definition
    value: >-
      not given(structure_group) and not given(compressed)
      and segment_gap > gap_in_compression and segment_gap <= placing.auxiliary_gap * gap_in_tension

checks:
  intermittent_gap:
    title: {en: Gap of an intermittent weld, ru: Промежуток прерывистого шва, uk: Проміжок переривчастого шва}
    kind: limit
    when: not gap_undecided
    check: >-
      segment_gap <= gap_in_compression or (segment_gap <= gap_in_tension and not compressed)
      or (segment_gap <= placing.auxiliary_gap * gap_in_tension and structure_groups(structure_group).auxiliary
      and (segment_gap <= placing.auxiliary_gap * gap_in_compression or not compressed))

  wide_gap:
    title: {en: Gap allowed only in some members, ru: Промежуток допустим не во всех элементах, uk: Проміжок допустимий не в усіх елементах}
    kind: advice
    when: gap_undecided
    needs: [structure_group, compressed]
    unknown:
      en: "a gap of {segment_gap} is over {gap_in_compression}, and is allowed only in tension or in group 4"
      ru: "промежуток {segment_gap} больше {gap_in_compression} и допустим только при растяжении или в группе 4"
      uk: "проміжок {segment_gap} більший за {gap_in_compression} і допустимий лише за розтягу або в групі 4"

notes:
  end_segments:
    title: {en: End segments, ru: Концевые участки шва, uk: Кінцеві ділянки шва}
    not_checked:
      en: "each end of the parts needs a segment, whose length depends on the narrower plate"
      ru: "по концам соединяемых частей нужны участки шва, длина которых зависит от ширины более узкой пластины"
      uk: "на кінцях з’єднуваних частин потрібні ділянки шва, довжина яких залежить від ширини вужчої пластини"
