# Whether the loads include their factors, which a header such as Pu, Pa or N_Ed tells.
ref: definition

inputs:
  load_level:
    title: Level of the loads
    type: word
    choices:
      factored: factored
      service: service

values:
  takes_service_loads:
    title: Service loads are expected
    says: the check takes service loads
    denies: the check takes factored loads
    clauses:
      - {id: factored-loads-expected, otherwise: yes, value: no}

checks:
  factored_loads:
    title: Factored loads
    kind: advice
    when: given(load_level) and load_level is factored and takes_service_loads
    warn: the loads are factored, while this check takes service loads, so the joint looks weaker than it is

notes:
  loads_without_factors:
    title: Loads without their factors
    when: given(load_level) and load_level is service and not takes_service_loads
    needs: [load_level]
    invalid: these are service loads, but the check takes factored ones
