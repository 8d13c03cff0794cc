# Table UW-12. Where each type of joint may be used, and what the row gives nothing to check by.
applies: through_plate and not seamless
ref: Table UW-12
trust: code text

inputs:
  outside_diameter:
    clauses:
      - id: diameter-is-outside-diameter
        when: is_butt and given(diameter) and not given(inside_diameter) and not on_shell
        value: diameter
        assume: safe
      - id: outside-from-inside
        ref: definition
        when: given(inside_diameter) or (on_shell and given(diameter))
        value: inside_diameter + 2 * t

values:
  diameter_known:
    title: Outside diameter given
    ref: definition
    says: the outside diameter is given
    denies: the outside diameter is not given
    value: given(outside_diameter) or given(inside_diameter) or ((is_butt or on_shell) and given(diameter))

  diameter_limited:
    title: Diameter is limited
    says: type {table_type} is limited in diameter
    denies: this joint may have any diameter
    value: table_type == 3 or (table_type == 5 and (not given(attaches) or attaches is head))

checks:
  max_thickness:
    title: Greatest thickness for the type
    kind: limit
    clauses:
      - {id: thickness-of-type, when: table_type >= 3, check: t <= thicknesses(table_type).greatest}
      - id: thickness-of-longitudinal-lap
        overrides: thickness-of-type
        when: table_type == 4 and t > limits.longitudinal_lap and t <= thicknesses(table_type).greatest and seam is longitudinal
        check: t <= limits.longitudinal_lap
      - id: shell-at-plugged-head
        overrides: thickness-of-type
        when: table_type == 5 and t2 > limits.plugged_head and t <= thicknesses(table_type).greatest and attaches is head
        check: t2 <= limits.plugged_head
      - id: plugged-jacket
        overrides: thickness-of-type
        when: >-
          table_type == 5 and t1 > thicknesses(table_type).greatest and t <= thicknesses(table_type).greatest
          and attaches is jacket
        check: t1 <= thicknesses(table_type).greatest

  max_diameter:
    title: Greatest diameter for the type
    kind: limit
    when: diameter_known and diameter_limited
    clauses:
      - {id: diameter-of-type, check: outside_diameter <= limits.outside_diameter}
      - id: diameter-in-inches
        overrides: diameter-of-type
        when: in_inches(outside_diameter) or in_inches(inside_diameter) or in_inches(diameter)
        check: outside_diameter <= limits.outside_diameter_inch
      - id: which-diameter-decides
        ref: definition
        overrides: diameter-in-inches
        when: >-
          not on_shell and not given(outside_diameter) and not given(inside_diameter)
          and diameter <= limits.outside_diameter_inch and diameter + 2 * t > limits.outside_diameter
          and (in_inches(diameter) or diameter <= limits.outside_diameter)
        needs: [outside_diameter]
        unknown: "{diameter} is allowed as the outside diameter, but may not be as the inside one"
      - id: diameter-depends-on-part
        overrides: all
        when: table_type == 5 and not given(attaches) and outside_diameter > limits.outside_diameter
        needs: [attaches]
        unknown: a jacket may have this diameter and a head may not

  seam_direction:
    title: Circumferential seams only
    kind: limit
    clauses:
      - {id: seam_direction, when: given(seam) and table_type >= 3 and table_type != 4, check: seam is circumferential}
      - id: lesser-type-in-a-sphere
        overrides: seam_direction
        when: given(seam) and seam is spherical and table_type >= 3
        unknown: >-
          the table allows type {table_type} only in some seams of a sphere or a hemispherical head, and the row does
          not tell which this is

  attached_part:
    title: Part that the type may attach
    kind: limit
    when: given(attaches)
    clauses:
      - {id: heads-and-jackets-only, when: table_type == 5, check: "attaches in (head, jacket)"}
      - {id: heads-only, when: table_type == 6, check: attaches is head}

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
