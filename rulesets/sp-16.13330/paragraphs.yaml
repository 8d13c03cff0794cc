# Every paragraph of SP 16.13330.2017 that touches welds, and what becomes of it.
read_in: the text with amendments 1–6, in a public copy (alexefanov/wiki) that lacks most formulas and figures
trust: code text

paragraphs:
  "4.1.3":
    says: >-
      The drawings state the process, the consumables, the position, any backing, the size and place of each weld, shop
      or site, and the inspection.
    checked_by: [state_the_process]
    on_the_drawing: yes

  "4.3.1":
    says: Each structure is put in one of four groups, by annex В.
    checked_by: [group-as-given, group-of-a-crane-girder]

  "4.3.2":
    says: The factors for responsibility and for service conditions are applied.
    checked_by: [sp-16.13330/04.3.2-1-load-and-service-factors, usual_gamma_f, usual_psi, usual_gamma_n,
      factor_under_its_class]

  "Table 1":
    says: Of the service factors, only those of items 1 and 2, both under 1, apply to joints (notes 4 and 5).
    checked_by: [service-factor-not-raised, penetrated-wall-not-raised, raised_gamma_c, usual_gamma_c]

  "4.3.3, 4.3.4":
    says: Under varying loads and below −45 °C, details avoid notches and brittle fracture.
    on_the_drawing: repeated_load or (given(design_temperature) and design_temperature < placing.coldest)

  "4.3.5":
    says: The design and the order of welding keep residual stress, distortion and notches small.
    out_of_scope: It concerns the structure as a whole; no one joint shows it.

  "5.2, 5.3, Table В.1, В.2":
    says: The steel suits the structure group and the cold, in toughness and weldability.
    on_the_drawing: yes

  "5.5 (1)":
    says: >-
      Electrodes, wires and fluxes are those of table Г.1. Others only warn, since the table admits them with a
      justification.
    checked_by: [consumable_listed, consumable_process, sp-16.13330/annex-4-G1-consumables]

  "5.5 (2)":
    says: >-
      The weld metal is at least as strong as the steel’s Run. This only warns for a weld that is checked by its own
      resistance, such as a fillet, and for a consumable that the code lists for the steel.
    checked_by: [sp-16.13330/05.5-weld-metal, weak_weld_metal, undermatched, weld_metal_unjudged]

  "5.5 (3)":
    says: The welding procedure gives the hardness, toughness and elongation that other standards set.
    out_of_scope: It is shown by tests of the procedure, not by a design.

  "6.1, Table 2, 3":
    says: The steel’s design resistances follow from its nominal ones.
    checked_by: [sp-16.13330/06.1-steel-resistances]

  "6.4, Table 4":
    says: >-
      A butt weld has the resistance of the weaker steel, or 0.85 of it in tension without testing; a fillet has Rwf and
      Rwz.
    checked_by: [Rwy, butt_base_resistance, butt_shear, Rwf, Rwz, gamma_wm, softening, penetrated-wall]

  "7.2.3, 7.2.6":
    says: In a built-up member, the welds of battens and packs are close enough to hold each branch.
    out_of_scope: It concerns the member, not its welds.

  "7.2.7–7.2.9":
    says: Battens, lacing and their welds are designed for a notional shear.
    out_of_scope: The row gives the forces; they are not worked out here.

  "7.3, 8.4, 8.5.1–8.5.9, Section 10, 11.2.2, Annex Ж":
    says: The stability of webs, flanges and members depends on how they are welded or fastened.
    out_of_scope: It concerns the member, not its welds.

  "8.2.2":
    says: A local load spreads over the length lef.
    checked_by: [lef]

  "8.3.3":
    says: The web of a girder under the heaviest cranes is checked for the wheel’s local stresses.
    on_the_drawing: flange_joint and given(crane) and crane is heaviest

  "8.5.17":
    says: A bearing stiffener is planed, fitted or welded to the bottom flange; such welds carry the reaction.
    on_the_drawing: "joint is tee and given(member) and member in (beam, plastic-beam, crane-girder, stiffener)"

  "8.6.1":
    says: A base plate takes its force through a milled end, or else through the welds.
    checked_by: [normal-to-a-section, normal-beside-contact]

  "12.1.1":
    says: From 100,000 cycles fatigue is checked, and details avoid notches.
    checked_by: [fatigue_applies, too-few-cycles, cyclic_load, fatigue_unchecked, butt_under_cycles]
    on_the_drawing: repeated_load

  "12.1.1 (2)":
    says: Low-cycle fatigue is checked under fewer cycles, and fatigue in masts and towers that vortices excite.
    on_the_drawing: given(cycles) and cycles > 0 and not fatigue_applies

  "12.1.2, Table 35, 36":
    says: The greatest stress of a cycle is within α·Rv·γv, and within Ru/γu.
    checked_by: [fatigue, sp-16.13330/12.1-1-fatigue, sp-16.13330/12.1-2-fatigue-factors, cycle_against_load]

  "12.2":
    says: A crane girder takes α by the crane’s duty.
    checked_by: [alpha-of-crane-girder, alpha-of-crane-duty, fatigue-of-crane-girder]

  "12.2, formula (173)":
    says: The top of a crane girder’s web is checked in fatigue.
    checked_by: [web_top_fatigue, web_fatigue]

  "13.1, 14.1.4":
    says: Cold, dynamic load, local stress and notches must not together allow brittle fracture.
    on_the_drawing: repeated_load or (given(design_temperature) and design_temperature < placing.coldest)

  "13.2 (1)":
    says: >-
      Welds where tension exceeds 0.4·Ry get more non-destructive testing. The code names no extent, so a butt that is
      not fully tested only warns.
    checked_by: [butt_inspection]
    on_the_drawing: weld in (fillet, butt, groove) and not (butt_joint and (butt_compressed or inspection >= limits.full_inspection)) and not (given(N) and N <= 0 and not is_group and not sheared_or_bent) and not (fillets and joint is tee and given(N) and N < 0 and not pulled_through)

  "13.2 (2)":
    says: Welds do not cross, and are made with run-off tabs and tested.
    checked_by: [butt_tabs]
    on_the_drawing: yes

  "13.2 (3)":
    says: Flank welds on a cover plate stop 25 mm short of the splice on each side.
    on_the_drawing: fillets and joint is lap and not is_angles and not sheared_or_bent and (is_flanked or (is_runs and angle == 0) or (is_drawn and not (given(at_x) or given(at_y) or given(at_z) or given(Fz) or given(Mx) or given(My) or given(Mz))))

  "13.2 (4)":
    says: Gussets of bracing and other secondary parts are bolted, not welded, to members in tension.
    on_the_drawing: is_runs and joint is tee and not given(member)

  "13.2 (5)":
    says: Notches and cold work from straightening, shearing and punching are kept small.
    out_of_scope: It concerns the member, not its welds.

  "13.3, 13.4":
    says: >-
      Steel from 25 mm in tees, corners and penetrated welds that pull through it, and any over 40 mm, may tear in
      layers.
    checked_by: [tearing_prone, too-thin-to-tear, lamellar_tearing_unchecked, thick_in_a_tee, shrinkage_tearing]

  "13.5, Table 37":
    says: The Z class covers the joint’s risk factor, and is at least that for the structure.
    checked_by: [lamellar_tearing, z_class_of_structure, sp-16.13330/13.5-1-risk-factor, least_z_class]

  "14.1.1":
    says: Every weld can be reached by its process, and there are no more welds than needed.
    on_the_drawing: yes

  "14.1.2":
    says: The type, edge preparation and dimensions of a joint follow the standards on welded joints.
    on_the_drawing: yes

  "14.1.3":
    says: Consumables suit the structure group and the design temperature.
    checked_by: [mild_electrode_use, mild_electrode_unjudged, electrode_unnamed]

  "14.1.5":
    says: >-
      Where a part is pulled through its thickness: Z steel in group 1, ductile weld metal, welds on both sides, a tee
      with an overhang for a corner, and small grooves. A corner, and a one-sided weld on a thin part, only warn: 13.3,
      table 37 and 14.1.9 provide for them.
    checked_by: [one_sided_pull, form_under_pull, z_class_of_structure]
    on_the_drawing: pulled_through and (tearing_prone or (group_known and design_group == 1))

  "14.1.6 (1)":
    says: >-
      Butts in plate are welded right through, with no gaps. They are also square and run out on tabs; these only warn,
      since the code has formulas for a butt in shear and for one without tabs.
    checked_by: [butt_penetration, butt_tabs, butt_straight, butt_gaps]

  "14.1.6 (2)":
    says: On site, a butt welded from one side has a root run or a steel backing.
    checked_by: [butt_root, butt_root_unjudged]
    on_the_drawing: butt_joint and not given(butt_type) and not (given(site_weld) and not site_weld)

  "14.1.7 а":
    says: A leg is at most 1.2 of the thinner part, and 0.9 of a rounded edge.
    checked_by: [max_leg]

  "14.1.7 б, Table 38":
    says: A leg meets the calculation and the table’s minimum, with its three notes.
    checked_by: [min_leg, leg_min, sp-16.13330/14.1.07-2-rounded-edges-and-table-38, only_the_table_fails,
      tube_on_one_side, intermittent_saving, least_leg_unjudged]

  "14.1.7 в":
    says: A fillet’s design length is at least 4 legs and 40 mm.
    checked_by: [min_length, shortest_run, length_unjudged]

  "14.1.7 г":
    says: A flank weld counts for at most 85·βf·kf, unless the force enters all along it.
    checked_by: [max_length, flank_limit, lw-long-flank-welds]

  "14.1.7 д":
    says: A lap is at least five thicknesses of the thinner part.
    checked_by: [min_overlap, overlap_not_checked]

  "14.1.7 е":
    says: The two legs are equal; on parts of unequal thickness they may differ, each within its own limit.
    out_of_scope: A row has one leg for a weld; for unequal legs give the smaller, and see the greater on the drawing.

  "14.1.7 ж":
    says: A fillet runs smoothly into the base metal, above all in severe cold and under fatigue.
    on_the_drawing: weld is fillet and (repeated_load or (given(design_temperature) and design_temperature < placing.coldest))

  "Table 39":
    says: βf and βz depend on the process, the position and the leg.
    checked_by: [sp-16.13330/14.1.07-4-table-39-penetration, throat_or_leg]

  "14.1.8":
    says: On steel up to 290 MPa, Rwf is matched to Rwz. This only warns, since both sections are checked.
    checked_by: [mechanised-match, manual-match, automatic-match, automatic-match-from-below, no_wire_matches]

  "14.1.9 (1)":
    says: >-
      One-sided fillets are for heated, mild surroundings: on stiffeners, on thin webs in groups 2 and 3, and anywhere
      in group 4. Beams with slender webs are excepted, which is not checked.
    checked_by: [one_sided_corrosion, one_sided_heating, one-sided-in-member, one_sided_use, one_sided_web]
    on_the_drawing: is_flange and single_sided and not (given(member) and member is column)

  "14.1.9 (2)":
    says: >-
      They are barred in class КС-3, from seismicity 8, below −45 °C, under the heaviest cranes and in plastic beams.
    checked_by: [one_sided_class, one_sided_seismicity, one_sided_cold, one_sided_cranes, one-sided-in-plastic-beam]
    on_the_drawing: not given(member) and fillets and single_sided and not closed_run

  "14.1.9 (3)":
    says: There a one-sided weld needs a bevel and a backing that ensure full penetration, under a tested procedure.
    on_the_drawing: weld is groove and single_sided

  "14.1.10 (1)":
    says: >-
      Intermittent fillets are for static load, in group 4 or reconstructed group 3, out of severe cold and corrosion.
    checked_by: [restricted_weld, restricted_load, restricted_structure, restricted_cold, restricted_corrosion, restricted_use]

  "14.1.10 (2)":
    says: They need a least continuous weld that would have strength to spare.
    checked_by: [strength_to_spare, least_continuous_leg]

  "14.1.10 (3)":
    says: A gap is at most 200 mm, and 12 thicknesses in compression or 16 in tension; half as much again in group 4.
    checked_by: [intermittent_gap, wide_gap, gap_in_compression, gap_in_tension]

  "14.1.10 (4)":
    says: Each end has a segment, in built-up plates at least 0.75 of the narrower plate’s width.
    checked_by: [end_segments]
    on_the_drawing: weld is fillet and intermittent

  "14.1.11":
    says: Fillets round holes or slots are for laps, where intermittent welds are allowed, and carry force in the plane.
    checked_by: [holes_in_laps, slot_in_plane]

  "14.1.12":
    says: Plug welds carry no design force, and have a least hole, depth and spacing.
    checked_by: [plug_load, plug_diameter, plug_spacing, plug_depth, plug_details]

  "14.1.13":
    says: Welds share a force only with friction bolts, tightened before welding.
    out_of_scope: "A row has no bolts: its welds take the whole force that it gives."

  "14.1.14 (1)":
    says: A butt weld carries its force on the thinner part, less 2t of length without tabs.
    checked_by: [butt_normal, sp-16.13330/14.1.14-1-butt-welds]

  "14.1.14 (2)":
    says: Over 440 MPa a butt is designed by Ru/γu.
    checked_by: [butt_base_resistance]

  "14.1.14 (3)":
    says: So is a butt in a member that may stay in service after it yields.
    out_of_scope: "This relief is not taken: such a butt is held to its yield resistance."

  "14.1.15":
    says: A butt that is not fully tested is checked under normal and shear stress together.
    checked_by: [butt_combined]

  "14.1.16":
    says: A fillet is checked in shear through the weld metal and the fusion boundary, less 10 mm of each run.
    checked_by: [weld-metal-of-runs, fusion-boundary-of-runs, sp-16.13330/14.1.16-1-fillet-welds, leg_for_strength,
      run_end_loss, metal_resistance, fusion_resistance]

  "14.1.17":
    says: A moment across the plane of the welds is taken on their section modulus.
    checked_by: [weld-metal-of-group, fusion-boundary-of-group]

  "14.1.18":
    says: A moment in their plane is taken on their polar moment of inertia.
    checked_by: [weld-metal-of-group, fusion-boundary-of-group, sp-16.13330/14.1.18-polar-moment, textbook_method]

  "14.1.19":
    says: Under forces and a moment together, the resultant stress at the worst point is checked.
    checked_by: [weld-metal-of-group, fusion-boundary-of-group]

  "14.1.20":
    says: An arc spot in sheet up to 4 mm carries the lesser of its shear and its tearing out.
    checked_by: [spot_shear, spot_tearing, sp-16.13330/14.1.20-arc-spot-welds]

  "14.4.1, Table 43":
    says: Flange welds carry the shear flow and any local load; under a moving load they lie on both sides.
    checked_by: [weld-metal-of-flange, fusion-boundary-of-flange, partial-groove-in-a-flange, wheel_on_two_welds,
      sp-16.13330/08.2.2-loaded-length, sp-16.13330/14.4.1-3-local-loads]

  "14.4.1 (2)":
    says: A weld through the whole web is as strong as the web.
    checked_by: [web-welded-through]

  "15.2.1":
    says: Members of a welded truss meet at their centroids, to 5 mm; any eccentricity is designed for.
    on_the_drawing: is_angles or (is_flanked and given(section) and section_form is not plate)

  "15.2.3":
    says: >-
      At a truss gusset, members stop 6t − 20 mm short of the chord (80 mm is enough), spliced chords are 50 mm apart,
      and flank welds return 20 mm round the end.
    on_the_drawing: is_angles or (is_flanked and given(section) and section_form is not plate) or (given(member) and member is truss-gusset)

  "15.2.4":
    says: A gusset butted to a chord’s flange is welded right through; in group 1 and in severe cold it is tapered.
    checked_by: [gusset_penetration]
    on_the_drawing: joint is tee and not all_round and ((given(member) and member is truss-gusset) or (not given(member) and not (weld is groove and penetration is full)))

  "15.2.5":
    says: >-
      Where a brace is welded straight to a tube or I chord, the chord’s walls and the brace are checked, as well as the
      uneven load on the weld.
    on_the_drawing: fillets and not lapped and (all_round or closed_run) and not (given(member) and member in (column, end-plate, beam)) and not bearing and t2 <= 3 * t1

  "15.2.7":
    says: Trusses of hollow sections have limits on span and cranes.
    out_of_scope: It concerns the structure as a whole; no one joint shows it.

  "15.3.2":
    says: A column with one-sided flange welds has two-sided ones at each connection, and for 30 legs beyond it.
    on_the_drawing: is_flange and single_sided and (not given(member) or member is column)

  "15.3.3":
    says: >-
      Welds of a lacing gusset lapped on a column are staggered on its two sides, at most 15 thicknesses apart; by hand
      or in severe cold they are continuous.
    checked_by: [lacing_gap]
    on_the_drawing: "fillets and lapped and intermittent and (not given(member) or member in (lacing-gusset, column))"

  "15.3.4":
    says: A column’s site splice has milled ends, and the welds of its covers stop 25 mm short of it.
    on_the_drawing: "given(member) and member is column and joint in (butt, lap)"

  "15.4.14, 15.11.1, 17.8":
    says: Site joints under heavy cranes, trains or reversing forces are welded or friction-bolted.
    out_of_scope: It limits bolts; a welded joint meets it.

  "15.5.1":
    says: The flange of a welded beam is one plate, not a pack.
    on_the_drawing: flange_joint

  "15.5.2 (1)":
    says: A beam’s flange welds, and the welds of its stiffeners and other attachments, are continuous.
    checked_by: [continuous_in_a_beam]
    on_the_drawing: weld in (fillet, groove) and intermittent and joint is not flange and not given(member)

  "15.5.2 (2)":
    says: >-
      Stiffeners are notched to clear the flange welds; near its supports a frame’s beam has two-sided flange welds for
      at least its depth.
    on_the_drawing: flange_joint or (given(member) and member is stiffener)

  "15.5.3":
    says: >-
      A beam with one-sided flange welds is loaded statically and symmetrically, has its compressed flange held, and
      stiffeners or a check under each point load.
    checked_by: [one_sided_web, one_sided_beam_load]
    on_the_drawing: is_flange and single_sided and not (given(member) and member is column)

  "15.5.4":
    says: Stiffeners stand 10 web thicknesses from a web splice, and their welds stop short of it.
    on_the_drawing: "(given(member) and member is stiffener) or (butt_joint and given(member) and member in (beam, plastic-beam, crane-girder))"

  "15.5.5":
    says: Single stiffeners, in groups 2–4, are welded to the flanges, and stand opposite a one-sided flange weld.
    on_the_drawing: (is_flange and single_sided) or (given(member) and member is stiffener)

  "15.6.1":
    says: Under cranes of 8К, or 7К in a steelworks, the top flange is welded through the web.
    checked_by: [heavy_crane_weld, crane_duty_unjudged]
    on_the_drawing: not given(member) and flange_joint and two_sections and given(crane) and crane is heaviest

  "15.6.3":
    says: >-
      Paired stiffeners of a crane girder are fitted to its top flange, not welded to the flanges; single ones are for
      cranes up to 5К.
    on_the_drawing: crane_girder and joint is tee

  "15.7.4":
    says: >-
      Butts in shells are welded from both sides, with a root run, or on a backing; the design says which must be tight.
    checked_by: [butt_root, butt_root_unjudged]
    on_the_drawing: (given(member) and member is shell) or (not given(member) and butt_joint and given(butt_type) and butt_type is single)

  "15.7.5":
    says: Shells are butt-welded; sheets up to 5 mm may be lapped.
    checked_by: [lapped_shell]
    on_the_drawing: not given(member) and joint is lap and is_runs and max(t1, t2) > placing.lapped_shell

  "15.9.8, 15.9.9":
    says: >-
      At an end plate the welds are checked by 14.1, and so are the plate, its bolts and the members beside it by their
      own rules.
    checked_by: [weld-metal-of-group, fusion-boundary-of-group]
    on_the_drawing: given(member) and member is end-plate

  "15.9.10":
    says: An end plate in tension is of Z35 steel.
    checked_by: [class-under-square-pull, end_plate_class, end_plate_unjudged]
    on_the_drawing: not given(member) and pulled_through and not (given(z_class) and z_class >= z_factors.best_class)

  "15.10":
    says: Milled ends pass compression by contact; the welds take the shear, and the tension of the worst combination.
    checked_by: [normal-beside-contact]
    on_the_drawing: fillets and bearing

  "16.1, 17.1":
    says: Power-line supports and antenna masts have their own structure groups and steels.
    out_of_scope: The row gives the structure group; the rest concerns the members.

  "16.6, 16.12, Table 45":
    says: Their members are designed with factors that depend on whether the joints are welded.
    out_of_scope: It concerns the member, not its welds.

  "18.2.5":
    says: >-
      An existing fillet with no records has Rwf = Rwz = 0.44·Run; an untested butt in tension from before 1972 has
      0.55·Ry.
    checked_by: [sp-16.13330/18.2.5-existing-welds]
    on_the_drawing: given(reconstruction) and reconstruction and not given(existing_weld) and not given(year_welded)

  "18.3.2":
    says: An existing joint is checked with the defects, damage and corrosion that were found.
    on_the_drawing: weld_is_old

  "18.3.5, 18.3.6, 18.3.9":
    says: >-
      A member welded under load is stressed to at most 0.2, 0.4 or 0.8 of Ry, by its group, and keeps its strength and
      shape meanwhile.
    on_the_drawing: given(reconstruction) and reconstruction

  "18.3.7":
    says: >-
      Strengthening may use intermittent welds in groups 3 and 4; legs are the least needed, and greater in the end
      segments.
    checked_by: [restricted_structure]
    on_the_drawing: weld is fillet and given(reconstruction) and reconstruction

  "18.3.12–18.3.14":
    says: A strengthened member is designed for the bow that welding leaves.
    out_of_scope: It concerns the member, not its welds.

  "18.3.16":
    says: >-
      An undamaged existing weld that misses 14.1.7, 14.1.10 or some rules of section 15 may be kept. Here it still
      fails, and the engineer decides.
    on_the_drawing: weld_is_old

  "Annex В":
    says: >-
      The group goes one down in class КС-3 and for steel over 40 mm. It goes one up for steel up to 6 mm, which the row
      must count itself.
    checked_by: [sp-16.13330/annex-3-V-groups]

  "Table В.3–В.5":
    says: Each grade has its nominal and design resistances by product and thickness.
    checked_by: [sp-16.13330/annex-3-V-steels]

  "Table Г.1":
    says: >-
      Each range of steel has its consumables; others need a justification. Э42 and Э46 are not for group 1, or below
      −45 °C.
    checked_by: [consumable_listed, mild_electrode_use, mild_electrode_unjudged, electrode_unnamed, next_electrode]

  "Table Г.1 (2)":
    says: The flux or gas suits the wire and the steel; АН-60, АН-43 and АН-348-А have limits of their own.
    on_the_drawing: machine_welded or (weld_metal_named and not covered_electrode)

  "Table Г.2":
    says: Each consumable has its Rwun and Rwf.
    checked_by: [sp-16.13330/06.4-2-table-4-fillet-welds, sp-16.13330/annex-4-G2-weld-metal]

  "Table К.1":
    says: Each detail has its fatigue group.
    checked_by: [sp-16.13330/annex-9-K1-1-fatigue-details, sp-16.13330/annex-9-K1-2-detail-of-this-joint,
      detail_and_group, detail_of_another_joint, group_of_a_butt]
    on_the_drawing: fatigue_applies

  "Design manual":
    says: "Not in the code: tees with a bevelled edge, by the 1984 manual on welded joints."
    trust: secondary
    checked_by: [sp-16.13330/manual-grooved-tees, base-metal-of-groove, no-length-of-groove, weld-metal-of-groove,
      weld-metal-of-reinforced-groove, one-sided-partial-groove, fusion-boundary-of-groove,
      fusion-boundary-of-reinforced-groove, full-groove-match, grooved_tee_reading]

  "Textbook":
    says: "Not in the code: angles on a gusset, skewed tees and other ways to spread a moment, from a textbook."
    trust: secondary
    checked_by: [shared/textbook-methods, sp-16.13330/textbook-skewed-tees, min_opening, leg_ratio, shared/welds,
      member_strength, unequal_legs]
