# 11.2*. Cold regions lower the resistance of fillet welds.
ref: 11.2*
trust: secondary

values:
  cold_region:
    title: Cold region
    says: region {climate} is cold
    denies: region {climate} is not cold
    value: regions(climate).cold

  gamma_wf:
    title: Service factor of the weld metal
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
        reading: The code names weld metal of {limits.cold_weld_metal}; weaker metal takes the same factor.

  gamma_wz:
    title: Service factor of the fusion boundary
    symbol: γ_wz
    show: yes
    when: two_sections
    clauses:
      - {id: gamma-wz-ordinary, when: not cold_region, value: limits.gamma_wz}
      - {id: gamma-wz-cold, when: cold_region, value: limits.cold_gamma_wz}

  metal_resistance:
    value: Rwf * gamma_wf * gamma_c

  fusion_resistance:
    value: Rwz * gamma_wz * gamma_c
