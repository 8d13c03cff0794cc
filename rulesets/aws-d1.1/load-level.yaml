# Allowable stresses are held against service loads.
ref: definition

values:
  takes_service_loads:
    clauses:
      - {id: service-loads-expected, value: yes}

checks:
  factored_loads:
    clauses:
      - id: lrfd-means-factored-loads
        ref: definition
        when: not given(load_level) and given(method) and method in (lrfd, 'ic-lrfd')
        warn: LRFD loads are factored, while this code takes service loads, so the joint looks weaker than it is
