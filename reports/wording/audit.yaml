# What diff, which, records and replay say.

# Differences from the built-in library
as_built_in: The rules and tables used are the built-in ones.
departs: "Differs from the built-in library: {items}."
departure_changed: "{kind} {name} (changed)"
departure_added: "{kind} {name} (added)"
departure_removed: "{kind} {name} (removed)"
in_code: "{text} in {code}"
and_more: … and {count} more
kind_code: code
kind_table: table
kind_clause: clause
kind_input: input
kind_value: value
kind_check: check
kind_note: note
kind_wording: wording
kind_file: file

# A change
added: added {about}
removed: removed {about}
rows_changed: "{about}, keys changed"
rows_split: "{about}, split"
rows_merged: "{about}, merged from several"
rows_regrouped: "{about}, bounds moved"
about_row: row of {table}
about_between: "{table}, {key} between bands"
about_below: "{table}, {key} below the first band"
about_above: "{table}, {key} above the last band"
about_header: header for {name}
about_alias: alias in {name}
about_choice: choice of {name}
part_condition: condition
part_formula: formula
part_outcome: outcome
part_text: wording
part_trust: trust mark
part_ref: citation
part_title: title
part_standard: standard
part_edition: edition
part_source: source
part_reading: reading
part_note: note
part_assumption: assumption
part_overrides: overrides
part_unit: unit
part_range: range
part_aliases: other names
part_not_covered: not covered

# diff
diff_title: Changes from {old} to {new}
no_difference: No difference.
changes: "Changes: {count}."
effects: "Rows of {file}: {rows}. The verdict changes in {verdicts}, and the utilisation alone in {others}."
no_effects: "Rows of {file}: {rows}. No verdict or utilisation changes."
no_cause: "cannot be told: compare `weldcode explain` under both libraries"
changes_heading: Cells and clauses
joints_heading: Joints whose result changes
side_is_workbook: "{name} is a workbook; put it in a folder as DIR/tables/CODE.xlsx, and give DIR"
other_rows: >-
  the old library reads {old} rows in {file} and the new one {new}, so they cannot be paired; choose one sheet with
  --sheet

# Heads of tables
head_change: Change
head_old: Was
head_new: Now
head_where: Where
head_affected: Rows affected
head_joint: Joint
head_verdict: Verdict
head_utilisation: Utilisation
head_cause: Change responsible
head_clause: Clause
head_ref: Citation
head_of: Decides
head_cell: Cell
head_value: Value
head_row: Row of the table
head_count: Joints
head_joints: Which
more_in_json: … and {count} more; --json lists them all.

# which
decided_none: It decided no joint of this schedule.
no_such_near: there is no «{name}» in {codes}. Did you mean {near}?
no_such_clause: there is no clause, value or check «{name}» in {codes}; `weldcode clauses CODE` lists them
no_such_ref: no clause or table of {codes} cites «{name}»; `weldcode clauses CODE` lists the citations
no_such_table: there is no table or sheet «{name}» in {codes}; `weldcode clauses CODE` lists them
no_such_cell: "{name} holds no value or key of a table of {codes}; of merged cells, name the first"
bad_cell: --cell takes a sheet and a cell, such as 34!F18, not «{name}»

# Records
no_record: there is no file {file}
not_a_record: "{file} is not a record; `weldcode check SCHEDULE --record FILE` writes one"
damaged: the record {file} is damaged or cut short, and cannot be read; use another copy
damaged_member: "the record {file} is damaged: {member} is missing, repeated or unreadable"
other_fingerprint: "{member} does not give the recorded fingerprint of the rules and tables, so one of them was altered"
unsafe_path: "{file} holds a path that leads out of the archive, «{member}»; weldcode writes none, so it is refused"
newer_record: "{file} is a record of format {found}, newer than this release reads ({known}); update weldcode"
record_is_report: "{file} is named both for the record and for a report; give each its own name"
record_over_other: "{file} exists and is not a record, so it is left as it is; choose another name"
record_altered: "Warning: {file} was altered after it was written ({files}); `weldcode replay` says how."
record_fingerprint: "Fingerprint of the record: {fingerprint}"
rules_fingerprint: "Fingerprint of its rules and tables: {fingerprint}"
not_a_signature: >-
  A fingerprint is not a signature: whoever can alter a record can work out new hashes for it. Keep the record's
  fingerprint elsewhere, or sign the file.
read_me: |-
  A review of welded joints, recorded by weldcode. `weldcode replay FILE` reproduces it.
  schedule/: the joints as given. rulesets/, tables/, reports/: the rules, tables and templates.
  languages/: translations. If present, confirmations/: engineers' sheets; decisions.json: remarks and decisions.
  base.zip: the release that they stem from. out-of-date/, if present: codes that ran on an earlier one.
  record.json: options and versions. results.json: the results, a list for each column; a check's statuses are letters:
  P pass, F fail, U unknown, W warning, E exempt, - does not concern the joint.
  meaning.json: what the rules and tables said. SHA256SUMS: a hash of every other file. A hash is not a signature.

# replay
record_by: "{file}: recorded by weldcode {version}"
when_recorded: "When recorded: {text}"
reproduced: "Reproduced: every file matches its hash, and every result is the recorded one."
not_reproduced: NOT reproduced.
other_release: >-
  The record was made by weldcode {recorded}, and this is {now}. Replay it with that release to tell which of them
  differs.
altered: Altered since it was recorded
failures: Could not be done
deviations: Comes out differently (recorded → now)
file_changed: "{file}: does not match its hash"
file_added: "{file}: was added"
file_removed: "{file}: was taken out"
row_altered: schedule, the row of {joint}
cells_altered: "schedule, {joint}: {cells}"
cells_suspected: "schedule, {joint}: one or more of {cells}"
joint_gone: "{joint}: in the recorded results, but not in the schedule"
joint_new: "{joint}: in the schedule, but not in the recorded results"
aspect_code: code
aspect_verdict: verdict
aspect_utilisation: utilisation
aspect_governing: governing check
aspect_status: status
not_written: >-
  {file} was not written: the record was altered or cannot be checked again, so a report would not be the recorded one.
wrote_different: Wrote {file}. It holds today's results, which may not be the recorded ones.
templates_misfit: >-
  The recorded templates do not fit this release ({cause}), so its own were used. The results are not affected.
