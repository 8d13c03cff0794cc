# 4.8. The design resistance of plug welds.
applies: is_plug
trust: unverified

inputs:
  count:
    clauses:
      - {id: one-plug-assumed, value: 1, assume: safe}

checks:
  weld_metal:
    clauses:
      - id: plug-shear
        ref: "4.8"
        check: abs(N) / (count * pi * diameter^2 / 4) <= fvw_d
        covers: [pitch]
        note: A plug carries only shear in the plane of the lap, never a pull.
