# Files
no_file: there is no file {file}
empty: "{file} is empty"
unknown_format: "{file} is not a schedule that can be read; save it as .xlsx, .xls, .ods, CSV or JSON"
not_text: >-
  {file}, line {line}: a zero byte shows that this is not a text table; save it as .xlsx, .xls, .ods, CSV or JSON
damaged: "{file} is damaged, or is not a spreadsheet ({cause}); open it and save it again"
password: "{file} is protected by a password; save a copy without one"
too_large: >-
  {file} is over the limit of {rows} rows, {columns} columns or {cells} cells. If the table is smaller, delete the stray
  cells beyond it
code_page: The file is not in Unicode and was read as {encoding}. If its text looks wrong, give --encoding.
unknown_encoding: “{encoding}” is not an encoding; try utf-8, windows-1251 or cp866
wrong_encoding: "{file}, line {line}: the text is not in {encoding}; save the file as UTF-8, or give --encoding"
wrong_decimal: the decimal mark is a point or a comma, not “{mark}”
open_quote: "{file}, line {line}: a quotation mark opens a cell and does not close it, so the rows below would be lost"
bad_json: "{file}, line {line}: this is not valid JSON ({cause})"
json_shape: "{file} must hold one list of joints, each an object of fields and values"
repeated_key: "{file}: one object has the key “{key}” twice"
keys_skipped: "These keys beside the joints were not read: {keys}."

# Sheets
json_nested: >-
  {file}: the fields inside “{key}” would not be read; put them beside the others, with an object for each load case
one_column: each row of {file} stands in one cell; in Excel, part it with Data → Text to Columns, and save
no_headers: >-
  {file} has no row of headers such as id, weld, t1, leg, length, N; `weldcode template` writes a blank schedule
no_rows: "{file} has headers but no rows of joints"
no_such_sheet: "{file} has no sheet “{sheet}”; its sheets are {sheets}"
several_sheets: "{file} has joints on several sheets: {sheets}. Choose one with --sheet"
sheets_skipped: "The joints are from sheet “{sheet}”. Sheets not read: {sheets}."
joined: Load cases from {sheets} were joined by their marks to the joints of “{sheet}”.
load_sheets_differ: the sheets of loads {sheets} have different headers; make them alike, or put all loads on one sheet
join_needs_id: >-
  {file} has loads on a sheet of their own; both it and the sheet of joints need a column id. To read one sheet alone,
  give --sheet
join_overlap: "{field} is given both beside the joints and on a sheet of loads ({cells}); keep one, or give --sheet"
join_repeated_id: "{cell}: this mark is used twice, so its loads cannot be told apart; give each joint its own"
no_such_joint: these loads are for “{text}”, which is not on the sheet of joints
newer_template: "{file} was made by a newer weldcode; upgrade to read it"

# Headers
two_columns: >-
  two columns give {field}: “{first}” ({first_cell}) and “{second}” ({second_cell}); remove or rename one{hint}
header_in_doubt: >-
  {cell}: the header “{header}” may mean more than one field; write one of {fields}, in Latin letters{hint}
force_or_yield: "{cell}: “{header}” may be a force or the yield strength; write “Fy [kN]” or “Fy [MPa]”{hint}"
symbol_or_unit: "{cell}: in “{header}”, {unit} may be a symbol or a unit; put the unit in square brackets{hint}"
header_unknown_unit: >-
  {cell}: the header “{header}” has the unknown unit “{unit}”; {field} takes {units}. If it is no unit, make the column
  hold the plain {field}, and head it so{hint}
header_wrong_unit: "{cell}: the header “{header}” has the wrong kind of unit; {field} takes {units}{hint}"
header_takes_no_unit: "{cell}: the header “{header}” names “{unit}”, but {field} has no unit{hint}"
header_two_units: "{cell}: the header “{header}” names two different units; keep one{hint}"
header_unreadable: "{cell}: the header cannot be read: {cause}{hint}"
group_unit: "{cell}: “{above}” over “{header}” does not give its unit; write the unit in the column’s own header{hint}"
unit_in_title: >-
  the text “{title}” names the unit {unit}, but the header “{header}” ({cell}) has none; write the unit in the
  header{hint}
second_header: row {row} starts a table with other columns or units; give each table its own sheet or file
misspelt: >-
  The column “{header}” ({cell}) was not read. If it is {field} ({title}), give {answer}; if it does not matter,
  {ignore}.
joint_above_header: row {row} looks like a joint but stands above the header; move the header up
merged_across: "{cell}: one number is merged across the columns {fields}; unmerge the cells"
loads_without_mark: these loads name no joint; repeat the joint’s mark in each of its rows
no_header: "Columns with no header were not read: {columns}."

# Rows
and_more: and {count} more
rows_skipped: "Rows taken for titles, notes or totals: {rows}."
hidden_rows: "Hidden rows were checked too: {rows}."
short_rows: "Rows with fewer cells than the header, whose last cells were taken as blank: {rows}."
long_row: >-
  the row has {cells} cells under {headers} headers, so its values may have shifted; put quotation marks round a cell
  that holds the separator, such as a decimal comma
cut_off: the file ends after {cells} of this row’s {headers} cells; it may have been cut short
only_a_description: >-
  The {field} in {cells} is not in the catalogue. It is taken as a description, and those joints are checked by their
  other cells.
repeated_ids: "Marks that stand in several rows with the same load case; each row was checked: {ids}."

# Codes
no_code: "{file} names no design code; add a column code, or give --code with one of {codes}"
blank_code: no design code is named; fill the cell, or give --code
unknown_code: “{text}” is not a known code; the codes are {codes}

# Cells
error_cell: the cell holds the error {text}
formula: the formula {text} was never computed; open the file in Excel or LibreOffice, recalculate and save it
date: >-
  “{text}” is a date or a time, which Excel may have made of what was typed; change the cell’s format and type it again
not_a_number: “{text}” is not a number
not_whole: “{text}” is not a whole number
either_way: >-
  “{text}” is ambiguous: it may be {whole} or a thousandth of that, and the rest of the file does not tell; write
  {whole}, add a fourth decimal, or give --decimal
thousands: Judging by the other numbers in the file, {text} was read as {whole}.
fraction: "“{text}” cannot be read: a fraction is taken only in inches, such as 5/16 in or 1 1/4 in"
cell_unit: “{text}” has the wrong kind of unit; this column takes units such as {unit}
cell_takes_no_unit: “{text}” has a unit, but this column takes a plain number
out_of_range: "{amount} cannot be true; it must be {range}{unit}"
not_yes_or_no: “{text}” is neither yes nor no
unknown_word: “{text}” is not known; write one of {choices}
unknown_word_near: “{text}” is not known; did you mean “{near}”?
unknown_grade_near: >-
  “{text}” is not known under this code; “{near}” is, but it is written in another alphabet and may be another material
word_of_other_code: “{text}” is not known under this row’s code; it belongs to {codes}
ambiguous_word: “{text}” may mean any of {choices}; write one of them exactly
refused_word: "“{text}”: {advice}"
not_a_line: line {place}, “{text}”, is not the four numbers x1 y1 x2 y2; join lines with |
zero_line: "line {place}, “{text}”, has zero length: it ends where it starts"
too_many_lines: a group may have at most {limit} lines

# --set
set_unknown: "--set: there is no field “{field}”"
set_unknown_near: "--set: there is no field “{field}”; did you mean {near}?"
set_unreadable: "--set {field}: {cause}"
set_blank: --set {field} has no value
size_needs_unit: "line {place}, «{text}»: the lines are not in mm, so write the unit of the weld's size too, as in a5mm"
bare_sizes: «{text}» may be an angle, a plate or a tube; put L, PL, SHS or CHS before it
unknown_name: "«{text}» is not in the catalogue. The nearest: {near}. Add it there, or give its sizes in mm: {forms}"

# --column and --reading
bad_answer: “{given}” does not say what a column is; write HEADER=FIELD, HEADER=FIELD [unit] or HEADER=ignore
answered_twice: --column gives two answers for “{header}”
answer_unknown: "--column: there is no field “{field}”"
answer_unknown_near: "--column: there is no field “{field}”; did you mean {near}?"
no_such_column: "--column: the schedule has no column “{header}”; its columns are {headers}"
not_a_reading: "{file} is not a file of saved answers about columns"
reading_is_output: "{file} cannot both keep the answers and be another file of this command"
answers_saved: The answers about columns are saved in {file}.
ignored: "Columns that the user chose to ignore: {headers}."
answered: "Columns read as the user said: {answers}."
or_give: . Or give {options}
either_unit: . Or give {options} if that unit holds, and {others} if it does not
scaled: >-
  the text “{title}” multiplies numbers by “{unit}”, which is not read; write the numbers of “{header}” ({cell}) in
  full{hint}

# Questions
second_column: >-
  The column “{header}” ({cell}) was not read. If it is {field}, move its cells into that column; if it does not matter,
  give {ignore}.
unread_numbers: >-
  The column “{header}” ({cell}) holds numbers that were not read. If they do not bear on the weld, give {ignore}; if
  they do, name their field: {answer}{among}.
unheaded_numbers: >-
  The column {header} has no header, and holds numbers that were not read. If they do not bear on the weld, give
  {ignore}; if they do, name their field: {answer}.
in_such_units: . Fields in such units include {fields}
titled: "{name} ({title})"
of_another_code: >-
  The column “{header}” ({cell}) is {field}, which {code} does not read. If it does not bear on these joints, give
  {ignore}; otherwise check them under a code that does.
bare_load: >-
  The column “{header}” ({cell}) names no unit, while “{other}” names a larger one than usual. Write the unit in its
  header{hint}.
unbelievable: >-
  “{header}” has a size that joints do not have, such as {amount}: {cells}. Two numbers may have run together, or the
  unit may be another. If it is right, give {answer}.
stated_aside: >-
  The text “{text}” ({where}) seems to give {field} = {number}, but only columns are read. Put it in a column or give it
  with --set; or give {ignore}.
number_aside: >-
  The text “{text}” ({where}) holds what may be a load or a factor, but only the rows of joints are read. Once the rows
  take it in, or if it does not matter, give {ignore}.
like_a_total: >-
  Row {row} ({text}) begins like a footer, but its numbers are no totals of the joints above, so it was checked. If it
  is no joint and no load case, give {ignore}.
only_first_case: >-
  “{header}” is given for an earlier load case of the joint, and blank in rows {rows}. It may be the joint’s or that
  case’s alone: write it or a ditto in each case, or give {field} with --set.
cases_differ: >-
  “{header}” is blank in rows {rows}, and the joint’s load cases above differ in it. The first case’s was taken; write
  the one that is meant.
two_numbers: “{text}” holds two numbers; keep one

# What was decided in reading
marks_carried: "Rows with no mark, taken as load cases of the joint above: {rows}."
carried: "Blank cells of later load cases were taken from the joint’s first row in: {headers}."
extremes: The greatest and least of {fields} were checked as load cases of their own, in every pairing.
hidden_columns: "Hidden columns were treated like the others: {columns}."
struck: "Struck-out text was not read: {cells}."
asides: "Comments and text boxes were not read as cells: {texts}."
ignored_rows: "Rows and notes that the user chose to ignore: {rows}."
if_unscaled: . If they are in full already, give {options}
no_memory: there is not enough memory for {file}; split it into smaller files

# On the page
page_questions: Questions about the file
page_columns: How the columns were read
page_unread: Not read
page_ignore: Ignore
page_any_field: the list under “{header}”
page_save: Save the answers
page_load: Use saved answers
page_forget: Forget the answers
sheet_aside: >-
  The sheet “{where}” holds numbers about these joints, but was not read. Move what bears on the welds beside the
  joints; if nothing does, give {ignore}.
count_or_quantity: >-
  The column “{header}” ({cell}) may count the members or welds that share the load, or only how many such joints are
  made. If they share the load, give {answer}; if each carries it whole, {ignore}.
still_open: >-
  The question about “{text}” was open when this file was written (column {column}). Once the rows take it in, or if it
  does not matter, clear those cells or give {ignore}.
bare_beside_inches: >-
  The column “{header}” ({cell}) names no unit, while the sizes are in inches. Write the unit in its header, or give
  {options}.
against_header: >-
  The text “{text}” ({where}) names the unit {unit}, but “{column}” is in {own}. Correct the header or those cells; if
  {own} holds, give {ignore}.
against_answer: >-
  The text “{text}” ({where}) names the unit {unit}, but a saved answer reads “{column}” in {own}. Answer for that
  column anew with --column; if {own} holds, give {ignore}.
loads_per_part: >-
  The text “{text}” ({where}) seems to give the loads of one weld or side, but a row takes those of the whole joint.
  Once the rows hold those, give {ignore}.
level_aside: >-
  The text “{text}” ({where}) speaks of both service and factored loads. Say which the rows hold with --set
  load_level=service or --set load_level=factored; or give {ignore}.
level_from_note: By the text “{text}” ({where}), the loads were taken as service loads. If they are not, give {ignore}.
remarks_on_loads: >-
  The column “{header}” ({cell}) was not read, but seems to speak of a load or a factor: “{example}”. Once the rows take
  it in, or if it does not matter, give {ignore}.
