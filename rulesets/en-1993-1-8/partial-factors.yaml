# The partial factors that a national annex sets. A blank cell takes the recommended value.
trust: secondary

inputs:
  gamma_M2:
    title: Partial factor for welds
    symbol: γ_M2
    range: 1–2
    aliases: [γM2, gM2, yM2]
    help: "Blank: the recommended value"
    ref: Table 2.1
    value: factors.gamma_M2

  gamma_M0:
    title: Partial factor for cross-sections
    symbol: γ_M0
    range: 1–2
    aliases: [γM0, gM0, yM0]
    ref: EN 1993-1-1, 6.1
    value: factors.gamma_M0

  gamma_Ff:
    title: Partial factor for stress ranges
    symbol: γ_Ff
    range: 1–2
    aliases: [γFf]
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
