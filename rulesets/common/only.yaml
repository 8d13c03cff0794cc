# A row that asks about one topic. A check of another still counts wherever the cells let it be judged.
ref: definition

inputs:
  only:
    title: Check only
    type: word
    choices:
      sizes: {en: sizes, aliases: [size, detailing, конструктивные требования, конструктивні вимоги]}
      fatigue: {en: fatigue, aliases: [выносливость, витривалість]}
    help: For a row with no load, which asks about sizes or fatigue alone

notes:
  strength_not_asked:
    title: Strength
    when: given(only)
    needs: [only]
    not_checked: the row asks only about {only}

  fatigue_alone:
    title: Fatigue alone
    when: >-
      not given(only) and (given(stress_max) or given(stress_range) or given(shear_range))
      and not (given(N) or given(V) or given(M) or given(Fx) or given(Fy) or given(Fz) or given(stress))
    remark: to ask about fatigue with no load, write “fatigue” in the column “only”
