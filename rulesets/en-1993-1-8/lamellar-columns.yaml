# The columns that the check for lamellar tearing reads.
ref: EN 1993-1-10, Table 3.2

inputs:
  z_class:
    symbol: Z_Rd

  preheat:
    help: To at least 100 °C

  z_form:
    choices:
      single-run: single-run fillet
      fillet: multi-run fillet
      balanced: penetration weld in a balanced sequence
      penetrated: penetration weld
      corner: corner
    clauses:
      - {id: z-form-butt-assumed, when: joint is butt, word: no-strain, assume: safe}
      - {id: z-form-corner-assumed, when: joint is corner, word: corner, assume: safe}
      - id: z-form-fillet-assumed
        when: weld is fillet and joint not in (butt, corner) and not some(penetrated_weld)
        word: fillet
        assume: safe
      - {id: z-form-penetrated-assumed, otherwise: yes, word: penetrated, assume: safe}

  weld_depth:
    title: Effective weld depth
    symbol: a_eff
    unit: mm
    range: "> 0"
    aliases: [aeff]
    help: "For lamellar tearing: the width of weld that shrinks against part 2"
    clauses:
      - {id: depth-of-leg-assumed, when: fillets and not some(penetrated_weld), value: greatest(weld_leg), assume: safe}
      - id: depth-of-flange-assumed
        when: fillets and some(penetrated_weld)
        value: max(section_flange, greatest(weld_leg, fillet_weld))
        assume: safe
      - {id: depth-of-part-assumed, when: fully_penetrated, value: t1, assume: safe}
      - {id: depth-of-grooves-assumed, when: is_butt and not fully_penetrated, value: sides * throat, assume: safe}
