# Spots under a moment in the plane: a grid whose rows lie along y, or any pattern by its r_max and sum_r2.
applies: is_spotted and not on_beam
ref: Textbook
trust: secondary

inputs:
  r_max:
    title: Distance of the farthest spot
    symbol: r_max
    unit: mm
    range: "> 0"
    help: From the centroid or the axis of an irregular pattern
    clauses:
      - {id: farthest-from-centroid, when: spots_in_grid and not about_axis, value: sqrt(spot_reach_x^2 + spot_reach_y^2)}
      - {id: farthest-from-axis, when: spots_in_grid and about_axis, value: spot_reach_y}

  sum_r2:
    title: Sum of squared distances of the spots
    symbol: Σr²
    unit: mm2
    range: "> 0"
    help: Measured as r_max is
    clauses:
      - {id: squares-about-centroid, when: spots_in_grid and not about_axis, value: spot_sum_x2 + spot_sum_y2}
      - {id: squares-about-axis, when: spots_in_grid and about_axis, value: spot_sum_y2}

  method:
    clauses:
      - {id: spots-about-centroid-assumed, word: polar, assume: yes, else_likely: [axial]}

values:
  spot_moment:
    title: Moment in the plane of the spots
    symbol: M_s
    ref: definition
    value: abs(M) + abs(Mz)

  spots_twisted:
    title: Spots under a moment
    ref: definition
    says: a moment acts in the plane of the spots
    denies: no moment acts in the plane of the spots
    value: bent or (given(Mz) and Mz != 0)

  about_axis:
    title: Distances from the axis
    ref: definition
    says: distances are from the pattern's axis
    denies: distances are from the pattern's centroid
    value: method is axial

  spots_in_grid:
    title: Spots in full rows
    ref: definition
    says: the spots stand in full rows
    denies: the spots are not given as full rows
    value: not given(r_max) and not given(sum_r2) and row_count * per_row == count

  spot_reach_x:
    title: Distance of the outer row
    symbol: x_max
    ref: definition
    clauses:
      - {id: one-row-of-spots, when: row_count == 1, value: 0 mm}
      - {id: rows-of-spots, when: row_count > 1, value: (row_count - 1) * row_spacing / 2}

  spot_reach_y:
    title: Distance of the last spot in a row
    symbol: y_max
    ref: definition
    clauses:
      - {id: one-spot-a-row, when: per_row == 1, value: 0 mm}
      - {id: spots-in-a-row, when: per_row > 1, value: (per_row - 1) * pitch / 2}

  spot_sum_x2:
    title: Sum of squares along x
    symbol: Σx²
    ref: definition
    value: count * spot_reach_x^2 * (row_count + 1) / (3 * max(row_count - 1, 1))

  spot_sum_y2:
    title: Sum of squares along y
    symbol: Σy²
    ref: definition
    value: count * spot_reach_y^2 * (per_row + 1) / (3 * max(per_row - 1, 1))
