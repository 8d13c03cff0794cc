# Sizing, and the changes that would mend a failing joint.
value: "{name} {new}"
change: "{name} {old} → {new}"
at: utilisation {value}
emptied: "leave blank: {names}"
spot: spot
instead: "or instead: {change}"
omitted: "not allowed for, as blank: {names}"
warns: "advice not followed then: {checks}"
fixes: What would pass
fixes_note: Any one of these is enough. Each was run through all the rules, in every load case of the joint.
no_fix: No single change of leg, length, wall, number, consumable or inspection was found with which the joint passes.

# The command.
searching: Sizing
proposal: Proposal
mass: Metal, kg
added_mass: Change, kg
heading_sized: Sized
heading_nothing_to_size: Nothing to size
heading_impossible: Cannot pass
heading_unknown: Cannot be told
count_sized: "{count} sized"
count_nothing_to_size: "{count} with nothing to size"
count_impossible: "{count} cannot pass"
count_unknown: "{count} cannot be told"
left_as_they_are: "Nothing to size, and passing as they are: {ids}"
more_joints: … and {count} more. Save the schedule with -o sized.xlsx to see them all.
total_mass: "Weld metal as proposed: {mass} kg (joints counted: {count})"
total_saved: "Weld metal saved: {mass} kg (joints counted: {count})"
total_added: "Weld metal added: {mass} kg (joints counted: {count})"

# Why a joint has no proposal.
passes_as_it_is: this joint has no {name} to size; it passes as it is
stays_as_it_is: this joint has no {name} to size; as it is, {why}
cannot_tell: no value is known to pass; tried {tried} — {why}
collide: "{names}: nothing up to {last} passes — {checks}"
elsewhere: "{names}: no value can help, since it has no bearing on what fails — {checks}"
cited: "{check} ({ref})"
fails_always: "{check} fails throughout"
fails_for_some: "{check} fails for some"
fails_for: "{check} fails {spans}"
span_at: at {low}
span_up_to: at {high} and below
span_from: at {low} and above
span_between: from {low} to {high}
capped: "the greatest values also go against: {checks}"
contradicts: the other values contradict the joint’s other cells

# The saved schedule.
not_read_back: >-
  {file} was not written: its column {field} would not be read as it was in the schedule. Save as .xlsx, or give that
  column a plain header with its unit

# Faults in rulesets/sizing.yaml.
not_an_amount: “{text}” must be a number over zero, with its unit if it has one
term_over_welds: "{name} is this file's own, and cannot stand inside {function}(…)"
no_steps: there are no steps for {field}
step_count: the step and the last value of {field} must give from 1 to {most} candidates
