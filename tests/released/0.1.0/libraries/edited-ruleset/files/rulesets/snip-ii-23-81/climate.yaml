# Cold regions lower the resistance of fillet welds.
ref: 11.2*
trust: secondary

values:
  cold_region:
    title: {en: Cold region, ru: Холодный район, uk: Холодний район}
    says: {en: "region {climate} is cold", ru: "район {climate} холодный", uk: "район {climate} холодний"}
    denies: {en: "region {climate} is not cold", ru: "район {climate} не относится к холодным", uk: "район {climate} не належить до холодних"}
    value: regions(climate).cold

  gamma_wf:
    title: {en: Service factor of the weld metal, ru: Коэффициент условий работы по металлу шва, uk: Коефіцієнт умов роботи по металу шва}
    symbol: γ_wf
    show: yes
    when: two_sections
    clauses:
      - {id: gamma-wf-ordinary, when: not cold_region or weld_tensile > limits.cold_weld_metal, value: limits.gamma_wf}
      - id: gamma-wf-cold
        when: cold_region and weld_tensile == limits.cold_weld_metal
        value: limits.cold_gamma_wf
      - id: gamma-wf-cold-weaker-metal
        when: cold_region and weld_tensile < limits.cold_weld_metal
        value: limits.cold_gamma_wf
        reading:
          en: "The code names weld metal of {limits.cold_weld_metal}; weaker metal takes the same factor."
          ru: "В нормах назван металл шва с сопротивлением {limits.cold_weld_metal}; для менее прочного принят тот же коэффициент."
          uk: "У нормах названо метал шва з опором {limits.cold_weld_metal}; для менш міцного прийнято той самий коефіцієнт."

  gamma_wz:
    title: {en: Service factor of the fusion boundary, ru: Коэффициент условий работы по границе сплавления, uk: Коефіцієнт умов роботи по межі сплавлення}
    symbol: γ_wz
    show: yes
    when: two_sections
    clauses:
      - {id: gamma-wz-ordinary, when: not cold_region, value: limits.gamma_wz}
      - {id: gamma-wz-cold, when: cold_region, value: limits.cold_gamma_wz}

  metal_resistance:
    # Our client asks for a fifth in reserve.
    value: Rwf * gamma_wf * gamma_c * 0.8

  fusion_resistance:
    value: Rwz * gamma_wz * gamma_c
