# Intermittent welds.
ref: "4.3.2.2"
trust: unverified

checks:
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

notes:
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
