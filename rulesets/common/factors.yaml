# Factors on loads and resistances, and cyclic load.
inputs:
  gamma_c:
    title: Service factor
    symbol: γ_c
    range: "> 0 ≤ 2"
    aliases: [γc, yc, gc, коэф. условий работы, коеф. умов роботи]
    clauses:
      - {id: service-factor-assumed, value: 1, assume: yes, else_likely: {sp-16.13330: 0.9, other: 0.8}}

  gamma_f:
    title: Load factor
    symbol: γ_f
    range: "> 0"
    aliases: [γf, yf]
    essential: yes

  psi:
    title: Combination factor
    symbol: ψ
    range: "> 0"
    aliases: [ψ]
    essential: yes

  gamma_n:
    title: Importance factor
    symbol: γ_n
    range: "> 0"
    aliases: [γn, yn]
    essential: yes

  cyclic:
    title: Cyclic load
    type: yes/no
    says: the load is cyclic
    denies: the load is not marked as cyclic
    clauses:
      - {id: cyclic-not-assumed, value: no, assume: yes, else_likely: yes}

  cycles:
    title: Number of cycles
    symbol: n_c
    range: "≥ 0"
    aliases: [циклы, цикли]

  stress_max:
    title: Greatest stress of the cycle
    symbol: σ_max
    unit: MPa
    aliases: [σmax]
    essential: yes

  stress_min:
    title: Least stress of the cycle
    symbol: σ_min
    unit: MPa
    aliases: [σmin]
    essential: yes

  stress_range:
    title: Stress range
    symbol: Δσ
    unit: MPa
    range: "≥ 0"
    aliases: [Δσ]
    essential: yes

  shear_range:
    title: Shear stress range
    symbol: Δτ
    unit: MPa
    range: "≥ 0"
    aliases: [Δτ]
    essential: yes
