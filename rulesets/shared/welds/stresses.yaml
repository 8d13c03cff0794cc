# The stresses in an elastic section at one point of a weld: each end of a line, or the worst points of a ring.
# x and y are measured from the centroid.
applies: elastic
ref: definition
values:
  ring_x:
    title: Direction of the point, x
    value: >-
      ring_point(number(point), group_Fz / throat_area, -group_My * ring_bending, group_Mx * ring_bending,
      either_My * ring_bending, either_Mx * ring_bending, shear_x, shear_y, either_shear_x, either_shear_y,
      group_Mz * ring_bending / 2, either_Mz * ring_bending / 2).x

  ring_y:
    title: Direction of the point, y
    value: >-
      ring_point(number(point), group_Fz / throat_area, -group_My * ring_bending, group_Mx * ring_bending,
      either_My * ring_bending, either_Mx * ring_bending, shear_x, shear_y, either_shear_x, either_shear_y,
      group_Mz * ring_bending / 2, either_Mz * ring_bending / 2).y

  ring_bending:
    title: Stress in the ring under a unit moment
    printed: in place
    value: weld_radius / throat_Ix

  half_length:
    title: Distance of the point from the middle of its weld
    printed: in place
    clauses:
      - {id: far-end, when: number(point) == 1, value: weld_length / 2}
      - {id: near-end, when: number(point) > 1, value: -weld_length / 2}

  point_x:
    title: The point, from the centroid along x
    symbol: x
    printed: unless trivial
    clauses:
      - {id: x-of-an-end, when: not is_ring, value: weld_x - group_x + weld_ux * half_length}
      - {id: x-on-a-ring, when: is_ring, value: weld_radius * ring_x}

  point_y:
    title: The point, from the centroid along y
    symbol: y
    printed: unless trivial
    clauses:
      - {id: y-of-an-end, when: not is_ring, value: weld_y - group_y + weld_uy * half_length}
      - {id: y-on-a-ring, when: is_ring, value: weld_radius * ring_y}

  tangent_x:
    title: Direction of the weld at the point, x
    symbol: u_x
    printed: unless trivial
    clauses:
      - {id: tangent-x-of-a-line, when: not is_ring, value: weld_ux}
      - {id: tangent-x-of-a-ring, when: is_ring, value: 0 - ring_y}

  tangent_y:
    title: Direction of the weld at the point, y
    symbol: u_y
    printed: unless trivial
    clauses:
      - {id: tangent-y-of-a-line, when: not is_ring, value: weld_uy}
      - {id: tangent-y-of-a-ring, when: is_ring, value: ring_x}

  shear_x:
    title: Shear stress along x
    printed: in place
    clauses:
      - {id: shear-x, when: shear_area_xy == 0, value: group_Fx / shear_area_x}
      - id: shear-x-on-sloping-welds
        when: shear_area_xy != 0
        value: (group_Fx * shear_area_y - group_Fy * shear_area_xy) / (shear_area_x * shear_area_y - shear_area_xy^2)

  shear_y:
    title: Shear stress along y
    printed: in place
    clauses:
      - {id: shear-y, when: shear_area_xy == 0, value: group_Fy / shear_area_y}
      - id: shear-y-on-sloping-welds
        when: shear_area_xy != 0
        value: (group_Fy * shear_area_x - group_Fx * shear_area_xy) / (shear_area_x * shear_area_y - shear_area_xy^2)

  either_shear_x:
    title: Shear stress along x, of either sign
    printed: in place
    value: either_Fx / shear_area_x

  either_shear_y:
    title: Shear stress along y, of either sign
    printed: in place
    value: either_Fy / shear_area_y

  twist_x:
    title: Stress along x from the moment in the plane
    printed: in place
    clauses:
      - {id: polar-twist-x, otherwise: yes, value: 0 - group_Mz * point_y / throat_Ip}
      - {id: no-twist-x, overrides: all, when: group_Mz == 0, value: 0}

  twist_y:
    title: Stress along y from the moment in the plane
    printed: in place
    clauses:
      - {id: polar-twist-y, otherwise: yes, value: group_Mz * point_x / throat_Ip}
      - {id: no-twist-y, overrides: all, when: group_Mz == 0, value: 0}

  either_twist:
    title: Stress at unit distance from a torque of either sign
    printed: in place
    clauses:
      - {id: either-twist, when: either_Mz != 0, value: either_Mz / throat_Ip}
      - {id: no-either-twist, when: either_Mz == 0, value: 0}

  bending_x:
    title: Stress under a unit moment about x
    printed: in place
    clauses:
      - {id: bent-about-x, otherwise: yes, value: (throat_Iy * point_y - throat_Ixy * point_x) / (throat_Ix * throat_Iy - throat_Ixy^2)}
      - {id: bent-about-principal-x, when: not thin_section and throat_Ixy == 0, value: point_y / throat_Ix}
      - {id: line-bent-about-x, when: thin_section, value: point_y / throat_Ip}
      - {id: not-bent-about-x, overrides: all, when: group_Mx == 0 and either_Mx == 0, value: 0}

  bending_y:
    title: Stress under a unit moment about y
    printed: in place
    clauses:
      - {id: bent-about-y, otherwise: yes, value: (throat_Ix * point_x - throat_Ixy * point_y) / (throat_Ix * throat_Iy - throat_Ixy^2)}
      - {id: bent-about-principal-y, when: not thin_section and throat_Ixy == 0, value: point_x / throat_Iy}
      - {id: line-bent-about-y, when: thin_section, value: point_x / throat_Ip}
      - {id: not-bent-about-y, overrides: all, when: group_My == 0 and either_My == 0, value: 0}

  signed_stress:
    title: Normal stress, tension positive
    printed: in place
    value: group_Fz / throat_area + group_Mx * bending_x - group_My * bending_y

  either_stress:
    title: Normal stress from moments of either sign
    printed: in place
    value: abs(either_Mx * bending_x) + abs(either_My * bending_y)

  stress_along:
    title: Stress along the weld
    printed: in place
    value: >-
      abs((shear_x + twist_x / length_factor) * tangent_x + (shear_y + twist_y / length_factor) * tangent_y)
      + abs(either_shear_x * tangent_x + either_shear_y * tangent_y)
      + abs((point_x * tangent_y - point_y * tangent_x) * either_twist / length_factor)

  stress_across:
    title: Stress across the weld, in the plane
    printed: in place
    value: >-
      abs((across_share * shear_y + twist_y) * tangent_x - (across_share * shear_x + twist_x) * tangent_y)
      + across_share * abs(either_shear_y * tangent_x - either_shear_x * tangent_y)
      + abs((point_x * tangent_x + point_y * tangent_y) * either_twist)
