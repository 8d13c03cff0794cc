# The stresses on the throat, which lies at 45° to the two forces square to the weld.
applies: checked_on_throat and directional and throat_carries
ref: "4.5.3.2"
trust: secondary

values:
  sigma_perp:
    title: {en: Normal stress on the throat, ru: Нормальное напряжение в сечении шва, uk: Нормальне напруження в перерізі шва}
    symbol: σ_⊥
    show: yes
    clauses:
      - {id: normal-on-throat, otherwise: yes, value: (force_normal + force_across) / (sqrt(2) * a)}
      - id: normal-on-the-worse-side
        when: force_normal > 0 and force_across > 0
        value: abs(force_normal - force_across) / (sqrt(2) * a)
        reading:
          en: "The two forces square to the weld add up in τ⊥ or in σ⊥, by the side that it lies on. Each check takes its worse side."
          ru: "Два усилия, перпендикулярные шву, складываются в τ⊥ или в σ⊥ в зависимости от того, с какой стороны лежит шов. В каждой проверке принят худший случай."
          uk: "Два зусилля, перпендикулярні до шва, додаються в τ⊥ або в σ⊥ залежно від того, з якого боку лежить шов. У кожній перевірці прийнято гірший випадок."

  tau_perp:
    title: {en: Shear stress across the weld, ru: Касательное напряжение поперёк шва, uk: Дотичне напруження впоперек шва}
    symbol: τ_⊥
    show: yes
    value: (force_normal + force_across) / (sqrt(2) * a)

  tau_par:
    title: {en: Shear stress along the weld, ru: Касательное напряжение вдоль шва, uk: Дотичне напруження вздовж шва}
    symbol: τ_∥
    show: yes
    value: force_along / a

  sigma_eq:
    title:
      en: Equivalent stress on the throat
      ru: Приведённое напряжение в сечении шва
      uk: Зведене напруження в перерізі шва
    symbol: σ_eq
    value: sqrt(sigma_perp^2 + 3 * (tau_perp^2 + tau_par^2)) + sqrt(3) * force_any / a
