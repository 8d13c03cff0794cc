# The labels of sketches.
title: Sketch of joint {id}
section: Section, to scale
groove_section: Section; the groove's shape is schematic
plan: Plan; outlines are schematic
elevation: Side view; the gusset is schematic
run: Along the weld
flare_section: One flare groove; the parts are schematic
slot: Plan of one slot
slot_width: slot {value} wide
bond: Plan of the bond
group: Weld group, to scale; x right, y up
member: "{name}, to scale"
leg: leg {value}
throat: throat {value}
depth: depth {value}
full_penetration: full penetration
opening: parts at {value}
segment: segments of {value}
pitch: pitch {value}
overlap: overlap {value}
heel: heel {value}
toe: toe {value}
centroid: "C: centroid, at {x}; {y}"
governing: "Ring: critical point, on weld {number}: {value}"
critical: "Ring: critical point, {value}"
diagram: "Hatched: force per length of weld"
force_some: "Welds {numbers}: up to {value}"
force_flange: "Flanges ({numbers}): up to {value}"
force_web: "Web ({numbers}): up to {value}"
force_heel: "Heel ({numbers}): up to {value}"
force_toe: "Toe ({numbers}): up to {value}"
force_flank: "Flank welds ({numbers}): up to {value}"
force_end: "End weld ({numbers}): up to {value}"
force_acute: "Acute side ({numbers}): up to {value}"
force_obtuse: "Obtuse side ({numbers}): up to {value}"
force_all: "Greatest: {value}"
force_one: "Weld {numbers}: up to {value}"
force_undrawn: "Force per length of weld: {value}"

# The symbols of each code's drawings: gost (GOST 2.312), iso (ISO 2553) or aws (AWS A2.4). Any other code gets words.
symbols_snip-ii-23-81: gost
symbols_sp-16.13330: gost
symbols_machine-design: gost
symbols_en-1993-1-8: iso
symbols_aisc-360: aws
symbols_aws-d1.1: aws
