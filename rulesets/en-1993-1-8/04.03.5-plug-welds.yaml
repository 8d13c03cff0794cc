# 4.3.5. Plug welds in round holes through part 1. Their resistance is in 4.8.
applies: is_plug
trust: unverified

checks:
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
