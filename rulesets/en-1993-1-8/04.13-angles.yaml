# 4.13. An unequal angle welded on by its shorter leg counts as an equal angle of that leg.
applies: is_angles and given(section)
ref: "4.13"
trust: unverified

values:
  effective_area:
    title: Effective area of the angle
    symbol: A_eff
    unit: mm2
    show: yes
    when: on_its_short_leg
    value: area - (section_h - section_b) * section_web

checks:
  short_leg_angle:
    title: Angle welded by its shorter leg
    kind: limit
    topic: strength
    when: given(N) and on_its_short_leg
    check: abs(Nd) / (count * effective_area) <= member_stress

notes:
  leg_asked_beside_a_share:
    title: Attached leg
    ref: definition
    when: section_b < section_h and not given(attached_leg) and given(heel_share)
    suppose: {attached_leg: short}
