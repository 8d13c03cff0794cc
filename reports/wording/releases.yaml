# What is said of a library that was made from an earlier release, by upgrade and in every output.

# In every output
your_edits: These are your own edits.
follows: >-
  The library's files are those of weldcode {release}. What you did not edit follows the installed release, so they may
  show other values and lines than are in force; `weldcode upgrade` rewrites them.
lacks: "Out of date: {code} has rules or values of weldcode {release}, and lacks these later corrections: {items}."
lacks_none: >-
  Out of date: {code} runs on the rules of weldcode {release}. No correction since then concerns its results.
layout_held: >-
  Out of date: the templates in {folder} are those of weldcode {release}, and lack all later changes of layout.
not_carried: "An edit could not be carried over: {reason}."
run_upgrade: Run `weldcode upgrade` to get the new files and make the edit in them.
if_meant: If you mean those values, `weldcode upgrade --keep all` makes them your edits.
redo_edit: >-
  It runs from the library's folder {folder}, and edits elsewhere do not reach it. Make the edit in the new files, then
  delete that folder.
undecided: >-
  Undecided: your edit meets a later correction. Where both changed one thing, yours holds until you choose with
  `weldcode upgrade`. {items}.
undecided_file: "Undecided: you and a later release both changed {file}; `weldcode upgrade` shows how."
conflict_value: "{about}: was {was}, yours {yours}, the release's {release}"
conflict_overridden: "{about}: your clause «{yours}» overrides one that was «{was}» and is now «{release}»"
conflict_formula: "{about}: your formula gave {yours} with {was}, and now {release}"
conflict_bypassed: "{about}: you edited {yours}, which «{was}» took, and the release's new «{release}» does not"
conflict_alias: "{about}: your spelling {yours} hides the release's {release} (before: {was})"
conflict_dropped: "{about}: your wording «{yours}» for «{was}» gives way to «{release}»"
lint_out_of_date: "{text}"
lint_not_upgraded: "{text}"

# Why an edit could not be carried over
rule_gone: "{file} changes {name}, which the release no longer has in a place of its own"
table_gone: the release no longer has the table {table} of {file}
table_reshaped: the release lays out the table {table} of {file} another way
column_gone: the release changed or removed the column {name} of the table {table} in {file}
row_lacks_column: the row «{row}» of the table {table} in {file} needs a value for the new column {name}
table_name_taken: the release has a table of its own named {table}, like yours in {file}
file_name_taken: the release has a file of its own named {file}
edited_twice: two edited files, one of them {file}, would become {other}
file_gone: the release no longer has {file}
code_gone: the release no longer has this code
faulty: "{file} has a fault"
template_misfit: your changes to {file} and the release's do not make a template together
workbook_misfit: your changes to {file} and the release's do not make sound tables together
no_longer_fits: "with the release's rules there is a fault at {where}: {fault}"
edit_altered: your edit of {name} would not say the same in the release
edit_unused: the release's rules no longer read {name}, which you edited
edit_overridden: the release's {others} would override {name}, which you wrote or edited
edit_split: the release gives some of the joints of {name}, which you edited, to {others}
correction_altered: your edits would also change the release's clause {name}
include_shrunk: the built-in files that your code includes no longer have the clause {name}

# upgrade
upgraded: >-
  Rewrote {folder} for weldcode {new}, with your edits. It was made from {old}; the old library is kept in {kept}.
up_to_date: "{folder} is already written for weldcode {new}; nothing was changed."
chose_keep: "{number}. {file}: {about}: yours is kept."
chose_take: "{number}. {file}: {about}: the release's is taken."
conflicts_heading: >-
  You and the release changed the same things. Yours hold, with a notice in every output, until you choose:
side_was: was
side_yours: yours
side_release: release
about_overridden: Your clause overrides one that the release changed or added. Edit it, delete it, or keep it.
about_formula: >-
  Your formula reads cells that the release changed, and still shows its old result. Open the workbook, work it out
  again (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it.
about_bypassed: >-
  Where the release's new clause holds, your edited cell plays no part. Add a clause of your own, or keep it so.
about_alias: The release reads this spelling another way. Delete your row, or keep it.
how_to_choose: |-
  To keep yours:          weldcode upgrade {folder} --keep {number}
  To take the release's:  weldcode upgrade {folder} --take {number}
  Give several numbers with commas, or `all`. Editing the thing again settles it too.
no_such_conflict: nothing numbered «{given}» is undecided; `weldcode upgrade` with no options lists what is
kept_and_taken: «{given}» is given both to --keep and to --take
cannot_take: for {given} the release has no version to put in place of yours; edit {file}, or give --keep {given}
choice_misfit: "nothing was written, since that choice does not fit your other edits: {reason}"
still_open: "{file} is open in Excel or LibreOffice; close it. If it is not, delete the hidden file {lock} beside it"
upgrade_of_record: >-
  {folder} is an unpacked record, which keeps the rules of its day. To make a library of it, copy it without record.json

# A library's base
newer_library: >-
  the library was made from weldcode {made}, and this is {now}, which lacks its corrections; update weldcode
newer_base: "{file} is of format {found}, newer than this release reads ({known}); update weldcode"
damaged_base: >-
  {file}, which tells the library's release, is damaged. Put back a copy; or delete it, and the release is told from the
  files
held_without_base: >-
  {folder} has edited files but no base.zip, so they cannot run. Put it back; or make those edits in the library's own
  files, and delete the folder

# replay
recorded_rules: the recorded rules
today_same: Today's rules (weldcode {release}) give every joint the same verdict and utilisation.
today_differs: >-
  Today's rules (weldcode {release}) judge some joints otherwise. Rows with another verdict: {verdicts}; with only
  another utilisation: {others}.
today_unknown: >-
  Today's rules (weldcode {release}) could not be tried on this record, so it may lack corrections: {cause}
today_without_edits: >-
  For {code} these are the built-in rules, without the record's own edits, since one could not be carried over:
  {reason}.
