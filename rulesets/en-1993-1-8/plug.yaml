# Plug welds in round holes through part 1.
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

  plug_diameter:
    title: Least diameter of the hole
    kind: limit
    ref: "4.3.5"
    trust: secondary
    check: diameter >= t1 + limits.plug_margin

notes:
  plug_details:
    title: Details of plug welds
    ref: "4.3.5"
    not_checked: how deep the holes are filled, and their spacing against local buckling
