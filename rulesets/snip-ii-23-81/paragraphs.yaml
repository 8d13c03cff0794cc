# The paragraphs of SNiP II-23-81* that touch welds, and what becomes of each.
read_in: >-
  no copy of the text was opened: a textbook that restates sections 3 and 11, and otherwise the twins of these
  paragraphs in SP 16.13330; their numbers are from memory, and the list may have gaps
trust: unverified

paragraphs:
  "Section 1":
    says: The design and the order of welding keep residual stress, distortion and notches small.
    out_of_scope: It concerns the structure as a whole; no one joint shows it.

  "2.1*, Table 50*":
    says: The steel suits the structure group and the cold, in toughness and weldability.
    on_the_drawing: yes

  "2.2*":
    says: >-
      The weld metal is at least as strong as the steel’s Run. This only warns for a weld that is checked by its own
      resistance, such as a fillet, and for a consumable that the code lists for the steel.
    checked_by: [sp-16.13330/05.5-weld-metal, weak_weld_metal, undermatched, weld_metal_unjudged]

  "2.2*, Table 55*":
    says: Electrodes, wires and fluxes suit the steel, the structure group and the climate.
    checked_by: [consumable_process, sp-16.13330/annex-4-G1-consumables]
    on_the_drawing: yes

  "3.1*, Table 1*":
    says: The steel’s design resistances follow from its nominal ones.
    trust: secondary
    checked_by: [sp-16.13330/06.1-steel-resistances]

  "3.4, Table 3":
    says: >-
      A butt weld has the resistance of the weaker steel, or 0.85 of it in tension without testing; a fillet has Rwf and
      Rwz.
    trust: secondary
    checked_by: [Rwy, butt_base_resistance, butt_shear, Rwf, Rwz, gamma_wm, softening, penetrated-wall]

  "Section 4*, Table 6*":
    says: >-
      The factors for responsibility and service conditions are applied; a member’s factor over 1 is seldom its welds’.
    checked_by: [sp-16.13330/04.3.2-1-load-and-service-factors, usual_gamma_f, usual_psi, usual_gamma_n,
      usual_gamma_c, raised_gamma_c]

  "Section 5–8":
    says: The stability of webs, flanges and built-up members depends on how they are welded.
    out_of_scope: It concerns the member, not its welds.

  "9.1":
    says: From 100,000 cycles fatigue is checked, and details avoid notches.
    checked_by: [fatigue_applies, too-few-cycles, cyclic_load, fatigue_unchecked, butt_under_cycles]
    on_the_drawing: cyclic or fatigue_asked or crane_girder

  "9.2*, Table 32*, 33":
    says: The greatest stress of a cycle is within α·Rv·γv, and within Ru/γu.
    checked_by: [fatigue, sp-16.13330/12.1-1-fatigue, sp-16.13330/12.1-2-fatigue-factors, cycle_against_load]

  "9.3":
    says: A crane girder takes α by the crane’s duty.
    checked_by: [alpha-of-crane-girder, alpha-of-crane-duty, fatigue-of-crane-girder]

  "Section 10":
    says: In the cold regions, members in tension are checked for brittle fracture.
    on_the_drawing: given(climate) and cold_region

  "11.1*":
    says: A butt weld carries its force on the thinner part, less 2t of length without tabs.
    trust: secondary
    checked_by: [butt_normal, sp-16.13330/14.1.14-1-butt-welds]

  "11.2* (1)":
    says: A fillet is checked in shear through the weld metal and the fusion boundary, less 10 mm of each run.
    trust: secondary
    checked_by: [weld-metal-of-runs, fusion-boundary-of-runs, sp-16.13330/14.1.16-1-fillet-welds, leg_for_strength,
      run_end_loss, metal_resistance, fusion_resistance]

  "11.2* (2)":
    says: In the cold regions γwf and γwz are lower.
    trust: secondary
    checked_by: [snip-ii-23-81/11.02-1-cold-regions]

  "11.2* (3)":
    says: Rwf is matched to Rwz. This only warns, since both sections are checked.
    trust: secondary
    checked_by: [fillet-match, wasted_strength]

  "Table 34*":
    says: βf and βz depend on the process, the position and the leg.
    trust: secondary
    checked_by: [snip-ii-23-81/03.4-table-3-butt-welds, snip-ii-23-81/11.02-2-steels-and-consumables,
      sp-16.13330/14.1.07-4-table-39-penetration, throat_or_leg]

  "11.3*":
    says: A moment is taken on the welds’ section modulus or, in their plane, on their polar moment of inertia.
    trust: secondary
    checked_by: [weld-metal-of-group, fusion-boundary-of-group, snip-ii-23-81/11.03-polar-moment, textbook_method]

  "11.4":
    says: A butt that is not fully tested is checked under normal and shear stress together.
    checked_by: [butt_combined]

  "11.5":
    says: Under forces and a moment together, the resultant stress at the worst point is checked.
    trust: secondary
    checked_by: [weld-metal-of-group, fusion-boundary-of-group]

  "11.15":
    says: Milled ends pass compression by contact; the welds take the shear, and the tension of the worst combination.
    checked_by: [normal-beside-contact]
    on_the_drawing: fillets and bearing

  "11.16, Table 37*":
    says: Flange welds carry the shear flow and any local load; under a moving load they lie on both sides.
    trust: secondary
    checked_by: [weld-metal-of-flange, fusion-boundary-of-flange, partial-groove-in-a-flange, wheel_on_two_welds,
      snip-ii-23-81/11.16-wheel-load, sp-16.13330/08.2.2-loaded-length]

  "11.16 (2)":
    says: A weld through the whole web is as strong as the web.
    checked_by: [web-welded-through]

  "12.1–12.5":
    says: Every weld can be reached by its process, and there are no more welds than needed.
    on_the_drawing: yes

  "12.6, 12.7":
    says: The type, edge preparation and dimensions of a joint follow the standards on welded joints.
    on_the_drawing: yes

  "12.8 а":
    says: A leg is at most 1.2 of the thinner part.
    checked_by: [max_leg]

  "12.8 б, Table 38*":
    says: A leg meets the calculation and the table’s minimum. Rows that were not checked against the text only warn.
    checked_by: [min_leg, leg_min, snip-ii-23-81/12.08-table-38-least-leg, min_leg_manual, min_leg_advised,
      intermittent_saving]

  "12.8 в":
    says: A fillet’s design length is at least 4 legs and 40 mm.
    checked_by: [min_length, shortest_run, length_unjudged]

  "12.8 г":
    says: A flank weld counts for at most 85·βf·kf, unless the force enters all along it.
    checked_by: [max_length, flank_limit, lw-long-flank-welds]

  "12.8 д":
    says: A lap is at least five thicknesses of the thinner part.
    checked_by: [min_overlap, overlap_not_checked]

  "12.8 е":
    says: The two legs are equal; on parts of unequal thickness they may differ, each within its own limit.
    out_of_scope: A row has one leg for a weld; for unequal legs give the smaller, and see the greater on the drawing.

  "12.8 ж":
    says: A fillet runs smoothly into the base metal, above all in severe cold and under fatigue.
    on_the_drawing: weld is fillet and (cyclic or fatigue_asked or crane_girder or (given(climate) and cold_region))

  "12.9*":
    says: >-
      One-sided fillets are allowed only on stiffeners, on some flange welds and in group 4, and not in severe cold or
      corrosion.
    checked_by: [one_sided_use]
    on_the_drawing: fillets and single_sided and not closed_run

  "12.10":
    says: >-
      The drawings state the process, the consumables, the position, any backing, the size and place of each weld, shop
      or site, and the inspection.
    checked_by: [state_the_process]
    on_the_drawing: yes

  "12.11":
    says: Butts in plate are square, welded right through, and run out on tabs.
    on_the_drawing: butt_joint and not (penetration is full and tabs and angle == 90 deg)

  "12.12":
    says: Welds do not share a force with bolts.
    out_of_scope: "A row has no bolts: its welds take the whole force that it gives."

  "12.13":
    says: Intermittent and plug welds are allowed only in auxiliary structures.
    checked_by: [restricted_use]
    on_the_drawing: intermittent

  "13.9":
    says: >-
      At a truss gusset, members stop 6t − 20 mm short of the chord (80 mm is enough), spliced chords are 50 mm apart,
      and flank welds return 20 mm round the end.
    on_the_drawing: is_angles or (is_flanked and given(section) and section_form is not plate) or (given(member) and member is truss-gusset)

  "13.10":
    says: A gusset butted to a chord’s flange is welded right through; in group 1 and in severe cold it is tapered.
    on_the_drawing: joint is tee and not all_round and ((given(member) and member is truss-gusset) or (not given(member) and not (weld is groove and penetration is full)))

  "13.12":
    says: A column with one-sided flange welds has two-sided ones at each connection, and for 30 legs beyond it.
    on_the_drawing: is_flange and single_sided and (not given(member) or member is column)

  "13.13":
    says: >-
      Welds of a lacing gusset lapped on a column are staggered on its two sides, at most 15 thicknesses apart; by hand
      or in severe cold they are continuous.
    on_the_drawing: fillets and lapped and ((given(member) and member is lacing-gusset) or (intermittent and not given(member)))

  "13.14":
    says: A column’s site splice has milled ends, and the welds of its covers stop short of it.
    on_the_drawing: "given(member) and member is column and joint in (butt, lap)"

  "13.26":
    says: A beam’s flange welds, and the welds of its stiffeners and other attachments, are continuous.
    checked_by: [continuous_in_a_beam]
    on_the_drawing: weld in (fillet, groove) and intermittent and joint is not flange and not given(member)

  "13.27":
    says: >-
      A beam with one-sided flange welds is loaded statically and symmetrically, has its compressed flange held, and
      stiffeners or a check under each point load.
    checked_by: [one_sided_beam_load]
    on_the_drawing: is_flange and single_sided and not (given(member) and member is column)

  "13.28":
    says: Stiffeners stand 10 web thicknesses from a web splice, and their welds stop short of it.
    on_the_drawing: "(given(member) and member is stiffener) or (butt_joint and given(member) and member in (beam, plastic-beam, crane-girder))"

  "13.34*":
    says: A wheel load spreads over the length lef.
    trust: secondary
    checked_by: [lef]

  "13.35*":
    says: The top of a crane girder’s web is checked in fatigue.
    checked_by: [web_top_fatigue, web_fatigue]

  "13.37":
    says: Under cranes of 8К, or 7К in a steelworks, the top flange is welded through the web.
    checked_by: [heavy_crane_weld, crane_duty_unjudged]
    on_the_drawing: not given(member) and flange_joint and two_sections and given(crane) and crane is heaviest

  "13.39":
    says: >-
      Paired stiffeners of a crane girder are fitted to its top flange, not welded to the flanges; single ones are for
      cranes up to 5К.
    on_the_drawing: crane_girder and joint is tee

  "Section 13 (2)":
    says: Shells are butt-welded from both sides, with a root run or on a backing; only thin sheets are lapped.
    on_the_drawing: (given(member) and member is shell) or (not given(member) and joint is lap and is_runs)

  "Section 14–19":
    says: Power-line supports, masts, hydraulic works and special beams have further rules.
    out_of_scope: Their text was not opened, and they are not applied.

  "Section 20*":
    says: Existing welds with no records take lower resistances, and welding under load is limited.
    out_of_scope: Its text was not opened; check such a weld under SP 16.13330.

  "Table 51*":
    says: Each grade has its nominal and design resistances by product and thickness.
    trust: secondary
    checked_by: [sp-16.13330/annex-3-V-steels]

  "Table 56":
    says: Each consumable has its Rwun and Rwf.
    checked_by: [sp-16.13330/06.4-2-table-4-fillet-welds, sp-16.13330/annex-4-G2-weld-metal]

  "Table 83*":
    says: Each detail has its fatigue group.
    checked_by: [sp-16.13330/annex-9-K1-1-fatigue-details, sp-16.13330/annex-9-K1-2-detail-of-this-joint,
      detail_and_group, detail_of_another_joint, group_of_a_butt]
    on_the_drawing: fatigue_applies

  "Design manual":
    says: "Not in the code: tees with a bevelled edge, by the 1984 manual on welded joints."
    trust: secondary
    checked_by: [sp-16.13330/manual-grooved-tees, base-metal-of-groove, no-length-of-groove, weld-metal-of-groove,
      weld-metal-of-reinforced-groove, one-sided-partial-groove, fusion-boundary-of-groove,
      fusion-boundary-of-reinforced-groove, full-groove-match, groove_advised]

  "Design manual (2)":
    says: "Not in the code: a part pulled through its thickness, by the same manual."
    trust: secondary
    checked_by: [snip-ii-23-81/manual-through-thickness, z_area, through_thickness, through_thickness_not_checked,
      lamellar_risk]

  "Textbook":
    says: "Not in the code: angles on a gusset, skewed tees and other ways to spread a moment, from a textbook."
    trust: secondary
    checked_by: [shared/textbook-methods, sp-16.13330/textbook-skewed-tees, min_opening, leg_ratio, shared/welds,
      member_strength, weld-metal-by-the-textbook, fusion-boundary-by-the-textbook]
