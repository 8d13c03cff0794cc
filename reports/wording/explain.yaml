# What the commands check, explain, clauses and init print.
joint: Joint
case: Case
verdict: Verdict
utilisation: Utilisation
reason: Reason, or governing check
joints: "Joints: {joints} — {counts}"
joints_and_cases: "Joints: {joints}, in {rows} rows — {counts}"
count_pass: "{count} pass"
count_fail: "{count} fail"
count_incomplete: "{count} incomplete"
count_invalid: "{count} invalid"
more_joints: … and {count} more, none worse than these. -o FILE writes them all.
unused: "Columns not used in the checks: {headers}"
reading_file: Reading {file}
checking: Checking
writing: Writing {file}
wrote: Wrote {file}
governs: utilisation {utilisation} in {check}
needs: Needs
checks: Checks
values: Values
given: Given
assumptions: Assumptions
remarks: Remarks
on_the_drawing: To be seen on the drawing
not_checked: Not checked
unconcerned: Checks that do not concern this joint
does_not_concern: does not concern this joint
uses: It rests on
more: "For the clauses that did not hold, name a value or check: weldcode explain {file} {id} NAME"
reading: "reading: {text}"
is_reading: reading
overridden: "{id}: {why}"
not fired: "{id} did not fire: {why}"
undecided: "{id} may fire: {why}"
written_at: the clause stands at {where}
no_case: joint «{id}» has no load case «{case}»
not_a_choice: «{given}» is not one of {choices}
bad_setting: --set takes FIELD=VALUE, such as climate=I2, not «{given}»
set_twice: --set gives {name} two different values
no_folder: "cannot write {file}: its folder does not exist"
library_exists: "{folder} already holds tables, rulesets or reports; nothing was written"
library_made: >-
  Copied the library to {folder}. Edit it, then pass --library {folder}. Files that you do not change may be deleted.
clause_counts: "clauses: {marks}"
more_coverage: "What becomes of each paragraph of the standard: weldcode clauses {code} --coverage"
more_clauses: weldcode clauses CODE lists a code's clauses and what it does not cover.
when_blank: When a cell is blank
tables: Tables
not_covered: Not covered
when: "when {condition}: {result}"
welds: Welds
welds_note: >-
  Forces are at each weld's most used point. The calculation is for the weld marked *, unless another is worse in a
  check.
lang_after_command: put --lang {lang} after the name of the command
