# What a report says, in any format.
title: Check of welded joints
project: Project
schedule: Schedule
codes: Code
date: Date
prepared_by: Prepared by
checked_by: Checked by
signature: Signature
name: Name
conclusion_fail: "Joints that fail: {count} of {joints}."
conclusion_unsettled: "Joints that could not be judged: {count} of {joints}."
conclusion_pass: Every joint passes the checks that were made.
summary: Summary
joints: Joints
calculations: Calculations
basis: Basis of the check
assumptions: Assumptions
assumptions_intro: These cells were blank, and the values below were taken for them.
readings: Readings
readings_intro: Where the source is silent or unclear, the rules decide as follows.
unverified: Unverified tables and clauses
unverified_intro: These were used, and have not been compared with the standard. Confirm them before signing.
not_checked: Not checked
not_checked_intro: The verdicts say nothing of these topics.
on_the_drawing: To be seen on the drawing
on_the_drawing_intro: No cell can show whether these requirements are met. Each concerns the joints named, or may.
not_covered: Not covered by the rules
none: None.
editions: Editions
fingerprint: Fingerprint of the rules and tables
fingerprint_note: A fingerprint shows that two reviews used the same rules and tables. It is not a signature.
matcher: Rule matcher
program: Program
notices: How the schedule was read
responsibility: The responsible engineer confirms the inputs, the assumptions and the tables against the standard.
traces_governing: >-
  The governing and failing cases are worked in full, up to {limit}. For any other case run: weldcode explain {file} ID
traces_cut: >-
  Of {count} governing and failing cases, the worst {limit} are worked in full. For any other run: weldcode explain
  {file} ID
all_joints: all joints
and_more: "{ids} and {count} more"
advice_unjudged: This advice could not be judged from the cells that are filled.
taken_as: taken as {formula}
placed_next: A value of {key} between two bands is read in the next one, {band}.
placed_previous: A value of {key} between two bands is read in the one before, {band}.
placed_first: A value of {key} below the table is read in its first band, {band}.
placed_last: A value of {key} above the table is read in its last band, {band}.
template_fault: "{where}: the template cannot be filled: {detail}"
template_missing: "{where}: there is no template «{name}» in reports/"
template_encoding: "{where}: save the template as UTF-8"
template_endless: >-
  {where}: the template was stopped: it calls itself without end, makes too much text, or runs over {seconds} seconds
clause: Clause
contents: Contents
index: Index by clause
index_intro: The joints whose result rests on each clause, in any load case.
tables: Tables used
tables_intro: The rows that were read, with each cell used framed, and the joints that it decided.
source: "Source: {text}"
library: Library
rows_read: "Rows: {rows}. Joints: {joints}."
unused: Columns not used
filter: Joints by verdict; press to filter
search: Find a joint, case, check or clause
found: "Found: {count}. Shown: {shown}."
governing_case: Governing case
governing_check: Governing check and clause
of_cases: (worst of {count})
others: The table lists the worst {listed} joints. The other {count} are in the HTML file, and its search finds them.
others_as_text: "The other joints as text: mark, case, verdict, utilisation, [note]"
unfold_all: Unfold all
fold_all: Fold all
problems: This row cannot be checked as it stands
given: Given, with the cell of the schedule
assumed: Assumed for blank cells
governs: governs
cases: Load cases
values: Values and where they came from
auxiliary: Conditions and auxiliary values
whence: source
other_clauses: "other clauses: {count}"
holds: "Holds:"
overridden: "Overridden:"
not fired: "Did not fire:"
undecided: "May fire:"
same_as: the same as the {name}
all_but: all joints but {ids}
utilisation_of: "Utilisation: {check}"
condition: Condition “{title}”
secondary: "Taken from sources that restate {code}, and neither read in the standard nor confirmed: {refs}."
