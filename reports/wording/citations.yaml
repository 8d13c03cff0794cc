# Words of a clause's `ref` that reports translate.
Table: Table
table: table
Section: Section
Annex: Annex
formula: formula
Design manual: Design manual
Textbook: Textbook
definition: definition
assumption: assumption
schedule: schedule
SNiP: SNiP
SP: SP
GOST: GOST
RD: RD
Tables: Tables
Manual: Manual
Part: Part
Appendix: Appendix
Clause: Clause
SNiP design manual: SNiP design manual
abridged: abridged
and: and
Figure: Figure
Element: Element
Angles on a gusset: Angles on a gusset
AWS classes: AWS classes
by service: by service
least walls: least walls
other parts: other parts
alloy steels: alloy steels
equivalent stress: equivalent stress
Fire-tube boilers: Fire-tube boilers
notes: notes
tension: tension
stability: stability
Base metal: Base metal
Weld metal: Weld metal
Butt welds: Butt welds
Unequal thicknesses: Unequal thicknesses
Fillet welds: Fillet welds
Direction of the force: Direction of the force
Groups and members: Groups and members
Sizes of fillets: Sizes of fillets
Cyclic load: Cyclic load
Spot welds: Spot welds
Rivets: Rivets
Layout of rivets: Layout of rivets
Adhesives: Adhesives
Other joints: Other joints
paragraph: paragraph
paragraphs: paragraphs
Clauses: Clauses
part: part
note: note
AISC Manual: AISC Manual
conditions: conditions
ends: ends
filler: filler
lap: lap
matching: matching
other details: other details
overlapped joints: overlapped joints
skewed tees: skewed tees
spacing: spacing
tests: tests
the rest: the rest
wires: wires
the equations in MPa: the equations in MPa
the ISO symbols for strength: the ISO symbols for strength
Symbols for composition: Symbols for composition
Mechanical properties: Mechanical properties
Dimensions and properties of sections: Dimensions and properties of sections
Makers’ classifications: Makers’ classifications
Conventions: Conventions
Names only: Names only
