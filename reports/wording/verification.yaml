# The record
title: Verification of weldcode
subtitle: Results against worked examples
all_agree: "Every example agrees with its source. Examples: {total}."
agree_but_known: "No unexplained difference. Examples: {total}; agree: {agrees}; differ for a stated reason: {known}."
differ: "Not verified. Examples that differ with no explanation: {differs} of {total}."
scope: >-
  This record shows only that the answers listed here come out as in their sources. It does not verify other clauses or
  kinds of joint, and it is no certificate.
method: >-
  A worked joint is one whose source goes from sizes and loads to a stress, a resistance or a required size; it counts
  once, however many load cases it has. A single value is a design strength or a factor. A table coefficient is one
  entry of a design table. A known difference is accepted only while the result stays the one that was explained.
system: System
built_in: Built in, with no edits
unedited: Its rules and tables have no edits.
edited: "Edited: {codes}"
edits: Edits
own_code: a code of the library's own
rules: Rules verified
fingerprints: >-
  Under each edition stands the fingerprint that a report on joints of that code alone bears, for as long as the rules
  stay as they were verified.
by_code: Counts by code
code: Code
total: Total
count_joint: Worked joints
count_value: Single values
count_table: Table coefficients
count_agrees: Agree
count_known: Known difference
count_differs: Differ
no_examples: "no published example: not verified"
without_examples: "No published example, so not verified: {codes}."
published: Published examples
published_lead: >-
  Each answer is the number that its source prints. The sources are as named, and not all have been reviewed by an
  editor.
own: Your own cases
own_lead: These come from the library's own workbooks, and are not counted as published.
own_counts: "Your own cases: {total}; agree: {agrees}; known difference: {known}; differ: {differs}."
no_own: There are no cases of your own.
attention: Differences
supplied: "An input marked † is not taken from the source: it is supplied so that the joint can be checked."
from_edits: "With the built-in rules there is no such difference: it comes from your library."
input: Input
file: File
answer: Answer
expected_published: Published
expected_own: Expected
ours: weldcode
difference: Difference
difference_percent: Difference, %
tolerance: Tolerance
result: Result
agrees: agrees
known: known difference
differs: differs
against: expected {expected}, found {ours}
demand: "{check}: demand"
capacity: "{check}: limit"
lacks: "The rules give no result without: {fields}."
no_result: The rules give no such result for this joint.
# The page
page: Verification
download: Save this record
download_blank: A workbook for cases of your own
file_record: verification
file_cases: cases
# A workbook of cases. Its sheets, headers and kinds are read in the built-in wording of any language, so keep these.
sheet_joints: Joints
sheet_answers: Answers
sheet_sources: Sources
sheet_about: About
format: Format
column_joint: Joint
column_case: Load case
column_name: Name
column_expected: Expected
column_unit: Unit
column_tolerance: Tolerance, %
column_meaning: Meaning
column_known: Known result
column_reason: Reason
column_title: Title
column_source: Source
column_kind: Kind
column_supplied: Not from the source
column_note: Note
column_item: Item
column_text: Text
kind_joint: worked joint
kind_value: single value
kind_table: table coefficient
help_joint: >-
  The mark (id) of a joint on the first sheet, which is an ordinary schedule. Every joint needs at least one answer.
help_case: Needed only for a joint with several rows.
help_name: >-
  verdict; utilisation; a value, such as Rwf; a check, such as weld_metal, for its utilisation or its status;
  weld_metal.demand or weld_metal.capacity; or a product with spaces round * and /, such as N / weld_metal. "weldcode
  explain" on this workbook shows the names.
help_expected: A number, or a word such as pass or fail. Take it from your own calculation, never from weldcode.
help_unit: Needed for every number that has one.
help_tolerance: "Of the expected number: {usual} if blank, and at most {most}."
help_known: "Where weldcode rightly differs from the source: what it should give instead. The reason goes beside it."
help_supplied: The names of the inputs that the source does not give, such as t2, steel.
blank_title: Two flank welds
blank_source: "A sample to be replaced by your own: 250 kN / (0.7 · 8 mm · 2 · 190 mm) = 117.5 MPa, against 200 MPa"
blank_made: Wrote {file}. "weldcode verify --library DIR" runs every workbook in DIR/{folder}.
blank_exists: "{file} is there already, and may hold your cases. Choose another name."
blank_alone: --blank only writes a workbook; it does not go with -o or --json.
# Faults
no_sheet: there is no sheet "{name}"; "weldcode verify --blank FILE.xlsx" writes a workbook of cases
other_format: the workbook's format is {text}, and this release reads format {known}
unread: this sheet is not read
no_column: there is no column "{header}"
unknown_column: "\"{text}\" is no column of this sheet; it has: {known}"
no_header: "\"{text}\" stands under no header"
twice: "\"{text}\" is given twice"
blank: "\"{header}\" is blank, so there is nothing to compare"
not_one_of: "\"{text}\" is not one of: {known}"
no_reason: a known difference needs its reason
unknown_unit: "\"{text}\" is no known unit"
needs_unit: "\"{text}\": this answer needs a unit such as {unit}"
takes_no_unit: "\"{text}\": this answer has no unit"
wide_tolerance: a tolerance is from 0 to {most} %, not {text}
unknown_name: "{code} has no value or check \"{text}\"{hint}"
only_given: "\"{text}\" only repeats what the workbook gives, so it would verify nothing"
no_joint: the sheet of joints has no "{text}"
no_answer: no answer is expected of this row of {id}
which_case: "name a load case that one row alone has; this joint has: {cases}"
no_input: the sheet of joints has no column {name}
unused_column: the column "{header}" is no input, and was not used
not_installed: The published examples are missing from {folder}. Install weldcode again.
