# Annex К, table К.1 (SNiP table 83*). The group of a detail in fatigue.
ref: {snip-ii-23-81: Table 83*, sp-16.13330: Table К.1}
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

inputs:
  fatigue_group:
    clauses:
      - {id: group-of-detail, when: given(detail), value: fatigue_details(detail).group}
      - id: fatigue-group-needed
        when: not given(detail)
        needs: [fatigue_group, detail]
        unknown: name the detail, or give its group from 1 to 8

notes:
  detail_and_group:
    title: Detail and fatigue group
    when: given(detail) and given(fatigue_group) and fatigue_group != fatigue_details(detail).group
    needs: [detail, fatigue_group]
    invalid: the detail ({detail}) is not of group {fatigue_group}; give one of the two
