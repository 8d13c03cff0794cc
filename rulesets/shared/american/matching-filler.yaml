# A weld right through is as strong as the parts only if its metal is.
ref: {aisc-360: Table J2.5, aws-d1.1: Table 4.3}
trust: {aisc-360: code text, aws-d1.1: unverified}
checks:
  consumable_match:
    title: {en: Matching filler metal, ru: Равнопрочный сварочный материал, uk: Рівноміцний зварювальний матеріал}
    kind: limit
    when: filler_known and (penetrated_weld or (grooved and penetration is full and (N != 0 or V != 0 or M != 0)))
    clauses:
      - id: filler-matches
        check: weld_tensile >= min(tensile1, tensile2)
        reading:
          en: "A filler is taken to match when it is at least as strong as the weaker part. The code’s list of matching
            fillers may ask for more, such as low hydrogen."
          ru: "Материал считается равнопрочным, если он не слабее более слабой детали. Перечень в нормах может требовать
            большего, например низкого содержания водорода."
          uk: "Матеріал вважається рівноміцним, якщо він не слабший за слабшу деталь. Перелік у нормах може вимагати
            більшого, наприклад низького вмісту водню."
      - id: filler-in-compression
        overrides: filler-matches
        when: grooved and groove_action is normal and N < 0 and M == 0
        check: weld_tensile + limits.strength_level >= min(tensile1, tensile2)

notes:
  matching_filler:
    reported_as: consumable_match
    title: {en: Matching filler metal, ru: Равнопрочный сварочный материал, uk: Рівноміцний зварювальний матеріал}
    clauses:
      - id: filler-not-given
        when: grooved and penetration is full and not filler_known
        needs: [consumable]
        not_checked:
          en: "the weld is as strong as the parts only with a matching filler metal, and none is given"
          ru: "шов равнопрочен деталям только при равнопрочном сварочном материале, а он не задан"
          uk: "шов рівноміцний деталям лише за рівноміцного зварювального матеріалу, а його не задано"
