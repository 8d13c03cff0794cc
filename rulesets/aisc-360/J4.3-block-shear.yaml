# J4.3. Block shear of the gusset at a member’s end.
applies: (is_member_end and given(N) and N > 0 and width_stated) or plate_on_flanks
trust: code text

values:
  gusset_members:
    title: Members that tear one block
    symbol: n_g
    ref: definition
    printed: unless trivial
    value: min(sides, plate_count)

checks:
  block_shear:
    title: Block shear of the gusset
    kind: limit
    topic: strength
    ref: J4.3, formula (J4-5)
    check: gusset_members * plate_force <= rupture_factor * t2 * (factors.shear_ratio * yield2 * 2 * lag_length + tensile2 * lag_width)
    reading: The block is bounded by the welds, and the gusset’s own edges are taken to be far from it.
