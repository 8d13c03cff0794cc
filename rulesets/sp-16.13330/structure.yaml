# The structure that a joint belongs to, and its surroundings.
ref: definition

inputs:
  structure_group:
    title: Structure group
    type: count
    range: 1–4
    help: 1 to 4, by annex В. Raise it yourself for thin steel; the rules lower it for thick steel and class КС-3

  responsibility:
    title: Class of the building
    type: word
    aliases: [уровень ответственности]
    help: By GOST 27751
    choices:
      КС-1: {aliases: [KS-1, пониженный]}
      КС-2: {aliases: [KS-2, нормальный]}
      КС-3: {aliases: [KS-3, повышенный]}

  seismicity:
    title: Seismicity
    range: 0–12
    help: In points of intensity

  design_temperature:
    title: Design temperature
    symbol: t_d
    unit: degC
    aliases: [temperature, температура]
    help: Of the outside air

  heated:
    title: Heated building
    type: yes/no

  reconstruction:
    title: Reconstruction
    type: yes/no

  gamma_n:
    clauses:
      - id: importance-of-class-3-assumed
        overrides: no-importance-factor-assumed
        when: given(responsibility) and responsibility is 'КС-3'
        value: 1
        assume: yes
        else_likely: 1.1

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
