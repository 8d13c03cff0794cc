wrong_keys: the sheet “{name}” must have the keys {keys}, in this order, and a column of values
not_understood: "“{text}”: the part “{part}” is not understood; correct it, or give the weld in its own columns"
wrong_column: “{text}” does not belong in the column {field}; a whole designation goes in the column designation
other_symbol: "“{text}”: {symbol} stands for {fields}, and this column is {field}"
one_value: “{text}” says more than one value, which cannot be taken here; write one plain value
two_welds: “{text}” describes more than one weld; give each its own row, or write “both sides”
against_itself: “{text}” gives {field} twice, or in two ways
contradiction: “{text}” contradicts “{other}” in {cell} ({field})
unknown_mark: >-
  “{text}”: the joint {mark} is not listed for this standard; give weld, joint and sides, or add it to
  tables/drawing.xlsx
mark_of_several: "“{text}”: {mark} means different joints in {standards}; write the standard before it"
unknown_method: "“{text}”: {method} is not a process of this standard"
leg_or_throat: >-
  “{text}” may be a leg or a throat under this code; write z before a leg and a before a throat, or head the column leg
  or throat
zero: "“{text}”: a size cannot be zero"
needs_unit: "“{text}”: the unit is in doubt; write it after each number"
two_sizes: >-
  “{text}”: the second number is too small for a length; of a range of sizes, or of unequal legs, give the smaller
runs_first: "“{text}”: write the number of runs, then the length of one, as in 2x200; for many runs use the column runs"
size_or_runs: >-
  “{text}” may be the weld’s size and length, or that many runs; give the length alone, and the number in the column
  runs
one_segment: "“{text}”: an intermittent weld has at least two segments"
no_gap: "“{text}”: the segment, which comes first, must be shorter than the pitch"
two_materials: "“{text}” names different materials: {names}"
class_of_other_code: “{text}” is {classes}, which this code does not list; clear the cell and give its strengths
unknown_steel: >-
  “{text}” is not a grade of this code, which lists others ({others}). For a steel that it lacks, clear the cell and
  give its yield and tensile strengths
unknown_consumable: >-
  “{text}” is not a consumable of this code, which lists others ({others}). Write its type, or clear the cell and give
  weld_tensile
sign_against_word: "“{text}”: the sign and the word disagree; tension is positive"
many_extremes: more than {limit} loads of this row have two values; give them as separate load cases
extremes: >-
  Some cells of {fields} hold two values. Their rows were checked with each, in every combination, and show the worst.
read_as: "“{text}” is read as: {meant} ({where}; {trust})."
more_read: "Other marks and brands read by tables/drawing.xlsx: {count}."
sides_1: one-sided
sides_2: two-sided
