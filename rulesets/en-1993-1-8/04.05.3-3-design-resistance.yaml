# 4.5.3. The directional method (4.5.3.2) and the simplified method (4.5.3.3).
ref: "4.5.3.2"
trust: secondary

inputs:
  method:
    choices:
      directional: {en: directional, aliases: [направленный, спрямований]}
      simplified: simplified
    clauses:
      # Either method satisfies the standard, so a pass by one is a pass.
      - {id: directional-assumed, word: directional, assume: safe}

values:
  directional:
    title: Directional method
    says: the directional method applies
    denies: the simplified method applies
    ref: "4.5.3.1"
    clauses:
      - {id: method-as-chosen, otherwise: yes, value: method is directional}
      - id: skewed-is-simplified
        when: skewed
        value: no
        reading: A skewed weld is checked by the simplified method, which is safe however the throat lies.

  fvw_d:
    title: Design shear strength of the weld
    symbol: f_vw,d
    ref: "4.5.3.3"
    show: yes
    when: fillets or (is_butt and not fully_penetrated) or is_plug
    value: f_u / (sqrt(3) * beta_w * gamma_M2)

  throat_carries:
    title: The weld has a section to carry its load
    ref: definition
    value: (fillets and welds_carry) or (not fillets and ((joint is flange and not given(length)) or run_length > 0))

checks:
  weld_metal:
    title: Strength of the weld
    kind: strength
    when: checked_on_throat
    clauses:
      - id: directional-method
        when: directional
        check: sigma_eq <= f_u / (beta_w * gamma_M2)
        covers: [opening]
      - id: simplified-method
        ref: "4.5.3.3"
        when: not directional
        check: force_resultant / a <= fvw_d
        covers: [opening]
      - id: joint-too-long
        ref: "4.11"
        overrides: [directional-method, simplified-method]
        when: end_loaded and long_weld_factor <= 1e-6 and (not is_group or force_along > weld_resistance)
        fail: a lap of {lap_length} is so long that its reduction factor leaves no resistance

  normal_stress:
    title: Normal stress on the throat
    kind: strength
    when: checked_on_throat and directional and throat_carries
    clauses:
      - id: normal-stress
        otherwise: yes
        check: sigma_perp + force_any / a <= factors.normal_share * f_u / gamma_M2
      - id: normal-stress-on-the-other-side
        when: force_normal > 0 and force_across > 0
        check: (force_normal + force_across) / (sqrt(2) * a) + force_any / a <= factors.normal_share * f_u / gamma_M2
      - id: normal-stress-at-worst
        overrides: normal-stress-on-the-other-side
        when: fillets and evenly_loaded and not given(angle)
        check: length_factor * abs(N) / (sqrt(2) * a * lw) <= factors.normal_share * f_u / gamma_M2
        reading: With no angle given, this check takes the force square to the weld, which is its worst.

notes:
  angle_decides:
    title: Direction of the force
    ref: definition
    when: >-
      is_runs and not given(angle) and angle == 0 deg and directional and throat_carries
      and sigma_eq > f_u / (beta_w * gamma_M2) and sqrt(2 / 3) * sigma_eq <= f_u / (beta_w * gamma_M2)
    remark: >-
      With no angle given, the force is taken along the weld, which is its worst. Square to the force, this weld would
      be strong enough: give the angle.
