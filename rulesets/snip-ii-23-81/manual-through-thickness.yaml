# Not in the code: a tee in tension pulls part 2 through its thickness (the Z direction), by the 1984 design manual.
ref: Design manual
trust: secondary

values:
  Nz:
    title: Force through the thickness
    symbol: N_z
    unit: kN
    value: Nd * sin(angle)

  Rth:
    title: Design resistance through the thickness
    symbol: R_th
    unit: MPa
    show: yes
    when: joint is tee
    value: limits.Rth_ratio * Ru2

  z_area:
    title: Area pulled through the thickness
    symbol: A_z
    unit: mm2
    clauses:
      - id: z-area-partial-groove
        when: weld is groove and penetration is partial
        value: 2 * (groove_depth + limits.z_partial_groove * t1) * length
      - id: z-area-double-groove
        when: weld is groove and penetration is full and sides == 2
        value: limits.z_double_groove * t1 * length
      - id: z-area-single-groove
        when: weld is groove and penetration is full and sides == 1
        value: limits.z_single_groove * t1 * length

checks:
  through_thickness:
    title: Tension through the thickness (Z)
    kind: strength
    when: pulled_through and joint is tee and (sides == 2 or not two_sections)
    clauses:
      - {id: z-stress, when: not fillets, check: Nz / z_area <= Rth * gamma_c}
      - id: z-stress-under-a-fillet
        when: fillet_weld and weld_length > 0
        check: force_pull * intermittence * weld_share * weld_length / (limits.z_fillets / 2 * fillet_throat * whole_length) <= Rth * gamma_c
      - id: z-stress-under-a-flange
        when: penetrated_weld
        check: force_pull / (limits.z_single_groove * weld_wall) <= Rth * gamma_c
      - id: z-exempt-by-tensile-strength
        overrides: [z-stress, z-stress-under-a-fillet]
        when: two_sections and not penetrated_weld and tensile1 <= tensile2
        exempt: the attached part ({tensile1}) is no stronger than the part that it pulls on ({tensile2})
      - id: z-exempt-by-yield-strength
        overrides: z-stress
        when: not two_sections and sides == 2 and yield1 <= limits.z_exempt_ratio * yield2
        exempt: >-
          the attached part yields at {yield1}, at most {limits.z_exempt_ratio} of the {yield2} of the part that it
          pulls on

notes:
  through_thickness_not_checked:
    reported_as: through_thickness
    title: Tension through the thickness (Z)
    clauses:
      - id: z-one-sided
        when: pulled_through and joint is tee and sides == 1 and two_sections
        not_checked: there is no formula for a fillet or a partial groove on one side
      - id: z-corner
        when: pulled_through and joint is corner
        not_checked: there is no formula for a corner joint

  lamellar_risk:
    title: Risk of lamellar tearing
    when: pulled_through
    remark: >-
      The risk of tearing is greatest in plate over {limits.z_thick_plate} with much sulphur; part 2 is {t2} thick.
