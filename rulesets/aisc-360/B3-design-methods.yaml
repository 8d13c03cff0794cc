# B3.1, B3.2. Pu belongs to LRFD, and Pa to ASD.
ref: definition
trust: code text

inputs:
  method:
    clauses:
      - {id: factored-loads-mean-lrfd, when: given(load_level) and load_level is factored, word: lrfd}
      - {id: service-loads-mean-asd, when: given(load_level) and load_level is service, word: asd}

values:
  lrfd:
    title: Design by LRFD
    says: the design is by LRFD
    denies: the design is by ASD
    ref: B3
    value: method in (lrfd, 'ic-lrfd')

  takes_service_loads:
    clauses:
      - {id: service-loads-under-asd, value: not lrfd}

notes:
  factored_loads_under_asd:
    title: Factored loads under ASD
    when: given(load_level) and load_level is factored and not lrfd
    needs: [load_level, method]
    invalid: factored loads belong to LRFD, but the method is ASD

  loads_without_factors:
    clauses:
      - id: service-loads-under-lrfd
        overrides: loads_without_factors
        when: given(load_level) and load_level is service and lrfd
        needs: [load_level, method]
        invalid: service loads belong to ASD, but the method is LRFD
