# EN 1993-1-10, 3.2, table 3.2. Lamellar tearing of part 2.
ref: EN 1993-1-10, Table 3.2
trust: secondary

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

values:
  tearing_asked:
    title: Lamellar tearing is described
    says: the row describes lamellar tearing
    denies: the columns on lamellar tearing are blank
    ref: definition
    value: given(z_class) or given(z_form) or given(restraint) or given(weld_depth)

  Za:
    title: Share of the weld depth
    symbol: Z_a
    trust: code text
    value: z_depth(weld_depth).Za

  Zb:
    title: Share of the form of the joint
    symbol: Z_b
    trust: code text
    value: z_forms(z_form).Zb

  Zc:
    title: Share of the thickness
    symbol: Z_c
    trust: code text
    clauses:
      - {id: z-thickness, when: not static_compression, value: z_thickness(t2).Zc}
      - {id: z-thickness-compressed, when: static_compression, value: z_thickness(t2).Zc * factors.z_compression}

  Zd:
    title: Share of the restraint
    symbol: Z_d
    value: z_restraint(restraint).Zd

  Ze:
    title: Share of the preheat
    symbol: Z_e
    trust: code text
    value: z_preheat(preheat).Ze

  Z_Ed:
    title: Design Z value
    ref: EN 1993-1-10, 3.2
    show: yes
    when: tearing_asked
    value: Za + Zb + Zc + Zd + Ze

  z_of_the_weld:
    title: Share of the weld, from its size alone
    symbol: Z_w
    clauses:
      - id: z-of-penetrated-flanges
        when: fillets and some(penetrated_weld)
        value: z_depth(section_flange).Za + z_forms('penetrated').Zb
      - {id: z-of-fillets, when: fillets and not some(penetrated_weld), value: "z_depth(greatest(weld_leg, fillet_weld)).Za"}
      - {id: z-of-a-full-weld, when: is_butt and not given(depth), value: "z_depth(t1).Za + z_forms('penetrated').Zb"}
      - {id: z-of-grooves, when: is_butt and given(depth), value: "z_depth(depth).Za + z_forms('penetrated').Zb"}

  z_class_required:
    title: Z class required
    symbol: Z_req
    ref: EN 1993-1-1, Table 3.2
    show: yes
    when: tearing_asked
    value: z_classes(Z_Ed).required

  pulled_through:
    title: Part 2 is pulled through its thickness
    says: the load pulls on the face of part 2
    denies: the load does not pull on the face of part 2
    ref: definition
    value: >-
      joint in (tee, corner)
      and ((fillets and (group_Fz > 0 or some(force_pull > 0))) or (is_butt and N * sin(angle) + 6 * abs(M) / length > 0))

checks:
  lamellar_tearing:
    title: Lamellar tearing
    kind: limit
    topic: strength
    ref: EN 1993-1-10, 3.2
    when: tearing_asked
    check: z_class_required == 0 or z_class >= z_class_required

notes:
  lamellar_tearing_unchecked:
    reported_as: lamellar_tearing
    title: Lamellar tearing
    ref: EN 1993-1-10, 3.2
    when: not tearing_asked and joint in (tee, corner, flange)
    clauses:
      - id: lamellar_tearing_unchecked
        otherwise: yes
        advised: yes
        needs: [z_class]
        not_checked: the weld shrinks through the thickness of part 2, which may need a Z class
      - id: z-class-likely
        when: (fillets or is_butt) and z_classes(z_of_the_weld + z_thickness(t2).Zc).required > 0
        needs: [z_class]
        not_checked: part 2 is likely to need a Z class even if the weld can shrink freely

  tearing_against_load:
    title: Lamellar tearing against the load
    ref: definition
    clauses:
      - id: compression-that-pulls
        when: given(static_compression) and static_compression and pulled_through
        needs: [static_compression, N]
        invalid: part 2 is said to be only compressed, but the load pulls on it; a compressive force is negative
      - id: strain-denied
        overrides: compression-that-pulls
        when: given(z_form) and z_form is 'no-strain' and pulled_through
        needs: [z_form, joint]
        invalid: the load pulls on the face of part 2, and so strains it through its thickness
