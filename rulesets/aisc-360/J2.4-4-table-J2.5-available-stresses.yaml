# J2.4, table J2.5. The available stresses of weld metal: the nominal stress times φ for LRFD, or over Ω for ASD.
ref: Table J2.5
trust: code text

inputs:
  method:
    help: lrfd for factored loads, asd for service loads; ic-lrfd or ic-asd solves a group by the instantaneous centre

values:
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

checks:
  weld_metal:
    clauses:
      - id: partial-weld-that-bears
        overrides: groove-weld-normal
        when: grooved and penetration is partial and given(bears) and bears and only_compressed
        exempt: the parts are finished to bear, so the weld need not carry their compression
