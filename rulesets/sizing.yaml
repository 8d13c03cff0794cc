# What `weldcode size` tries, and the changes that a report tries on a failing joint. See docs/sizing.md.
# Conditions and formulas are in the rule language. An entry that names something a code lacks is skipped under it.
format: 1

density: 7850  # of weld metal, kg/m³

# Every multiple of the step is tried, up to the last. A joint written in inches takes the inch steps.
steps:
  - {of: [leg, throat], step: 1 mm, last: 50 mm, inch_step: 0.0625 in, inch_last: 2 in}
  - {of: [leg_heel, leg_toe, leg_acute, leg_obtuse], step: 1 mm, last: 40 mm, inch_step: 0.0625 in, inch_last: 1.5 in}
  - {of: [leg_flange, leg_web, throat_flange, throat_web], step: 1 mm, last: 40 mm, inch_step: 0.0625 in, inch_last: 1.5 in}
  - {of: [length], step: 10 mm, last: 12000 mm, inch_step: 0.25 in, inch_last: 400 in}
  - {of: [length_heel, length_toe], step: 10 mm, last: 3000 mm, inch_step: 0.25 in, inch_last: 120 in}
  - {of: [count], step: 1, last: 200}
  - {of: [t1, t2], step: 1 mm, last: 150 mm, inch_step: 0.0625 in, inch_last: 6 in}
  - {of: [inspection], step: 1 %, last: 100 %, from_zero: yes}

titles:
  t1: Wall
  t2: Wall

# A proposal for the cell says so if these are blank.
allowances: {t1: [corrosion], t2: [corrosion]}

# The length of weld that a size is for. Two sizes that have one are weighed by it, and others equally.
lengths:
  leg_flange: total(whole_length, weld_name is flange)
  leg_web: total(whole_length, weld_name is web)
  throat_flange: total(whole_length, weld_name is flange)
  throat_web: total(whole_length, weld_name is web)

# Conditions that several entries share. One that names something a code lacks is false under it.
kinds:
  own_legs: given(leg_flange) or given(leg_web)
  own_throats: given(throat_flange) or given(throat_web)
  in_throats: given(throat) or own_throats
  web_alone: weld is fillet and all_round and some(penetrated_weld)
  # A wall is sized at its thinner part. Of two diameters the inside one is kept.
  wall: on_shell or (is_butt and joint is butt and not given(stress))
  second_thinner: given(t1) and given(t2) and t2 < t1
  one_wall: on_shell and not given(t2)
  two_diameters: given(inside_diameter) and given(outside_diameter)
  # A tube is welded round in one size, unless its row has two.
  flange_and_web: >-
    weld is fillet and all_round and some(weld_name is flange and fillet_weld) and (not is_tube or own_legs or own_throats)

# For each word that `--for` takes, the first entry that holds says which cells are sized and which are emptied.
# An entry with no cells says that there is nothing to size.
sizes:
  leg:
    - {when: flange_and_web and in_throats, cells: [throat_flange, throat_web], empties: [throat, leg, leg_flange, leg_web]}
    - {when: flange_and_web, cells: [throat_flange, throat_web], empties: [throat], instead_of_column: [leg, leg_flange, leg_web]}
    - {when: flange_and_web, cells: [leg_flange, leg_web], empties: [leg]}
    - {when: web_alone and given(throat_web), cells: [throat_web], empties: [throat, leg]}
    - {when: web_alone and given(leg_web), cells: [leg_web], empties: [throat, leg]}
    - {when: weld is fillet and given(throat), cells: [throat], empties: [leg_heel, leg_toe, leg_acute, leg_obtuse]}
    - {when: is_angles, cells: [leg_heel, leg_toe], empties: [leg]}
    - {when: skewed_tee and sides == 2, cells: [leg_acute, leg_obtuse], empties: [leg]}
    - {when: weld is fillet, cells: [throat], instead_of_column: leg}
    - {when: skewed_tee, cells: [leg], empties: [leg_acute, leg_obtuse]}
    - {when: weld is fillet, cells: [leg]}
  throat:
    - {when: flange_and_web, cells: [throat_flange, throat_web], empties: [throat, leg, leg_flange, leg_web]}
    - {when: web_alone and (given(leg_web) or given(throat_web)), cells: [throat_web], empties: [throat, leg, leg_web]}
    - {when: weld is fillet, cells: [throat], empties: [leg, leg_heel, leg_toe, leg_acute, leg_obtuse]}
  length:
    - {when: all_round, cells: []}  # a length would make it another joint
    - {when: is_angles, cells: [length_heel, length_toe]}
    - {when: "weld in (fillet, butt, groove) and not given(lines) and not given(shape)", cells: [length]}
    - {when: flared, cells: [length]}
  count:
    - {when: "weld in (spot, plug, rivet)", cells: [count]}
    - {when: plugged and weld is not plug, cells: [count]}
  wall:
    - {when: wall and second_thinner and two_diameters, cells: [t2], along: [t1], empties: [outside_diameter]}
    - {when: wall and second_thinner, cells: [t2], along: [t1]}
    - {when: wall and two_diameters, cells: [t1], along: [t2], empties: [outside_diameter]}
    - {when: one_wall, cells: [t1]}
    - {when: wall, cells: [t1], along: [t2]}
  inspection:
    - {when: "weld in (butt, groove, fillet)", cells: [inspection], last_is_best: yes}

# Beside its size, a failing joint is told what change of these cells would do instead.
instead:
  wall: [inspection]

# Every entry that holds is tried on a failing joint; one of two cells, only if neither cell is enough alone.
fixes:
  - {when: given(leg), cells: [leg]}
  - {when: given(throat), cells: [throat]}
  - {when: flange_and_web and (given(leg_flange) or not (given(throat) or given(throat_flange))), cells: [leg_flange]}
  - {when: flange_and_web and (given(throat_flange) or (given(throat) and not given(leg_flange))), cells: [throat_flange]}
  - {when: given(leg_web) or (flange_and_web and not given(throat) and not given(throat_web)), cells: [leg_web]}
  - {when: given(throat_web) or (flange_and_web and given(throat) and not given(leg_web)), cells: [throat_web]}
  - {when: flange_and_web and not in_throats, cells: [leg_flange, leg_web], empties: [leg]}
  - {when: flange_and_web and in_throats, cells: [throat_flange, throat_web], empties: [throat, leg, leg_flange, leg_web]}
  - {when: is_angles, cells: [leg_heel]}
  - {when: is_angles, cells: [leg_toe]}
  - {when: skewed_tee, cells: [leg_acute]}
  - {when: skewed_tee, cells: [leg_obtuse]}
  - {when: is_angles and given(leg_heel) and given(leg_toe), cells: [leg_heel, leg_toe]}
  - {when: skewed_tee and given(leg_acute) and given(leg_obtuse), cells: [leg_acute, leg_obtuse]}
  - {when: given(length), cells: [length]}
  - {when: is_angles, cells: [length_heel]}
  - {when: is_angles, cells: [length_toe]}
  - {when: is_angles, cells: [length_heel, length_toe]}
  - {when: "weld in (spot, plug, rivet)", cells: [count]}
  - {when: plugged and weld is not plug, cells: [count]}
  - {when: "weld in (fillet, butt, groove, spot)", cells: [consumable], empties: [weld_tensile], heeds: [consumable_process]}
  - {when: "weld in (butt, groove, fillet)", cells: [inspection]}
  - {when: wall and second_thinner and not two_diameters, cells: [t2], along: [t1]}
  - {when: wall and second_thinner and two_diameters, cells: [t2], along: [t1], empties: [outside_diameter]}
  - {when: wall and not second_thinner and two_diameters, cells: [t1], along: [t2], empties: [outside_diameter]}
  - {when: one_wall and not two_diameters, cells: [t1]}
  - {when: wall and not (second_thinner or two_diameters or one_wall), cells: [t1], along: [t2]}
fix_reach: 200  # how many of the steps nearest to the present value are tried

# The volume of fillet welds as flat triangles, with no convexity. In each term the first entry that holds is taken.
metal:
  slant:
    - {when: given(opening), value: sin(opening)}
    - {value: 1}
  welded_share:
    - {when: given(segment) or given(pitch), value: segment / pitch}
    - {when: all_round, value: weld_share}
    - {value: 1}
  volume:
    - {when: fillets, value: "welded_share * slant * total(weld_copies * whole_length * weld_leg^2 / 2, fillet_weld)"}
    # Under a code that knows only runs.
    - {when: weld is fillet and given(throat), value: welded_share * slant * runs * length * throat^2}
    - {when: weld is fillet, value: welded_share * slant * runs * length * leg^2 / 2}
