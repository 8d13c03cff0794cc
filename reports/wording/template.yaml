sheet_joints: Joints
sheet_example: Example
sheet_guide: Help
sheet_lists: Lists
title: "Schedule of joints: {code}"
any_code: any design code
example: An example, which is not checked. Write your own joints on the sheet “{sheet}”.
head_column: Column
head_meaning: Meaning
head_takes: What to write
head_blank: When blank
takes_number: number
takes_count: whole number
takes_word: text
takes_lines: coordinates
when_blank: "When blank: {value}"
same_as: as {name}
depends: follows from other columns
not_listed: This is not in the list. Other spellings are read too; one that is not known makes the row invalid.
not_xlsx: a blank schedule is a workbook; give {file} the suffix .xlsx
exists: "{file} already exists and may hold your joints; choose another name, or delete it first"
written: "Wrote {file}. Fill it in, then run: weldcode check {file}"
kinds: "For one kind of joint, with its sketch, add --kind and one of: {kinds}"
unknown_kind: "there is no blank schedule of the kind “{kind}” under {code}; its kinds are: {kinds}"
kind_needs_code: --kind needs --code, since each code has its own columns
folded: "Folded columns: press + above the last header to show them"
steps: |
  1. On the sheet “{sheet}”, write one row for each joint and load case. Select a cell to see its hint.
  2. Start with the dark columns. The report names whatever a joint lacks; rarer columns unfold by the + above the last header.
  3. To use another unit, change it in the header’s square brackets, or type it in the cell: 12 cm, 25 tf.
  4. You may delete and reorder columns, and add your own. Every assumption made for a blank cell is listed in the report.
  5. Save the file, then run: weldcode check FILE.xlsx -o report.html
