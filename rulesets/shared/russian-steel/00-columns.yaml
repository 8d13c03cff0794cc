# The columns that SP 16 and the SNiP add, in the order of a blank schedule.

inputs:
  web_fatigue_stress:
    title: Fatigue stress at the top of the web
    symbol: σ_v
    unit: MPa
    range: "≥ 0"
    help: "For a crane girder: the sum of stresses that the code holds against Rv, in SP 16 by formula (173)"

  web_top_stretched:
    title: The top of the web is in tension
    type: yes/no
    help: Yes over the supports of a continuous crane girder
    clauses: [{id: web-top-compressed-assumed, value: no, assume: yes, else_likely: yes}]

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

  leg_min:
    title: Minimum leg
    symbol: k_f,min
    unit: mm
    range: "> 0"
    show: yes
    aliases: [kf min]
    help: From a welding procedure, where the code's table gives none

  lef:
    title: Loaded length
    symbol: l_ef
    unit: mm
    range: "> 0"
    show: yes
    aliases: [l_ef]
    help: The length of web that P spreads over; for a wheel it follows from I_flange, with the rail

  gamma_f1:
    title: Crane wheel factor
    symbol: γ_f1
    range: "≥ 1"
    aliases: [γf1]

  stated_beta_f:
    title: βf, as stated
    range: "> 0 ≤ 2"
    aliases: [beta_f, βf]
    belongs_to: joint

  stated_beta_z:
    title: βz, as stated
    range: "> 0 ≤ 2"
    aliases: [beta_z, βz]
    belongs_to: joint

  gamma_m:
    title: Material factor
    symbol: γ_m
    range: 1–2
    aliases: [γm]
    help: Only for strengths given in place of a grade
    belongs_to: joint
    clauses:
      - {id: material-factor-assumed, value: limits.gamma_m, assume: safe}

  member:
    title: Kind of member
    type: word
    choices:
      stiffener: {en: intermediate stiffener or diaphragm, aliases: [ребро, диафрагма]}
      column: {en: column, aliases: [стойка]}
      beam: beam
      plastic-beam: beam designed plastically
      crane-girder: {en: crane girder, aliases: [подкрановая балка, підкранова балка]}
      end-plate: {en: end-plate connection, aliases: [фланец]}
      truss-gusset: gusset of a truss
      lacing-gusset: gusset of a column’s lacing
      shell: tank or other shell
      other: other

  crane:
    title: Crane duty
    type: word
    choices:
      none: {en: no cranes, aliases: [нет, немає]}
      ordinary: {en: up to 7К, aliases: [1К, 2К, 3К, 4К, 5К, 6К]}
      heaviest: {en: 8К or 7К in a steelworks, aliases: [8К]}
    refused:
      7К: "7К counts as 8К in a metallurgical shop: write heaviest there, and ordinary elsewhere"

  loaded_flange:
    title: Loaded flange
    type: word
    choices:
      top: top
      bottom: bottom

  stated_Rwf:
    title: Rwf, as stated
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [Rwf]

  stated_Rwz:
    title: Rwz, as stated
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [Rwz]

  stated_Rwy:
    title: Rwy, as stated
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [Rwy]

  stated_Ry:
    title: Ry, as stated
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [Ry]
