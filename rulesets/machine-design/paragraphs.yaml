# No standard lies behind this code, so these are the topics of the courses, not paragraphs.
read_in: >-
  university textbooks and course notes on machine elements and welded structures; this is their common practice and no
  standard, so the list is of topics and binds nobody
trust: secondary

paragraphs:
  "Base metal":
    says: The allowable stress is the yield strength over a safety factor in its usual range.
    checked_by: [machine-design/01-base-metal, safety_range, below_yield]
  "Weld metal":
    says: A weld is allowed a share of that stress by its process and electrode, or a stress given for it.
    checked_by: [machine-design/02-1-weld-metal, consumable_match, permissible_usual, permissible_below_yield]
  "Butt welds":
    says: A butt weld is checked on the section of the part.
    checked_by: [machine-design/03-butt-welds, shared/allowable-stress/welds, butt_normal, butt_shear,
      butt_combined, runs_not_counted, service_factor_unused]
  "Unequal thicknesses":
    says: The thicker part of a butt joint is tapered to the thinner.
    trust: unverified
    on_the_drawing: is_butt and joint is butt and t1 != t2
  "Fillet welds":
    says: A fillet is checked in shear on its throat.
    checked_by: [machine-design/04-fillet-welds, shear-on-throat, skewed-fillet-not-covered]
  "Direction of the force":
    says: Some methods allow a frontal weld more than a flank weld.
    checked_by: [machine-design/05-direction-of-the-force, shear-by-direction, iiw-equivalent-stress,
      no_gain_from_direction]
  "Groups and members":
    says: Welds share a force and a moment by their places; those of an angle by the place of its centroid.
    checked_by: [shared/welds, shared/textbook-methods, machine-design/06-groups-and-members, leg_ratio,
      member_strength, penetrated-wall]
  "Sizes of fillets":
    says: Legs, lengths and overlaps are kept within the usual limits.
    checked_by: [machine-design/07-sizes-of-fillets, min_leg, max_leg, leg_on_edge, min_length, max_length,
      min_overlap, overlap_unchecked]
  "Cyclic load":
    says: The allowable stress is lowered, or the stress is held to an endurance limit, and notches are avoided.
    checked_by: [machine-design/08-1-cyclic-load, fatigue, fatigue_safety_range, fatigue_unchecked, cyclic_load,
      cyclic_lap, cyclic_cover_plates, cyclic_partial, cyclic_intermittent]
  "Spot welds":
    says: Spots are checked in shear, and should not be pulled.
    checked_by: [machine-design/09-1-spot-welds, machine-design/09-2-patterns-of-spots, spot_shear, spot_pull,
      pull_avoided]
  "GOST 15878":
    says: The diameter and spacing of spots suit the sheet.
    checked_by: [spot_sizes]
    on_the_drawing: weld is spot
  "Rivets":
    says: Rivets are checked in shear and bearing, and the plate through its holes and at its edge.
    checked_by: [machine-design/10-1-rivets, machine-design/10-2-allowable-stresses, rivet_shear, rivet_bearing,
      net_section, edge_shear, min_count, row_fits]
  "Layout of rivets":
    says: Diameter, pitch, edge distance and covers are kept within the usual limits.
    checked_by: [machine-design/11-layout-of-rivets, rivet_diameter, rivet_pitch, rivet_edge, rivet_rows,
      cover_thickness, hot_riveting, rivet_metal]
  "Adhesives":
    says: A bonded lap joint is checked in shear.
    checked_by: [machine-design/12-adhesives, adhesive_shear, adhesive_allowable, allowable-not-of-an-adhesive]
  "Other joints":
    says: Courses also teach plug, seam, brazed and soldered joints.
    trust: unverified
    out_of_scope: There is no rule for them here.
