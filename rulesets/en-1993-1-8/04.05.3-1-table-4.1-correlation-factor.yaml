# 4.5.3.2, table 4.1. The tensile strength of the weaker part, and its correlation factor.
trust: secondary

inputs:
  beta_w:
    ref: Table 4.1
    when: fillets or (is_butt and not fully_penetrated) or weld is plug
    clauses:
      - id: beta-w-of-part-1
        when: given(steel) and tensile1 < tensile2
        value: grades(steel).beta_w
      - id: beta-w-of-part-2
        when: part_2_has_grade and tensile2 < tensile1
        value: grades(steel2).beta_w
      - id: beta-w-of-equal-parts
        when: given(steel) and tensile1 == tensile2
        value: max(grades(steel).beta_w, grades(steel2).beta_w)
      - id: beta-w-of-the-strength
        when: not given(steel) and not (given(steel2) and tensile2 < tensile1) and beta_w_shortfall > 0
        value: least_beta_w
        reading: A steel with no grade takes no less than the table gives the grades of its strength.
      - id: beta-w-without-grade
        otherwise: yes
        value: factors.ungraded_beta_w
        assume: safe

values:
  f_u:
    title: Tensile strength of the weaker part
    ref: "4.5.3.2"
    clauses:
      - {id: f_u, otherwise: yes, value: "min(tensile1, tensile2)"}

  least_beta_w:
    title: Least correlation factor for the strength
    symbol: β_w,min
    printed: in place
    ref: Table 4.1
    clauses:
      - {id: least-beta-w-by-tensile, when: not given(yield1), value: "correlation('tensile', min(tensile1, tensile2)).beta_w"}
      - id: least-beta-w-by-both
        when: given(yield1)
        value: max(correlation('tensile', min(tensile1, tensile2)).beta_w, correlation('yield', f_y).beta_w)

  beta_w_shortfall:
    title: Shortfall of the stated correlation factor
    symbol: Δβ_w
    ref: definition
    clauses:
      - {id: no-beta-w-stated, when: not given(beta_w), value: 0}
      - {id: beta-w-against-the-least, when: given(beta_w), value: least_beta_w - entered(beta_w)}
