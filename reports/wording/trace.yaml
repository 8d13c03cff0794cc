# The phrases that reasons are built from.
and: and
or: or
not: not
so: "{because}, so {result}"
has_value: "{name} = {value}"
is: "{name} is {value}"
is_not: "{name} is {value}, not {wanted}"
flag: "{name}: {value}"
over: "{left} is over {right}"
not_over: "{left} is not over {right}"
under: "{left} is under {right}"
not_under: "{left} is at least {right}"
equals: "{left} equals {right}"
differs: "{left} is not {right}"
given: "{name} is given"
not_given: "{name} is not given"
in_inches: "{name} is given in inches"
not_in_inches: "{name} is not given in inches"
not_known: "{name} is not known"
given_in: given in {cell}
given_here: given in the schedule
assumed: "{name} is not given; assumed: {value}"
assumed_because: "{name} is not given; as {because}, assumed: {value}"
table: "{ref} ({title})"
looked_up: "{table} gives {value} for {keys}"
constant: "{table} gives {value}"
computed: "{method}: {value}"
listed: "{table} has a value for {keys}"
not_listed: "{table} has no value for {keys}"
listing_unknown: a key of {table} is not known
placed_next: "{value} falls between the bands of {table}; the next one, {band}, is taken"
placed_previous: "{value} falls between the bands of {table}; the previous one, {band}, is taken"
placed_first: "{value} is below the bands of {table}; the first one, {band}, is taken"
placed_last: "{value} is above the bands of {table}; the last one, {band}, is taken"
overridden: overridden by {id} ({ref})
needs: needs {names}
undecided: it cannot be told which clause holds
uncovered: no clause gives {name} for this joint
no_answer: "{name} cannot be worked out from {formula}"
no_solution: no solution was found for {name} ({method})
conflict: >-
  a fault in the library: clauses {clauses} all hold for {name} with different results, and none overrides another
coverage: What the rules cover
no_strength_check: the rules of {code} have no check for this kind of joint
no_check_of_topic: >-
  the rules of {code} check nothing in this joint on the topic in the column “only”; clear that cell and give the loads
row_no_check_of_topic: no check on the topic in “only” concerns this joint; clear that cell and give the loads
not_carried: "{name} is given, but no strength check of {code} takes it into account for this joint"
row_fail: "fails: {checks}"
row_unknown: "unknown: {checks}"
row_warning: "warning: {checks}"
row_not_judged: "not checked: {topics}"
row_on_trust: "taken on trust: {topics}"
row_assumed: "passes only as assumed: {topics}"
row_no_strength_check: the code's rules do not cover this kind of joint
decisive: "{name} is blank, and the joint fails with another likely value of it"
row_decisive: the blank {name} decides whether it passes
unused_cells_title: Cells not used
unused_cells: No check of this joint reads {names}.
at_another_weld: it is so at another weld
row_not_carried: no strength check takes {name} into account
row_doubtful_header: a blank {name} is in question
row_unanswered: a question about {name} awaits an answer
row_conflict: clauses of the library conflict over {name}
own_column: "{header} (schedule)"
no_joint: "{file} has no joint «{id}»"
no_joint_near: "{file} has no joint «{id}»; did you mean «{near}»?"
no_name: "{code} has no value or check «{name}»"
no_name_near: "{code} has no value or check «{name}»; did you mean «{near}»?"
unknown_format: cannot tell the format of {file}; end its name with one of {suffixes}
unknown_matcher: WELDCODE_MATCHER is «{name}»; it may be {names}
no_durable_rules: WELDCODE_MATCHER asks for durable-rules, which cannot be imported here
worked_out: "{name} = {formula} = {value}"
assumed_that: the cell is blank; it is assumed that {result}
column: "{name}"
