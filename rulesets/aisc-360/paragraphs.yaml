# Every paragraph of the Specification that concerns welds, in its order.
read_in: >-
  the text of ANSI/AISC 360-22, in a scanned copy (phd-peter/kds-ocr-paddle); tables J2.2, K5.1 and K5.2 also in other
  transcriptions
trust: code text

paragraphs:
  "A3.1a–c":
    says: The steel is one of table A3.1, or is accepted by the engineer.
    checked_by: [yield1, yield2, tensile1, tensile2]
    on_the_drawing: not given(steel)
  "A3.1d, e":
    says: Parts over 2 in thick that are welded through and carry tension need Charpy tests.
    on_the_drawing: "max(t1, t2) > factors.heavy_section and ((grooved and penetration is full) or some(penetrated_weld))"
  "A3.2":
    says: Castings and forgings must be weldable.
    out_of_scope: It concerns the project’s documents, not one joint.
  "A3.5":
    says: Filler metals and fluxes conform to the AWS A5 specifications.
    checked_by: [weld_tensile]
    on_the_drawing: given(weld_tensile) and not given(consumable)
  "A3.6":
    says: Headed studs conform to AWS D1.1.
    out_of_scope: Studs, anchors and deck are not joints that a row can describe.
  "A4":
    says: The documents state the method, the connections, and the joints that need fatigue design or more testing.
    out_of_scope: It concerns the project’s documents, not one joint.
  "B3.1, B3.2":
    says: The required strength is at most φRn (LRFD) or Rn/Ω (ASD).
    checked_by: [lrfd, rupture_factor]
  "B3.4":
    says: A connection is designed for the forces and deformations that the analysis assumed.
    out_of_scope: The forces in the schedule must already allow for it.
  "B3.9":
    says: Where the building code asks, splices and end connections have a least tensile strength for integrity.
    out_of_scope: The forces in the schedule must already allow for it.
  "B3.11":
    says: Fatigue is considered by appendix 3.
    checked_by: [cyclic_load, fatigue_unchecked]
  "B3.12, Appendix 4":
    says: Connections resist fire as the building code requires.
    out_of_scope: Fire design is a separate calculation.
  "B3.13":
    says: Steel that corrosion could weaken is protected, or designed to tolerate it.
    on_the_drawing: given(corrosive) and corrosive
  "B4.1":
    says: The width of a plate for local buckling is measured between its lines of welds.
    out_of_scope: It is a limit state of the member, not of its weld.
  "B4.2":
    says: A tube’s design wall is 0.93 of the nominal, except in A1065 and A1085; give that as t1 or t2.
    checked_by: [design-wall-of-a-tube, area-of-a-thin-tube, design-wall-of-a-chord, design-wall-at-a-flare]
    on_the_drawing: >-
      (tube_steel1 and not (given(section) and (all_round or is_member_end or (flared and not given(t1)))))
      or (given(steel2) and tube_steel2 and given(t2))
  "B4.3b, D2":
    says: Slots for a gusset, and holes for plugs and slots, come off the net area.
    checked_by: [net_area, plate-across-a-hole, Fr_base1, member_strength]
    on_the_drawing: plugged and N > 0
  "D3":
    says: Short welds, or welds to only some walls, reduce the effective area of a member in tension (shear lag).
    checked_by: [shear_lag, lag_length, lag_offset, slot_side, lag_factor, lag_floor]
    on_the_drawing: >-
      fillets and lapped and not distributed and not plate_on_flanks and ((given(full_strength) and full_strength)
      or (is_drawn and load_resultant > 0) or (given(N) and N > 0 and not (is_member_end and (given(section) or (is_flanked and width_stated)))))
  "Table D3.1, note a":
    says: Where flank welds alone hold a member in tension, each is at least four legs long.
    checked_by: [min_flank]
    on_the_drawing: fillets and lapped and not is_member_end and not plate_on_flanks and some(short_fillet)
  "D4, J3.6":
    says: >-
      Connectors of a built-up member in tension are at most 24 thicknesses and 12 in apart; in bare weathering steel,
      14 and 7 in.
    checked_by: [max_gap, gap_in_tension, built_up_unsaid, gaps_checked, exposure_unsaid]
    on_the_drawing: plugged and count > 1
  "D4, E6.2(d)":
    says: On a tie plate, segments are at most 6 in apart in tension, and cover a third of its length in compression.
    on_the_drawing: lapped and intermittent
  "E5, E6.1":
    says: The strength of single angles and built-up columns depends on their being welded or bolted.
    out_of_scope: It is a limit state of the member, not of its weld.
  "E6.2(b), ends":
    says: At a bearing end, the parts of a built-up column are welded together over its greatest width.
    on_the_drawing: intermittent and (joint is flange or (lapped and given(distributed) and distributed))
  "E6.2(b), spacing":
    says: Along an outside plate in compression, segments are at most 0.75·t·√(E/Fy) and 12 in apart.
    checked_by: [max_gap, gap_max]
  "E6.2(a), (c), (e), F13.4":
    says: Connectors, cover plates, lacing and diaphragms keep the parts of a built-up member from buckling.
    out_of_scope: It is a limit state of the member, not of its weld.
  "F13.3(b)":
    says: Welds of a flange or cover plate carry the horizontal shear.
    checked_by: [shear_flow, weld-metal-of-fillet]
  "F13.3(c)":
    says: Flange welds keep the spacing of E6 or D4, and carry loads applied to the flange unless it bears on the web.
    checked_by: [max_gap]
    on_the_drawing: joint is flange
  "F13.3(d), (e)":
    says: A cover plate runs past its cut-off point, and continuous welds over 1 to 2 widths develop its force.
    on_the_drawing: lapped and given(distributed) and distributed
  "G2.4(b)":
    says: The weld of a stiffener that stops short of a flange ends 4 to 6 web thicknesses from the flange weld.
    on_the_drawing: is_runs and joint is tee and (intermittent or (given(N) and N == 0 and not given(V)))
  "G2.4(c)":
    says: Segments along a web stiffener are at most 16 web thicknesses and 10 in apart.
    on_the_drawing: fillets and joint is tee and intermittent
  "I3.2c, I8":
    says: Deck, studs and channel anchors are welded to the beam.
    out_of_scope: Studs, anchors and deck are not joints that a row can describe.
  "J1.1, J1.3":
    says: The required strength comes from analysis, with eccentricity and the moment of a rigid connection.
    out_of_scope: The forces in the schedule must already allow for it.
  "J1.2":
    says: A simple connection lets the end of its beam turn.
    on_the_drawing: joint in (tee, lap) and ((is_runs and V != 0 and abs(N) < abs(V) / 2) or (all_round and V != 0 and N == 0 and M == 0))
  "J1.4":
    says: A member that bears is held in place; one other than a column, for half its force in tension or 2 % across.
    checked_by: [bearing_member, partial-weld-that-bears]
    on_the_drawing: given(bears) and bears
  "J1.5":
    says: >-
      A full-penetration tension splice in a heavy shape needs tough steel and filler, access holes and prepared cuts.
    on_the_drawing: "max(t1, t2) > factors.heavy_section and ((grooved and penetration is full) or some(penetrated_weld))"
  "J1.6":
    says: A weld access hole, where there is one, has the least length, height and radius, and no notches.
    on_the_drawing: (grooved and penetration is full) or some(penetrated_weld)
  "J1.7":
    says: End welds are balanced about the member’s axis, or designed for the eccentricity; angles are exempt.
    checked_by: [angle-need-not-balance]
    on_the_drawing: fillets and lapped and (is_drawn or (is_runs and angle < 90 deg and floor(runs / 2) * 2 != runs)) and given(N) and N != 0
  "J1.8, J1.9":
    says: Bolts and rivets share load with welds only on set conditions.
    out_of_scope: "A row has no bolts or rivets: its welds take all of its load."
  "J2":
    says: Welding follows AWS D1.1, which does not cover sheet under 1/8 in.
    on_the_drawing: "min(t1, t2) < factors.thin_sheet"
  "J2.1a":
    says: A full weld’s throat is the thinner part; a partial weld’s follows table J2.1, less any underfill.
    checked_by: [aisc-360/J2.1-1-groove-welds, groove_throat]
    on_the_drawing: grooved and penetration is partial
  "Table J2.2":
    says: A flare groove’s throat is a share of its radius; a flare bevel under 3/8 in does not count.
    checked_by: [aisc-360/J2.1-2-flare-grooves, flare_radius, radius_known, min_flare_radius, flare_radius_min,
      max_flare_throat, flare_throat_stated]
  "J2.1a, J2.2a, tests":
    says: A greater throat may be shown by sectioning test welds.
    out_of_scope: It is an allowance, which these rules do not take.
  "J2.1b":
    says: A partial groove weld has at least the throat of table J2.3; a flare groove under it only warns.
    checked_by: [min_throat, throat_min, thin_flare]
  "J2.2a":
    says: A fillet’s area is its length times the shortest distance from root to face.
    checked_by: [fillet_throat, run_end_loss, lw]
  "J2.2a, skewed tees":
    says: A skewed fillet has its own throat; a square-cut end leaves a gap at the root, which the leg must make up.
    trust: secondary
    checked_by: [skew_covered]
    on_the_drawing: fillets and skewed
  "J2.2a, J2.2b(h), (i)":
    says: >-
      A fillet in a hole or slot is measured along its throat and counts for at most the hole’s area; a slot’s ends are
      rounded.
    on_the_drawing: fillets and lapped and (given(diameter) or some(closed_run))
  "J2.2b(a)":
    says: A fillet has at least the leg of table J2.4.
    checked_by: [min_leg, leg_min, leg_table, t_governing, inch_sizes]
  "J2.2b(b)":
    says: Along an edge, of either part, the leg is at most the thickness, less 1/16 in from 1/4 in, unless built out.
    checked_by: [max_leg, leg_max]
    on_the_drawing: fillets and ((lapped and not is_member_end and t2 < t1 and some(weld_leg > t2 - metric.edge_left)) or (joint is corner and some(weld_leg > t - metric.edge_left)) or (given(built_out) and built_out))
  "J2.2b(c)":
    says: A fillet under four legs long counts with a leg of a quarter of its length.
    checked_by: [min_length, short_fillet, throat-of-a-short-fillet]
  "J2.2b(d)":
    says: An end-loaded fillet over 100 legs long counts for less than its length.
    checked_by: [long_weld_factor]
  "J2.2b(e)":
    says: A segment is at least four legs and 1½ in long.
    checked_by: [min_segment, segment_min]
  "J2.2b(f), lap":
    says: A lap is at least five thicknesses and 1 in long.
    checked_by: [min_overlap, overlap_min, overlap_not_checked]
  "J2.2b(f), ends":
    says: A lap with only transverse fillets is welded at the end of both parts, unless it is held from opening.
    checked_by: [root_bending, lap_restraint]
    on_the_drawing: fillets and lapped and linear_group and some(load_across > load_along)
  "J2.2b(g)":
    says: A fillet ends without notching a part in tension, and does not restrain a part that must deform.
    on_the_drawing: fillets and not is_flange and not all_round
  "J2.3a":
    says: A plug or slot counts with the area of its hole, and carries only shear.
    checked_by: [hole_area, weld-metal-of-plug, plug-pulled]
    on_the_drawing: plugged
  "J2.3b(a), (d)":
    says: A hole is at least the thickness plus 5/16 in wide, and not much wider than 2¼ thicknesses of the weld.
    checked_by: [hole_size, hole_min, hole_max]
  "J2.3b(b), (f), (g)":
    says: Plugs, and rows of slots, are four widths apart; slots in a row, two lengths.
    checked_by: [plug_pitch, plug_rows, plugs_unspaced]
    on_the_drawing: plugged and count > 2 and not (given(pitch) and given(row_spacing))
  "J2.3b(c)":
    says: A slot is at most ten thicknesses of the weld long.
    checked_by: [max_slot]
  "J2.3b(e)":
    says: A slot’s ends are semicircular, or rounded to the part’s thickness.
    on_the_drawing: plugged and slotted
  "J2.3b(h)":
    says: A hole is filled up to 5/8 in, and in a thicker part to half its depth and at least 5/8 in.
    checked_by: [plug_filling, filling_min]
    on_the_drawing: plugged and not given(depth)
  "J2.4(a)":
    says: >-
      A joint is as strong as the weaker of its weld and base metal; a fillet gains with the angle only where strains
      are compatible.
    checked_by: [weld_metal, base_metal, Rn, Fv_fused, aisc-360/J2.4-1-fillet-strength, kds]
  "Table J2.5":
    says: Each kind of weld and load has its own nominal stress, φ and Ω.
    checked_by: [aisc-360/B3-design-methods, aisc-360/J2.4-4-table-J2.5-available-stresses,
      aisc-360/J4.1-3-available-stresses, weld_metal, base_metal]
  "Table J2.5, filler":
    says: A full weld needs matching filler, or one level less in compression; no filler is over one level stronger.
    checked_by: [consumable_match, filler_over_match, matching_filler, must_match, filler_max]
  "Table J2.5, note c":
    says: A full weld in shear may have a weaker filler in built-up sections or under high restraint.
    out_of_scope: It is an allowance, which these rules do not take.
  "J2.4(b)":
    says: Flank and frontal fillets of one size may be added as 0.85 and 1.5 of their strengths.
    checked_by: [k_combined]
  "J2.5":
    says: Welds of different kinds in one joint are each worked out about the group’s axis.
    checked_by: [penetrated-wall]
    on_the_drawing: grooved and given(leg)
  "J2.6, matching":
    says: Matching filler is that of AWS D1.1; strong or thick steels need low hydrogen.
    checked_by: [filler_hydrogen, hydrogen_unsaid, needs_low_hydrogen, thin_ordinary, filler_min, low_hydrogen, ordinary_electrode]
  "J2.6, wires":
    says: A self-shielded wire is one that AWS D1.1 lists for this steel and thickness.
    on_the_drawing: stated_arc is 'fcaw-s'
  "J2.6(a), (b)":
    says: >-
      A full weld in tension needs notch-tough filler in a tee or corner with backing left in, and in a heavy splice.
    on_the_drawing: some(penetrated_weld) or ((grooved and penetration is full and groove_action is not shear and not only_compressed) and (joint is not butt or t > factors.heavy_section))
  "J2.7":
    says: Where toughness is specified, the consumables of all passes are compatible.
    out_of_scope: It concerns the work in the shop or on site, not the design of a joint.
  "J4.1, J4.2":
    says: >-
      The parts at a joint resist yielding and rupture in tension and in shear; a lapped plate’s own section is checked
      if it is given.
    checked_by: [base_metal, supporting_metal, member_strength, aisc-360/J4.1-1-base-metal]
    on_the_drawing: >-
      (plugged or (fillets and lapped)) and not distributed and not plate_stated
      and not (is_member_end and (given(section) or given(area) or (is_flanked and given(width))))
  "J4.3":
    says: No block tears out of a part along the welds.
    checked_by: [block_shear]
    on_the_drawing: >-
      (fillets or plugged) and lapped and not distributed and not (given(N) and N < 0) and not plate_on_flanks
      and not (is_member_end and width_stated and given(N))
  "J4.4, J4.5":
    says: A gusset or bracket resists buckling and bending away from its welds.
    out_of_scope: It is a limit state of the member, not of its weld.
  "J5.1":
    says: >-
      If a filler plate lies in the lap: a thin one is flush and adds its thickness to the leg; a thick one is welded to
      each part.
    on_the_drawing: fillets and lapped and not is_member_end and given(sides) and sides == 2
  "J6":
    says: A groove-welded splice in a beam develops the strength of the smaller section.
    on_the_drawing: grooved and joint is butt and (penetration is partial or by_pitch or only_compressed)
  "J10.1–7, J10.10":
    says: A flange, web or wall resists the force that a weld puts on it.
    on_the_drawing: joint is tee and (face_loaded or (grooved and penetration is full and groove_action is not shear and not only_compressed) or only_compressed)
  "J10.8, J10.9":
    says: The welds of stiffeners and doublers carry the force that the member cannot.
    out_of_scope: The forces in the schedule must already allow for it.
  "K, K1":
    says: Branches lie in one plane with the chord, whose seams, in a box, are welded through near the joint.
    checked_by: [branch_angle, branch_Bb, branch_Hb, width_yielding]
    on_the_drawing: hollow_chord
  "K2–K4":
    says: The chord and the branch resist local failure at the joint.
    on_the_drawing: hollow_chord
  "K5":
    says: Welds to a tube count only over their effective length, unless they are as strong as the branch.
    checked_by: [chord_weld, aisc-360/K5-2-full-strength-welds, aisc-360/K5-3-effective-lengths]
    on_the_drawing: tube_branch and not given(chord_section) and (not given(steel2) or tube_steel2) and uneven_load_matters
  "K5, overlapped joints":
    says: An overlapped K has its own lengths, and its hidden weld may be left out only if the forces balance.
    checked_by: [chord-not-covered]
    on_the_drawing: "hollow_chord and chord_joint is 'k-overlap'"
  "M1":
    says: Shop and erection documents show access holes and any special order of welding.
    out_of_scope: It concerns the project’s documents, not one joint.
  "M2.2–M2.4, M2.8":
    says: Cutting, the preparation of edges and welding follow AWS D1.1.
    out_of_scope: It concerns the work in the shop or on site, not the design of a joint.
  "M2.6, M4.4":
    says: An end that bears is milled or sawn, and its gap is at most 1/16 in or is shimmed.
    on_the_drawing: given(bears) and bears
  "M3.5, M4.3, M4.5":
    says: Before a site weld the frame is aligned and the surfaces are clean.
    out_of_scope: It concerns the work in the shop or on site, not the design of a joint.
  "N1–N4, N5.1–N5.4":
    says: Qualified inspectors check procedures, fit-up and finished welds.
    out_of_scope: It concerns inspectors and their records.
  "N5.5b":
    says: >-
      Full welds in tension, from 5/16 in, are tested by ultrasound: all in risk category III or IV, a tenth in II.
    on_the_drawing: (some(penetrated_weld) or (grooved and penetration is full and groove_action is not shear and not only_compressed)) and not (given(inspection) and inspection >= 100 %)
  "N5.5c":
    says: Welds whose fatigue category needs testing are all tested.
    checked_by: [fatigue_inspection]
  "N5.5a, d–g, N6, N7":
    says: The rate of testing follows the rate of rejection, and tests and repairs are recorded.
    out_of_scope: It concerns inspectors and their records.
  "Appendix 3.1":
    says: Over 20,000 cycles fatigue is checked, with a peak stress of at most 0.66·Fy.
    checked_by: [fatigued, stress_range, fatigue-few-cycles, fatigue_peak, peak_unsaid]
  "Appendix 3.1, conditions":
    says: The appendix holds for protected steel or a mild atmosphere, up to 150 °C.
    checked_by: [cycles-not-covered]
    on_the_drawing: fatigued
  "Appendix 3.2":
    says: The range comes from elastic analysis, and includes any eccentricity of the welds.
    on_the_drawing: fatigued
  "Appendix 3.3(a), (b)":
    says: The range in the base metal, and that of shear on the throat, are at most FSR.
    checked_by: [fatigue, FSR, FSR_shear, throat_range_unsaid, base_range_unsaid, fatigue_throat]
  "Appendix 3.3(c)":
    says: A plate in tension on fillets or a partial weld is also checked for a crack from the root.
    checked_by: [fatigue_root, root_loaded, root_factor, root_direction, root_unsaid, taken_as_a_stiffener]
  "Appendix 3.5":
    says: >-
      Under fatigue, backing is continuous, tees have a reinforcing fillet, butts have tabs that are removed, cuts are
      smooth, and fillets on outstanding legs are returned.
    checked_by: [fatigue_finish, tabs_unsaid, reinforcing_unsaid]
    on_the_drawing: fatigued
  "Appendix 3.6":
    says: A full weld has its range only if tested by radiography or ultrasound.
    checked_by: [fatigue_inspection, testing_unsaid]
  "Table A-3.1":
    says: "The category follows from the detail: its grinding, radius, and the length of an attachment."
    checked_by: [fatigue_category, best_category, backing_unsaid]
    on_the_drawing: fatigued
  "Appendix 5.2":
    says: Before welding to or relying on an existing structure, its steel and weld metal are tested.
    out_of_scope: An existing structure needs samples and a survey.
  "AISC Manual, Part 8":
    says: An eccentric group may be solved by its instantaneous centre.
    trust: secondary
    checked_by: [aisc-360/X-manual-8-instantaneous-centre, weld-metal-centre, centre_not_used]
  "Textbook":
    says: Welds share the load as an elastic section, and the parts beside them must carry what the welds do.
    trust: secondary
    checked_by: [shared/welds, group_geometry, attached_part, web_welds_alone, no-length-of-runs, runs-need-drawing, group-cannot-carry]
