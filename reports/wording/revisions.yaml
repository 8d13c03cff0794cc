# What changed between two revisions of a schedule.
blank: blank
row: row {number}
column: column “{header}”
cell: "{name}: {old} → {new}"
cell_at: "{name}: {old} → {new} [{where}]"
added: added
removed: removed
reason_design: design
reason_forces: forces
reason_options: options
reason_rules: rules
reason_reading: how the file is read
reason_unexplained: cannot be told
reason_other: other columns
twin_added: has the same cells as {name}, which was removed
twin_removed: has the same cells as {name}, which was added
rows_changed: "load cases that changed: {count}; JSON has every cell"
rules_alone: "the old joint under the new rules: {verdict}, {utilisation}"
counts: >-
  Joints added: {added}; removed: {removed}; changed: {changed}, of which with another verdict: {verdicts}; unchanged:
  {same}.
no_joint_changed: No joint has changed.
same_rules: The rules are the same.
rules_differ: "Changes to the rules: {count}."
unreproduced: >-
  {file} does not come out now as it was recorded, and is compared as it comes out now. Replay it to see where.
joints_heading: Joints
asides_heading: Other differences
option: "{name}: {old} → {new}"
option_code: Code for rows that name none (--code)
option_set: Values for blank cells (--set)
option_column: Answers about columns (--column)
option_forces: Tables of forces (--forces)
option_cases: Load cases that count (--cases)
option_program: Analysis program (--program)
option_sheet: Sheet (--sheet)
option_encoding: Encoding (--encoding)
option_decimal: Decimal mark (--decimal)
uncovered: "Members that have forces and now no joint: {names}"
covered: "Members that had no joint, and now have one or are gone: {names}"
decision_gone: Only in the old record, {joints}. {text}
decision_come: Only in the new record, {joints}. {text}
inherited: "{file} is read with the options of {record}, but for those given now."

# Wrong calls
no_side: «{name}» is no folder or file; give a schedule, a record, a library's folder, or the word built-in
library_and_schedule: >-
  {schedule} is a schedule and {library} a library, which cannot be compared. Give two schedules; or two libraries, with
  --schedule
needless_schedule: --schedule tries joints under two libraries, but {file} is itself a schedule; leave the option out
only_for_schedules: "{option} is for a schedule that is compared with another revision; leave it out"

# The page
page: Revisions
page_title: Compare two revisions
page_lead: >-
  See which joints were added, removed or changed, and whether the design or the rules changed them. Each may be a
  schedule or a record.
step_old: The earlier revision
step_new: The later revision
drop: Drop a schedule or a record here
drop_hint: Excel, CSV, JSON, or a record's .zip
drop_old_forces: Its member forces, if they were other
old_forces_hint: Without them, the later revision's are used for both.
both_needed: send the files old and new, each a schedule or a record
