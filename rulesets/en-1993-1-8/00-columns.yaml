# The columns that this code adds, in the order of a blank schedule.

inputs:
  cold_formed:
    title: Cold-formed zone at the weld
    type: word
    help: Within five thicknesses of the weld, such as the corner of a cold-formed tube
    choices:
      none: {en: none, aliases: ["no", ні]}
      normalised: {en: normalised before welding, aliases: [normalized]}
      part-1: in part 1
      part-2: in part 2
      both: {en: in both parts, aliases: ["yes", да, так]}

  cold_formed_limit:
    title: Greatest thickness at the bend
    symbol: t_max
    unit: mm
    range: "> 0"
    help: From Table 4.2 of the standard, by r/t, the load and the steel

  category:
    title: Detail category
    symbol: Δσ_C
    unit: MPa
    range: "> 0 ≤ 160"
    aliases: [fatigue category, FAT, ΔσC]
    help: The stress range at 2 million cycles, as the tables give it. The rules reduce it for a thick splice

  category_reduced:
    title: Category already reduced for thickness
    type: yes/no
    help: Yes if the category of a thick splice already includes the size effect
    clauses:
      - {id: category-as-tabled-assumed, when: listed(splice_categories(category).tabled), value: no, assume: safe}
      - {id: category-off-the-table-assumed, otherwise: yes, value: yes, assume: yes, else_likely: ["no"]}

  shear_category:
    title: Detail category in shear
    symbol: Δτ_C
    unit: MPa
    range: "> 0 ≤ 160"
    aliases: [ΔτC]
    help: Needed when the row has both a normal and a shear range
    clauses:
      - id: category-is-for-shear
        when: not has_normal_range
        value: min(category, greatest_shear_category)
        assume: safe

  throat_range:
    title: Stress range on the throat
    symbol: Δσ_wf
    unit: MPa
    range: "≥ 0"
    aliases: [Δσwf]
    essential: yes
    help: Square to a fillet or partial weld, for cracking from its root

  spectrum:
    title: The range stands for a spectrum
    type: yes/no
    says: the range stands for a spectrum
    denies: the range is constant
    help: No if every cycle has the range given
    clauses:
      - {id: constant-range-assumed, value: no, assume: yes, else_likely: ["yes"]}

  hot_spot:
    title: Geometric (hot spot) stresses
    type: yes/no
    help: Yes if the ranges and the category are those of annex B
    clauses:
      - {id: nominal-stresses-assumed, value: no, assume: safe}

  assessment:
    title: Fatigue assessment
    type: word
    choices:
      damage-tolerant: damage tolerant
      safe-life: safe life
    clauses:
      - {id: safe-life-assumed, word: safe-life, assume: safe}

  consequence:
    title: Consequence of failure
    type: word
    choices:
      low: low
      high: high
    clauses:
      - {id: high-consequence-assumed, word: high, assume: safe}

  gamma_Mf:
    title: Partial factor for fatigue strength
    symbol: γ_Mf
    range: 1–3
    aliases: [γMf]
    show: yes
    help: "Blank: from the assessment and the consequence of failure"

  matching_filler:
    title: Filler at least as strong as the parent metal
    type: yes/no
    says: the filler is as strong as the weaker part
    denies: the filler is weaker than both parts
    clauses:
      - {id: matching-filler-assumed, otherwise: yes, value: yes, assume: safe}
      - {id: strong-filler-assumed, when: f_u > limits.everyday_tensile, value: yes, assume: yes, else_likely: ["no"]}
      - {id: plain-wire-assumed-to-match, when: plain_wire, value: yes, assume: named}

  plastic_hinge:
    title: Plastic hinge at the joint
    type: yes/no
    help: A hinge may form here, or the joint must rotate by yielding

  hollow_brace:
    title: Hollow brace on a chord
    type: yes/no
    says: a hollow brace is welded to a chord
    denies: it is no brace of a lattice joint
    help: Part 1 is a hollow section welded straight to a chord, as in section 7
    clauses:
      - {id: no-brace-assumed, when: tube_end and not tube_on_tube, value: no, assume: yes, else_likely: ["yes"]}
      - {id: brace-assumed, when: tube_on_tube, value: yes, assume: safe}

  smaller_weld_justified:
    title: A smaller weld is justified
    type: yes/no
    help: "Of a brace: both resistance and deformation capacity were shown, on the effective part of its perimeter"

  root_gap:
    title: Unwelded gap at the root
    symbol: c_nom
    unit: mm
    range: "≥ 0"
    aliases: [cnom, непровар]
    help: What a partial weld leaves unwelded; not the gap at fit-up
    clauses:
      - {id: root-gap-assumed, when: given(depth), value: "max(t1 - 2 * depth, 0)", assume: safe}
      - {id: root-unwelded-assumed, when: not given(depth), value: t1, assume: safe}

  weld_depth:
    title: Effective weld depth
    symbol: a_eff
    unit: mm
    range: "> 0"
    aliases: [aeff]
    help: "For lamellar tearing: the width of weld that shrinks against part 2"
    clauses:
      - {id: depth-of-leg-assumed, when: fillets and not some(penetrated_weld), value: greatest(weld_leg), assume: safe}
      - id: depth-of-flange-assumed
        when: fillets and some(penetrated_weld)
        value: max(section_flange, greatest(weld_leg, fillet_weld))
        assume: safe
      - {id: depth-of-part-assumed, when: fully_penetrated, value: t1, assume: safe}
      - {id: depth-of-grooves-assumed, when: is_butt and not fully_penetrated, value: sides * throat, assume: safe}

  beta_w:
    title: Correlation factor
    symbol: β_w
    range: "0.7–1.5"
    aliases: [βw]
    show: yes
    help: Only for a steel given by its strengths; otherwise it follows from the grade
    belongs_to: joint

  gamma_M2:
    title: Partial factor for welds
    symbol: γ_M2
    range: 1–2
    aliases: [γM2, gM2, yM2]
    help: "Blank: the recommended value"
    belongs_to: joint

  gamma_M0:
    title: Partial factor for cross-sections
    symbol: γ_M0
    range: 1–2
    aliases: [γM0, gM0, yM0]
    belongs_to: joint

  transverse_stiffener:
    title: Transverse stiffener
    type: yes/no
    help: Part 1 is a transverse stiffener of a plated member

  root_eccentricity:
    title: Local eccentricity of the throat
    symbol: e_w
    unit: mm
    range: "≥ 0"
    help: "Of a weld on one side: from the line of the force to the middle of the throat; 0 if the part cannot rotate"

  gamma_Ff:
    title: Partial factor for stress ranges
    symbol: γ_Ff
    range: 1–2
    aliases: [γFf]

  stated_fvw_d:
    title: fvw,d, as stated
    unit: MPa
    range: "> 0 ≤ 2500"
    aliases: [fvw_d, "fvw,d"]

  unstiffened:
    title: Across an unstiffened flange
    type: yes/no
    help: Part 1, or its flanges, lie across a flange of part 2 that has no stiffener behind them

  section2:
    title: Section of part 2
    type: word
    choices_from: sections.section
    forms: ["I {h}x{b}x{web}x{flange}", "RHS {h}x{b}x{t}", "SHS {h}x{t}", "CHS {d}x{t}", "SHS {h}x{h}x{t} = SHS {h}x{t}"]
    help: "The member that is welded to: on the flange of an I, the back of a channel, or the face b of a box"
