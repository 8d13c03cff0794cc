# J2.4, table J2.5 (AWS table 4.3). With full penetration and matching filler the parts govern; a partial weld is
# checked on its throat too.
applies: grooved
ref: {aisc-360: Table J2.5, aws-d1.1: Table 4.3}
trust: {aisc-360: code text, aws-d1.1: unverified}

values:
  Ft_base:
    title: Available normal stress of the weaker part
    symbol: F_tBM
    unit: MPa
    show: yes

  Ft_groove:
    title: Available normal stress of a partial weld
    symbol: F_tw
    unit: MPa

  groove_action:
    title: Action on the groove weld
    ref: definition
    clauses:
      - id: action-combined
        otherwise: yes
        word: both
        reading: >-
          The code does not say how normal stress and shear combine here. Their utilisations are added as vectors.
      - {id: action-normal, when: V == 0 and (N == 0 or angle == 90 deg), word: normal}
      - {id: action-shear, when: M == 0 and (N == 0 or angle == 0) and (V != 0 or N != 0), word: shear}

checks:
  base_metal:
    clauses:
      - {id: groove-base-normal, when: groove_action is normal, check: normal_flow / t_grooved <= Ft_base, covers: [opening]}
      - id: groove-base-shear
        when: groove_action is shear
        check: "along_flow / t_grooved <= min(Fv_base1, Fv_base2)"
        covers: [opening]
      - id: groove-base-combined
        when: groove_action is both
        check: sqrt((normal_flow / (t_grooved * Ft_base))^2 + (along_flow / (t_grooved * min(Fv_base1, Fv_base2)))^2) <= 1
        covers: [opening]

  weld_metal:
    when: penetration is partial
    clauses:
      - id: groove-weld-normal
        when: groove_action is normal
        check: normal_flow / throat_total <= Ft_groove
      - {id: groove-weld-shear, when: groove_action is shear, check: along_flow / throat_total <= Fw}
      - id: groove-weld-combined
        when: groove_action is both
        check: sqrt((normal_flow / (throat_total * Ft_groove))^2 + (along_flow / (throat_total * Fw))^2) <= 1

notes:
  groove_root_bending:
    title: Partial weld on one side
    ref: definition
    when: penetration is partial and sides == 1 and groove_action is not shear
    not_checked: the throat lies off the middle of the plate, so the parts must be held against turning about it
