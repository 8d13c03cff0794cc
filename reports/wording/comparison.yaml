# The same joints under several codes.
title: Comparison of codes
changed: The verdict depends on the code for {count} of {joints} joints.
unchanged: Every joint has the same verdict under all these codes.
deciding: "{code} fails on {check} where another code passes; rows: {count}."
load_factors: >-
  The codes’ load factors and combinations differ, and no load was converted. With the same forces this compares
  resistances and detailing, not safety. Give a code its own design forces in a column headed “CODE: N”.
more_rows: … and {count} more rows, which differ less. -o comparison.xlsx lists them all.
explained: Differences are named for the {count} rows that differ most; --json names them for all.
differences: Differences
differences_intro: >-
  Each row’s checks that come out differently, and the values behind those that decide. Bold marks a check that governs
  or stops the joint, and a value where a difference begins. A dash: it plays no part under that code.
see_check: The assumptions made under a code, and what it leaves unchecked, are in the report of weldcode check.
notes: Notes
verdict_differs: Verdict differs
causes: What makes the difference
what: Check or value
decisive: Decisive
value: Value

# What one code was given in place of the common cells.
taken_from: Under {code}, {field} is taken from “{source}”.
in_place_of: Under {code}, {field} is taken from “{source}”, in place of {replaced}.
by_numbers: "{code} does not know the {field} named, so only {numbers} stand for it there; rows: {count}."
foreign_grade: "{problem}. No equivalent is assumed: give {numbers}, or name one in a column “{code}: {field}”"
foreign_word: "{problem}. Move it to a column for that code alone, headed “CODE: {field}”"
code_column: "The schedule’s own column of codes is set aside: every row is checked under each code given."
unused_under: "Columns not used under {code}: {headers}"

# Wrong calls.
needs_codes: "give two or more different codes, each with its own --code: {codes}"
unused_setting: "--set {setting} would change nothing: it names no code that is compared, or no field of one"
no_such_field: "“{source}”: {code} has no field “{header}”"
two_columns: the columns “{first}” and “{second}” give the same field; keep one
