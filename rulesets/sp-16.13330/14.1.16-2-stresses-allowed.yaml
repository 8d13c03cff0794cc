# 14.1.16. Rwf·γc and Rwz·γc of formulas (176) and (177). Unlike the SNiP’s, they have no factor for the climate.
ref: 14.1.16
trust: code text

values:
  metal_resistance:
    value: Rwf * weld_service

  fusion_resistance:
    value: Rwz * weld_service

notes:
  # The design manual’s grooved tees are held against the same two
  grooved_tee_reading:
    title: Grooved tee joints
    ref: Design manual
    trust: secondary
    when: grooved_tee
    remark: SP 16 has no formulas for a grooved tee.
    reading: A grooved tee is checked by the SNiP's design manual, without its climate factors.
