# 4.7.1. A fully penetrated weld is as strong as the weaker part, which is checked elastically. No partial weld is
# stronger.
applies: is_butt
ref: "4.7.1; EN 1993-1-1, 6.2.1"
trust: secondary

values:
  butt_thickness:
    title: Thickness of the welded section
    symbol: t_w
    ref: definition
    clauses:
      - {id: section-of-thinner-part, when: joint is butt, value: t}
      - {id: section-of-attached-part, when: joint is not butt, value: t1}

  butt_area:
    title: Area of the welded section
    symbol: A_w
    ref: definition
    clauses:
      - {id: one-section, otherwise: yes, value: butt_thickness * length}
      - id: several-sections
        when: given(runs) and runs > 1
        value: butt_thickness * length * max(floor(runs / sides), 1)

  butt_sigma:
    title: Normal stress
    symbol: σ_Ed
    when: joint is not flange
    value: abs(N) * sin(angle) / butt_area + 6 * abs(M) / (butt_area * length)

  butt_tau:
    title: Greatest shear stress
    symbol: τ_Ed
    clauses:
      - {id: shear-in-section, when: joint is not flange, value: (abs(N) * cos(angle) + 3 / 2 * abs(V)) / butt_area}
      - {id: shear-in-web, when: joint is flange, value: shear_flow / t1}

  butt_sheared:
    title: The section carries shear
    says: the section carries shear
    denies: the section carries no shear
    ref: definition
    value: joint is flange or angle < 90 deg or (given(V) and V != 0)

checks:
  butt_normal:
    title: Normal stress in the weaker part
    kind: strength
    when: fully_penetrated and joint is not flange
    check: butt_sigma <= f_y / gamma_M0
    covers: [opening]

  butt_shear:
    title: Shear in the weaker part
    kind: strength
    when: fully_penetrated and butt_sheared
    check: butt_tau <= f_y / (sqrt(3) * gamma_M0)

  butt_combined:
    title: Normal stress with shear
    kind: strength
    when: fully_penetrated and joint is not flange and butt_sheared
    check: sqrt(butt_sigma^2 + 3 * butt_tau^2) <= f_y / gamma_M0
    reading: The greatest normal and shear stresses are taken at one point, which is on the safe side.

  parent_metal:
    title: The weaker part beside a partial weld
    kind: strength
    when: not fully_penetrated
    clauses:
      - {id: section-beside-a-partial-weld, when: joint is not flange, check: sqrt(butt_sigma^2 + 3 * butt_tau^2) <= f_y / gamma_M0}
      - {id: web-beside-a-partial-weld, when: joint is flange, check: butt_tau <= f_y / (sqrt(3) * gamma_M0)}
