# 4.5.3.2. The stresses on the throat, which lies at 45° to the two forces square to the weld.
applies: checked_on_throat and directional and throat_carries
ref: "4.5.3.2"
trust: secondary

values:
  sigma_perp:
    title: Normal stress on the throat
    symbol: σ_⊥
    show: yes
    clauses:
      - {id: normal-on-throat, otherwise: yes, value: (force_normal + force_across) / (sqrt(2) * a)}
      - id: normal-on-the-worse-side
        when: force_normal > 0 and force_across > 0
        value: abs(force_normal - force_across) / (sqrt(2) * a)
        reading: >-
          The two forces square to the weld add up in τ⊥ or in σ⊥, by the side that it lies on. Each check takes its
          worse side.

  tau_perp:
    title: Shear stress across the weld
    symbol: τ_⊥
    show: yes
    value: (force_normal + force_across) / (sqrt(2) * a)

  tau_par:
    title: Shear stress along the weld
    symbol: τ_∥
    show: yes
    value: force_along / a

  sigma_eq:
    title: Equivalent stress on the throat
    symbol: σ_eq
    value: sqrt(sigma_perp^2 + 3 * (tau_perp^2 + tau_par^2)) + sqrt(3) * force_any / a
