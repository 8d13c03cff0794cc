# Faults in a library's rulesets.
not_a_library: "{folder} is not a library: it has no folder named tables, rulesets or reports"
link_outside: "{file} is a link to a file outside the library"
too_many_files: "{folder} is over the limit of {limit} files"
unknown_code: there is no code «{code}»; the codes are {codes}
unknown_code_near: there is no code «{code}»; did you mean {near}? The codes are {codes}
newer_format: format {found} needs a newer weldcode; this one reads up to {known}
no_such_file: there is no {name} in the library{suggestion}
not_utf8: the file is not in UTF-8; save it again in that encoding
yaml_syntax: this is not valid YAML ({detail}); check the indents, and quote text that holds a colon or braces
yaml_second_document: a file holds one YAML document; remove this «---»
yaml_tag_or_alias: YAML tags (!) and aliases (*) are not allowed
yaml_too_deep: this is nested too deeply
yaml_key_not_text: a key must be plain text; quote wording that holds braces
yaml_repeated_key: «{detail}» is written twice
unknown_key: «{name}» does not belong here{suggestion}
missing_key: «{name}» is missing
not_a_choice: «{found}» is not one of {choices}; quote wording that holds a comma
needs_yes_or_no: «{name}» must be yes or no
needs_text: «{name}» must be text; put it in quotes
needs_list: «{name}» must be a list
needs_number: «{name}» must be a number
needs_settings: "«{name}» must hold lines of the form «key: value»"
bad_name: "«{name}» cannot be a name: use letters, digits and _, and no reserved word"
name_taken: the name «{name}» is already taken at {other}
id_taken: the clause id «{id}» is already taken at {other}
set_twice: «{key}» of {name} is set differently at {other}
belongs_in_a_clause: «{key}» belongs inside one of the clauses
missing_setting: "{name} has no «{key}»"
no_clauses: "{name} has no clauses"
no_citation: clause {id} has no citation (ref)
no_trust: clause {id} has no trust mark (trust)
one_outcome: clause {id} must end in exactly one of {choices}
unknown_clause: "{thing} has no clause «{name}»{suggestion}"
override_cycle: "these clauses override each other in a cycle: {ids}"
cycle: "these depend on each other in a cycle: {names}"
chain_too_long: "{name} ends a chain of values that is over the limit of depth"
not_a_strength_check: strength check {id} must read «demand <= capacity»
advice_cannot_fail: "{id} is advice, which can warn but not fail"
bad_range: «{text}» is not a range such as «> 0» or «0–100»
bad_aliases: a sheet of aliases has the keys field, written and the column means
alias_taken: «{name}» already means something else
expression_too_long: the expression is over the limit of {limit} characters
expression_too_deep: the expression is nested deeper than the limit of {limit}
expression_ends_early: «{text}» ends too early
unexpected_text: cannot read «{rest}» in «{text}»
unknown_unit: «{unit}» is not a known unit
suggestion: ; did you mean «{near}»?
unknown_name: unknown name «{name}»{suggestion}
unknown_input: «{name}» is not an input{suggestion}
unknown_word: «{name}» is not one of the choices{suggestion}
unknown_function: unknown function «{name}»{suggestion}
unknown_table: unknown table «{name}»{suggestion}
unknown_table_key: «{name}» is not a key of a table{suggestion}
unknown_column: "{table} has no «{name}»{suggestion}"
not_a_value: "{name} is a check or a note, and has no value"
wrong_type: «{text}» is {found}, where {wanted} is needed
not_a_number: «{text}» is {found}, where a number is needed
mixed_dimensions: "the dimensions in «{text}» do not match: {one} against {other}"
power_not_a_numeral: in «{text}» a number with a unit needs a written number as its power
needs_a_column: «{text}» must be followed by a dot and one of {columns}
one_argument: «{text}» takes one argument
listed_needs_a_table: «{text}» must hold a look-up in a table
wrong_keys: "«{text}» must be given these, in order: {keys}"
a_plain_number: a plain number
a_condition: a condition
a_word: a word
a_group: a weld group
not_a_constant: "{text} must be a number with its unit, yes, no or a word"
paragraph_fate: paragraph {ref} needs `checked_by` or `on_the_drawing`, or else `out_of_scope` alone
likely_without_assumption: "clause {id}: `else_likely` belongs to an assumption for a blank cell"
