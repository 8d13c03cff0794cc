# Limits on the leg and the length of fillet welds.
applies: fillet_weld
trust: {aisc-360: code text, aws-d1.1: secondary}
inputs:
  built_out:
    title: {en: Built out to the full edge, ru: Шов на всю толщину кромки, uk: Шов на всю товщину кромки}
    type: yes/no
    help:
      en: "The drawing calls for the fillet to be built out to the full thickness of the edge"
      ru: "На чертеже указано, что угловой шов выполняют на всю толщину кромки"
      uk: "На кресленні зазначено, що кутовий шов виконують на всю товщину кромки"

checks:
  min_leg:
    title: {en: Minimum leg, ru: Минимальный катет, uk: Мінімальний катет}
    kind: limit
    ref: {aisc-360: Table J2.4, aws-d1.1: Table 7.7}
    check: weld_leg >= leg_min

  max_leg:
    title: {en: Maximum leg, ru: Наибольший катет, uk: Найбільший катет}
    kind: limit
    ref: {aisc-360: J2.2b(b), aws-d1.1: 4.4.2.9}
    when: on_an_edge
    check: weld_leg <= leg_max

  min_length:
    title: {en: Minimum length, ru: Наименьшая длина шва, uk: Найменша довжина шва}
    kind: limit
    ref: {aisc-360: J2.2b(c), aws-d1.1: 4.4.2.3}
    clauses:
      - {id: min-length-run, when: has_length, check: run_length >= limits.length_ratio * weld_leg}

  min_segment:
    title: {en: Length of an intermittent segment, ru: Длина участка прерывистого шва, uk: Довжина ділянки переривчастого шва}
    kind: limit
    ref: {aisc-360: J2.2b(e), aws-d1.1: 4.4.2.4}
    when: by_pitch or (given(lines) and drawn_gap > 0)
    check: run_length >= segment_min

  min_overlap:
    reported_as: overlap
    title: {en: Minimum overlap, ru: Длина нахлёстки, uk: Довжина напустки}
    kind: limit
    ref: {aisc-360: J2.2b(f), aws-d1.1: 4.9.1.2}
    clauses:
      - {id: min-overlap, when: given(overlap) and lapped, check: overlap >= overlap_min}

notes:
  overlap_not_checked:
    reported_as: overlap
    title: {en: Minimum overlap, ru: Длина нахлёстки, uk: Довжина напустки}
    ref: {aisc-360: J2.2b(f), aws-d1.1: 4.9.1.2}
    clauses:
      - id: overlap-not-given
        when: not given(overlap) and lapped
        needs: [overlap]
        not_checked:
          en: "the overlap of the parts is not given"
          ru: "длина нахлёстки не задана"
          uk: "довжину напустки не задано"

  segment_spacing:
    title: {en: Spacing of intermittent welds, ru: Шаг прерывистых швов, uk: Крок переривчастих швів}
    ref: definition
    when: intermittent
    not_checked:
      en: "the greatest gap between segments depends on the built-up member"
      ru: "наибольший промежуток между участками зависит от составного элемента"
      uk: "найбільший проміжок між ділянками залежить від складеного елемента"
