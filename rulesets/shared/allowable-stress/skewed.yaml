# A fillet between parts that do not meet square has no rule.
ref: Textbook
trust: secondary

checks:
  covered:
    clauses:
      - id: skewed-fillet-not-covered
        when: weld is fillet and skewed
        unknown:
          en: "the throat of {limits.throat_ratio} of the leg holds for a right angle only, and the parts meet at {opening}"
          ru: "расчётная толщина, равная {limits.throat_ratio} катета, верна только для прямого угла, а детали сходятся
            под углом {opening}"
          uk: "розрахункова товщина, що дорівнює {limits.throat_ratio} катета, справедлива лише для прямого кута, а
            деталі сходяться під кутом {opening}"
