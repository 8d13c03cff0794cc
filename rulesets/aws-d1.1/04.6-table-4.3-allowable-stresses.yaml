# 4.6, table 4.3. Allowable stresses, for service loads.
ref: Table 4.3
trust: unverified

values:
  Fw:
    clauses: [{id: fillet-allowable, trust: secondary, value: factors.weld_ratio * weld_tensile}]

  Ft_groove:
    clauses: [{id: groove-tension-allowable, value: factors.partial_ratio * weld_tensile}]

  Fv_base1:
    clauses: [{id: part-1-shear-allowable, value: factors.shear_ratio * yield1}]

  Fv_base2:
    clauses: [{id: part-2-shear-allowable, value: factors.shear_ratio * yield2}]

  Fv_fused:
    value: Fv_base2

  Ft_base1:
    clauses: [{id: part-1-tension-allowable, value: factors.yield_ratio * yield1}]

  Ft_base2:
    clauses: [{id: part-2-tension-allowable, value: factors.yield_ratio * yield2}]

  Ft_base:
    clauses:
      - id: parts-tension-allowable
        when: grooved or penetrated_weld
        value: min(factors.yield_ratio * min(yield1, yield2), factors.rupture_ratio * min(tensile1, tensile2))
        reading: >-
          The code leaves the allowable tension of the parts to their own design code. The usual American allowable
          stresses are taken.

  parts_checked:
    clauses:
      - {id: parts-without-steel, when: not given(steel) and not given(yield1), value: no}

  Fr_base1:
    clauses: [{id: part-1-rupture-allowable, value: factors.rupture_ratio * tensile1}]

checks:
  weld_metal:
    clauses:
      - id: full-weld-shear
        when: grooved and penetration is full and filler_known and groove_action is not normal
        check: along_flow / t_grooved <= Fw

notes:
  base_metal_not_checked:
    reported_as: base_metal
    title: Shear in the base metal
    clauses:
      - id: steel-not-given
        when: fillets and not given(steel) and not given(yield1)
        needs: [steel]
        not_checked: the steel of part 1 is not given

  steel_asked:  # the weakest steel of the table
    title: Steel of the parts
    ref: definition
    when: fillets and not given(steel) and not given(yield1)
    suppose: {steel: A36}
