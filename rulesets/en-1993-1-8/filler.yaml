# Every resistance here is the parent metal's, so the filler must be at least as strong.
ref: "4.2"
trust: secondary

inputs:
  weld_tensile:
    symbol: f_u,w
    clauses:
      - {id: filler-of-consumable, when: known_filler, value: fillers(consumable).tensile}
      - id: filler-not-listed
        when: not known_filler
        needs: [weld_tensile]
        unknown:
          en: "the table of fillers does not have this consumable; give the tensile strength of its weld metal"
          ru: "этого сварочного материала нет в таблице; укажите временное сопротивление металла шва"
          uk: "цього зварювального матеріалу немає в таблиці; вкажіть тимчасовий опір металу шва"

  matching_filler:
    title:
      en: Filler at least as strong as the parent metal
      ru: Металл шва не слабее основного металла
      uk: Метал шва не слабший за основний метал
    type: yes/no
    says:
      en: the filler is as strong as the weaker part
      ru: металл шва не слабее менее прочной детали
      uk: метал шва не слабший за менш міцну деталь
    denies:
      en: the filler is weaker than both parts
      ru: металл шва слабее обеих деталей
      uk: метал шва слабший за обидві деталі
    clauses:
      - {id: matching-filler-assumed, value: yes, assume: yes}

values:
  known_filler:
    title: {en: Listed consumable, ru: Сварочный материал есть в таблице, uk: Зварювальний матеріал є в таблиці}
    ref: definition
    value: given(consumable) and listed(fillers(consumable).tensile)

  filler_given:
    title: {en: Filler given, ru: Сварочный материал задан, uk: Зварювальний матеріал задано}
    says: {en: the filler is given, ru: сварочный материал задан, uk: зварювальний матеріал задано}
    denies: {en: the filler is not given, ru: сварочный материал не задан, uk: зварювальний матеріал не задано}
    ref: definition
    value: given(weld_tensile) or given(consumable)

checks:
  consumable_match:
    title: {en: Strength of the filler, ru: Прочность металла шва, uk: Міцність металу шва}
    kind: limit
    clauses:
      - id: filler-as-stated
        when: (fillets or is_butt or is_plug) and not filler_given
        check: matching_filler
      - id: filler-of-full-weld
        ref: "4.7.1"
        trust: code text
        when: fully_penetrated and filler_given
        check: weld_tensile >= f_u
      - id: filler-of-throat
        trust: unverified
        when: (fillets or (is_butt and not fully_penetrated) or is_plug) and filler_given
        check: weld_tensile >= f_u
        note:
          en: "The weld's resistance is found from the parent metal, and is too high for a weaker filler."
          ru: "Несущая способность шва найдена по основному металлу и при более слабом металле шва завышена."
          uk: "Несучу здатність шва знайдено за основним металом, і за слабшого металу шва вона завищена."
