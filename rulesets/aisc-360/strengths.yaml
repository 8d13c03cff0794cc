# Available stresses: the nominal stress times φ for LRFD, or over Ω for ASD.
ref: Table J2.5
trust: code text

inputs:
  method:
    help: lrfd for factored loads, asd for service loads; ic-lrfd or ic-asd solves a group by the instantaneous centre

values:
  lrfd:
    title: Design by LRFD
    says: the design is by LRFD
    denies: the design is by ASD
    ref: B3
    value: method in (lrfd, 'ic-lrfd')

  Fnw:
    title: Nominal stress of the weld metal
    symbol: F_nw
    unit: MPa
    value: factors.weld_ratio * weld_tensile

  Fw:
    clauses:
      - {id: fillet-lrfd, when: lrfd, value: factors.phi_weld * Fnw}
      - {id: fillet-asd, when: not lrfd, value: Fnw / factors.omega_weld}

  Rn:
    title: Nominal strength of the welds
    symbol: R_n
    unit: kN
    show: yes
    ref: J2.4
    when: fillets and not skewed
    clauses:
      - {id: nominal-of-runs, when: evenly_loaded and (length_factor == 1 or angle == 0), value: Fnw * kds * fillet_throat * lw}
      - id: nominal-flank-and-frontal
        when: flank_and_frontal
        value: Fnw * k_combined * fillet_throat * (lw_flank + lw_frontal)

  Ft_groove:
    clauses:
      - {id: groove-tension-lrfd, when: lrfd, value: factors.phi_partial * Fnw}
      - {id: groove-tension-asd, when: not lrfd, value: Fnw / factors.omega_partial}
      - id: groove-compression-lrfd
        overrides: groove-tension-lrfd
        when: lrfd and only_compressed
        value: factors.phi_partial * factors.compression_ratio * weld_tensile
      - id: groove-compression-asd
        overrides: groove-tension-asd
        when: not lrfd and only_compressed
        value: factors.compression_ratio * weld_tensile / factors.omega_partial

  rupture_factor:
    title: φ, or 1/Ω, for rupture
    symbol: φ_r
    ref: J4
    clauses:
      - {id: rupture-lrfd, when: lrfd, value: factors.phi_rupture}
      - {id: rupture-asd, when: not lrfd, value: 1 / factors.omega_rupture}

  Fv_fused:
    ref: J2.4(a)
    value: rupture_factor * factors.shear_ratio * tensile2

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

checks:
  weld_metal:
    clauses:
      - id: partial-weld-that-bears
        overrides: groove-weld-normal
        when: grooved and penetration is partial and given(bears) and bears and only_compressed
        exempt: the parts are finished to bear, so the weld need not carry their compression
