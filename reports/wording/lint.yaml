# The command
error: error
warning: warning
clean: No faults.
summary: "Errors: {errors}. Warnings: {warnings}."
# Clauses
conflict: >-
  the clauses «{id}» and «{other}» ({place}) conflict: both give {name}, and neither overrides the other. Add
  «overrides» to the exception
conflict_when: >-
  the clauses «{id}» and «{other}» ({place}) can conflict: both give {name} where {example}. Add «overrides» to the
  exception, or narrow a condition
never_fires: "the clause «{id}» can never fire: no joint meets its conditions"
always_overridden: "the clause «{id}» can never hold: wherever it fires, it is overridden by {others}"
too_intricate: the conditions of {name} are too intricate to be searched for conflicts
# Values
far_from_neighbours: "{name} = {value} is far out of line with its neighbours ({others}); check the decimal point"
far_from_built_in: >-
  {name} = {value} is far out of line with the built-in value {others}; check the decimal point and the unit
# Files
unread_tables: "no code reads this file: a workbook is tables/CODE.xlsx, or any .xlsx in tables/CODE/{suggestion}"
unread_rulesets: >-
  no code reads this file: a ruleset is a .yaml beside a code.yaml, or one that a code.yaml includes{suggestion}
unread_reports: "no report reads this file: it replaces no built-in one, and no template names it{suggestion}"
unread_languages: "nothing reads this file: a catalogue is named after its language, as de.po is{suggestion}"
catalogue_form: >-
  this is not a gettext catalogue in UTF-8; each text of an entry stands in double quotes after msgid or msgstr
unread_folder: nothing reads this folder{suggestion}
unused_table: no clause uses the table «{name}», so it changes nothing{suggestion}
# Reports
template_syntax: "the template cannot be read: {detail}"
template_too_deep: the template is nested too deeply
template_private: a template may not use «{name}», or any name that starts with _
wording_form: >-
  wording is a key with its text, alone or under en, ru and uk; put a text in quotes if it holds a comma, a colon or
  braces
lost_gap: the {lang} wording leaves out {gaps}
no_paragraph: "no paragraph of {code} names the clause {id}: add {name} to a `checked_by` under `paragraphs`"
paragraph_names_nothing: paragraph {ref} is said to be checked by {name}, which this code does not have
