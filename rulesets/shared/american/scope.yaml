# What these rules cannot judge.
ref: definition

checks:
  joint_kind:
    title: {en: Kind of joint, ru: Вид соединения, uk: Вид з’єднання}
    kind: limit
    clauses:
      - id: kind-not-covered
        when: not fillets and not grooved
        unknown:
          en: "these rules cover fillets in lap, tee, corner and flange joints, and straight groove welds in butt, tee
            and corner joints"
          ru: "правила охватывают угловые швы нахлёсточных, тавровых, угловых и поясных соединений и прямые швы с
            разделкой в стыковых, тавровых и угловых"
          uk: "правила охоплюють кутові шви напусткових, таврових, кутових і поясних з’єднань та прямі шви з розробкою у
            стикових, таврових і кутових"
      - id: kind-skewed
        overrides: kind-not-covered
        when: skewed
        unknown:
          en: "the parts meet at {opening}, and the throat of a skewed joint is not covered"
          ru: "детали сходятся под углом {opening}, а расчётная толщина шва косого соединения правилами не охвачена"
          uk: "деталі сходяться під кутом {opening}, а розрахункову товщину шва косого з’єднання правилами не охоплено"

notes:
  lamellar_tearing:
    title: {en: Lamellar tearing, ru: Слоистое разрушение, uk: Шарувате руйнування}
    when: (fillets or grooved) and joint in (tee, corner)
    not_checked:
      en: "bending of part 2, and its tearing through the thickness, are left to the design of the member"
      ru: "изгиб детали 2 и её разрыв по толщине относятся к расчёту элемента"
      uk: "згин деталі 2 та її розрив по товщині належать до розрахунку елемента"

  bearing_member:
    title: {en: Member that bears, ru: Элемент с пригнанным торцом, uk: Елемент із припасованим торцем}
    ref: {aisc-360: J1.4, aws-d1.1: definition}
    trust: code text
    when: fillets and bearing
    not_checked:
      en: "the contact pressure, and the force that holds a member other than a column in line, are left to the design of the member"
      ru: "смятие торца и усилие, удерживающее от смещения элемент, не являющийся колонной, относятся к расчёту элемента"
      uk: "зминання торця та зусилля, що утримує від зміщення елемент, який не є колоною, належать до розрахунку елемента"

  no_service_factor:
    title: {en: Service factor, ru: Коэффициент условий работы, uk: Коефіцієнт умов роботи}
    when: given(gamma_c) and gamma_c != 1
    remark:
      en: "This code has no service factor, so the {gamma_c} given is not used."
      ru: "В этих нормах нет коэффициента условий работы, поэтому заданное значение {gamma_c} не использовано."
      uk: "У цих нормах немає коефіцієнта умов роботи, тому задане значення {gamma_c} не використано."
