# Direction of the force. Methods that credit a fillet for it.
applies: is_fillet and fillet_weld
ref: Textbook
trust: secondary

inputs:
  method:
    choices:
      iiw: IIW
      bauman: {en: Bauman, aliases: [МВТУ, МГТУ, Бауман]}
      butler-kulak: Butler–Kulak

values:
  by_direction:
    title: Method for the direction of load
    ref: definition
    says: the method is {method}
    denies: no method for the direction of load is chosen
    value: given(method) and method in (iiw, bauman, 'butler-kulak')

  eta:
    title: IIW factor for the weld metal
    symbol: η
    value: iiw_factors(weld_yield).eta

  throat_across:
    title: Normal stress and cross shear on the throat
    symbol: σ_⊥
    value: throat_stress * sin(angle) / sqrt(2)
    note: σ⊥ and τ⊥ are equal under one force.

  throat_along:
    title: Shear along the weld
    symbol: τ_∥
    value: throat_stress * cos(angle)

  direction_factor:
    title: Factor for the direction of load
    symbol: C
    when: evenly_loaded and by_direction
    clauses:
      - {id: bauman-flank, when: method is bauman and angle == 0, value: 1}
      - id: bauman-factor
        when: method is bauman and angle > 0
        value: C_alpha / sqrt(sin(angle)^2 + C_alpha^2 * cos(angle)^2)
      - id: butler-kulak-factor
        when: method is 'butler-kulak'
        value: 1 + limits.frontal_gain * sin(angle)^limits.frontal_power

  allowable_weld:
    when: by_direction
    clauses:
      - {id: iiw-allowable, overrides: fillet-in-shear, when: evenly_loaded and method is iiw, value: allowable * gamma}
      - id: iiw-without-gain
        overrides: fillet-in-shear
        when: not evenly_loaded and method is iiw
        value: min(allowable_shear, allowable * gamma / (sqrt(3) * eta))
        reading: >-
          With no gain from the IIW method, the lesser of the usual allowable shear and that of a flank weld by the IIW
          holds.

  throat_capacity:
    when: evenly_loaded and by_direction
    clauses:
      - {id: capacity-by-direction, when: method is not iiw, value: direction_factor * allowable_weld}
      - {id: capacity-by-iiw, when: method is iiw, value: allowable_weld / (eta * sqrt(2 + cos(angle)^2))}

checks:
  weld_metal:
    when: evenly_loaded and by_direction
    clauses:
      - {id: shear-by-direction, when: method is not iiw, check: throat_stress <= direction_factor * allowable_weld}
      - id: iiw-equivalent-stress
        when: method is iiw
        check: eta * sqrt(throat_across^2 + 3 * (throat_across^2 + throat_along^2)) <= allowable_weld

notes:
  no_gain_from_direction:
    title: No gain from the direction of load
    when: by_direction and not evenly_loaded
    remark: frontal welds are stiffer than flank welds, so the method gives a gain only to equal runs under one force
