# The section of the welds’ throats, each taken as a thin line. Welds share a load in proportion to their throats.
ref: definition
values:
  weld_area:
    title: Area of the throat
    symbol: A_i
    listed_for_welds: yes
    when: elastic
    value: weld_copies * weld_share * weld_throat * weld_length

  throat_area:
    title: Area of all the throats
    symbol: A_w
    value: total(weld_area)

  group_x:
    title: Centroid x
    symbol: x_c
    printed: unless trivial
    value: total(weld_area * weld_x) / throat_area

  group_y:
    title: Centroid y
    symbol: y_c
    printed: unless trivial
    value: total(weld_area * weld_y) / throat_area

  weld_Ix:
    title: Second moment about x
    symbol: I_x_i
    listed_for_welds: yes
    when: elastic and point_count > 1
    value: weld_area * ((weld_y - group_y)^2 + (weld_length * weld_uy)^2 / 12 + weld_radius^2 / 2)

  weld_Iy:
    title: Second moment about y
    symbol: I_y_i
    listed_for_welds: yes
    when: elastic and point_count > 1
    value: weld_area * ((weld_x - group_x)^2 + (weld_length * weld_ux)^2 / 12 + weld_radius^2 / 2)

  weld_Ixy:
    title: Product of inertia
    symbol: I_xy_i
    value: weld_area * ((weld_x - group_x) * (weld_y - group_y) + weld_length^2 * weld_ux * weld_uy / 12)

  throat_Ix:
    title: Second moment of the throats about x
    symbol: I_x
    value: total(weld_Ix)

  throat_Iy:
    title: Second moment of the throats about y
    symbol: I_y
    printed: unless trivial
    value: total(weld_Iy)

  throat_Ixy:
    title: Product of inertia of the throats
    symbol: I_xy
    printed: unless trivial
    value: total(weld_Ixy)

  throat_Ip:
    title: Polar moment of the throats
    symbol: I_p
    value: throat_Ix + throat_Iy

  thin_section:
    title: The throats lie on one line
    value: throat_Ix * throat_Iy - throat_Ixy^2 <= throat_area * throat_Ip * (0.05 mm)^2

  across_share:
    title: A weld takes shear across itself
    symbol: η
    printed: unless trivial
    clauses:
      - {id: group-shear-shared, otherwise: yes, value: 1}
      - id: group-shear-on-parallel-welds
        when: is_group and shear_path is parallel and (given(shear_path) or not is_ring) and not group_layout(group_outline).parallel
        value: 0
        reading: >-
          Each weld takes shear only along itself; a force with no weld along it is spread over all of them. Moments are
          still taken about the centroid.

  weld_Ax:
    title: Area that takes shear along x
    symbol: A_x_i
    clauses:
      - {id: line-along-x, when: not is_ring, value: weld_area * (length_factor * weld_ux^2 + across_share * weld_uy^2)}
      - {id: ring-along-x, when: is_ring, value: weld_area * (1 + across_share) / 2}

  weld_Ay:
    title: Area that takes shear along y
    symbol: A_y_i
    clauses:
      - {id: line-along-y, when: not is_ring, value: weld_area * (length_factor * weld_uy^2 + across_share * weld_ux^2)}
      - {id: ring-along-y, when: is_ring, value: weld_Ax}

  shear_area_x:
    title: Area of the throats that takes shear along x
    symbol: A_x
    value: total(weld_Ax)

  shear_area_y:
    title: Area of the throats that takes shear along y
    symbol: A_y
    value: total(weld_Ay)

  shear_area_xy:
    title: Coupling of the two shears, from sloping welds
    symbol: A_xy
    printed: unless trivial
    value: total(weld_area * (length_factor - across_share) * weld_ux * weld_uy)
