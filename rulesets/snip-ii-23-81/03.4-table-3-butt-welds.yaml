# 3.4, table 3. A butt weld is designed by the yield resistance of the weaker steel.
trust: secondary

values:
  butt_base_resistance:
    ref: Table 3
    value: Ry
