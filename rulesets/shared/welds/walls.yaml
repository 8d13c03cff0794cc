# What passes through the wall of part 1 beside a weld, from both of its faces.
applies: fillets
ref: definition
values:
  wall_curve:
    title:
      en: "Outer perimeter over that of the wall’s middle"
      ru: "Отношение наружного периметра к среднему"
      uk: "Відношення зовнішнього периметра до середнього"
    symbol: k_r
    printed: unless trivial
    clauses:
      - {id: flat-wall, when: not is_ring, value: 1}
      - {id: round-wall, when: is_ring, value: "2 * weld_radius / (2 * weld_radius - min(weld_wall, weld_radius))"}

  wall_bending:
    title:
      en: "Further stress in a plate bent about its weak axis"
      ru: "Добавочное напряжение в листе от изгиба из плоскости"
      uk: "Додаткове напруження в листі від згину з площини"
    symbol: σ_b
    printed: unless trivial
    clauses:
      - {id: wall-not-bent, otherwise: yes, value: 0}
      - id: plate-bent-between-its-welds
        when: >-
          is_group and weld_count == 2 and group_layout(group_outline).parallel and not in_line
          and abs((weld_x - group_x) * weld_uy - (weld_y - group_y) * weld_ux) <= weld_wall
          and abs(group_Mx * weld_ux + group_My * weld_uy) + either_My > 0
        value: 2 * (abs(group_Mx * weld_ux + group_My * weld_uy) + either_My) / (weld_copies * whole_length * weld_wall^2)
        reading:
          en: "The couple in the two welds accounts for half of the plate’s plastic bending stress; this is the other half."
          ru: "Пара сил в двух швах даёт половину напряжения пластического изгиба листа; здесь добавлена вторая половина."
          uk: "Пара сил у двох швах дає половину напруження пластичного згину листа; тут додано другу половину."

  wall_share:
    title: {en: Wall for each unit of throat, ru: Отношение толщины стенки к толщине шва, uk: Відношення товщини стінки до товщини шва}
    symbol: ρ
    value: weld_wall / (wall_faces * weld_throat)

  walls_in_proportion:
    title: {en: The walls form a section of their own, ru: Стенки образуют своё сечение, uk: Стінки утворюють власний переріз}
    says: {en: the welds are not in proportion to their walls, ru: швы не пропорциональны толщинам стенок, uk: шви не пропорційні товщинам стінок}
    denies:
      en: "each wall takes the force of its own welds"
      ru: "каждая стенка воспринимает усилие своих швов"
      uk: "кожна стінка сприймає зусилля своїх швів"
    value: >-  # only where both sections have the same axes
      is_group and not lapped and greatest(wall_share) > least(wall_share) and not thin_section and throat_Ixy == 0
      and not group_layout(group_outline).parallel
      and total(weld_area * wall_share * (weld_y - group_y)) == 0 and total(weld_Ixy * wall_share) == 0
      and (total(weld_area * wall_share * (weld_x - group_x)) == 0 or (group_My == 0 and either_My == 0 and all_round))

  wall_scale:
    title:
      en: "Stress in the walls for each unit in the throats"
      ru: "Отношение напряжений в стенках и в швах"
      uk: "Відношення напружень у стінках і в швах"
    symbol: k_w
    clauses:
      - {id: walls-bent-about-x, when: group_My == 0 and either_My == 0, value: throat_Ix / total(weld_Ix * wall_share)}
      - {id: walls-bent-about-y, otherwise: yes, value: "max(throat_Ix / total(weld_Ix * wall_share), throat_Iy / total(weld_Iy * wall_share))"}

  wall_axial_excess:
    title:
      en: "What that leaves out of the axial stress"
      ru: "Поправка к напряжению от продольной силы"
      uk: "Поправка до напруження від поздовжньої сили"
    symbol: Δσ
    printed: unless trivial
    clauses:
      - {id: axial-stress-in-the-walls, otherwise: yes, value: "max(1 / total(weld_area * wall_share) - wall_scale / throat_area, 0) * abs(group_Fz)"}
      - {id: axial-force-by-contact, when: bearing and group_Fz < 0, value: 0}

  ring_shear:
    title: {en: Further shear at the sides of a round wall, ru: Добавочный сдвиг в боковых стенках трубы, uk: Додатковий зсув у бічних стінках труби}
    unit: N/mm
    printed: in place
    clauses:
      - {id: no-ring-shear, otherwise: yes, value: 0}
      - id: shear-of-a-tube
        when: is_ring and across_share == 1
        value: weld_throat * (abs(shear_x * tangent_x + shear_y * tangent_y) + abs(either_shear_x * tangent_x + either_shear_y * tangent_y))
        reading:
          en: "A round wall takes a shear force at its sides, at twice the mean stress."
          ru: "Круглая стенка воспринимает поперечную силу боковыми участками, с удвоенным средним напряжением."
          uk: "Кругла стінка сприймає поперечну силу бічними ділянками, з подвоєним середнім напруженням."

  wall_tension:
    title: {en: Normal stress in part 1 at the weld, ru: Нормальное напряжение в детали 1 у шва, uk: Нормальне напруження в деталі 1 біля шва}
    symbol: σ_1
    printed: unless trivial
    clauses:
      - id: wall-of-a-section
        overrides: wall-of-a-tee
        when: walls_in_proportion and fillet_weld
        value: wall_scale * force_normal / weld_throat + wall_axial_excess
        reading:
          en: "The walls share the normal stress by their thicknesses, not by the sizes of their welds."
          ru: "Нормальные напряжения распределены между стенками по их толщинам, а не по размерам швов."
          uk: "Нормальні напруження розподілено між стінками за їхніми товщинами, а не за розмірами швів."
      - {id: wall-of-a-tee, when: not lapped, value: wall_faces * wall_curve * force_normal / weld_wall + wall_bending}
      - {id: wall-of-a-lap, when: lapped, value: force_across / weld_wall}

  wall_shear:
    title: {en: Shear stress in part 1 at the weld, ru: Касательное напряжение в детали 1 у шва, uk: Дотичне напруження в деталі 1 біля шва}
    symbol: τ_1
    printed: unless trivial
    clauses:
      - {id: shear-in-a-tee, when: not lapped, value: wall_faces * wall_curve * sqrt((force_mean_along + ring_shear)^2 + force_across^2) / weld_wall}
      - {id: shear-in-a-lap, when: lapped, value: sqrt(force_mean_along^2 + force_normal^2) / weld_wall}

  shear_cosine:
    title:
      en: "Cosine between the weld and the shear force"
      ru: "Косинус угла между швом и сдвигающей силой"
      uk: "Косинус кута між швом і зсувною силою"
    value: abs(group_Fx * weld_ux + group_Fy * weld_uy) / sqrt(group_Fx^2 + group_Fy^2)

  force_if_alone:
    title:
      en: "Force per length if only the welds along the shear took it"
      ru: "Погонное усилие, если сдвиг воспримут только продольные швы"
      uk: "Погонне зусилля, якщо зсув сприймуть лише поздовжні шви"
    symbol: q_∥′
    value: weld_throat * sqrt(group_Fx^2 + group_Fy^2) * shear_cosine / total(weld_area * shear_cosine^2)

checks:
  weld_metal:
    clauses:
      - id: penetrated-wall
        ref: {en-1993-1-8: 4.7.1, aisc-360: Table J2.5, other: Textbook}
        trust: secondary
        when: penetrated_weld
        check: sqrt(wall_tension^2 + 3 * wall_shear^2) <= penetrated_stress and wall_shear <= wall_shear_stress

  attached_part:
    title: {en: The attached part beside the weld, ru: Привариваемая деталь у шва, uk: Приварювана деталь біля шва}
    kind: advice
    when: welds_carry and fillet_weld
    clauses:
      - id: wall-beside-a-tee
        when: not lapped and not (elastic and bearing)
        check: sqrt(wall_tension^2 + 3 * wall_shear^2) <= member_stress
        note:
          en: "The welds may be stronger than the part that they hold."
          ru: "Швы могут быть прочнее детали, которую они крепят."
          uk: "Шви можуть бути міцнішими за деталь, яку вони кріплять."
      - id: wall-that-bears
        when: elastic and bearing
        check: >-
          sqrt((wall_faces * wall_curve * weld_throat * (abs(signed_stress) + either_stress) / weld_wall)^2 + 3 * wall_shear^2)
          <= member_stress
      - id: plate-of-a-lap
        when: is_runs and lapped and not bent_in_plane and given(N) and (given(width) or given(area))
        check: abs(Nd) / (gusset_faces * count * area) <= member_stress
      - id: member-sheared-or-bent
        when: lapped and ((is_runs and bent_in_plane) or (is_flanked and sheared_or_bent)) and width_stated
        check: >-
          sqrt((abs(Nd) + 4 * either_Mz / member_width)^2 + 3 * (load_factor * V)^2)
          / (count * area) <= member_stress
      - id: plate-of-a-group
        when: is_drawn and lapped and (given(width) or given(area))
        check: (sqrt(group_Fx^2 + group_Fy^2) + abs(Nd)) / (greatest(weld_copies) * area) <= member_stress

  web_welds_alone:
    title: {en: Shear on the web welds alone, ru: Сдвиг только на швы стенки, uk: Зсув лише на шви стінки}
    kind: advice
    when: >-
      is_drawn and not is_ring and not given(shear_path) and not lapped and welds_carry and (group_Fx != 0 or group_Fy != 0)
      and not group_layout(group_outline).parallel and shear_cosine > 0.9 and weld_length > 0
      and sqrt(force_if_alone^2 + force_normal^2) > weld_resistance and force_resultant <= weld_resistance
    warn:
      en: "the shear is spread over all the welds; those along it would fail if they took it alone, as they do where the flanges are flexible. To check that, set shear_path to parallel"
      ru: "сдвиг распределён на все швы; если его воспримут только продольные швы, как при гибких полках, они не пройдут. Для такой проверки укажите «параллельные» в столбце швов, воспринимающих сдвиг"
      uk: "зсув розподілено на всі шви; якщо його сприймуть лише поздовжні шви, як за гнучких полиць, вони не пройдуть. Для такої перевірки вкажіть «паралельні» у стовпці швів, що сприймають зсув"
