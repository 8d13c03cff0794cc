# The throat of a fillet weld, and how much of its length counts.
applies: fillets
ref: "4.5.1"
trust: code text

inputs:
  leg:
    symbol: z
    clauses:
      - id: throat-needed
        ref: "4.5.2"
        when: not given(throat)
        needs: [throat, leg]
        unknown: {en: give the throat or the leg, ru: укажите толщину шва или катет, uk: вкажіть товщину шва або катет}

  angle:
    clauses:
      - {id: flank-force-assumed, value: 0 deg, assume: yes}

values:
  weld_leg:
    symbol: z

  a:
    title: {en: Effective throat, ru: Эффективная толщина шва, uk: Ефективна товщина шва}
    ref: "4.5.2"
    show: yes
    clauses:
      - {id: effective-throat, when: fillet_weld, value: nominal_throat}

  fillet_throat: {ref: "4.5.2", value: a}

  run_end_loss:
    clauses:
      - {id: a-throat-at-each-end, when: fillet_weld, value: 2 * a}
      - {id: penetrated-to-the-ends, ref: "4.7.1", when: penetrated_weld, value: 0 mm}

  lw:
    show: yes

  long_weld_factor:
    ref: "4.11"
    trust: secondary
    clauses:
      - id: long-joint
        when: fillet_weld and not is_flange and lap_length > factors.long_joint * a
        value: factors.long_joint_start - factors.long_joint_slope * lap_length / (factors.long_joint * a)
        reading:
          en: "The lap is measured over all its welds, gaps included, and the factor acts on the force along a weld."
          ru: "Длина нахлёстки отсчитывается по всем её швам вместе с промежутками, а коэффициент действует на усилие вдоль шва."
          uk: "Довжина напустки відлічується по всіх її швах разом із проміжками, а коефіцієнт діє на зусилля вздовж шва."
      # The formula has no floor. A trace in place of 0 leaves a force across the weld computable.
      - id: no-length-counts
        overrides: long-joint
        when: >-
          fillet_weld and not is_flange
          and factors.long_joint_slope * lap_length >= factors.long_joint_start * factors.long_joint * a
        value: 1e-6

  weld_resistance: {ref: "4.5.3.3", trust: secondary, value: fvw_d * a}
