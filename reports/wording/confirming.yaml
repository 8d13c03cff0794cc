# Beside a cell or clause
state_confirmed: confirmed by {who}
state_partly: confirmed by {who}, apart from our reading
state_lapsed: "confirmation lapsed: changed since {who}"
state_other_edition: compared only with another edition by {who}
state_disputed: marked wrong by {who}
state_corrected: corrected to “{correction}” by {who}
state_reopened: marked wrong by {who}, and changed since
state_gone: answered by {who}, and no longer in the rules
objection: "From a sheet of confirmations: {about} — {said}"
objected: "{text}"
against: "The sheets disagree: {who} confirms it in {sheet}"
remedy_value: >-
  No joint passes on it until you type {correction} into tables/{where}, or take the correction out of {sheet}
remedy_cell: >-
  No joint passes on it until you mend the row of tables/{where} and confirm it, or take the answer out of {sheet}
remedy_clause: >-
  No joint passes on it until the clause at {where}, or a number in it, is mended and confirmed, or you take the answer
  out of {sheet}
remedy_reopened: "No joint passes on it until it is confirmed as it now stands: make a new sheet with weldcode confirm"
remedy_gone: It holds no joint back. Confirm whatever took its place, then take the answer out of {sheet}
row_cell: rests on a table’s cell that an engineer marked wrong ({about})
row_clause: rests on a clause that an engineer marked wrong ({about})

# Parts of a report
confirmed: Confirmed against the standard
confirmed_intro: >-
  The people named compared these cells and clauses with the standard. The trust marks still say where weldcode took
  them from.
lapsed: Confirmations that do not hold
lapsed_intro: These have changed since they were confirmed, or were compared with another edition. Confirm them again.
disputed: Marked wrong
disputed_intro: No joint passes on these until they are mended. A failure that rests on one may be wrong too.

# Faults of a sheet
not_a_sheet: this is not a sheet made by weldcode confirm
not_xlsx: a sheet of confirmations is read only as .xlsx; save it in that format, and move this file out of the folder
misplaced: a sheet of confirmations is not read here; move it into the library’s folder “{folder}”
newer_format: this sheet has format {found}, and this weldcode knows only {known}; update weldcode
no_keys: >-
  the row of headers, or the hidden column that says what each row is about, was deleted; undo that, or make the sheet
  again with weldcode confirm
damaged_key: >-
  this hidden cell says what its row is about, and it was changed; undo that, or delete the row and run weldcode confirm
  again
no_column: the column “{header}” was deleted or renamed; put it back
column_twice: two columns are headed “{header}”; give your own another header
no_subject: this answer is in a row that weldcode did not write, so it is about nothing; answer in each row of the list
overtyped: >-
  this cell is not as weldcode wrote it: it was typed over, or sorted apart from its row. Undo that, or delete the row
  and run weldcode confirm again. What the standard says goes under “{header}”
not_an_answer: “{text}” is not an answer; write “{right}” or “{wrong}”, or leave the cell blank
unsigned: this row is answered, but “{header}” is blank; fill it in here, or once above the headers
not_a_date: “{text}” is not a date; write the day, month and year
unknown_code: this library has no code {code}, so the answers about it count for nothing
right: correct
wrong: wrong

# The sheet
title: "{code}: what to confirm for {schedule}"
how_to_answer: >-
  1. Hold each row against the standard, its keys and conditions too. Answer “{right}” or “{wrong}”. If it is wrong,
  write what the standard says: a number in the row’s unit, or words. Leave blank what you did not look up. No joint
  passes on a row marked wrong until it is mended.
how_to_sign: >-
  2. Give your name, the date and the edition in your hands: in columns {columns}, once above the headers or in each
  row. The rules follow {edition}. Save this file as .xlsx in the folder “{folder}” of your library (weldcode init makes
  both), and check with that library.
how_risk_is_found: >-
  Begin with the red rows: there an error of {percent} % would turn a joint that passes into one that does not. In amber
  rows it would change another verdict. A greater error, or a wrong key or condition, can matter in any row.
what_is_left_out: >-
  Not listed: what was read in the standard’s text or is already answered; and our own geometry, definitions,
  assumptions and readings, which no standard can confirm. The report sets those out.
for_all_rows: Once for all the rows that you answer →
head_number: No.
head_place: In the standard
head_what: What
head_when: Keys or conditions
head_value: Value or formula
head_answer: Answer
head_correction: Correction
head_risk: A small error would change
head_notes: Symbols and notes
head_name: Name
head_date: Date
head_edition: Edition
head_joints: Joints that rest on it
head_source: Our source
flip: "{was} → {now} {slip}: {joints}"
slip_lower: if {percent} % lower
slip_higher: if {percent} % higher
slip_stricter: if {percent} % stricter
slip_easier: if {percent} % easier
slip_opposite: if it is the opposite
not_tried: "not tried: it has no number to vary"
number_in: "{title}: the number in [ ]"
ours: "Our reading, which you are not asked to confirm: {text}"
for_joint: "For {joint}: {formula}"
unless: Except where {conditions}.
exceptions: "Exceptions: {refs}."
holds_if: yes if {condition}
is: "{name}: {value}"
is_not: "{name}: other than {value}"
listed: "{table} gives a value"
not_listed: "{table} gives no value"
at_some_weld: at some weld ({condition})
at_no_weld: at no weld ({condition})
over_total: sum of {of} over the welds
over_greatest: greatest {of} of the welds
over_least: least {of} of the welds
only_where: "{text} where {where}"
outcome_exempt: "Not required: {text}"
outcome_fail: "Not allowed: {text}"
outcome_warn: "Not recommended: {text}"
outcome_unknown: "Cannot be told: {text}"
outcome_invalid: "The data are refused: {text}"
outcome_not_checked: "Not checked: {text}"
outcome_remark: "Remark: {text}"
outcome_suppose: Other likely values are tried

# The command and the page
trying: Trying small errors
tally: >-
  To confirm: cells {cells}, clauses {clauses}. A small error would change a verdict in {risky} of them, and undo a pass
  in {grave}.
nothing_open: Nothing is left to confirm for these verdicts.
answered: "Already answered: {count}."
beyond: Warnings and remarks rest on {count} more, which --all lists.
unjudged: "Joints that are incomplete or invalid: {count}. Once mended, they may rest on more."
next_step: Fill the sheet in, put it in the folder “{folder}” of your library, and check with --library.
unfiled: The answers in {file} are kept. They count only once the file is in the folder “{folder}” of the library.
over_other: "{file} is there already, and is not a sheet of confirmations that can be read; choose another name"
would_lose: >-
  {file} holds pictures, charts, discussions or signatures that would be lost. Put it in the library, and give the new
  sheet another name
file: to confirm
download: Confirm against the standard
download_button: Cells and clauses
download_hint: >-
  What these verdicts rest on that nobody has read in the standard. The filled sheet goes in the library’s folder
  “confirmations”.
