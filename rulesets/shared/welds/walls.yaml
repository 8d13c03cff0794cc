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

  wall_tension:
    title: {en: Normal stress in part 1 at the weld, ru: Нормальное напряжение в детали 1 у шва, uk: Нормальне напруження в деталі 1 біля шва}
    symbol: σ_1
    printed: unless trivial
    clauses:
      - {id: wall-of-a-tee, when: not lapped, value: wall_faces * wall_curve * force_normal / weld_wall + wall_bending}
      - {id: wall-of-a-lap, when: lapped, value: force_across / weld_wall}

  wall_shear:
    title: {en: Shear stress in part 1 at the weld, ru: Касательное напряжение в детали 1 у шва, uk: Дотичне напруження в деталі 1 біля шва}
    symbol: τ_1
    printed: unless trivial
    clauses:
      - {id: shear-in-a-tee, when: not lapped, value: wall_faces * wall_curve * sqrt(force_mean_along^2 + force_across^2) / weld_wall}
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
        when: is_runs and lapped and given(N) and (given(width) or given(area))
        check: abs(Nd) / (gusset_faces * count * area) <= member_stress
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
