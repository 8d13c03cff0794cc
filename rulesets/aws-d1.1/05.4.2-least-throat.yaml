# 5.4.2. The least throat of a partial weld, by the thickness that sets the least leg (7.13).
trust: secondary

values:
  throat_min:
    ref: 5.4.2
    when: grooved and penetration is partial
    clauses:
      - {id: throat-table-inch, when: inch_sizes, value: "min(inch_throats(t_governing).throat_min, t)"}
      - {id: throat-table-metric, when: not inch_sizes, value: "min(metric_throats(t_governing).throat_min, t)"}
