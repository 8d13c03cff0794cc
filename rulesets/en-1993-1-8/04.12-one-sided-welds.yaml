# 4.12. Local eccentricity of a weld on one side, whose root is then in tension.
ref: "4.12"
trust: unverified

values:
  root_opens:
    title: Tension at the root
    says: the weld is on one side, and its root may be in tension
    denies: no root of a one-sided weld is in tension
    value: >-
      checked_on_throat and (root_may_open
      or (not is_group and joint in (tee, corner, butt) and given(sides) and sides == 1
      and ((N > 0 and not given(angle)) or (is_butt and ((N > 0 and angle > 0) or M != 0)))))

  root_force:
    title: Force square to the weld
    symbol: F_⊥
    value: force_normal + force_across + force_any

  root_stress:
    title: Normal stress at the root
    symbol: σ_⊥,e
    value: root_force / (sqrt(2) * a) + 6 * root_force * root_eccentricity / a^2
    reading: The moment of the eccentricity bends the throat elastically, about the axis of the weld.

checks:
  root_bending:
    title: Throat under local eccentricity
    kind: strength
    when: given(root_eccentricity) and checked_on_throat and throat_carries and (root_opens or (lapped and root_force > 0))
    check: >-
      sqrt(root_stress^2 + 3 * (root_force^2 / 2 + force_along^2) / a^2) <= f_u / (beta_w * gamma_M2)
      and root_stress <= factors.normal_share * f_u / gamma_M2

  one_sided:
    title: Weld on one side
    kind: advice
    topic: strength
    when: not given(root_eccentricity) and root_opens
    warn: tension across a weld on one side opens its root; give the local eccentricity, or weld both sides

notes:
  local_eccentricity:
    title: Local eccentricity
    when: not given(root_eccentricity) and some(root_opens)
    needs: [root_eccentricity]
    not_checked: the bending of a one-sided weld about its own axis must be allowed for

  pull_asked:
    title: Direction of the force
    ref: definition
    when: fillets and (given(root_eccentricity) or on_unstiffened_flange) and evenly_loaded and not given(angle)
    suppose: {angle: 90 deg}
