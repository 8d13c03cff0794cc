# Part UW, and the paragraphs of parts UG and UCS that a seam rests on.
read_in: >-
  public excerpts of the 2007 to 2023 editions (UG-27, UW-1 to UW-3, UW-5, UW-8, UW-11, UW-12(d), table UW-12, UW-15,
  UW-18, UW-27, UW-28) and guides to the rest; no whole copy was seen, and a paragraph marked unverified is listed from
  memory
trust: code text

paragraphs:
  "UG-16(b)":
    says: A shell or head has a least wall besides its corrosion allowance.
    trust: secondary
    checked_by: [min_wall]
  "UG-16(b), by service":
    says: Steam, water and compressed air, and unfired steam boilers, call for a greater least wall.
    trust: unverified
    on_the_drawing: on_shell and corroded_wall < shells.least_wall_by_service
  "UG-16(c), (d)":
    says: "The undertolerance of pipe, and of plate beyond a small amount, comes off the wall: add it to the allowance."
    trust: secondary
    on_the_drawing: on_shell
  "UG-22":
    says: Weight, wind and other loads are taken together with the pressure.
    trust: secondary
    checked_by: [axial_stress, ring_area, ring_modulus, wall-along-long-seam, shell_loads, stress_strength]
  "UG-23(a)":
    says: The allowable stress is that of the material at its design temperature in Section II, Part D.
    trust: secondary
    checked_by: [allowable_used, allowed_by_yield, allowed_by_tensile, allowable_over_strengths]
    on_the_drawing: yes
  "UG-23(b), UG-28":
    says: A shell in axial compression or under external pressure must not buckle.
    trust: secondary
    out_of_scope: Buckling is not checked; such a joint is left incomplete.
  "UG-25":
    says: The wall is made thicker by what corrosion will take.
    trust: secondary
    checked_by: [corroded_wall, bore, weld_thickness]
  "UG-27(c)":
    says: A cylinder carries its hoop stress across longitudinal seams and its axial stress across circumferential ones.
    checked_by: [hoop_stress, axial_pressure_stress, range-of-a-long-seam, range-of-a-girth-seam, strength-under-pressure, wall-beside-girth-seam]
  "UG-27(d)":
    says: A sphere carries its stress across every seam.
    checked_by: [sphere_stress, range-of-a-spherical-shell]
  "UG-116(e)":
    says: >-
      The marks RT-1 to RT-4 tell how much of a vessel was radiographed; RT-1 may leave out the girth seams of small
      nozzles.
    trust: secondary
    checked_by: [marked-rt-1, marked-rt-2, marked-rt-2-girth-seam, marked-rt-3, marked-rt-4]
    on_the_drawing: inspection == 100 % and seam is circumferential and outside_diameter <= radiography.small_nozzle
  "UW-1, UW-8":
    says: Part UW holds for welded vessels together with the general rules and those of the material.
    out_of_scope: It asks nothing of a joint.
  "UW-2(a)":
    says: >-
      In lethal service butt welds are fully radiographed, category A is of type 1 and category B of type 1 or 2, and
      carbon steel is heat treated.
    checked_by: [lethal_type]
    on_the_drawing: not given(lethal) or lethal
  "UW-2(b) – (d)":
    says: Low temperature, unfired steam boilers and direct firing restrict the types of joint.
    trust: unverified
    on_the_drawing: not seamless and table_type > 1
  "UW-3":
    says: >-
      A joint’s place gives its category; the seam of a hemispherical head to its shell is of category A, like a
      longitudinal one.
    checked_by: [seam_stress]
  "UW-5, UW-6":
    says: Materials and welding consumables are permitted ones, of proven weldability.
    out_of_scope: It is shown by certificates and the procedure’s qualification.
  "UW-9(a), (b)":
    says: Only the types of table UW-12 are used, with grooves that allow full fusion and penetration.
    trust: unverified
    checked_by: [incomplete-seam-not-covered]
  "UW-9(c)":
    says: Walls of clearly unequal thickness meet by a taper of 3 to 1.
    trust: secondary
    on_the_drawing: is_butt and t1 != t2
  "UW-9(d)":
    says: Longitudinal seams of adjacent courses are staggered, unless radiographed where they meet.
    trust: unverified
    on_the_drawing: inspection < 100 % and seam is longitudinal
  "UW-9(e)":
    says: A lap is at least four times as long as the inner plate is thick.
    trust: unverified
    checked_by: [short_overlap]
    on_the_drawing: is_lap
  "UW-9(f), (g)":
    says: Joints in bending, and fillet and partial welds, are sized for their loads.
    trust: unverified
    out_of_scope: Nozzles, stays and attachments are not checked; a tee or corner joint is left incomplete.
  "UW-10, UW-40, UW-49":
    says: Heat treatment after welding is done where the material and thickness call for it.
    trust: unverified
    out_of_scope: It concerns the shop, not the design of a joint.
  "UW-11(a)(1), (2)":
    says: Butt welds are fully radiographed in lethal service and in thick walls.
    checked_by: [radiography-in-lethal-service, radiography-of-thick-walls, over_radiography_thickness]
  "UW-11(a)(3), (4)":
    says: So are those of unfired steam boilers over 50 psi, and of the larger nozzles on fully radiographed parts.
    on_the_drawing: is_butt and not seamless and inspection < 100 %
  "UW-11(a)(5)":
    says: >-
      A category A seam earns the full efficiency only if the seams that cross it are of type 1 or 2 and at least spot
      radiographed.
    on_the_drawing: is_butt and not seamless and inspection == 100 % and seam is not circumferential
  "UW-11":
    says: >-
      Some processes need radiography or ultrasound of their own; other butt welds may have spot radiography or none.
    trust: secondary
    out_of_scope: It concerns the shop, not the design of a joint.
  "UW-12(a) – (c)":
    says: The efficiency follows from the type of joint and the extent of radiography.
    checked_by: [table_type, efficiency-table, radiography-earns-nothing, through_plate, allowable_weld, full_fillet, corner-not-covered]
  "Table UW-12":
    says: Types 3 to 6 are limited in thickness, diameter, direction and the part attached.
    checked_by: [max_thickness, max_diameter, diameter_limited, seam_direction, attached_part, seam_unchecked, diameter_unchecked, part_unchecked, single_lap_details]
  "UW-12(d)":
    says: >-
      A seamless part earns the full efficiency only if the welds that join it are of type 1 or 2 and spot radiographed.
    checked_by: [seamless-without-radiography, seamless-with-spot-radiography, joining_type]
    on_the_drawing: seamless and inspection > 0
  "UW-12(e)":
    says: Welded pipe counts as seamless, with the allowable stress of the welded product.
    trust: secondary
    on_the_drawing: seamless
  "UW-13":
    says: Heads and flat plates are attached as the figures show.
    trust: secondary
    on_the_drawing: is_lap or (given(attaches) and attaches is head)
  "UW-14":
    says: Openings on or near the seam may weaken the wall more than the seam does.
    trust: secondary
    on_the_drawing: is_butt and not seamless and inspection < 100 %
  "UW-15, UW-16":
    says: The welds of nozzles and their pads have the strength and the least sizes laid down.
    out_of_scope: Nozzles, stays and attachments are not checked; a tee or corner joint is left incomplete.
  "UW-17":
    says: Plug welds are limited in size and in their share of the load.
    trust: unverified
    on_the_drawing: is_lap and plugs
  "UW-18":
    says: A fillet carries 55 % of the allowable stress on its leg, and corner and tee joints need support of their own.
    out_of_scope: Nozzles, stays and attachments are not checked; a tee or corner joint is left incomplete.
  "UW-19 – UW-21":
    says: Welded stays, tube-to-tubesheet welds and the welds of standard flanges have rules of their own.
    trust: unverified
    out_of_scope: Nozzles, stays and attachments are not checked; a tee or corner joint is left incomplete.
  "UW-26 – UW-29":
    says: Only listed processes are used, with qualified procedures and welders.
    out_of_scope: It concerns the shop, not the design of a joint.
  "UW-30 – UW-39, UW-41, UW-42":
    says: Preheat, fit-up, alignment, finish, repair and peening are kept within limits.
    trust: unverified
    out_of_scope: It concerns the shop, not the design of a joint.
  "UW-46 – UW-48, UW-50 – UW-54":
    says: Welds are examined by the methods, and to the standards of acceptance, laid down.
    trust: unverified
    out_of_scope: It concerns the shop, not the design of a joint.
  "UW-60, UW-65":
    says: The vessel is marked, reported and protected against overpressure.
    trust: unverified
    out_of_scope: It asks nothing of a joint.
  "UCS-57":
    says: >-
      Carbon steel is fully radiographed from a lesser thickness; low-alloy steels from lesser still, some at any
      thickness.
    trust: secondary
    checked_by: [radiography-of-carbon-steel]
    on_the_drawing: is_butt and not seamless and inspection < 100 %
  "Appendix 1":
    says: Thick shells and high pressures take other formulas.
    checked_by: [formula_range]
  "Textbook":
    says: A weld given by its length takes the nominal stresses of its force, moment and shear.
    trust: secondary
    checked_by: [shared/allowable-stress/welds, allowable_shear, direct_stress, strength-normal, strength-with-shear, force_strength, butt_combined, runs_not_counted, service_factor_unused]
