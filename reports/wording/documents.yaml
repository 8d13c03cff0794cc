# What the workbook of results, the calculation note and the Markdown say beyond report.yaml.
sheet_results: Results
sheet_checks: Checks
sheet_decisions: Decisions
sheet_clauses: Clauses
sheet_tables: Tables
sheet_review: Review
long_texts: Long texts
cut: "{text}… [too long for a cell: the whole is № {number} on the sheet «{sheet}»]"
explained: >-
  Decisions and reasons are put into words for the worst {limit} rows. The other sheets cover every row. For the
  decisions of all rows, write a .json file; for one joint, run weldcode explain.
# Headers. The first five stand beside the user's columns, and must not look like any field of a schedule.
verdict: Verdict
utilisation: Utilisation
governing: Governing check
ref: Reference
reason: Reason
check: Check
status: Result
requirement: Requirement
left: Left side
sign: Must be
right: Right side
unit: Unit
clause: Rule
name: Name in the rules
why: Why
title: Quantity
value: Value
origin: Origin
trust: Trust
cells: Table cells
rejected: Rules that did not hold
code: Code
table: Table
origin_of_table: Taken from
entry: Row read
written_at: Written at
count: Number of joints
joints: Joints
topic: Topic
subject: Subject
text: Text
origin_given: given
origin_assumed: assumed
origin_clause: by rule
origin_unknown: unknown
origin_check: check
# The calculation note
note: Calculation note
page: Page
of: of
used: Util.
working: Calculation
required: required
source: Source
legend: >-
  The schedule’s cell follows each given value. The mark † stands on whatever rests on an unverified table or clause.
more: … and {count} more, none worse than these. The .xlsx of results lists them all.
workbook: cells of {file}
bad_markup: "{file} does not make a note: {detail}"
bad_element: <{tag}> is unknown, out of place, or has a wrong attribute
bad_style: there is no style «{style}» in styles.yaml
