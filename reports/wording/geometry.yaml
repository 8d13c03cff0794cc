standard_group: by the standard shape
line_faults: from the lines as drawn
design_lines: with overlaps counted once and free ends cut back
group_section: by integrating along the welds
group_channel: one end weld with two equal flank welds
group_force: at the most loaded point of the elastic group
group_bending: by elastic bending with the product of inertia
group_throat_force: the greatest on the throat, over all points and both sides
group_directions: >-
  How the lines lie to the force in the plane: the lengths along and across it, whether all lines are parallel, and
  their angle to it.
instantaneous_centre: >-
  The longitudinal strength that a unit length of weld needs for the group to be in equilibrium when its first element
  breaks, turning about the instantaneous centre.
name_parts: from the name
filler_class: from the designation
welds_round: on the faces of the section
group_layout: from the lines as drawn
group_weld: from its line, with free ends cut back
ring_point: at the most stressed point of the ring
