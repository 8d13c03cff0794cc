# 4.3.2. The angle of a fillet weld, and intermittent welds.
ref: "4.3.2.2"
trust: unverified

checks:
  # 4.3.2.1: the angle
  fillet_opening:
    title: Angle between the fusion faces
    kind: limit
    ref: "4.3.2.1"
    trust: code text
    when: checked_on_throat and fillets and given(opening)
    clauses:
      - id: opening-in-range
        otherwise: yes
        check: opening >= limits.least_opening and opening <= limits.greatest_opening
      - id: opening-too-narrow
        when: opening < limits.least_opening
        unknown: >-
          under {limits.least_opening} the weld is not a fillet: enter it as a partial-penetration groove weld with its
          depth
      - id: opening-too-wide
        when: opening > limits.greatest_opening
        unknown: over {limits.greatest_opening} a fillet's resistance must be found by testing

  # 4.3.2.2, 4.3.4(3): intermittent welds
  intermittent_use:
    title: Use of an intermittent weld
    kind: limit
    when: intermittent
    clauses:
      - {id: intermittent-out-of-corrosion, when: fillets and given(corrosive), check: not corrosive}
      - id: no-intermittent-butts
        ref: "4.3.4"
        when: is_butt
        fail: a butt or groove weld may not be intermittent

  intermittent_gap:
    title: Gap of an intermittent weld
    kind: limit
    ref: Figure 4.1
    trust: secondary
    when: fillets and intermittent
    check: >-
      segment_gap <= limits.gap and segment_gap <= limits.gap_in_tension * t
      and (segment_gap <= limits.gap_in_compression * t or not compressed)

  intermittent_gap_by_width:
    title: Gap against the width of the plate
    kind: limit
    ref: Figure 4.1
    trust: secondary
    when: fillets and intermittent and lapped and given(width)
    check: segment_gap <= limits.gap_in_widths * width or not compressed

notes:
  # 4.3.2.2, 4.3.4(3): intermittent welds
  intermittent_details:
    reported_as: intermittent_use
    title: Corrosive conditions
    when: fillets and intermittent
    clauses:
      - id: intermittent-corrosion-unchecked
        when: not given(corrosive)
        needs: [corrosive]
        not_checked: an intermittent weld is barred in corrosive conditions

  intermittent_ends:
    title: Ends of an intermittent weld
    when: fillets and intermittent
    not_checked: the segments at the ends of the part, and the limits that depend on its width
