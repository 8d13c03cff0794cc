format: 1
title: {en: AWS D1.1, ru: AWS D1.1, uk: AWS D1.1}
edition:
  en: Structural Welding Code, Steel; allowable stresses. Clause numbers follow the 2020 edition and are unverified
  ru: Нормы сварки стальных конструкций; допускаемые напряжения. Номера пунктов даны по изданию 2020 года и не сверены
  uk: Норми зварювання сталевих конструкцій; допустимі напруження. Номери пунктів подано за виданням 2020 року й не звірено
aliases: [AWS, D1.1, AWS D1.1/D1.1M]
include: [shared/american, shared/welds, shared/static-only]
workbooks: [american.xlsx, sections.xlsx, catalogue.xlsx]
not_covered:
  - en: Strength and stability of the members, which their own design code governs
    ru: Прочность и устойчивость элементов, которые проверяют по их собственным нормам
    uk: Міцність і стійкість елементів, які перевіряють за їхніми власними нормами
  - en: Local bending of a section’s walls
    ru: Местный изгиб стенок профиля
    uk: Місцевий згин стінок профілю
  - en: Plug, slot, stud and flare groove welds, skewed tees, unequal legs, and groups of groove welds
    ru: Пробочные и прорезные швы, приварка шпилек, швы у скруглённых кромок, косые тавры, неравные катеты и группы швов
      с разделкой
    uk: Пробкові та прорізні шви, приварювання шпильок, шви біля заокруглених кромок, косі таври, нерівні катети та
      групи швів із розробкою
  - en: Fatigue, the details barred under cyclic load, and tubular structures
    ru: Выносливость, запрещённые при циклической нагрузке узлы и конструкции из труб
    uk: Витривалість, заборонені за циклічного навантаження вузли та конструкції з труб
  - en: Prequalification of joints and procedures, preheat, fabrication and inspection
    ru: Аттестация соединений и технологий, подогрев, изготовление и контроль
    uk: Атестація з’єднань і технологій, підігрів, виготовлення та контроль
example:
  - {id: W1, weld: fillet, joint: lap, t1: 10, t2: 12, steel: A36, leg: 6, length: 200, runs: 2, angle: 0, N: 200,
     consumable: E70}
  - {id: W2, weld: fillet, joint: tee, sides: 2, t1: 16, t2: 25, steel: A992, leg: 6, length: 250, angle: 90, N: 400,
     consumable: E7018, low_hydrogen: yes}
