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

notes:
  service_loads:
    title: Service loads
    when: given(method) and method in (lrfd, 'ic-lrfd')
    remark: >-
      This code has allowable stresses only. The loads are checked as service loads, which is on the safe side for
      factored ones.
