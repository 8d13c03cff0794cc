# Headers and cell words that earlier releases printed or read, and that schedules may therefore hold.
inputs:
  depth: {aliases: [Глибина розробки]}
  overlap: {aliases: [Довжина напустки]}
  effective: {aliases: [Заданы расчётные длины, Задано розрахункові довжини]}
  stress: {aliases: [Заданное напряжение, Задане напруження]}
  rounded_edge: {aliases: [Заокруглена кромка]}
  Mx: {aliases: [Момент вокруг оси x, Момент навколо осі x]}
  My: {aliases: [Момент вокруг оси y, Момент навколо осі y]}
  Mz: {aliases: [Момент вокруг оси z, Момент навколо осі z]}
  weld:
    choices:
      groove: {aliases: [з розробкою, з розробленням]}
  product:
    choices:
      plate: {aliases: [лист]}
      shape: {aliases: [фасон]}
  product2:
    choices:
      plate: {aliases: [лист]}
      shape: {aliases: [фасон]}
  # The Russian steel codes title these in their own terms. Either title is read under every code.
  yield1:
    aliases: [Предел текучести детали 1, Границя текучості деталі 1,
      Нормативное сопротивление детали 1 по пределу текучести, Характеристичний опір деталі 1 за границею текучості]
  yield2:
    aliases: [Предел текучести детали 2, Границя текучості деталі 2,
      Нормативное сопротивление детали 2 по пределу текучести, Характеристичний опір деталі 2 за границею текучості]
