format: 1
title: {en: SP 16.13330.2017, ru: СП 16.13330.2017, uk: СП 16.13330.2017}
edition:
  en: Steel structures, with amendments 1–6
  ru: Стальные конструкции, с изменениями № 1–6
  uk: Сталеві конструкції, зі змінами № 1–6
aliases: [SP 16, СП 16, СП 16.13330]
include: [shared/russian-steel, shared/welds, shared/textbook-methods, shared/detailing]
workbooks: [sections.xlsx, catalogue.xlsx]
not_covered:
  - en: Strength and stability of the members away from the weld
    ru: Прочность и устойчивость элементов вне шва
    uk: Міцність і стійкість елементів поза швом
  - en: Choice of steel by toughness and composition (tables В.1 and В.2), and of flux and shielding gas (table Г.1)
    ru: Выбор стали по ударной вязкости и химическому составу (таблицы В.1 и В.2), флюса и защитного газа (таблица Г.1)
    uk: Вибір сталі за ударною в’язкістю та хімічним складом (таблиці В.1 і В.2), флюсу й захисного газу (таблиця Г.1)
  - en: Butt welds in members that may stay in service after they yield (14.1.14)
    ru: Стыковые швы элементов, эксплуатация которых возможна и после достижения предела текучести (14.1.14)
    uk: Стикові шви елементів, експлуатація яких можлива й після досягнення границі текучості (14.1.14)
  - en: Fillets with unequal legs, and the smooth transition to the base metal (14.1.7 е, ж)
    ru: Швы с неравными катетами и плавный переход к основному металлу (14.1.7 е, ж)
    uk: Шви з нерівними катетами та плавний перехід до основного металу (14.1.7 е, ж)
  - en: Joints of hollow sections, and joints that share load with bolts (14.1.13)
    ru: Узлы из труб и болтосварные соединения (14.1.13)
    uk: Вузли з труб і болтозварні з’єднання (14.1.13)
example:
  - {id: W1, weld: fillet, joint: lap, t1: 10, t2: 12, steel: С255, leg: 8, length: 200, runs: 2, angle: 0, N: 250, process: manual, consumable: Э46А}
  - {id: W2, weld: fillet, joint: tee, sides: 2, t1: 12, t2: 16, steel: С355, leg: 8, length: 250, angle: 90, N: 500, process: mechanised, wire: 1.6, position: flat, consumable: Св-08Г2С}
  - {id: W3, weld: butt, joint: butt, t1: 12, t2: 14, steel: С355, length: 400, tabs: yes, inspection: 100, N: 1200}
