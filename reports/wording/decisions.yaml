# The reviewer's sheet of remarks and decisions.

# In reports
title: Decisions on the remarks
in_contents: Decisions
no_effect: These are people's decisions. None of them alters a verdict.
no_name: no name given
line: "Decision on remark {number}, {requirement}: {decision} ({who})"
lapsed_line: "Lapsed decision on remark {number}, {requirement}: {decision} ({who}). Why it lapsed: {why}"
holds: holds
lapsed: lapsed
counts: Remarks in {file}, revision {revision} — {counts}.
no_remarks: There are no remarks in {file}, revision {revision}.

# Its columns
head_number: No.
head_state: State
head_joints: Joints
head_kind: Finding
head_requirement: Requirement
head_clause: Clause
head_wrong: What is wrong
head_remedy: What would pass
head_reply: Designer's reply
head_decision: Decision
head_grounds: Grounds
head_name: Name
head_date: Date
head_history: History

# What has become of a remark, or of one joint of it
state_open: open
state_new: new
state_reopened: reopened
state_decided: decided
state_unsigned: decided, with no name
state_lapsed: decision lapsed
state_returned: reopened in another row
state_moved: carried on in another row
state_unjudged: cannot be judged now
state_unchecked: no longer checked
state_case_removed: load case removed
state_removed: joint removed
state_withdrawn: closed by other rules or options
state_mended: mended
state_empty: names no joint
state_changed: changed
state_holds_again: the decision holds again
see: see No. {numbers}

# The workbook
sheet: Remarks
guide_sheet: How to fill it in
choice_to_mend: To be mended
choice_accepted: Accepted as it is
choice_withdrawn: Remark withdrawn
guide: |-
  Fill in the yellow columns: the designer's reply, the decision, its grounds, your name and the date. The decision may be any words.
  A decision is shown beside the verdict in reports and records. It never alters the verdict.
  A decision is about the joints that its row names, as they were then. If a joint or a clause changes, the decision lapses and the finding is raised in a new row: decide it there.
  To decide some joints of a row apart, take the others out of the column Joints. They get a row of their own at the next check.
  Sort, filter and colour the rows, and add columns, rows, comments or sheets. Checking the next revision with this file changes only the white cells, and adds rows at the end.
  Keep the file as .xlsx, and close it before the next check.

# Remarks
kind_fail: failure
kind_invalid: error in the data
kind_incomplete: not enough data
kind_stated: stated value differs
kind_warning: warning
requirement_invalid: Correct data
requirement_incomplete: Enough data for every check
requirement_stated: Values stated in the calculation
cannot_check: "cannot be checked for {checks}: {why}"
cell: cell {cell}
in_case: "Load case: {case}"
in_cases: "Load case: {case}, the worst of {count} in which this is so"
in_rows: It is the worst of {count} rows with this mark
in_members: "Members: {names}"
like_them: "Further joints with the same finding, none of them worse: {count}."
remedy_fail: change the joint so that it meets the requirement in every load case.
remedy_together: >-
  meet the limit that is stated, together with this joint’s other remarks; no single change mends them all.
remedy_none: no single change of size or consumable was found that is enough; revise the joint.
remedy_missing: state the {names}.
remedy_incomplete: supply what is lacking, or submit a separate calculation.
remedy_question: explain what is meant, or correct the schedule.
remedy_invalid: correct the schedule.
remedy_stated: use the code's value and work the joint out again, or give grounds for the stated one.
remedy_warning: change the joint, or give grounds for leaving it as it is.

# A row's history, and why a decision lapsed
event: "Rev. {revision}: {text}"
raised: raised on {file}
raised_from: follows No. {number} — {event}
copied: copied from No. {number}
from_other_file: was No. {number} in {file}
earlier: it used to say — {text}
row_deleted: the row was deleted; it said — {text}
typed_over: "typed in “{header}”: {text}"
cell_changed: "{ref} has changed: {old} → {new} ({where})"
clause_changed: the rule under {ref} has changed
other_clauses: "other rules now apply: {refs}"
rules_changed: the rules now work the joint out in another way
cases_gone: "load cases removed: {cases}"
cases_come: "load cases added: {cases}"
cases_counted: "number of load cases: {old} → {new}"
by_default: set for blank cells
joint_changed: the joint's data or load cases have changed
something_changed: the joint or the rules have changed
came_back: the finding was closed after this decision, and has come back
unmarked_gone: it has no mark, so it may only have been changed

# Notices
was_empty: "{file} was empty, so a new sheet is started. If it should have held decisions, give an earlier copy."
restored: >-
  {file}: the row of remark {number} was deleted, but its finding is open, so it is back at the end, without its
  decision. To set a remark aside, decide it.
column_added: >-
  {file}: the column “{header}” was not found, and is added at the right. If it was only renamed, delete the new one and
  give the old one this header.
header_twice: "{file}: two columns are headed “{header}”. Column {read} is read, and column {other} is left as it is."
other_sheets: "{file}: remarks are read from the sheet “{sheet}”. These are left as they are: {others}."
joints_unclear: >-
  {file}: “{text}” in remark {number} is not a list of that remark's joints, so the row decides nothing, and they are
  raised again.
in_old_row: >-
  {file}: remark {number} is carried on in another row, so the decision typed in it counts for nothing. Type it in the
  row that its state names.
strayed: >-
  {file}: the decision that stood in remark {old} now stands in remark {new}, which is about other joints. If some
  columns were sorted without the rest, put it back.
formula: "{file}: “{header}” of remark {number} holds a formula, so it is not brought up to date."
kept_copy: A row's history no longer fits in its cell, so {file} as it was is kept as {copy}.
why_open: "{file} is open in a spreadsheet (if it is not, delete {lock})"
why_locked: "{file} is locked or read-only"
why_saved: "{file} was saved during the check"
written_beside: >-
  {why}, so it is left alone, and the updated sheet is {beside}. Type in either: the next check with {file} joins them.
is_open: "{file} is open in a spreadsheet ({lock}). Only what was saved in it is taken into account."
side_joined: "Nobody had typed in {side}, so it is removed: {file} is up to date."
side_kept: >-
  The cells typed in the remarks of {side} are now in {file}. Comments, pictures and other sheets are not moved, so it
  is kept as {copy}.
side_open: >-
  What was saved in {side} is now in {file}. It is still open, so it will be read again next time; please go on in
  {file}.
side_unread: "Not taken into account: {cause}"

# Refusals. The file is left as it is.
not_xlsx: "{file}: a sheet of decisions is an .xlsx file"
also_other: "{file} is named both for the decisions and for something else; give the decisions a file of their own"
not_a_sheet: >-
  {file} is not a sheet of decisions that weldcode made, or has lost its hidden sheet. It is left as it is. Give the
  whole workbook, saved as .xlsx, or start a new one under another name
not_a_schedule: "{file} is a sheet of decisions, not a schedule. Give the schedule, and this file with --decisions"
not_a_report: >-
  {file} is a sheet of decisions, and is not written over. To bring it up to date, give it with --decisions
damaged: "{file} is damaged, and is left as it is. Give an earlier copy of it, or start a new one under another name"
newer: >-
  {file} is a sheet of decisions in format {found}, and this release knows format {known}; install a later weldcode
no_headers: >-
  {file} has lost its sheet of remarks, or that sheet's row of headers. It is left as it is; put them back, or give an
  earlier copy
other_project: >-
  {file} is about joints such as {marks}, and {schedule} has none of them. It is left as it is; for another project,
  start a new sheet under another name

# On the page
drop: The sheet of remarks and decisions, if you have one
drop_hint: That of an earlier revision, with its replies and decisions.
remove: Check without the sheet of decisions
download: Remarks and decisions
download_new: New sheet
download_updated: Updated sheet
download_reminder: Your file is not changed. Download the updated sheet, and go on in that.
file: remarks
not_a_file: decisions must be sent as a file
