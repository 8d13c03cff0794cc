format: 1
title: {en: EN 1993-1-8 (Eurocode 3), ru: EN 1993-1-8 (Еврокод 3), uk: EN 1993-1-8 (Єврокод 3)}
edition:
  en: "2005, with the 2009 corrigendum and the recommended partial factors"
  ru: "2005, с поправкой 2009 года и рекомендуемыми частными коэффициентами"
  uk: "2005, з поправкою 2009 року та рекомендованими частковими коефіцієнтами"
aliases: [EN 1993, EC3, Eurocode, Eurocode 3, Еврокод, Еврокод 3, Єврокод, Єврокод 3]
include: [shared/welds, shared/detailing]
workbooks: [sections.xlsx, catalogue.xlsx]
not_covered:
  - en: "National annexes: each is a library of its own over this one"
    ru: "Национальные приложения: каждое оформляют отдельной библиотекой поверх этой"
    uk: "Національні додатки: кожен оформлюють окремою бібліотекою поверх цієї"
  - en: "The joined members themselves, and the effective width of a weld to an unstiffened flange (4.10)"
    ru: "Сами соединяемые элементы и расчётная ширина шва у полки без рёбер жёсткости (4.10)"
    uk: "Самі з’єднувані елементи та розрахункова ширина шва біля полиці без ребер жорсткості (4.10)"
  - en: "The reduction for stiffener welds longer than 1.7 m (4.11)"
    ru: "Снижение несущей способности швов рёбер жёсткости длиннее 1,7 м (4.11)"
    uk: "Зниження несучої здатності швів ребер жорсткості, довших за 1,7 м (4.11)"
  - en: "Flare groove welds, elongated plug holes, welding in cold-formed zones (4.14) and hollow-section joints (section 7)"
    ru: "Швы в скруглённых пазах, пробочные швы в прорезях, сварка в зонах холодной деформации (4.14) и узлы из труб (раздел 7)"
    uk: "Шви в заокруглених пазах, пробкові шви в прорізах, зварювання в зонах холодної деформації (4.14) і вузли з труб
      (розділ 7)"
  - en: "Thin sheet and spot welds (EN 1993-1-3), steels over S460 (EN 1993-1-12) and wheel loads (EN 1993-6)"
    ru: "Тонкий лист и точечные швы (EN 1993-1-3), стали прочнее S460 (EN 1993-1-12) и давление колёс крана (EN 1993-6)"
    uk: "Тонкий лист і точкові шви (EN 1993-1-3), сталі, міцніші за S460 (EN 1993-1-12), і тиск коліс крана (EN 1993-6)"
  - en: "Choosing a fatigue category, spectra of stress ranges, and the choice of steel for toughness"
    ru: "Выбор категории усталости, спектры размахов напряжений и выбор стали по ударной вязкости"
    uk: "Вибір категорії втоми, спектри розмахів напружень і вибір сталі за ударною в’язкістю"
example:
  - {id: W1, weld: fillet, joint: lap, t1: 12, t2: 15, steel: S355J2, throat: 5, length: 200, runs: 2, angle: 0, N: 400}
  - {id: W2, weld: fillet, joint: tee, sides: 2, t1: 10, t2: 20, steel: S275JR, throat: 4, length: 180, angle: 90, N: 300}
  - {id: W3, weld: butt, t1: 12, t2: 12, steel: S235JR, length: 300, N: 700}
