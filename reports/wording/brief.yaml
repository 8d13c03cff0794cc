# What the brief calculation note says beyond documents.yaml and report.yaml.
detail: Note in PDF or Word
brief: "brief: a page for a joint"
full: "full: every value and cell"
quoted: “{text}”
read_from: "{field} = {header}"
no_standard: literature
legend: >-
  In the calculations, each given value is followed by its cell in the schedule. † marks what has not been compared with
  the standard; “literature”, a method or value from technical books, for which no clause is cited. The governing check
  and every failed one are worked in full.
legend_confirmed: ✓ marks what an engineer has confirmed.
worst_only: The worst {shown} of {count} joints are worked here.
mark: Joint
data: Data
case: load case {case}
worst_case: load case {case}, the worst of {count}
values: Resistances and design values
more_welds: "Lines for less used welds that are left out: {count}."
also_met: Also met
conclusion: Conclusion
verdict_pass: The joint passes the checks made.
verdict_fail: The joint fails.
verdict_incomplete: There is not enough to judge the joint.
verdict_invalid: "The joint was not checked: its data hold an error."
utilisation: "Utilisation {shown}: {check}."
utilisation_so_far: "Utilisation in the checks that could be made {shown}: {check}."
any_one: any one is enough
other_cases: Other load cases
unverified: † Compared with no source
departs: "The rules or tables are not the built-in ones: see the first page."
