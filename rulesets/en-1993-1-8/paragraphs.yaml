# What becomes of each paragraph on welds. Those with no trust mark of their own are listed from memory.
read_in: >-
  excerpts of the 2005 text with its corrigendum (1.1, 4.3.2.1, 4.5.1, 4.5.2, 4.5.3.3, 4.6, 4.7, 4.10, 4.14, 7.3.1), a
  draft of 2000, textbooks and programs; no whole copy was to hand, and the rest is listed from memory
trust: unverified

paragraphs:
  "1.1":
    says: The methods are for mainly static load and steels from S235 to S460.
    trust: code text
    checked_by: [too-strong]

  "1.2–1.5":
    says: References, principles and rules, terms and symbols.
    out_of_scope: They set no requirement on a joint.

  "2.1":
    says: The work and its materials meet the execution and product standards.
    trust: code text
    out_of_scope: Execution belongs to EN 1090-2.

  "2.2(1), (2); Table 2.1":
    says: A joint has enough design resistance, with the partial factors of the national annex.
    trust: secondary
    checked_by: [gamma_M2, weld_factor]

  "2.2(3)":
    says: A joint under fatigue also meets EN 1993-1-9.
    checked_by: [fatigue, cyclic_load]

  "2.3":
    says: The forces on a joint come from the analysis of the structure.
    out_of_scope: The schedule gives design forces.

  "2.4(1), (2)":
    says: A joint is as strong as its components, by elastic or elastic-plastic analysis.
    checked_by: [weld_metal, attached_part, member_strength]

  "2.4(3); 3.9.3":
    says: >-
      Where welds and bolts share a shear, the welds take all of it, unless the bolts are slip-resistant and tightened
      after welding.
    on_the_drawing: lapped

  "2.5":
    says: The assumed forces in a joint are in equilibrium, and follow the stiffness of its parts.
    checked_by: [shared/welds, web_welds_alone]

  "2.6":
    says: A joint in shear under impact, vibration or reversal is welded, or has fasteners that cannot slip.
    out_of_scope: Any welded joint meets it.

  "2.7":
    says: Moments from members whose axes do not meet are included in the joint’s forces.
    on_the_drawing: (fillets and is_member_end) or is_brace

  "3":
    says: Bolts, rivets and pins.
    out_of_scope: They are not welds.

  "4.1(1)":
    says: The rules are for weldable steel from 4 mm thick, and hollow sections from 2.5 mm.
    trust: secondary
    checked_by: [scope, least_thickness]

  "4.1(2)":
    says: A weld under fatigue also meets EN 1993-1-9.
    trust: secondary
    checked_by: [fatigue, cyclic_load, fatigue_unchecked]

  "4.1(3)":
    says: Welds are of quality level C of ISO 5817 unless another is specified, and the extent of inspection is stated.
    trust: secondary
    on_the_drawing: yes

  "4.1(4), (5)":
    says: Lamellar tearing is avoided, with the guidance of EN 1993-1-10.
    trust: secondary
    checked_by: [lamellar_tearing, lamellar_tearing_unchecked]

  "4.2 (fy, fu)":
    says: Weld metal has at least the yield and tensile strengths specified for the parent metal.
    trust: secondary
    checked_by: [consumable_match, filler_yield, en-1993-1-8/04.02-consumables]

  "4.2 (A, KV)":
    says: The consumable meets its standard, and matches the parent metal in yield, elongation and impact energy too.
    trust: secondary
    on_the_drawing: yes

  "4.3.1":
    says: The standard covers fillets, fillets round holes, butt welds, plugs and flare grooves.
    trust: secondary
    checked_by: [kind-not-covered]

  "4.3.2.1(1)–(3)":
    says: A fillet joins faces at 60° to 120°; a narrower one is a partial butt weld, and a wider one needs tests.
    trust: code text
    checked_by: [fillet_opening]

  "4.3.2.1(4), (5)":
    says: >-
      Where it can be, a fillet is returned round the corner of a part for two legs at full size, and the drawing shows
      it.
    trust: code text
    on_the_drawing: fillets and not is_flange and not all_round and some(not closed_run)

  "4.3.2.2(1)":
    says: Intermittent fillets are not used in corrosive conditions.
    checked_by: [intermittent-out-of-corrosion, intermittent_details]

  "4.3.2.2(2), (3); Figure 4.1":
    says: The gaps are limited by the thickness and the width of the parts, and to 200 mm.
    trust: secondary
    checked_by: [intermittent_gap, intermittent_gap_by_width]

  "4.3.2.2(4), (5); Figure 4.1":
    says: >-
      Each end of the part has a segment, in a built-up member at least ¾ of the narrower plate’s width; gaps in
      compression or shear are at most ¼ of the width.
    checked_by: [intermittent_ends]
    on_the_drawing: fillets and intermittent

  "4.3.3":
    says: >-
      A fillet round a hole carries only shear; the hole is at least four thicknesses wide, and a slot has round ends.
    trust: secondary
    on_the_drawing: fillets and is_drawn and lapped and some(closed_run)

  "4.3.4(1), (2)":
    says: A butt weld is fully penetrated if it is fused through the whole thickness.
    trust: secondary
    checked_by: [en-1993-1-8/00-kinds, en-1993-1-8/04.07.3-tee-joints]

  "4.3.4(3)":
    says: Butt welds are not intermittent.
    trust: secondary
    checked_by: [no-intermittent-butts]

  "4.3.5(1), (2)":
    says: A plug carries no tension, and its hole is at least 8 mm wider than the part is thick.
    trust: secondary
    checked_by: [plug_diameter, plug-shear]

  "4.3.5(3)–(5)":
    says: >-
      Slots have rounded ends; a hole is filled fully up to 16 mm, and beyond that to half its depth and at least 16 mm;
      plugs are close enough to prevent buckling.
    checked_by: [plug_details]
    on_the_drawing: is_plug

  "4.3.6":
    says: The throat of a flare groove weld on a bar is that of Figure 4.2.
    out_of_scope: The figure was not to hand; find the throat from it, and give the weld as partially penetrated.

  "4.4":
    says: >-
      A packing is trimmed flush; a thin one adds its thickness to the leg, and a thick one is welded to each part for
      the whole force.
    on_the_drawing: fillets and lapped

  "4.5.1(1)":
    says: The effective length is that of full size, or the whole length less two throats.
    trust: code text
    checked_by: [run_end_loss, groove-less-ends, run-as-given, length-of-runs, no-length-left]

  "4.5.1(2)":
    says: A fillet shorter than 30 mm or six throats carries no load.
    trust: code text
    checked_by: [min_length, length_unchecked]

  "4.5.2(1), (2)":
    says: The throat is the height of the inscribed triangle, and at least 3 mm.
    trust: code text
    checked_by: [min_throat, en-1993-1-8/04.05.1-1-length-and-throat]

  "4.5.2(3)":
    says: Penetration beyond the root counts only if tests show that it is always achieved.
    trust: code text
    out_of_scope: No credit is given for it; a proven throat may be entered as the throat.

  "4.5.3.1":
    says: A fillet is checked by either the directional or the simplified method.
    trust: code text
    checked_by: [directional]

  "4.5.3.2; Table 4.1":
    says: The equivalent and normal stresses on the throat are limited by fu and βw of the weaker part.
    trust: secondary
    checked_by: [directional-method, normal_stress, beta_w, least_beta_w, f_u,
      en-1993-1-8/04.05.3-2-stresses-on-the-throat, en-1993-1-8/04.05.3-3-design-resistance]

  "4.5.3.3":
    says: Or the resultant force per length is within the throat’s design shear strength.
    trust: code text
    checked_by: [simplified-method, fvw_d, weld_resistance, resultant-in-run]

  "4.6":
    says: A fillet round a hole is checked as any other.
    trust: code text
    checked_by: [directional-method, simplified-method]

  "4.7.1":
    says: A fully penetrated weld with a matching filler is as strong as the weaker part.
    trust: code text
    checked_by: [butt_normal, butt_shear, butt_combined, penetrated-wall, filler-of-full-weld, filler_yield, f_y,
      penetrated_stress, en-1993-1-8/04.07.1-full-penetration]

  "4.7.2(1)":
    says: A partially penetrated weld is checked as a deep fillet.
    trust: code text
    checked_by: [directional-method, simplified-method, parent_metal, en-1993-1-8/04.07.2-partial-penetration]

  "4.7.2(2)":
    says: Its throat is no more than the penetration that is always achieved.
    trust: code text
    on_the_drawing: is_butt and penetration is partial

  "4.7.3":
    says: A tee counts as fully penetrated if its throats add up to the plate and the gap is within t/5 and 3 mm.
    trust: secondary
    checked_by: [as_fully_penetrated]

  "4.8":
    says: A plug resists the design shear strength on the area of its hole.
    checked_by: [plug-shear]

  "4.9(1)–(3)":
    says: >-
      Forces may be shared among welds elastically or plastically, without residual stresses or the stress along a weld.
    checked_by: [shared/welds]

  "4.9(4)–(6)":
    says: >-
      A weld’s ductility is not relied on: where a hinge may form or the joint must rotate, the weld is as strong as the
      weakest part.
    checked_by: [hinge_weld]
    on_the_drawing: checked_on_throat and not given(plastic_hinge) and joint in (tee, corner, butt)

  "4.9(7)":
    says: The force on an intermittent weld is raised by its pitch over its segment.
    checked_by: [weld_share]

  "4.10(1)–(4)":
    says: >-
      A plate across an unstiffened flange bears on an effective width; if that is too small, the joint is stiffened.
    trust: code text
    checked_by: [flange_bending, flange_needs_stiffener, stiffening_asked, en-1993-1-8/04.10-unstiffened-flanges]
    on_the_drawing: joint is tee and not given(unstiffened) and not is_brace and not (fillets and is_stiffener)

  "4.10(1); 6.2.6.2, 6.2.6.3":
    says: The force is also within the resistance of the supporting web (6.2.6.2, 6.2.6.3) or tube (Table 7.13).
    trust: code text
    on_the_drawing: on_unstiffened_flange

  "4.10(5)":
    says: The welds of such a plate carry its full design resistance.
    trust: code text
    checked_by: [plate_weld, transverse_strength]

  "4.11(1)–(3)":
    says: A lap longer than 150 throats is reduced by βLw,1, unless the force enters along the whole weld.
    trust: secondary
    checked_by: [long-joint, no-length-counts, joint-too-long]

  "4.11(4)":
    says: The welds of a transverse stiffener longer than 1.7 m are reduced by βLw,2.
    trust: secondary
    checked_by: [long-stiffener, stiffener-end-loaded]
    on_the_drawing: >-
      fillets and joint is tee and not all_round and not given(transverse_stiffener) and length_given and some(lap_length > limits.long_stiffener)

  "4.12":
    says: >-
      Local eccentricity of a one-sided weld is avoided, and allowed for where it puts the root in tension, except round
      a hollow section.
    checked_by: [root_bending, one_sided, local_eccentricity, en-1993-1-8/04.12-one-sided-welds]
    on_the_drawing: is_runs and lapped and some(weld_copies == 1) and weld_count == 1

  "4.13":
    says: >-
      An angle welded by one leg is taken as loaded centrally; by its shorter leg, with the area of an equal angle of
      that leg.
    checked_by: [member_strength, short_leg_angle, effective_area]

  "4.14; Table 4.2":
    says: Within five thicknesses of a cold-formed zone, weld only if it was normalised or its r/t meets the table.
    trust: code text
    checked_by: [cold_formed_zone, cold_formed_limit]
    on_the_drawing: >-
      not given(cold_formed) and (tube_end or (is_flanked and flanks_of_a_member > 2)
      or (on_unstiffened_flange and support_form is rhs) or (part_2_has_grade and grades(steel2).hollow))

  "5; 6.1; 6.3":
    says: Analysis, classification and stiffness of joints.
    out_of_scope: They concern the frame and the whole joint, not its welds.

  "6.2.2(1)":
    says: The welds of a beam’s web carry its shear with no help from those of the flanges.
    checked_by: [web_takes_shear, web_welds_alone]

  "6.2.3(1)–(3)":
    says: The welds of a joint are designed to section 4.
    checked_by: [weld_metal]

  "6.2.3(4), (5); 6.4":
    says: >-
      Welds do not limit a beam joint’s moment resistance; at a hinge they carry the member’s plastic moment, or 1.4
      (braced) or 1.7 times the joint’s.
    trust: secondary
    checked_by: [hinge_weld]
    on_the_drawing: >-
      fillets and is_group and not lapped and not tube_end and not (given(plastic_hinge) and plastic_hinge)
      and ((given(M) and M != 0) or (given(Mx) and Mx != 0))

  "6.2.4–6.2.8":
    says: End plates, column webs and flanges, splices and column bases.
    out_of_scope: They are parts beside the weld; only the unstiffened flange of 4.10 is checked.

  "6.2.7.1(13), (14)":
    says: A compression splice still carries a least moment and shear, or with full contact a quarter of the force.
    on_the_drawing: checked_on_throat and given(N) and N < 0 and (joint is butt or (fillets and bearing))

  "7.1; 7.2; 7.4–7.7":
    says: The geometry of a hollow-section joint is within range, and its chord and braces resist each mode of failure.
    checked_by: [chord]
    on_the_drawing: is_brace

  "7.3.1(1), (4)–(6)":
    says: >-
      A brace’s weld is as strong as its wall, unless a smaller one is justified for both resistance and deformation.
    trust: code text
    checked_by: [brace_weld, en-1993-1-8/04.09-plastic-hinges]
    on_the_drawing: tube_end and not given(hollow_brace) and not is_brace

  "7.3.1(2), (3)":
    says: >-
      A brace is welded all round; the hidden part of an overlap may be left if the braces’ forces square to the chord
      differ by at most 20 %.
    trust: code text
    on_the_drawing: is_brace and not all_round

  "7.3.1(7), (8)":
    says: A flare groove at a tube’s corner has the throat of Figure 7.5, and cold-formed corners meet 4.14.
    trust: code text
    checked_by: [cold_formed_zone]
    on_the_drawing: is_brace

  "EN 1993-1-1, 3.2.1; Table 3.1":
    says: Nominal strengths follow from the grade and the thickness, or from the product standard.
    trust: secondary
    checked_by: [en-1993-1-8/04.05.3-1-table-4.1-correlation-factor, en-1993-1-8/en-1993-1-01-steels]

  "EN 1993-1-1, 6.1; 6.2":
    says: A section is checked for yield, with the factor γM0; that of a lapped plate only if it is given.
    trust: secondary
    checked_by: [gamma_M0, section_factor, attached_part, member_strength, plate_strength, parent_metal]
    on_the_drawing: fillets and lapped and not (given(section) or given(area) or given(width))

  "EN 1993-1-9, 1.1":
    says: The curves assume protection from corrosion, no sea water, and no more than 150 °C.
    on_the_drawing: fatigue_asked

  "EN 1993-1-9, 3; Table 3.1":
    says: γMf follows from the method of assessment and the consequence of failure.
    trust: secondary
    checked_by: [gamma_Mf, gamma_Ff, fatigue_factor]

  "EN 1993-1-9, 4–6":
    says: >-
      Stress ranges include secondary moments and stress concentrations, and a spectrum is summed to an equivalent
      range.
    out_of_scope: The schedule gives the stress ranges.

  "EN 1993-1-9, 7.1":
    says: Fatigue strength follows the category’s curve; a constant range under the fatigue limit does no damage.
    trust: secondary
    checked_by: [en-1993-1-8/en-1993-1-09-1-stress-ranges, en-1993-1-8/en-1993-1-09-2-fatigue]

  "EN 1993-1-9, 7.2.1":
    says: In a detail that is not welded or is stress-relieved, part of the compression may be left out.
    out_of_scope: No credit is given for it.

  "EN 1993-1-9, 7.2.2":
    says: The category of a splice over 25 mm thick is reduced for its thickness.
    trust: secondary
    checked_by: [thick_splice, size_factor, design_category]

  "EN 1993-1-9, 8":
    says: Normal and shear ranges, alone and together, are within the fatigue strength, and within 1.5 times yield.
    trust: secondary
    checked_by: [fatigue, fatigue_combined, elastic_range, elastic_shear_range]

  "EN 1993-1-9, Table 8.1–8.10, B.1":
    says: The category is that of the detail as drawn and inspected; a weld with a root is also checked on its throat.
    trust: secondary
    checked_by: [category_against_weld, fatigue_root, weld_fatigue, en-1993-1-8/en-1993-1-09-3-details]
    on_the_drawing: fatigue_asked

  "EN 1993-1-10, 2":
    says: The steel’s quality suits its thickness, stress and lowest temperature.
    out_of_scope: It is a choice of the member’s steel, not a check of a weld.

  "EN 1993-1-10, 3; Table 3.2":
    says: >-
      A part strained through its thickness has the Z class that the weld, the thickness, restraint and preheat call
      for.
    trust: secondary
    checked_by: [lamellar_tearing, en-1993-1-8/en-1993-1-10-lamellar-tearing]
