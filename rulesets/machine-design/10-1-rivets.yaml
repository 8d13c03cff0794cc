# Rivets. The four ways in which a riveted seam breaks. With two covers, t2 is their sum.
ref: Textbook
trust: secondary

values:
  is_riveted:
    title: Riveted seam
    ref: definition
    says: it is a riveted lap or butt joint
    denies: it is not a riveted lap or butt joint
    value: weld is rivet and not is_group and joint in (lap, butt)

  rivet_area:
    title: Shear area of one rivet
    symbol: A_r
    value: planes * pi * diameter^2 / 4

  net_area:
    title: Net area of the plate
    symbol: A_n
    value: t * (width - per_row * diameter)

  working_stress:
    clauses:
      - id: riveted-working-stress
        when: is_riveted and net_area > 0
        value: max(abs(N) / net_area, abs(N) / (count * rivet_area))

  count_required:
    title: Rivets needed
    symbol: z_req
    show: yes
    when: is_riveted
    value: >-
      ceil(max(abs(N) / (rivet_area * allowable_rivet_shear), abs(N) / (t * diameter * allowable_bearing), limits.least_rivets))

checks:
  rivet_shear:
    title: Shear of the rivets
    kind: strength
    when: is_riveted
    check: abs(N) / (count * rivet_area) <= allowable_rivet_shear
    covers: [pitch]

  rivet_bearing:
    title: Bearing of the rivets
    kind: strength
    when: is_riveted
    check: abs(N) / (count * t * diameter) <= allowable_bearing

  net_section:
    title: Net section of the plate
    kind: strength
    when: is_riveted
    clauses:
      - {id: plate-through-holes, check: abs(N) / net_area <= allowable_plate}
      - id: holes-wider-than-plate
        overrides: plate-through-holes
        when: width <= per_row * diameter
        fail: a row of {per_row} holes of {diameter} leaves nothing of a plate {width} wide

  edge_shear:
    title: Shear of the plate's edge
    kind: strength
    when: is_riveted
    clauses:
      - {id: plate-to-edge, check: abs(N) / (count * 2 * t * (edge - diameter / 2)) <= allowable_edge}
      - id: hole-breaks-edge
        overrides: plate-to-edge
        when: edge <= diameter / 2
        fail: a hole of {diameter} at {edge} from the edge breaks through it

  min_count:
    title: Least number of rivets
    kind: limit
    when: is_riveted
    check: count >= limits.least_rivets

  row_fits:
    title: The row fits the plate
    kind: limit
    ref: definition
    when: is_riveted and given(pitch)
    check: (per_row - 1) * pitch + diameter < width
