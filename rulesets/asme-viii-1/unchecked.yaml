# Limitations of a type that the row gives nothing to check by.
applies: through_plate and not seamless
ref: Table UW-12
trust: code text

notes:
  seam_unchecked:
    reported_as: seam_direction
    title: Seam direction
    clauses:
      - id: seam-not-given
        when: not given(seam) and table_type >= 3 and table_type != 4
        needs: [seam]
        not_checked: type {table_type} is for circumferential seams only

  diameter_unchecked:
    reported_as: max_diameter
    title: Greatest diameter
    clauses:
      - id: diameter-not-given
        when: not diameter_known and diameter_limited
        needs: [outside_diameter]
        not_checked: type {table_type} is limited to an outside diameter of {limits.outside_diameter}

  part_unchecked:
    reported_as: attached_part
    title: Part attached
    clauses:
      - id: attached-part-not-given
        when: not given(attaches) and table_type >= 5
        needs: [attaches]
        not_checked: a lap joint with one fillet is for heads only, or with plug welds for heads and jackets

  single_lap_details:
    title: Details of a lap joint with one fillet
    when: table_type >= 5
    not_checked: the table also limits the kind of head, the side of the fillet and the place of the plugs

  short_overlap:
    title: A short overlap
    ref: UW-9(e)
    trust: unverified
    when: is_lap and given(overlap) and overlap < limits.lap_walls * max(t1, t2)
    needs: [overlap]
    not_checked: >-
      an overlap of {overlap} may be under the least that UW-9(e) allows, whose text this library was not checked
      against
