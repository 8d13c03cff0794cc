# Words that a sheet may use, in any of the languages
word_any: any
word_note: note, notes, comment, comments, remark, remarks
word_yes_no: yes/no
# The workbook
unreadable: this is not a workbook that can be read; save it as .xlsx, without a password
too_many_merged: merged ranges cover more than the limit of {limit} cells
too_many_rows: the table is over the limit of {limit} rows
newer_format: the workbook has format {format}, and this weldcode reads format {known}; update weldcode
repeated_table: the sheet «{sheet}» already has the Name «{name}»
not_a_table: this sheet has no heading block (Name, Title and so on), so it is not read
# The heading and the headers
missing_heading: the heading «{label}» is missing or blank
unknown_heading: unknown heading «{word}»{hint}
unknown_word: unknown word «{word}»{hint}
unknown_unit: unknown unit «{word}»{hint}
unknown_band_key: «{word}» is not a key of bands in this table{hint}
choices: "; there are: {known}"
policy_form: "«{text}» names no key; write it like «leg: {example}»"
repeated: «{name}» is given twice
bad_name: «{name}» cannot be a name in rules; use letters, digits and _, starting with a letter
no_headers: there is no row of column headers under the heading block
no_key_column: no column is headed «{word}», which Keys names{hint}
no_values: the table has no column of values
no_rows: the table has no rows
not_constants: a sheet needs either the heading Keys, or the columns name, value and unit
column_not_read: >-
  the column «{name}» is not read: a name for rules has Latin letters, digits and _. Head it «note» if it is for people
no_header: this column has numbers but no header, so it is not read
mixed_units: "{column} has another unit here than under the first band"
band_lacks_column: there is no column {column} under «{band}»
# Cells
not_computed: the formula {text} has never been computed; open the workbook in Excel or LibreOffice and save it
error_cell: the cell holds the error {text}
date: the cell holds a date, {text}; Excel makes dates of 3-8 and 1.1. Set its format to Text and type it again
percent: the cell is shown as a percentage but holds {text}; set its format to General and type the number again
not_a_number: "{column} needs a number, not «{text}»"
ambiguous_comma: the comma in the text «{text}» may mark decimals or thousands; enter it as a number
not_a_band: «{text}» is not a band of {column}; write it like 8, 3–8, > 16, > 20 ≤ 40 or any
not_a_key: the key {column} needs a word or «any», not «{text}»
not_yes_no: "{column} needs yes or no, not «{text}»"
blank_value: "{column} is blank; write its value, or a dash if the standard gives none"
blank_key: the key {column} is blank; fill it, write «any», or merge it with the cell above. Start a remark with «Note»
blank_unit: "{name} has no unit; write - for a plain number"
# Rows
overlap: "{key} «{band}» overlaps «{other}» in {cell}, so two values would fit one joint"
duplicate: the keys «{keys}» repeat those at {cell}
gap: >-
  {key} {gap} falls between the bands «{lower}» and «{upper}»; close the gap, or write «{key}: next», «previous» or
  «unknown» in the heading Between bands
# The sheet Read me
guide_title: How to edit this workbook
guide_sheets: >-
  Each sheet is one table of the standard. weldcode takes its numbers from here and nowhere else. Keep the Name, the
  Keys and the first line of each header: rules refer to them.
guide_values: >-
  To change a value, type over it, in the unit of its header. A dash means that the standard gives no value. Leave no
  cell of a table blank.
guide_rows: >-
  To add a steel or a consumable, or to split a band, insert a row and fill it. Shaded cells are keys: words with commas
  between them, a band (8, 3–8, > 16, > 20 ≤ 40), or any. No two rows may fit the same joint.
guide_gaps: >-
  Between bands says what holds in a gap, such as 8.5 between 3–8 and 9–12: the next band, the previous one, or unknown.
guide_trust: >-
  Update Edition, Source and Trust with the numbers. Trust is code text (read in the standard), secondary (from a
  textbook or a program) or unverified. Reports show it.
guide_check: >-
  Save as .xlsx. Then «weldcode lint FOLDER» finds mistakes, and «weldcode diff» shows what changed and which verdicts
  it changes.
sheets: Sheets
number_or_dash: Enter a number, or a dash for no value.
