# 13.5, formula (174), table 37. The risk factor for lamellar tearing of part 2.
ref: 13.5, Table 37
trust: secondary

inputs:
  z_class:
    symbol: ψ_zн

  z_form:
    choices:
      fillet: tee with fillet welds
      penetrated: penetrated tee
      free-edge: fillets near a free edge
      corner: penetrated corner
    clauses:
      - {id: z-form-butt-assumed, when: joint is butt, word: no-strain, assume: safe}
      - {id: z-form-fillet-assumed, when: "weld is fillet and joint not in (butt, corner)", word: fillet, assume: yes, else_likely: "'free-edge'"}
      - {id: z-form-edge-assumed, when: weld is fillet and joint is corner, word: free-edge, assume: safe}
      - {id: z-form-corner-assumed, when: weld is not fillet and joint is corner, word: corner, assume: safe}
      - {id: z-form-penetrated-assumed, otherwise: yes, word: penetrated, assume: safe}

  static_compression:
    clauses:
      - id: fitted-end-compresses-assumed
        overrides: static-compression-not-assumed
        when: fillets and bearing and given(N) and N < 0 and not pulled_through
        value: yes
        assume: yes
        else_likely: no

values:
  shrinking_leg:
    title: Leg that shrinks against part 2
    symbol: a_z
    clauses:
      - {id: shrinking-fillet, when: weld is fillet, value: "greatest(weld_leg, fillet_weld)"}
      - id: shrinking-groove
        when: weld is not fillet
        value: t1
        reading: A weld with no leg takes the thickness of the attached part in its place.

  psi_z_technique:
    title: Share of the welding technique
    symbol: ψ_zс
    value: >-
      z_technique('passes', several_passes).share + z_technique('sequence', alternating_sides).share
      + z_technique('preheat', preheat).share

  psi_z_sum:
    title: Sum of the risk factors
    symbol: Σψ
    ref: 13.5, formula (174)
    value: >-
      z_forms(z_form).share + z_factors.thickness * t2 / 1 mm + z_factors.leg * shrinking_leg / 1 mm
      + z_restraint(restraint).share + psi_z_technique

  psi_z:
    title: Risk factor for lamellar tearing
    symbol: ψ_zр
    show: yes
    ref: "13.5"
    trust: code text
    when: tearing_asked and (thick_in_a_tee or tearing_prone)
    clauses:
      - {id: risk-static, otherwise: yes, value: psi_z_sum}
      - id: risk-compressed
        when: not repeated_load and static_compression and not pulled_through
        value: z_factors.compression * psi_z_sum
      - {id: risk-dynamic, when: repeated_load, value: z_factors.dynamic * psi_z_sum}
