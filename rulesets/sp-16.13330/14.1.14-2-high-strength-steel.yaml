# 14.1.14. A butt weld in high-strength steel is designed by its tensile strength.
applies: butt_joint

values:
  butt_base_resistance:
    ref: 14.1.14
    trust: secondary
    clauses:
      - {id: butt-by-yield, when: Ryn_max <= limits.butt_yield, value: Ry}
      - id: butt-by-tensile-strength
        when: Ryn_min > limits.butt_yield
        value: Ru / limits.gamma_u
        reading: The reduction for a weld in tension that is not fully inspected applies to high-strength steel too.
      - id: butt-part-1-high-strength
        when: yield1 > limits.butt_yield and yield2 <= limits.butt_yield
        value: min(Ru1 / limits.gamma_u, Ry2)
      - id: butt-part-2-high-strength
        when: yield1 <= limits.butt_yield and yield2 > limits.butt_yield
        value: min(Ry1, Ru2 / limits.gamma_u)
