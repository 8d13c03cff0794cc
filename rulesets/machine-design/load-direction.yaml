# Methods that credit a fillet for the direction of its load.
applies: is_fillet and fillet_weld
ref: Textbook
trust: secondary

inputs:
  method:
    choices:
      iiw: {en: IIW, ru: МИС, uk: МІЗ}
      bauman: {en: Bauman, ru: МВТУ им. Баумана, uk: МВТУ ім. Баумана, aliases: [МВТУ, МГТУ, Бауман]}
      butler-kulak: {en: Butler–Kulak, ru: Батлер — Кулак, uk: Батлер — Кулак}

  weld_yield:
    title: {en: Yield strength of the weld metal, ru: Предел текучести металла шва, uk: Границя текучості металу шва}
    symbol: σ_yw
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [yield_weld, weld metal yield]
    help: {en: "For the IIW method", ru: "Для метода МИС", uk: "Для методу МІЗ"}

  C_alpha:
    title: {en: Bauman factor, ru: Коэффициент метода МВТУ, uk: Коефіцієнт методу МВТУ}
    symbol: C_α
    range: 1–2
    aliases: [Cα]
    help:
      en: "From the method's chart; 1 for pure shear across the throat"
      ru: "По графику метода; 1 при чистом срезе поперёк шва"
      uk: "За графіком методу; 1 за чистого зрізу поперек шва"

values:
  by_direction:
    title:
      en: Method for the direction of load
      ru: Метод учёта направления нагрузки
      uk: Метод урахування напрямку навантаження
    ref: definition
    says: {en: "the method is {method}", ru: "выбран метод «{method}»", uk: "вибрано метод «{method}»"}
    denies:
      en: no method for the direction of load is chosen
      ru: метод учёта направления нагрузки не выбран
      uk: метод урахування напрямку навантаження не вибрано
    value: given(method) and method in (iiw, bauman, 'butler-kulak')

  eta:
    title: {en: IIW factor for the weld metal, ru: Коэффициент МИС для металла шва, uk: Коефіцієнт МІЗ для металу шва}
    symbol: η
    value: iiw_factors(weld_yield).eta

  throat_across:
    title:
      en: Normal stress and cross shear on the throat
      ru: Нормальное и поперечное касательное напряжения в шве
      uk: Нормальне й поперечне дотичне напруження у шві
    symbol: σ_⊥
    value: throat_stress * sin(angle) / sqrt(2)
    note: {en: "σ⊥ and τ⊥ are equal under one force.", ru: "При одной силе σ⊥ и τ⊥ равны.", uk: "За однієї сили σ⊥ і τ⊥ рівні."}

  throat_along:
    title: {en: Shear along the weld, ru: Касательное напряжение вдоль шва, uk: Дотичне напруження вздовж шва}
    symbol: τ_∥
    value: throat_stress * cos(angle)

  direction_factor:
    title: {en: Factor for the direction of load, ru: Коэффициент направления нагрузки, uk: Коефіцієнт напрямку навантаження}
    symbol: C
    when: evenly_loaded and by_direction
    clauses:
      - {id: bauman-flank, when: method is bauman and angle == 0, value: 1}
      - id: bauman-factor
        when: method is bauman and angle > 0
        value: C_alpha / sqrt(sin(angle)^2 + C_alpha^2 * cos(angle)^2)
      - id: butler-kulak-factor
        when: method is 'butler-kulak'
        value: 1 + limits.frontal_gain * sin(angle)^limits.frontal_power

  allowable_weld:
    when: by_direction
    clauses:
      - {id: iiw-allowable, overrides: fillet-in-shear, when: evenly_loaded and method is iiw, value: allowable * gamma}
      - id: iiw-without-gain
        overrides: fillet-in-shear
        when: not evenly_loaded and method is iiw
        value: min(allowable_shear, allowable * gamma / (sqrt(3) * eta))
        reading:
          en: "With no gain from the IIW method, the lesser of the usual allowable shear and that of a flank weld by the
            IIW holds."
          ru: "Без выигрыша по методу МИС принято меньшее из обычного допускаемого напряжения среза и напряжения для
            флангового шва по МИС."
          uk: "Без виграшу за методом МІЗ прийнято менше зі звичайного допустимого напруження зрізу та напруження для
            флангового шва за МІЗ."

  throat_capacity:
    when: evenly_loaded and by_direction
    clauses:
      - {id: capacity-by-direction, when: method is not iiw, value: direction_factor * allowable_weld}
      - {id: capacity-by-iiw, when: method is iiw, value: allowable_weld / (eta * sqrt(2 + cos(angle)^2))}

checks:
  weld_metal:
    when: evenly_loaded and by_direction
    clauses:
      - {id: shear-by-direction, when: method is not iiw, check: throat_stress <= direction_factor * allowable_weld}
      - id: iiw-equivalent-stress
        when: method is iiw
        check: eta * sqrt(throat_across^2 + 3 * (throat_across^2 + throat_along^2)) <= allowable_weld

notes:
  no_gain_from_direction:
    title: {en: No gain from the direction of load, ru: Направление нагрузки не учтено, uk: Напрямок навантаження не враховано}
    when: by_direction and not evenly_loaded
    remark:
      en: "frontal welds are stiffer than flank welds, so the method gives a gain only to equal runs under one force"
      ru: "лобовые швы жёстче фланговых, поэтому метод даёт выигрыш только одинаковым швам под одной силой"
      uk: "лобові шви жорсткіші за флангові, тому метод дає виграш лише однаковим швам під однією силою"
