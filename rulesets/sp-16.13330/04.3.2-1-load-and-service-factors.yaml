# 4.3.2, table 1 (SNiP section 4*, table 6*). Factors for loads, responsibility and service conditions.
# Forces in a schedule are design forces, unless the row gives factors to multiply them by.
ref: {snip-ii-23-81: SNiP 2.01.07-85*, sp-16.13330: "4.3.2, SP 20.13330"}
trust: secondary

inputs:
  gamma_f:
    clauses:
      # A schedule’s forces are design forces unless it gives their factors.
      - {id: no-load-factor-assumed, value: 1, assume: safe}

  psi:
    clauses:
      - {id: no-combination-factor-assumed, value: 1, assume: safe}

  gamma_n:
    clauses:
      - {id: no-importance-factor-assumed, value: 1, assume: safe}

  gamma_c:
    clauses:
      # The lower factors are for struts. They are the member's, but designers often carry them to its welds.
      - id: service-factor-of-a-strut-assumed
        overrides: service-factor-assumed
        when: weld is fillet and lapped and given(N) and N < 0
        value: 1
        assume: yes
        else_likely: 0.8
      - id: service-factor-of-a-single-angle-assumed
        overrides: service-factor-of-a-strut-assumed
        when: is_angles and given(N) and N < 0 and count == 1
        value: 1
        assume: yes
        else_likely: 0.75

values:
  # Loads and responsibility
  factored:
    title: Load factors given
    says: the row gives load factors
    denies: the row's forces are design forces
    ref: definition
    value: given(gamma_f) or given(psi) or given(gamma_n)

  load_factor:
    clauses:
      - {id: loads-factored, when: factored, value: gamma_f * psi * gamma_n}

  takes_service_loads:
    ref: definition
    clauses:
      - {id: service-loads-with-a-factor, when: given(gamma_f), value: yes}

  # Table 1: service conditions
  weld_service:
    title: Service factor of the weld
    printed: in place
    clauses:
      - {id: service-factor-of-the-row, ref: definition, otherwise: yes, value: gamma_c}

checks:
  # Loads and responsibility
  usual_gamma_f:
    title: Usual range of the load factor
    kind: advice
    when: given(gamma_f)
    check: gamma_f >= limits.gamma_f_least and gamma_f <= limits.gamma_f_most

  usual_psi:
    title: Usual range of the combination factor
    kind: advice
    when: given(psi)
    check: psi >= limits.psi_least and psi <= limits.psi_most

  usual_gamma_n:
    title: Usual range of the importance factor
    kind: advice
    when: given(gamma_n)
    check: gamma_n >= limits.gamma_n_least and gamma_n <= limits.gamma_n_most

  # Table 1: service conditions
  usual_gamma_c:
    title: Usual range of the service factor
    kind: advice
    ref: {snip-ii-23-81: Table 6*, sp-16.13330: Table 1}
    when: given(gamma_c)
    check: gamma_c >= limits.gamma_c_least and gamma_c <= limits.gamma_c_most

  raised_gamma_c:
    title: Service factor over 1
    kind: advice
    ref: {snip-ii-23-81: "Table 6*", sp-16.13330: "Table 1"}
    trust: {snip-ii-23-81: unverified, sp-16.13330: code text}
    when: given(gamma_c) and gamma_c > limits.weld_gamma_c
    warn: a service factor of {gamma_c} is for a member, and is not meant for its welds
