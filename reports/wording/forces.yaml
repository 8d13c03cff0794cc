# Tables of member forces: reading them, and the result by members.
read: "{file}: read as {program}; members {members}, rows {rows}, load cases that count {cases}."
layout_untried: >-
  The layout of {program} has not been tried on a real export. Hold one member’s forces in the report against the
  program.
layout_edited: >-
  The layout of {program} differs from the built-in one. Hold one member’s forces in the report against the program.
taken_as_nil: "{file} has no columns for {names}, as in a plane frame or a truss; they are taken as 0."
left_out_mode: "{file}: mode shapes left out ({count}): {cases}."
left_out_single: "{file}: single load cases left out ({count}): {cases}."
left_out_service: "{file}: serviceability combinations left out ({count}): {cases}."
left_out_not_named: "{file}: left out because --cases does not name them ({count}): {cases}."
sheet_unread: "{file}: the sheet “{sheet}” looks like a table of forces but lacks {headers}, and was not read."
sheet_lacks: >-
  {file}: the sheet “{sheet}” is a table of forces that lacks {headers}. Export it whole, or delete the sheet if it is
  not needed.
sheet_headless: >-
  {file}: the sheet “{sheet}” has rows of numbers and no header. If they are forces, copy the header above them; if not,
  give it a header or delete it.
sheet_of_other: >-
  {file}: the sheet “{sheet}” has forces in another layout, that of {program}. Move it to a file of its own and give
  both with --forces, without --program; or delete it.
struck: >-
  {cell}: text is struck out in rows {rows} of the forces. Remove the striking, and choose the load cases with --cases;
  or delete the rows.
cut_number: >-
  {cell}: the file ends with “{text}”, which has fewer decimals than the numbers above, so it seems cut short. Export it
  again; if the number is whole, end the line with Enter.
unended: >-
  {cell}: the last line has no end, as in a file that was cut short. See that “{text}” is whole, and is the last of the
  table.
stops_short: >-
  {file}: member {names} alone stops at a station where all the others go on, so that is not taken for its end. Export
  it with as many stations as the others, or with the members’ lengths; or give `end` as a distance.
may_stop_short: >-
  {file}: the members {names} stop at a station where most others go on. Their last is taken for their end; see that no
  rows were lost.
two_categories: The combination {case} is listed in two categories ({cells}). Keep the right one.
no_results: >-
  {file} lists the design combinations {cases}, but has no forces for them. Export their results too, or name those that
  count with --cases.
no_results_told: "{file}: design combinations that have no forces, and were not checked: {cases}."
only_typed: >-
  The schedule names members in `element`, but only its own loads were checked. For the members’ forces, give --forces
  FILE.
columns_as_schedule: >-
  {file} has the columns {headers}: member forces as {program} gives them. They are in the members’ axes, not in those
  of a weld, so it cannot be the schedule. Describe the joints in another file, with a column `element`, and run:
  weldcode check JOINTS --forces {file}. To start that file: weldcode template joints.xlsx --forces {file}. If these
  columns mean something else, rename them.
from_model: "Blank cells of {field} are taken from the model: {texts}."
not_known: "The model’s {field} is not known under this code, so give it in the schedule: {texts}."
not_compared: "The model’s {field} is not known under this code, and could not be held against the schedule: {texts}."
piece_of_other: "The schedule’s {field} differs from the member’s, and is taken as that of a connecting plate: {texts}."
other_section: >-
  the schedule has {own}, but member {member} is {text} in the model ({cell}); correct one of them, or clear this cell
other_steel: >-
  the schedule has {own}, but member {member} is of {text} in the model ({cell}); correct one of them, or clear this
  cell
not_taken: "Some joints take only part of their members’ forces. The greatest left out: {forces}."
greatest: "{name} = {amount} in {id}"
without_members: "These joints name no element, and are checked only for the loads in their own rows: {names}."
range_with_gaps: The table does not have every number of the ranges in {names}.
absent_members: The table has no forces for the members {names}. Its members are named like {examples}.
absent_ends: >-
  The table has no station at these ends ([i] is the start, [j] the end): {names}. Export the forces at both ends.
absent_cases: >-
  The table lacks a load case that it has elsewhere, or half of an envelope, at {names}. Export it whole, or name the
  cases with --cases. Files of different models are checked in separate runs.
uncovered: "Members that no joint stands for ({count} of {members}): {names}."
half_covered: >-
  Ends that no joint stands for, though the member’s other end has one ({count}; [i] is the start, [j] the end):
  {names}.
not_given: The schedule names members in `element` and has no loads. Give their table of forces with --forces FILE.
own_load: >-
  {name} is typed in a row that takes its forces from the table. Clear it; to check that load as well, give it in
  another row of the joints’ own sheet, with the same id and no element
own_case: this row takes its load cases from the table; clear the cell, and choose them with --cases
not_an_end: “{text}” is not start, end, both, all, or a distance such as 2.5 m
bare_distance: "write start or end, or give the distance {text} with its unit: 2.5 m"
no_station: >-
  the table has no station at {text} on member {member}; the nearest are at {stations}. Name one of them, or export the
  forces there
no_distances: the table gives no distances along member {member}; write start, end, both or all
no_element: >-
  {file} does not say which members its joints stand for. Add a column `element`, or name the one that does: --column
  "Member=element".
option_alone: "{option} is about a table of member forces; give one with --forces FILE."
given_as_schedule: >-
  {file} is a table of member forces from {program}. They are in the members’ axes, not in those of a weld, so it cannot
  be the schedule. Describe the joints in another file, with a column `element`, and run: weldcode check JOINTS --forces
  {file}. To start that file: weldcode template joints.xlsx --forces {file}. If these loads really are in the welds’
  axes, rename the column “{header}” to id.
reactions: >-
  {file} holds support reactions or forces at nodes. They are in global axes, which are neither a member’s nor a weld’s.
  Export the members’ internal forces, and give them with --forces; for a column’s base, take the end of that column.
unknown_layout: >-
  {file} has no table of member forces in a known layout ({programs}). Which column is which? Head them element, end,
  combination, N [kN], V [kN], M [kN·m], V_minor [kN], M_minor [kN·m], torsion [kN·m], with tension positive; or add the
  program to a library’s rulesets/programs.
nearly_known: >-
  {file} is nearest to the layout of {program}, but lacks the columns {headers}. Export the table whole. If it is
  another program’s, head its columns element, end, combination, N [kN], V [kN], M [kN·m], V_minor [kN], M_minor [kN·m],
  torsion [kN·m], with tension positive.
which_program: "{file} fits the layouts of several programs: {programs}. Say whose it is with --program."
no_rows: The table of forces in {file} has no rows.
no_unit: "{cell}: in what unit is “{header}”? The table does not say. Write it in the header, as in {example}."
unknown_unit: >-
  {cell}: “{unit}” is not a known unit for “{header}”. Write one that is, as in {example}; a metric tonne is tf, and a
  moment has a dot: tf·m, tf·cm.
two_columns: Two columns are headed “{header}” ({cells}). Keep one.
unknown_force: >-
  {cell}: “{header}” looks like a force that this layout does not know. Give it the program’s own header, or delete the
  column.
second_header: >-
  {cell}: another table begins here, with other headers or units. Put it on a sheet or in a file of its own.
blank_cell: "{cell} is blank in a row of forces. Fill it in, or export the table again."
unread_cell: "{cell}: {cause}"
long_row: "{cell}: the row has more cells than the {headers} headers, so its forces may be in the wrong columns."
reordered: >-
  {cell}: only the order of the rows tells a member’s start from its end, and here that order is broken. Export the
  table again, unsorted, with two nodes for each member.
other_setting: >-
  {file}, sheet “{sheet}”: {name} is {found}, so the major plane cannot be told. Export it with a setting that fits
  {expected}.
cases_unmarked: >-
  {file} does not mark which of its load cases are design combinations: {cases}. Name them with --cases, or take all
  with --cases "*".
cases_no_design: >-
  {file} has no design combinations, only single load cases or serviceability combinations: {cases}. Export the design
  combinations; or, if these are design loads, name them with --cases ("*" takes all).
cases_only_modes: "{file} has only mode shapes, which are not loads. Export the design combinations."
no_such_case: "--cases {pattern} names no load case; mode shapes never count. The table has: {cases}."
not_a_unit: “{text}” is not a unit, or a number and a unit such as 10 N
header_twice: the header {header} is given for two forces

# The result.
by_members: Result by members
members_failing: Members that fail
of: "{failing} of {members}"
member: Governing member
at: End
start: start
end: end
source: Row of the forces
envelope_max: "{case}, envelope with the greatest N"
envelope_min: "{case}, envelope with the least N"
notation: In the name of a load case, B1[i] is the start of member B1 and B1[j] its end.
thinned: >-
  Every row was judged. The lists of assumptions, readings and clauses are made from the row that governs each end of
  each member.
say_takes: >-
  Where a joint’s checks do not take one of the member’s forces, say in a column `takes` which of them it passes: N, N+V
  or N+V+M. Or name its `section`: a member welded all round takes all six.
frame: The frame, with its joints marked by verdict
frame_caption: A mark stands at each end that was checked. A joint is named where it governs.
no_joint: no joint checked
charts: Utilisation at each member
chart: Utilisation of {id} at each of its members
chart_axis: Members ({count}), the most loaded first
split_failing: It fails at {failing} of {members} members; a separate joint could serve there.
all_fail: It fails at every member.
split_light: At {light} of {members} members it is used half as much or less; a lighter joint may serve them.
not_covered: Not covered by the schedule
members_uncovered: "Members with no joint: {count}"
ends_uncovered: "Other ends with no joint: {count}"
table: "Table of forces: {file}"
fact_layout: Layout
is_tried: "{program}; tried on a real export"
is_untried: "{program}; not tried on a real export"
is_edited: "{program}, as edited in this library"
is_plain: "{program}; of no program"
fact_size: Size
rows_and_members: members {members}, rows {rows}
fact_columns: Forces, from its columns
tension_positive: tension is positive
tension_negative: in the table compression is positive
tension_end: in the table a positive N is compression at the start and tension at the end
fact_ends: Start and end of a member
ends_by_distance: its first and last stations; forces are not carried on from there to the nodes
ends_by_number: its first and last numbered sections
ends_by_node: its nodes, in the order in which they are listed
ends_by_mark: as the table marks them
cases_counted: "Load cases checked: {count}"
cases_mode: "Left out, mode shapes: {count}"
cases_single: "Left out, single load cases: {count}"
cases_service: "Left out, serviceability: {count}"
cases_not_named: "Left out, not named: {count}"
joint_stands_for: "{id}: members {members}, of which it fails at {failing}. The worst row of each:"
explain_another: For another member, ask about {id}:MEMBER; for another load case, add --case.
no_such_member: "{id} does not stand for a member {member}."
traces: >-
  Each joint is calculated in full at the member, end and load case that govern it, for at most {limit} joints.
  `weldcode explain` gives any other, and `weldcode size` the sizes that pass at all of them.

# The page, and the blank schedule.
drop: "Member forces, if any: drop them here, or together with the schedule"
drop_hint: >-
  Tables from ETABS, SAP2000, STAAD, SCIA, SAF, Robot, RFEM, MIDAS, LIRA or SCAD. The schedule names their members in a
  column `element`.
remove: Check without these forces
cases_hint: design combinations; or ULS*, or * for all
which_schedule: >-
  More than one of these files is not a known table of member forces: {files}. Drop the schedule alone, and then the
  forces in their own field.
template_written: >-
  Wrote {file}, with a row for each section. Describe the welds in it, then run: weldcode check {file} {forces}
not_a_file: "`forces` must be sent as a file."
row_without_forces: the table has no forces for {row}
