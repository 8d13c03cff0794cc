# 2.2, table 2.1. The partial factors that a national annex sets, with those of EN 1993-1-1 and EN 1993-1-9. A blank
# cell takes the recommended value.
trust: secondary

inputs:
  gamma_M2:
    ref: Table 2.1
    value: factors.gamma_M2

  gamma_M0:
    ref: EN 1993-1-1, 6.1
    value: factors.gamma_M0

  gamma_Ff:
    ref: EN 1993-1-9, 8
    value: curves.gamma_Ff

checks:
  weld_factor:
    title: γM2 under the recommended value
    kind: advice
    ref: Table 2.1
    when: given(gamma_M2) and gamma_M2 < factors.gamma_M2
    warn: the factor {gamma_M2} is under the recommended {factors.gamma_M2}; only the national annex can allow that

  section_factor:
    title: γM0 under the recommended value
    kind: advice
    ref: EN 1993-1-1, 6.1
    when: given(gamma_M0)
    check: gamma_M0 >= factors.gamma_M0

  fatigue_factor:
    title: γMf or γFf under the recommended value
    kind: advice
    topic: fatigue
    ref: EN 1993-1-9, Table 3.1
    when: fatigue_asked and (given(gamma_Mf) or given(gamma_Ff))
    check: gamma_Mf >= fatigue_factors(assessment, consequence).gamma_Mf and gamma_Ff >= curves.gamma_Ff
