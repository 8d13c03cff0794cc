# Annex К, table К.1 (SNiP table 83*). The detail and the stresses that a row gives must be able to be those of its
# joint.
applies: fatigue_asked and weld in (fillet, butt, groove)
ref: {snip-ii-23-81: "Table 83*", sp-16.13330: "Table К.1"}
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

values:
  stressed_along:
    title: The weld lies along the stress
    says: the weld passes no force across itself
    denies: the weld passes a force from one part to the other
    ref: definition
    clauses:
      - {id: along-a-girder, overrides: all, when: joint is flange or (given(distributed) and distributed and lapped), value: yes}
      - {id: across-a-member-end, when: all_round or is_member_end, value: no}
      - {id: along-drawn-welds, when: is_drawn, value: not lapped and given(N) and N == 0 and not (given(Fz) or given(Mx) or given(My))}
      - id: along-a-run
        otherwise: yes
        value: >-
          not (given(M) and M != 0)
          and ((given(N) and N == 0) or (given(V) and not given(N)) or (not lapped and angle == 0))

  best_fatigue_group:
    title: Best fatigue group of such a joint
    symbol: №_min
    clauses:
      - {id: best-of-a-longitudinal-weld, overrides: all, when: stressed_along, value: "fatigue_details('longitudinal-weld').group"}
      - {id: best-of-a-butt, when: butt_joint and t1 == t2, value: "fatigue_details('ground-butt').group"}
      - {id: best-of-an-unequal-butt, when: butt_joint and t1 != t2, value: "fatigue_details('unequal-ground-butt').group"}
      - {id: best-of-a-tee, when: not butt_joint and not lapped, value: "fatigue_details('smooth-transverse-weld').group"}
      - {id: best-of-frontal-welds, when: lapped and (is_drawn or (is_runs and angle > 0)), value: fatigue_limits.lapped_group}
      - {id: best-of-flank-welds, otherwise: yes, value: "fatigue_details('flank-and-frontal').group"}

  butt_detail:
    title: The detail is a butt weld
    says: the detail is a butt weld
    denies: the detail is not a butt weld
    ref: definition
    value: given(detail) and detail in (butt, unequal-butt, ground-butt, unequal-ground-butt, backed-butt, section-butt)

  own_stress:
    title: Stress beside the weld from the row’s forces
    symbol: σ_d
    unit: MPa
    ref: definition
    clauses:
      - {id: no-own-stress, otherwise: yes, value: 0}
      - {id: own-stress-of-a-butt, when: butt_joint and lw > 0, value: "max(butt_tension, butt_compression)"}
      - {id: own-stress-of-a-groove, when: grooved_tee and groove_length > 0, value: groove_sigma}
      - {id: own-stress-of-a-wall, when: fillets and not is_flange and not is_member_end and welds_carry, value: greatest(wall_tension)}
      - id: own-stress-of-a-member
        overrides: own-stress-of-a-wall
        when: >-
          given(N) and ((is_member_end and (given(section) or given(area)))
          or ((is_flanked or (is_runs and lapped and sides == 1)) and (given(width) or given(area))))
        value: abs(Nd) / (count * area)

checks:
  cycle_against_load:
    title: Fatigue stress against the row’s forces
    kind: limit
    topic: strength
    ref: {snip-ii-23-81: "9.2*", sp-16.13330: "12.1.2"}
    when: >-
      fatigue_applies and rho < 1 and abs(peak_stress) < fatigue_limits.least_stress_share * own_stress
      and abs(peak_stress) <= alpha * Rv * gamma_v and own_stress > alpha * Rv * gamma_v
    needs: [stress_max]
    unknown: >-
      the forces stress the joint to {own_stress}, but the cycle reaches only {peak_stress}; σmax includes the permanent
      load. If both are right, check fatigue in a row of its own, with “only”

  group_of_a_butt:
    title: Fatigue group of a butt weld
    kind: advice
    topic: fatigue
    when: butt_joint and given(fatigue_group) and not given(detail) and fatigue_group < best_fatigue_group
    warn: >-
      group {fatigue_group} is for metal away from this weld, which is at best of group {best_fatigue_group}; check the
      weld too

notes:
  detail_of_another_joint:
    title: Fatigue detail of another joint
    clauses:
      - id: detail-too-good
        when: (given(detail) or (given(fatigue_group) and not butt_joint)) and fatigue_group < best_fatigue_group
        needs: [detail, fatigue_group]
        invalid: "group {fatigue_group} cannot be this joint’s: the table gives it group {best_fatigue_group} at best"
      - id: butt-detail-elsewhere
        overrides: detail-too-good
        when: butt_detail and not butt_joint
        needs: [detail, joint]
        invalid: the detail ({detail}) is a butt weld, and this joint is not
      - id: detail-of-another-butt
        overrides: detail-too-good
        when: >-
          butt_joint and given(detail) and not stressed_along
          and ((detail in (butt, ground-butt) and t1 != t2)
          or (not butt_detail and fatigue_group < fatigue_details('unequal-butt').group)
          or (given(butt_type) and butt_type is backed and fatigue_group < fatigue_details('backed-butt').group))
        needs: [detail]
        invalid: >-
          the detail ({detail}) is not this butt of {t1} and {t2}; name the butt as it is made, with equal or unequal
          parts
