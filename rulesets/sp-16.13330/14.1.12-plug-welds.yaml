# 14.1.12. Plug welds in holes or slots through part 1. They hold the parts together and carry no design force.
# For where they are allowed see 14.1.10 and 14.1.11. 14.1.13 (welds with bolts) is out of scope.
applies: weld is plug
ref: 14.1.12
trust: code text

checks:
  plug_load:
    title: Force on a plug weld
    kind: strength
    clauses:
      - id: plug-unloaded
        when: N == 0
        covers: [pitch, gamma_f, psi, gamma_n]
        exempt: the plugs only hold the parts together
      - id: plug-loaded
        when: N != 0
        fail: a plug weld may carry no design force, and this one has {N}; use fillets round the holes instead

  plug_depth:
    title: Least depth of the plug
    kind: limit
    when: given(depth)
    check: >-
      depth >= min(t1, placing.plug_filled) and depth >= placing.plug_depth_in_diameters * diameter
      and (not given(slot_length) or depth >= placing.plug_depth_in_lengths * slot_length)
    reading: The {placing.plug_filled} caps the depth that the thickness asks for; it does not forbid a deeper plug.

  plug_diameter:
    title: Least diameter of the hole
    kind: limit
    check: diameter >= t1 + placing.plug_margin

  plug_spacing:
    title: Least spacing of plugs
    kind: limit
    when: given(pitch)
    check: pitch >= placing.plug_spacing * diameter

notes:
  plug_details:
    title: Plug sizes
    when: not (given(pitch) and given(depth))
    needs: [pitch, depth]
    not_checked: the least spacing or the least depth of the plugs, whichever column is blank
