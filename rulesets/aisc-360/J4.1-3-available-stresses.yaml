# J4.1, J4.2. The available stresses of the parts: the nominal stress times φ for LRFD, or over Ω for ASD.
trust: code text

values:
  rupture_factor:
    title: φ, or 1/Ω, for rupture
    symbol: φ_r
    ref: J4
    clauses:
      - {id: rupture-lrfd, when: lrfd, value: factors.phi_rupture}
      - {id: rupture-asd, when: not lrfd, value: 1 / factors.omega_rupture}

  # J4.1: in tension
  Ft_base1:
    ref: J4.1
    clauses:
      - {id: part-1-tension-lrfd, when: lrfd, value: "min(factors.phi_yield * yield1, factors.phi_rupture * tensile1)"}
      - {id: part-1-tension-asd, when: not lrfd, value: "min(yield1 / factors.omega_yield, tensile1 / factors.omega_rupture)"}

  Ft_base2:
    ref: J4.1
    clauses:
      - {id: part-2-tension-lrfd, when: lrfd, value: "min(factors.phi_yield * yield2, factors.phi_rupture * tensile2)"}
      - {id: part-2-tension-asd, when: not lrfd, value: "min(yield2 / factors.omega_yield, tensile2 / factors.omega_rupture)"}

  Ft_base:
    ref: J4.1
    when: grooved or penetrated_weld
    value: min(Ft_base1, Ft_base2)

  Fr_base1:
    clauses: [{id: Fr_base1, ref: D2, value: rupture_factor * tensile1}]

  # J4.2: in shear
  Fv_base1:
    ref: J4.2
    clauses:
      - id: part-1-shear-lrfd
        when: lrfd
        value: factors.shear_ratio * min(factors.phi_shear_yield * yield1, factors.phi_rupture * tensile1)
      - id: part-1-shear-asd
        when: not lrfd
        value: factors.shear_ratio * min(yield1 / factors.omega_shear_yield, tensile1 / factors.omega_rupture)

  Fv_base2:
    ref: J4.2
    clauses:
      - id: part-2-shear-lrfd
        when: lrfd
        value: factors.shear_ratio * min(factors.phi_shear_yield * yield2, factors.phi_rupture * tensile2)
      - id: part-2-shear-asd
        when: not lrfd
        value: factors.shear_ratio * min(yield2 / factors.omega_shear_yield, tensile2 / factors.omega_rupture)

  Fv_fused:
    ref: J2.4(a)
    value: rupture_factor * factors.shear_ratio * tensile2
