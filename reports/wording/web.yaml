# The command
serving: Open this address in a browser. Keep this window open while you work; Ctrl+C stops the program.
port_busy: >-
  port {port} is in use, perhaps by weldcode itself: try http://127.0.0.1:{port}/ in a browser, or give --port 0 for any
  free port
port_refused: "cannot listen on port {port}: {cause}. Give --port 0 for any free port"

# Errors
failure: This page cannot be shown
to_start: Back to the start
not_found: there is nothing at this address
wrong_method: this address does not take {method}
bad_request: the request cannot be read
too_large: the upload is over the limit of {limit} MB
form_too_large: a field of the form is too long
disk_fault: "the server cannot read or write its files: {cause}"
own_fault: weldcode met a fault of its own and gives no verdict; the window that it runs in has the details
foreign_host: weldcode answers only at 127.0.0.1 or localhost
foreign_origin: weldcode does not answer the pages of other sites
given_twice: "{name} is given twice"
not_a_choice: "{name} is «{given}»; it may be {choices}"
unknown_parameter: there is no parameter «{name}» here; there are {known}
record_too: A record (.zip) is replayed, and tried under today's rules.
no_record: send a record as the file «record»
todays_rules: Under today's rules
the_record: The record
download_recorded: The report, as recorded
no_schedule: send a file in the form field schedule, or the joints as application/json
no_workbook: send a file in the form field workbook
offline: >-
  weldcode does not answer, so there is no verdict. Is it still running? Start it again, then repeat your last change.
unreadable: it cannot be read. Is it a folder, or held by another program?
needs_script: This page needs JavaScript.
quoted: “{text}”

# Every page
language_name: English
language: Language
places: Pages
skip: Skip to the content
schedule_page: Schedule
joint_page: One joint
codes_page: Codes
amend_page: Edit tables
stays_here: Your files stay on this computer.
built_in_library: "Rules and tables: built in."
own_library: "Rules and tables: {folder}."
busy: Checking…
download: Download
code: Design code
units: Units
units_si: mm, kN, MPa
units_kn-cm: cm, kN, kN/cm²
units_kgf: cm, tf, kgf/cm²
units_us: in, kip, ksi

# A schedule
schedule_title: Check a schedule of joints
schedule_lead: Get a verdict on every joint, with the clause, the formula and the table cell behind each number.
drop_schedule: Drop a schedule here
choose_file: Choose a file
choose_another: Choose again
schedule_hint: Excel, OpenDocument, CSV or JSON, up to {limit} MB. One row is one joint under one load case.
code_from_file: As the schedule says
code_hint: For rows that name none
units_hint: Of the report only
choose_code: "{file} names no design code. Choose one in the list “Design code”."
reading: How to read the file
found_itself: Automatic
sheet: Sheet
encoding: Encoding
decimal: Decimal mark
point: "Point: 1.25"
comma: "Comma: 1,25"
forces: Member forces
program: Analysis program
cases: Load cases that count
set: Values for blank cells
set_hint: One on each line, such as climate=II5
title_block: Title block
no_schedule_yet: No schedule yet?
blank_hint: A blank schedule is an Excel workbook with a code’s columns, drop-down lists and help.
blank: Blank schedule
try_example: Try an example
problems: Cells to correct
problems_hint: Their rows were not checked. Correct the file, save it and drop it here again.
more_problems: "More rows with such cells: {count}. The Excel report lists them all."
cell: Cell
problem: What is wrong
report: Report
download_report: Download the report
download_sized: Download a sized schedule
download_record: For an audit
aim_leg: Legs
aim_throat: Throats
aim_length: Lengths
aim_wall: Walls
aim_inspection: Inspection
aim_count: Rivets and spots
record: Record of this review
record_hint: The schedule, rules and tables in one file, from which weldcode replay reproduces this review
format_pdf: PDF
format_docx: Word
format_xlsx: Excel
format_html: HTML
format_md: Markdown
file_report: report
file_sized: sized
file_record: record
file_blank: blank
file_example: example

# One joint
joint_title: Check one joint
joint_lead: Choose the design code.
joint_hint: >-
  The form asks only for what this joint needs. A value in brackets is what the rules take if you leave the field blank.
joint_data: The joint’s data
typed_joint: Joint
first_step: Choose the weld type, or open an example. The sketch and the calculation will appear here as you type.
examples: "Examples:"
everyday: Everyday joints
example_fin_plate: Fin plate
example_end_plate: Beam on an end plate
example_penetrated_flanges: End plate, flanges penetrated
example_column: I column on a base plate
example_bearing_column: I column that bears
example_tube_column: Tube column on a base plate
example_bearing_tube: Tube column that bears
example_slotted_tube: Slotted tube on a gusset
example_channel: Channel on a gusset
example_unequal_angles: Unequal angles on a gusset
example_stiffener: Stiffener
example_lifting_lug: Lifting lug, inclined force
example_girder: Girder, web to flange
example_shaft: Shaft in torsion
series: Catalogue
series_size: Size
clear: Clear
section_joint: Joint
section_parts: Parts and materials
section_sizes: Dimensions
section_group: Weld group
section_loads: Loads
section_welding: Welding
section_fatigue: Fatigue
section_lamellar: Lamellar tearing
section_other: Other data
more: More fields
fewer: Fewer fields
needed: needed
every_field: Show every field of this code
stray_field: This code has no such field, so it is not used
either_way: “{text}” may be {whole} or a thousandth of that; write {whole}, or add a fourth decimal
correct: Correct
result: Verdict and reasons
to_reasons: Why?
copy_address: Copy the address
copied: Copied. It opens this joint wherever weldcode is running.

# Codes
codes_title: Codes
codes_lead: Every clause and table that the verdicts rest on, with its source and how far it can be trusted.
clauses: Clauses
find: Find a clause
find_hint: A word, a name or a clause number
found: "Found:"
group_checks: Checks
group_values: Values
group_inputs: Inputs, and what is taken when they are blank
group_notes: Remarks
kind_strength: "A strength check: it has a utilisation."
kind_limit: "A limit: it is met or it is not."
kind_advice: "Advice: it can only warn."
when: When
outcome_value: Value
outcome_assumed: Assumed
outcome_check: Requirement
outcome_exempt: Exempt
outcome_fail: Fails
outcome_warn: Warning
outcome_unknown: Unknown
outcome_invalid: Invalid
outcome_not_checked: Not checked
outcome_suppose: Also tried with
outcome_remark: Remark
clause_reading: Our reading
clause_note: Note
overrides: Overrides
source: Source
trust: Trust
table: Table
workbook: Workbook

# An edited workbook
amend_title: Try an edited workbook
amend_lead: >-
  See what a change to a table would do before you adopt it. The tables that weldcode checks with are not altered.
step_download: Download a workbook and edit it in Excel
step_upload: See its faults and changes
step_schedule: See the verdicts that it changes
drop_workbook: Drop the edited workbook here
workbook_hint: An .xlsx file, up to {limit} MB.
replaces: In place of
which_workbook: it cannot be told which workbook {file} stands for; name it in --replaces
faulty_workbook: "This workbook cannot be used in place of {file}. Errors: {count}."
sound_workbook: This workbook can be used in place of {file}.
add_schedule: Add a schedule to see which verdicts change.
faults: Faults to correct
doubts: Worth a second look
level: Kind
download_changes: Download this list
file_changes: changes
adopt: To adopt it, save it as tables/{file} in a folder of your own, and start weldcode serve --library FOLDER.
adopt_own: To adopt it, save it as tables/{file} in {folder}. The next check will use it.
column: Columns
