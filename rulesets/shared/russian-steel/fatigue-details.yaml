# The group of a detail in fatigue. The numbers among the aliases are the items of SP 16 table К.1.
ref: {snip-ii-23-81: Table 83*, sp-16.13330: Table К.1}
trust: {snip-ii-23-81: unverified, sp-16.13330: code text}

inputs:
  detail:
    title: Fatigue detail
    type: word
    aliases: [схема элемента, схема елемента]
    help: It gives the fatigue group
    choices:
      rolled-edge: rolled or machined edge
      flame-cut-edge: machine flame-cut edge
      wide-transition: change of width on a radius of 200 mm
      tight-transition: change of width on a radius of 10 mm
      friction-joint: {en: base metal in a friction joint, aliases: ["3"]}
      bolt-hole: {en: at a fitted bolt between two covers, aliases: [4а]}
      bolt-hole-one-cover: {en: at a fitted bolt with one cover, aliases: [4б]}
      rounded-gusset: {en: rounded and dressed transition, aliases: ["5"]}
      rectangular-gusset: {en: rectangular gusset with no transition, aliases: ["6"]}
      tapered-gusset: {en: tapered gusset, aliases: ["7"]}
      lapped-gusset: {en: gusset lapped on a flange, aliases: ["8"]}
      butt: {en: as-welded butt, aliases: ["9", transverse butt, as-welded transverse butt]}
      unequal-butt: {en: as-welded butt of unequal parts, aliases: ["10"]}
      ground-butt: {en: butt ground flush, aliases: [11а]}
      unequal-ground-butt: {en: ground butt of unequal parts, aliases: [11б, 11b]}
      backed-butt: {en: butt on a backing, aliases: ["12"]}
      section-butt: butt of rolled sections
      longitudinal-weld: {en: continuous longitudinal weld, aliases: ["13", longitudinal]}
      tapered-attachment: longitudinal attachment tapered to 45°
      square-attachment: longitudinal attachment cut square
      cover-plate-end: {en: end of a cover plate, aliases: ["15"]}
      smooth-transverse-weld: {en: two-sided transverse weld with smooth toes, aliases: ["16"]}
      rib: {en: at a welded rib, aliases: ["17", welded rib, stiffener, ребро]}
      frontal-fillet: {en: toe of a frontal fillet, aliases: ["18"]}
      flank-welds: {en: ends of flank welds, aliases: [19а]}
      flank-and-frontal: {en: ends of flank welds with a frontal weld, aliases: [19б]}
      flank-welds-through: {en: flank welds with the force through the base metal, aliases: [19в]}
      rope-anchor: {en: cheek of a rope anchor, aliases: [19г]}
      tube-brace-14: tubular brace on a chord with t/d from 1/14
      tube-brace-20: tubular brace on a chord with t/d from 1/20
      narrow-brace-14: brace 0.4–0.7 as wide as a chord with t/d from 1/14
      narrow-brace-20: brace 0.4–0.7 as wide as a chord with t/d from 1/20
      narrow-brace-35: brace 0.4–0.7 as wide as a chord with t/d over 1/35

  fatigue_group:
    title: Fatigue group
    symbol: №
    type: count
    range: 1–8
    aliases: [группа элемента, група елемента]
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
