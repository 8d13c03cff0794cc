# 11.16, 13.34*. The part of a wheel load that the flange welds carry.
applies: flange_joint and wheel_counts
ref: "11.16, 13.34*"
trust: secondary

inputs:
  gamma_f1:
    clauses: [{id: no-wheel-factor-assumed, value: 1, assume: yes, else_likely: 1.4}]

  web_bears:
    clauses:
      - {id: web-bearing-not-assumed, value: no, assume: safe}

  wheel_share:
    ref: Textbook
    clauses:
      - {id: whole-wheel-load, otherwise: yes, value: 1}
      - {id: web-takes-the-rest, when: weld is fillet and P > 0 and web_bears, value: connections.bearing_web_share}

values:
  wheel_pressure:
    value: wheel_share * gamma_f1 * load_factor * abs(P) / lef
