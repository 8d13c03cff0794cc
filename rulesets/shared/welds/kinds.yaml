# The ways in which a row may describe its fillet welds. Nothing outside this folder should need to tell them apart.
# A code that includes the folder gives the values in from-the-code.yaml; docs/geometry.md says what it gets back.
ref: definition
values:
  is_drawn:
    title: {en: The welds are drawn, ru: Швы заданы линиями, uk: Шви задано лініями}
    says: {en: the welds are drawn as lines or a shape, ru: швы заданы линиями или фигурой, uk: шви задано лініями або фігурою}
    denies: {en: the welds are not drawn, ru: швы не заданы линиями или фигурой, uk: шви не задано лініями чи фігурою}
    value: given(lines) or given(shape)

  all_round:
    title: {en: A member welded all round, ru: Элемент обварен по контуру, uk: Елемент обварено по контуру}
    says: {en: the member is welded all round, ru: элемент обварен по контуру, uk: елемент обварено по контуру}
    denies: {en: no member is welded all round, ru: обварка по контуру не задана, uk: обварювання по контуру не задано}
    value: given(section) and not is_drawn and not given(length) and joint is tee

  is_group:
    title: {en: Weld group, ru: Группа швов, uk: Група швів}
    says: {en: the welds are given as a group, ru: швы заданы группой, uk: шви задано групою}
    denies: {en: the welds are not given as a group, ru: швы не заданы группой, uk: шви не задано групою}
    value: is_drawn or all_round

  is_angles:
    title: {en: Angles on a gusset, ru: Уголки на фасонке, uk: Кутики на фасонці}
    says: {en: the joint is angles on a gusset, ru: это уголки на фасонке, uk: це кутики на фасонці}
    denies: {en: the joint has no heel and toe welds, ru: в соединении нет швов по обушку и перу, uk: у з’єднанні немає швів по обушку й перу}
    value: >-
      weld is fillet and not is_drawn
      and ((not given(section) and joint is angles) or (given(section) and joint in (lap, angles) and section_form is angle))

  is_flanked:
    title:
      en: "A plate, channel or slotted tube on a gusset"
      ru: "Лист, швеллер или труба с прорезью на фасонке"
      uk: "Лист, швелер чи труба з прорізом на фасонці"
    says:
      en: "a plate, channel or slotted tube is welded to a gusset"
      ru: "к фасонке приварены лист, швеллер или труба с прорезью"
      uk: "до фасонки приварено лист, швелер або трубу з прорізом"
    denies:
      en: "it is not the end of a plate, channel or tube"
      ru: "это не конец листа, швеллера или трубы"
      uk: "це не кінець листа, швелера чи труби"
    value: >-
      (given(section) or given(length_end)) and weld is fillet and not is_drawn and joint in (lap, angles) and not is_angles
      and (not given(section) or section_form in (plate, channel) or (is_tube and size_word is not RB and not given(length_end)))

  is_member_end:
    title: {en: End of a member, ru: Прикрепление элемента, uk: Прикріплення елемента}
    says: {en: a member ends on a gusset, ru: элемент приварен к фасонке, uk: елемент приварено до фасонки}
    denies: {en: it is not the end of a member on a gusset, ru: это не конец элемента на фасонке, uk: це не кінець елемента на фасонці}
    value: is_angles or is_flanked

  is_flange:
    title: {en: Welds of a web to its flange, ru: Поясные швы, uk: Поясні шви}
    says: {en: the welds join a web to a flange, ru: швы поясные, uk: шви поясні}
    denies: {en: the welds are not flange-to-web welds, ru: швы не поясные, uk: шви не поясні}
    value: weld is fillet and not is_drawn and joint is flange

  is_runs:
    title: {en: Welds given by their length, ru: Швы заданы длиной, uk: Шви задано довжиною}
    says: {en: the welds are given by their length, ru: швы заданы длиной, uk: шви задано довжиною}
    denies: {en: the welds are not plain runs, ru: "это не одинаковые швы, заданные длиной", uk: "це не однакові шви, задані довжиною"}
    value: weld is fillet and not is_group and joint in (lap, tee, corner) and not is_member_end and not given(length_end)

  fillets:
    title: {en: Fillet welds, ru: Угловые швы, uk: Кутові шви}
    says: {en: the welds are fillets, ru: швы угловые, uk: шви кутові}
    denies:
      en: "the welds are not fillets that these rules cover"
      ru: "швы не являются угловыми швами, охваченными правилами"
      uk: "шви не є кутовими швами, охопленими правилами"
    value: is_runs or is_member_end or is_flange or (weld is fillet and is_group and not (given(joint) and joint is butt))

  lapped:
    title: {en: The parts overlap, ru: Детали соединены внахлёстку, uk: Деталі з’єднано внапуск}
    value: joint in (lap, angles)

  skewed:
    title: {en: The parts meet at a skew, ru: Детали сходятся не под прямым углом, uk: Деталі сходяться не під прямим кутом}
    says: {en: "the parts meet at {opening}", ru: "угол между деталями — {opening}", uk: "кут між деталями — {opening}"}
    denies: {en: the joint is not skewed, ru: соединение не косое, uk: з’єднання не скісне}
    value: given(opening) and opening != 90 deg

  skewed_tee:
    title: {en: Skewed tee, ru: Косое тавровое соединение, uk: Косе таврове з’єднання}
    value: skewed and is_runs and joint is tee

  bent_in_plane:
    title:
      en: "A moment acts in the plane of the attached plate"
      ru: "Момент действует в плоскости привариваемого листа"
      uk: "Момент діє в площині приварюваного листа"
    value: (is_runs or is_flanked) and ((given(M) and M != 0) or (given(at_z) and at_z != 0 and not lapped))

  runs_apart:
    title: {en: The runs lie along two edges, ru: Швы идут по двум кромкам, uk: Шви йдуть по двох крайках}
    value: bent_in_plane and is_runs and lapped and runs > sides

  weld_count:
    printed: unless trivial
    title: {en: Distinct welds, ru: Число различных швов, uk: Кількість різних швів}
    when: fillets
    clauses:
      - {id: welds-alike, otherwise: yes, value: 1}
      - {id: welds-as-drawn, when: is_group, value: group_layout(group_outline).count}
      - {id: two-welds, when: (is_member_end and not given(length_end)) or runs_apart or (skewed_tee and sides == 2), value: 2}
      - {id: three-welds, when: is_member_end and given(length_end), value: 3}

  point_count:
    title: {en: Points checked on each weld, ru: Число проверяемых точек шва, uk: Кількість перевірюваних точок шва}
    when: fillets
    clauses:
      - {id: even-along-the-weld, otherwise: yes, value: 1}
      - {id: both-ends, when: bent_in_plane or (is_group and not is_ring), value: 2}
      - {id: round-the-ring, when: is_ring, value: 6}

  weld_name:
    title: {en: Weld, ru: Шов, uk: Шов}
    listed_for_welds: yes
    when: fillets
    clauses:
      - {id: named-run, otherwise: yes, word: run}
      - {id: named-heel, when: is_angles and number(weld) == 1, word: heel}
      - {id: named-toe, when: is_angles and number(weld) == 2, word: toe}
      - {id: named-flank, when: is_flanked and number(weld) < 3, word: flank}
      - {id: named-end, when: is_member_end and number(weld) == 3, word: end}
      - {id: named-acute, when: skewed_tee and weld_opening < 90 deg, word: acute}
      - {id: named-obtuse, when: skewed_tee and weld_opening > 90 deg, word: obtuse}
      - {id: named-as-drawn, when: is_group, value: "group_weld(group_outline, 0, number(weld)).wall"}
