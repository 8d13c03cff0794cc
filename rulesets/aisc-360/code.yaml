format: 1
title: {en: AISC 360, ru: AISC 360, uk: AISC 360}
edition:
  en: ANSI/AISC 360-22, sections J2 and J4, with Part 8 of the Steel Construction Manual
  ru: ANSI/AISC 360-22, разделы J2 и J4, с частью 8 руководства AISC
  uk: ANSI/AISC 360-22, розділи J2 і J4, з частиною 8 посібника AISC
aliases: [AISC, AISC 360-22, ANSI/AISC 360, ANSI/AISC 360-22]
include: [shared/american, shared/welds, shared/static-only]
workbooks: [american.xlsx, sections.xlsx, catalogue.xlsx]
not_covered:
  - en: The members themselves, including block shear, shear lag, buckling and local forces (chapters D to H, J4.3 to J4.5, J10)
    ru: Сами элементы, включая вырыв блока, неравномерность передачи усилия, устойчивость и местные нагрузки (главы D–H,
      J4.3–J4.5, J10)
    uk: Самі елементи, зокрема виривання блока, нерівномірність передавання зусилля, стійкість і місцеві навантаження
      (глави D–H, J4.3–J4.5, J10)
  - en: Local bending of a section’s walls
    ru: Местный изгиб стенок профиля
    uk: Місцевий згин стінок профілю
  - en: Plug, slot and flare groove welds, skewed tees, unequal legs, and groups of groove welds
    ru: Пробочные и прорезные швы, швы у скруглённых кромок, косые тавры, неравные катеты и группы швов с разделкой
    uk: Пробкові та прорізні шви, шви біля заокруглених кромок, косі таври, нерівні катети та групи швів із розробкою
  - en: Fatigue (appendix 3) and seismic design (AISC 341)
    ru: Выносливость (приложение 3) и сейсмостойкость (AISC 341)
    uk: Витривалість (додаток 3) і сейсмостійкість (AISC 341)
  - en: Effective lengths in joints of hollow sections (chapter K), and welds that share load with bolts
    ru: Расчётные длины в узлах из труб (глава K) и болтосварные соединения
    uk: Розрахункові довжини у вузлах із труб (глава K) та болтозварні з’єднання
  - en: Weld terminations, access holes and the toughness of the filler metal
    ru: Окончания швов, технологические вырезы и ударная вязкость металла шва
    uk: Закінчення швів, технологічні вирізи та ударна в’язкість металу шва
example:
  - {id: W1, method: lrfd, weld: fillet, joint: lap, t1: 10, t2: 12, steel: A36, leg: 6, length: 200, runs: 2, angle: 0,
     N: 300, consumable: E70}
  - {id: W2, method: asd, weld: fillet, joint: tee, sides: 2, t1: 16, t2: 20, steel: A992, leg: 8, length: 250,
     angle: 90, N: 450, consumable: E70}
  - {id: W3, method: lrfd, weld: butt, joint: butt, t1: 12, t2: 12, steel: A572-50, length: 300, N: 900, consumable: E7018}
