# 13.3, 13.4. Where part 2 may tear in layers.
trust: code text

values:
  tearing_asked:
    title: Lamellar tearing is described
    says: the row asks for a Z class
    denies: the columns on the Z class are blank
    ref: definition
    value: given(z_class) or given(z_form) or given(restraint)

  thick_in_a_tee:
    title: Thick part in a tee or corner
    says: part 2 of a tee or corner is {t2} thick
    denies: the joint is not a tee or corner on a thick part
    ref: "13.3"
    value: t2 >= z_factors.thick_in_tee and joint in (tee, corner, flange)

  may_be_pulled:
    title: Part 2 may be pulled through its thickness
    says: part 2 may be pulled through its thickness
    denies: the loads do not pull part 2 through its thickness
    ref: definition
    clauses:
      - {id: pull-by-the-loads, when: not given(only) and joint is not flange, value: pulled_through or (given(member) and member is end-plate)}
      - id: pull-by-a-hung-load
        when: not given(only) and joint is flange
        value: given(P) and P != 0 and not (given(loaded_flange) and loaded_flange is top and P > 0)
      - {id: pull-without-loads, when: given(only), value: yes}

  tearing_prone:
    title: Risk of lamellar tearing
    says: part 2, {t2} thick, may tear in layers
    denies: part 2, {t2} thick, is not likely to tear in layers here
    ref: "13.3"
    value: (thick_in_a_tee and may_be_pulled) or t2 > z_factors.thick

notes:
  lamellar_tearing_unchecked:
    reported_as: lamellar_tearing
    title: Lamellar tearing
    ref: "13.3"
    when: not tearing_asked and tearing_prone
    needs: [z_class]
    not_checked: part 2, {t2} thick, needs a Z class
