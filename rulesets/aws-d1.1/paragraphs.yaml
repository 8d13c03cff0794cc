# The code's topics, in its order. Its text could not be opened, so the list may lack paragraphs, and their numbers are unverified.
read_in: >-
  not the code’s text, which could not be opened: summaries of its clauses and of the tables of clause 5, articles on
  skewed tees, and what AISC 360-22 and its commentary say of it. The list is by topic and may lack paragraphs
trust: unverified

paragraphs:
  "Clause 1":
    says: The code covers carbon and low-alloy steels from 1/8 in thick.
    trust: secondary
    checked_by: [sheet_steel, thinnest]
    on_the_drawing: not given(steel)
  "4.3":
    says: The documents give the place, type, size and extent of every weld.
    out_of_scope: It concerns the project’s documents, not one joint.
  "4.4.1":
    says: >-
      A groove weld’s throat follows from the thinner part, the depth of the groove or the radius of a flare; those of
      AISC 360 are taken.
    checked_by: [aisc-360/J2.1-1-groove-welds, aisc-360/J2.1-2-flare-grooves, max_flare_throat, flare_throat_stated,
      groove_throat]
    on_the_drawing: grooved and penetration is partial
  "4.4.2":
    says: A fillet’s area is its length times its throat; short and very long fillets count for less.
    checked_by: [aisc-360/J2.2a-1-fillet-welds, short_fillet, long_weld_factor, min_length]
  "4.4.2.4":
    says: A segment of an intermittent fillet has a least length.
    checked_by: [min_segment, segment_min]
  "4.4.2.9":
    says: Along an edge, of either part, the leg stops short of the thickness.
    checked_by: [max_leg, leg_max]
    on_the_drawing: fillets and lapped and not is_member_end and t2 < t1 and some(weld_leg > t2 - metric.edge_left)
  "4.4.3":
    says: A skewed fillet lies in an angle of 60° to 135°; a gap at its root adds to the leg and is at most 3/16 in.
    trust: secondary
    checked_by: [skew_covered]
    on_the_drawing: fillets and skewed
  "4.4.4":
    says: A fillet in a hole or slot counts for at most the hole’s area.
    on_the_drawing: fillets and lapped and (given(diameter) or some(closed_run))
  "4.4.5":
    says: >-
      Plugs and slots have limits of size, filling and spacing; those of AISC 360 are taken, so hold them against this
      code.
    checked_by: [aisc-360/J2.3-plugs-and-slots, hole_size, max_slot, plug_filling, plug_pitch, plug_rows,
      plugs_unspaced]
    on_the_drawing: plugged
  "4.6, Table 4.3":
    says: >-
      The stresses in the weld and the base metal are at most the allowable ones; a lapped plate’s own section is
      checked if it is given.
    checked_by: [weld_metal, base_metal, supporting_metal, member_strength, base_metal_not_checked,
      aisc-360/J2.4-1-fillet-strength, aisc-360/J4.1-1-base-metal, aws-d1.1/04.6-table-4.3-allowable-stresses]
    on_the_drawing: fillets and lapped and not distributed and not (given(section) or given(area) or given(width))
  "4.6.4":
    says: A fillet gains with the angle of its load, alone or in a concentric group.
    trust: secondary
    checked_by: [aisc-360/J2.4-2-direction-of-the-force]
  "4.7, 4.8":
    says: Joints allow for tearing through the thickness and for access, and butts between unequal parts are tapered.
    on_the_drawing: grooved and not flared
  "4.9.1":
    says: A lap has a least length, and is welded at both ends or held from opening.
    checked_by: [min_overlap, overlap_min, overlap_not_checked, root_bending, lap_restraint]
    on_the_drawing: fillets and lapped and linear_group and some(load_across > load_along)
  "4.9, other details":
    says: >-
      Flank welds alone, and the ends of fillets, have rules that are not here: hold their length, spacing and returns
      against the code.
    on_the_drawing: fillets and not is_flange and not all_round
  "4.11":
    says: A filler plate in a lap changes the size of its welds.
    on_the_drawing: fillets and lapped and not is_member_end and given(sides) and sides == 2
  "4.12":
    says: The gaps of intermittent welds in a built-up member are limited.
    on_the_drawing: intermittent
  "Clause 4, part C":
    says: Cyclic load has its own stress ranges, and bars some joints; neither is in these rules.
    checked_by: [cycles-not-covered, cyclic_load]
    on_the_drawing: cyclic
  "5.3, 5.6":
    says: >-
      The filler matches the steel’s group, is at most 10 ksi stronger, and is low in hydrogen where the group needs it.
    trust: secondary
    checked_by: [aisc-360/A3-materials, aisc-360/J2.6-matching-filler, consumable_match, filler_hydrogen,
      filler_over_match, matching_filler, hydrogen_unsaid, ordinary_electrode]
    on_the_drawing: hydrogen_known and not low_hydrogen
  "5.6, wires":
    says: A self-shielded wire is one that AWS D1.1 lists for this steel and thickness.
    on_the_drawing: stated_arc is 'fcaw-s'
  "5.4.1":
    says: A full weld has a prequalified detail; from one side it needs steel backing.
    trust: secondary
    on_the_drawing: (grooved and penetration is full) or some(penetrated_weld)
  "5.4.2":
    says: A prequalified partial weld has a least throat.
    trust: secondary
    checked_by: [min_throat, throat_min, thin_flare]
  "5.1, 5.2, 5.5, 5.7–5.9":
    says: A written procedure keeps to the prequalified processes, passes, preheat and heat treatment.
    trust: secondary
    out_of_scope: It concerns the work in the shop or on site, not the design of a joint.
  "Clause 6":
    says: Other procedures, and all welders, are qualified by tests.
    trust: secondary
    out_of_scope: It concerns the work in the shop or on site, not the design of a joint.
  "7.13, Table 7.7":
    says: A fillet has a least leg, by the thicker part unless hydrogen is low.
    trust: secondary
    checked_by: [min_leg, leg_min, leg_table, t_governing, inch_sizes, low_hydrogen]
  "Clause 7, the rest":
    says: Preparation, fit-up, profiles and repairs keep to set tolerances.
    trust: secondary
    out_of_scope: It concerns the work in the shop or on site, not the design of a joint.
  "Clause 8":
    says: Welds are inspected and accepted by set criteria.
    trust: secondary
    out_of_scope: It concerns inspectors and their records.
  "Clause 9":
    says: Studs have their own rules of welding and testing.
    trust: secondary
    out_of_scope: Studs, anchors and deck are not joints that a row can describe.
  "Clause 10":
    says: Joints of tubes have their own rules, which are not here; a weld that loads a named chord is incomplete.
    trust: secondary
    checked_by: [chord_weld]
    on_the_drawing: hollow_chord or tube_steel1 or tube_steel2 or (given(section) and is_tube)
  "Clause 11":
    says: Strengthening and repair begin with the state of the existing steel.
    trust: secondary
    out_of_scope: An existing structure needs samples and a survey.
  "AISC Manual, Part 8":
    says: An eccentric group may be solved by its instantaneous centre.
    trust: secondary
    checked_by: [aisc-360/X-manual-8-instantaneous-centre, weld-metal-centre, centre_not_used]
  "Textbook":
    says: Welds share the load as an elastic section, and the parts beside them must carry what the welds do.
    trust: secondary
    checked_by: [shared/welds, group_geometry, attached_part, web_welds_alone, no-length-of-runs, runs-need-drawing, group-cannot-carry]
