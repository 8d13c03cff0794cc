format: 1
title: {en: RD 10-249-98, ru: РД 10-249-98, uk: РД 10-249-98}
edition:
  en: "1998, strength of stationary boilers and of steam and hot-water pipes, as textbooks restate it"
  ru: "1998, нормы расчёта на прочность стационарных котлов и трубопроводов пара и горячей воды, в изложении учебников"
  uk: "1998, норми розрахунку на міцність стаціонарних котлів і трубопроводів пари та гарячої води, у викладі підручників"
aliases: [РД 10-249-98, РД 10-249, RD 10-249]
include:
  - shared/allowable-stress/welds
  - shared/allowable-stress/fillet-runs.yaml
  - shared/allowable-stress/skewed.yaml
  - shared/allowable-stress/pressure
  - shared/static-only
not_covered:
  - en: "Wall thickness under pressure, openings and their reinforcement: the force or stress in the weld is an input"
    ru: "Толщина стенки под давлением, отверстия и их укрепление: усилие или напряжение в шве задаёт пользователь"
    uk: "Товщина стінки під тиском, отвори та їх укріплення: зусилля або напруження у шві задає користувач"
  - en: "Strengths of steels by temperature, and lower weld factors for particular steels at high temperature"
    ru: "Характеристики сталей по температуре и пониженные коэффициенты прочности швов отдельных сталей при высокой температуре"
    uk: "Характеристики сталей за температурою та знижені коефіцієнти міцності швів окремих сталей за високої температури"
  - en: "Fatigue, thermal stress and allowances for corrosion"
    ru: "Усталость, температурные напряжения и прибавки на коррозию"
    uk: "Втома, температурні напруження та прибавки на корозію"
  - en: "Limits on legs and lengths, weld groups, skewed joints, and spot, plug, riveted and adhesive joints"
    ru: "Ограничения катетов и длин, группы швов, косые, точечные, пробочные, заклёпочные и клеевые соединения"
    uk: "Обмеження катетів і довжин, групи швів, косі, точкові, пробкові, заклепкові та клейові з’єднання"
example:
  - {id: B1, weld: butt, joint: butt, t1: 12, t2: 12, yield1: 220, tensile1: 410, length: 500, N: 600, inspection: 100}
  - {id: B2, weld: groove, joint: tee, t1: 10, t2: 16, yield1: 220, tensile1: 410, length: 300, N: 200, inspection: 100}
  - {id: B3, weld: fillet, joint: tee, sides: 2, t1: 8, t2: 16, yield1: 220, tensile1: 410, leg: 6, length: 150, N: 50}
