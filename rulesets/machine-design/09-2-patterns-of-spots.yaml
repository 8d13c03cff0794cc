# Spot welds under a moment in the plane: a grid whose rows lie along y, or any pattern by its r_max and sum_r2.
applies: is_spotted and not on_beam
ref: Textbook
trust: secondary

inputs:
  r_max:
    clauses:
      - {id: farthest-from-centroid, when: spots_in_grid and not about_axis, value: sqrt(spot_reach_x^2 + spot_reach_y^2)}
      - {id: farthest-from-axis, when: spots_in_grid and about_axis, value: spot_reach_y}

  sum_r2:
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

  # The force on the worst spot. N and Fx act along x, V and Fy along y
  spot_force_x:
    title: Direct force on a spot along x
    symbol: T_x
    value: (abs(N) + abs(Fx)) / count

  spot_force_y:
    title: Direct force on a spot along y
    symbol: T_y
    value: (abs(V) + abs(Fy)) / count

  spot_force_moment:
    title: Force on the farthest spot from the moment
    symbol: T_M
    value: spot_moment * r_max / sum_r2

  spot_force:
    title: Force on the worst spot
    symbol: T
    clauses:
      - {id: spot-without-moment, when: not spots_twisted, value: sqrt(spot_force_x^2 + spot_force_y^2)}
      - id: corner-spot
        when: spots_twisted and spots_in_grid and not about_axis
        value: >-
          sqrt((spot_force_x + spot_force_moment * spot_reach_y / r_max)^2
          + (spot_force_y + spot_force_moment * spot_reach_x / r_max)^2)
      - id: spot-farthest-from-axis
        when: spots_twisted and spots_in_grid and about_axis
        value: sqrt((spot_force_x + spot_force_moment)^2 + spot_force_y^2)
      - id: spot-of-any-pattern
        when: spots_twisted and not spots_in_grid
        value: spot_force_moment + sqrt(spot_force_x^2 + spot_force_y^2)
        reading: >-
          Where the farthest spot lies is not known, so the direct shear is added to that from the moment in the worst
          direction.

checks:
  # The force on the worst spot. N and Fx act along x, V and Fy along y
  spot_shear:
    when: spots_twisted
    clauses:
      - id: single-spot-under-moment
        overrides: [spot-in-shear, spot-at-given-stress]
        when: count == 1
        fail: a single spot has no lever arm to carry a moment
      - id: spots-on-the-axis
        overrides: [spot-in-shear, spot-at-given-stress]
        when: count > 1 and about_axis and spots_in_grid and per_row == 1
        needs: [method]
        unknown: all the spots lie on the axis, so the axial method gives no answer; use polar

notes:
  # The force on the worst spot. N and Fx act along x, V and Fy along y
  spot_pattern:
    title: Pattern of the spots
    ref: definition
    when: given(r_max) and given(sum_r2) and given(count) and (sum_r2 < r_max^2 or sum_r2 > count * r_max^2)
    needs: [r_max, sum_r2]
    invalid: "{count} spots, the farthest at {r_max}, cannot have a sum of squared distances of {sum_r2}"
