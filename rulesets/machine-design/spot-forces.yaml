# The force on the worst spot of a pattern. N and Fx act along x, V and Fy along y.
applies: is_spotted and not on_beam
ref: Textbook
trust: secondary

values:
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
  spot_pattern:
    title: Pattern of the spots
    ref: definition
    when: given(r_max) and given(sum_r2) and given(count) and (sum_r2 < r_max^2 or sum_r2 > count * r_max^2)
    needs: [r_max, sum_r2]
    invalid: "{count} spots, the farthest at {r_max}, cannot have a sum of squared distances of {sum_r2}"
