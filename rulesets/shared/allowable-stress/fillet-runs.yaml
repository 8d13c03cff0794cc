# Straight fillet runs under a force through their centroid.
ref: Textbook
trust: secondary

inputs:
  runs:
    clauses:
      - id: runs-need-sides
        ref: definition
        when: weld is fillet and joint in (tee, corner) and not given(sides)
        needs: [sides]
        unknown:
          en: "say whether the joint is welded on one side or on both"
          ru: "укажите, с одной или с двух сторон сварено соединение"
          uk: "вкажіть, з одного чи з двох боків зварено з’єднання"

values:
  skewed:
    title: {en: Skewed joint, ru: Косое соединение, uk: Косе з’єднання}
    ref: definition
    says:
      en: "the parts meet at {opening}"
      ru: "детали сходятся под углом {opening}"
      uk: "деталі сходяться під кутом {opening}"
    denies: {en: the parts meet square, ru: детали сходятся под прямым углом, uk: деталі сходяться під прямим кутом}
    value: given(opening) and opening != 90 deg

  plain_runs:
    title: {en: Plain fillet runs, ru: Простые угловые швы, uk: Прості кутові шви}
    says:
      en: the welds are equal fillet runs
      ru: соединение выполнено одинаковыми угловыми швами
      uk: з’єднання виконано однаковими кутовими швами
    denies:
      en: the welds are not equal fillet runs
      ru: соединение выполнено не одинаковыми угловыми швами
      uk: з’єднання виконано не однаковими кутовими швами
    clauses:
      - id: equal-fillet-runs
        ref: definition
        otherwise: yes
        value: weld is fillet and not given(lines) and not given(shape) and not skewed and joint in (lap, tee, corner)

  weld_area:
    clauses:
      - id: throat-area
        when: plain_runs
        value: limits.throat_ratio * leg * runs * length
        covers: [opening]
