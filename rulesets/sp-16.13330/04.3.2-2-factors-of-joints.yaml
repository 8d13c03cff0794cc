# 4.3.2, table 1, notes 4 and 5. The factor that a class of building needs, and the service factors that pass to a
# joint.

inputs:
  gamma_n:
    clauses:
      - id: importance-of-class-3-assumed
        overrides: no-importance-factor-assumed
        when: given(responsibility) and responsibility is 'КС-3'
        value: 1
        assume: yes
        else_likely: 1.1

values:
  weld_service:
    clauses:
      - id: service-factor-not-raised
        ref: Table 1
        trust: code text
        when: given(gamma_c) and gamma_c > limits.weld_gamma_c
        value: limits.weld_gamma_c
        note: Of the table’s factors only those under 1 pass to a member’s joints, so {gamma_c} is not used here.

  penetrated_stress:
    clauses:
      - {id: penetrated-wall-not-raised, ref: Table 1, trust: code text, when: given(gamma_c) and gamma_c > limits.weld_gamma_c, value: Ry1 * weld_service}

notes:
  factor_under_its_class:
    title: Importance factor and class
    ref: 4.3.2
    trust: unverified
    when: >-
      given(gamma_n) and given(responsibility)
      and ((responsibility is 'КС-2' and gamma_n < limits.gamma_n_class_2) or (responsibility is 'КС-3' and gamma_n < limits.gamma_n_class_3))
    needs: [gamma_n, responsibility]
    invalid: >-
      an importance factor of {gamma_n} is too low for class {responsibility}; if the loads already include it, leave it
      blank
