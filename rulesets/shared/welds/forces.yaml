# The force per length on each weld: all that a code’s checks need to know of the loads. Each component is a magnitude.
# That along the weld acts on the length that counts, so it is greater than the mean by 1/length_factor.
applies: fillets
ref: definition
inputs:
  bears:
    title: {en: Fitted end, ru: Торец фрезерован, uk: Торець фрезеровано}
    type: yes/no
    help:
      en: "Of a tee: the end is fitted to part 2, so compression passes by contact"
      ru: "Для таврового соединения: торец плотно прилегает к детали 2, и сжатие передаётся контактом"
      uk: "Для таврового з’єднання: торець щільно прилягає до деталі 2, і стиск передається контактом"

values:
  bearing:
    title: {en: Compression passes by contact, ru: Сжатие передаётся контактом, uk: Стиск передається контактом}
    value: given(bears) and bears and joint is tee and not skewed

  evenly_loaded:
    title: {en: Equal runs under one force, ru: Одинаковые швы под одним усилием, uk: Однакові шви під одним зусиллям}
    says: {en: equal runs share one force, ru: одинаковые швы несут одну силу, uk: однакові шви несуть одну силу}
    denies: {en: the welds are not loaded evenly, ru: швы нагружены неравномерно, uk: шви навантажено нерівномірно}
    value: is_runs and not sheared_or_bent and not bent_in_plane and not bearing and weld_count == 1

  elastic:
    title: {en: The welds act as one elastic section, ru: Швы работают как одно упругое сечение, uk: Шви працюють як один пружний переріз}
    says: {en: the welds act as one elastic section, ru: швы работают как одно упругое сечение, uk: шви працюють як один пружний переріз}
    denies: {en: no elastic section is needed, ru: упругое сечение не требуется, uk: пружний переріз не потрібен}
    value: not evenly_loaded and not is_angles and not is_flange

  lw:
    title: {en: Design length, ru: Расчётная длина швов, uk: Розрахункова довжина швів}
    symbol: l_w
    clauses:
      - {id: lw-runs, when: evenly_loaded, value: weld_copies * counted_length}
      - {id: lw-group, when: elastic, value: total(weld_copies * weld_share * weld_length)}

  force_along:
    title: {en: Force per length along the weld, ru: Погонное усилие вдоль шва, uk: Погонне зусилля вздовж шва}
    symbol: q_∥
    printed: unless trivial
    listed_for_welds: yes
    clauses:
      - {id: along-runs, when: evenly_loaded, value: abs(Nd) * along_part / lw}
      - {id: along-a-section, when: elastic, value: weld_throat * stress_along}
      - {id: along-a-flange-weld, when: is_flange, value: shear_flow / (weld_copies * weld_share)}
      - {id: along-a-lost-weld, overrides: along-a-section, when: elastic and weld_length == 0, value: 0}

  force_across:
    title:
      en: "Force per length across the weld, in the plane of the joint"
      ru: "Погонное усилие поперёк шва в плоскости соединения"
      uk: "Погонне зусилля впоперек шва в площині з’єднання"
    symbol: q_⊥
    printed: unless trivial
    listed_for_welds: yes
    clauses:
      - {id: nothing-across, otherwise: yes, value: 0}
      - {id: across-runs, when: evenly_loaded and lapped, value: length_factor * abs(Nd) * across_part / lw}
      - {id: across-a-section, when: elastic and weld_length > 0, value: weld_throat * stress_across}

  force_normal:
    title: {en: Force per length out of the plane of the joint, ru: Погонное усилие из плоскости соединения, uk: Погонне зусилля з площини з’єднання}
    symbol: q_z
    printed: unless trivial
    listed_for_welds: yes
    clauses:
      - {id: nothing-normal, otherwise: yes, value: 0}
      - {id: normal-to-runs, when: evenly_loaded and not lapped, value: length_factor * abs(Nd) * across_part / lw}
      - {id: normal-to-a-section, when: elastic and weld_length > 0, value: weld_throat * (abs(signed_stress) + either_stress)}
      - {id: normal-to-a-flange-weld, when: is_flange, value: wheel_pressure / (weld_copies * weld_share)}
      - id: normal-beside-contact
        overrides: normal-to-a-section
        when: elastic and weld_length > 0 and bearing
        value: max(force_pull, bearing_share * weld_throat * (either_stress - signed_stress))
        reading:
          en: "The end is fitted, so the welds take the tension of the elastic section, and contact takes its compression."
          ru: "Торец плотно прилегает, поэтому швы воспринимают растяжение упругого сечения, а сжатие передаётся контактом."
          uk: "Торець щільно прилягає, тому шви сприймають розтяг пружного перерізу, а стиск передається контактом."

  force_pull:
    title: {en: Force per length that pulls on part 2, ru: Погонное усилие отрыва от детали 2, uk: Погонне зусилля відриву від деталі 2}
    symbol: q_t
    clauses:
      - {id: nothing-pulls, otherwise: yes, value: 0}
      - {id: runs-pull, when: evenly_loaded and not lapped and N > 0, value: length_factor * Nd * across_part / lw}
      - {id: section-pulls, when: elastic and weld_length > 0, value: "weld_throat * max(signed_stress + either_stress, 0) + pull_in_any_direction"}

  force_any:
    title: {en: Force per length of no stated direction, ru: Погонное усилие без заданного направления, uk: Погонне зусилля без заданого напряму}
    symbol: q_N
    printed: unless trivial
    clauses:
      - {id: group-without-N, otherwise: yes, value: 0}
      - id: group-N-spread
        when: is_drawn and given(N) and group_loaded and weld_length > 0
        value: weld_throat * abs(Nd) / (length_factor * throat_area)
        reading:
          en: "N on a group has no stated direction, so it is spread evenly and added in the worst one. Give Fx, Fy or Fz for an exact result."
          ru: "Направление N в группе не задано, поэтому оно распределено равномерно и добавлено в худшем направлении. Для точного результата задайте Fx, Fy или Fz."
          uk: "Напрям N у групі не задано, тому його розподілено рівномірно й додано в найгіршому напрямі. Для точного результату задайте Fx, Fy або Fz."

  pull_in_any_direction:
    title: {en: Pull of a force of no stated direction, ru: Отрыв от усилия без заданного направления, uk: Відрив від зусилля без заданого напряму}
    printed: in place
    clauses:
      - {id: no-such-pull, otherwise: yes, value: 0}
      - {id: N-may-pull, when: is_drawn and given(N) and N > 0, value: length_factor * force_any}

  force_resultant:
    title: {en: Resultant force per length, ru: Равнодействующее погонное усилие, uk: Рівнодійне погонне зусилля}
    symbol: q
    printed: in place
    listed_for_welds: yes
    clauses:
      - {id: resultant-of-components, otherwise: yes, value: sqrt(force_along^2 + force_across^2 + force_normal^2) + force_any}
      - {id: resultant-on-runs, when: evenly_loaded and (length_factor == 1 or along_part == 1), value: abs(Nd) / lw}

  force_mean_along:
    title: {en: Mean force per length along the weld, ru: Среднее погонное усилие вдоль шва, uk: Середнє погонне зусилля вздовж шва}
    printed: in place
    value: length_factor * (force_along + force_any)

  has_weld_left:
    title: {en: Some design length is left, ru: Расчётная длина остаётся, uk: Розрахункова довжина залишається}
    clauses:
      - {id: run-is-left, when: not is_group and not is_member_end, value: not has_length or run_length > 0}
      - {id: flanks-are-left, when: is_member_end, value: not some(weld_name is not end and weld_share * weld_length <= 0)}
      - {id: lines-are-left, when: is_group, value: some(weld_share * weld_length > 0)}

  bent_about_itself:
    title:
      en: "The welds are bent about the line that they lie on"
      ru: "Швы изгибаются вокруг прямой, на которой лежат"
      uk: "Шви згинаються навколо прямої, на якій лежать"
    value: >-
      is_drawn and thin_section and some(weld_length > 0 and abs(group_Mx * weld_ux + group_My * weld_uy)
      > 0.001 * (abs(group_Mx) + abs(group_My)) + 0.1 mm * (abs(group_Fx) + abs(group_Fy) + abs(group_Fz)))

  welds_carry:
    title: {en: The welds can carry such loads, ru: Швы способны воспринять такие нагрузки, uk: Шви здатні сприйняти такі навантаження}
    says: {en: the welds have a design length, ru: у швов есть расчётная длина, uk: шви мають розрахункову довжину}
    denies: {en: the welds cannot carry such loads, ru: швы не могут нести такую нагрузку, uk: шви не можуть нести таке навантаження}
    value: has_weld_left and not bent_about_itself

checks:
  weld_metal:
    clauses:
      - id: no-length-of-runs
        overrides: all
        when: not has_weld_left
        fail:
          en: "no design length is left once {end_loss} is taken off for the ends"
          ru: "после вычета {end_loss} на концы расчётной длины не остаётся"
          uk: "після відрахування {end_loss} на кінці розрахункової довжини не залишається"
      - id: runs-need-drawing
        overrides: all
        when: >-
          not is_group and has_weld_left
          and ((given(Fx) and Fx != 0) or (given(Fy) and Fy != 0) or (given(Fz) and Fz != 0)
          or (given(Mx) and Mx != 0) or (given(My) and My != 0) or (given(Mz) and Mz != 0))
        needs: [shape, lines]
        unknown:
          en: "runs given by their length take N, V and M; for Fx to Mz give the welds as a group"
          ru: "швы, заданные длиной, проверяются на N, V и M; при нагрузках от Fx до Mz задайте швы группой"
          uk: "шви, задані довжиною, перевіряють на N, V і M; за навантажень від Fx до Mz задайте шви групою"
      - id: group-cannot-carry
        overrides: all
        when: has_weld_left and bent_about_itself
        fail:
          en: "all the welds lie on one straight line, which cannot carry a moment about itself; add a weld off that line"
          ru: "все швы лежат на одной прямой и не могут воспринять момент вокруг неё; добавьте шов вне этой прямой"
          uk: "усі шви лежать на одній прямій і не можуть сприйняти момент навколо неї; додайте шов поза цією прямою"

  group_geometry:
    title: {en: Shape of the weld group, ru: Геометрия группы швов, uk: Геометрія групи швів}
    kind: strength
    when: is_group
    clauses:
      - id: group-without-length
        when: not has_weld_left
        fail:
          en: "no design length is left once each run has lost {end_loss}"
          ru: "после вычета {end_loss} на каждый шов расчётной длины не остаётся"
          uk: "після відрахування {end_loss} на кожен шов розрахункової довжини не залишається"
      - id: group-bent-about-itself
        when: has_weld_left and bent_about_itself
        fail:
          en: "all the welds lie on one straight line, which cannot carry a moment about itself; add a weld off that line"
          ru: "все швы лежат на одной прямой и не могут воспринять момент вокруг неё; добавьте шов вне этой прямой"
          uk: "усі шви лежать на одній прямій і не можуть сприйняти момент навколо неї; додайте шов поза цією прямою"
