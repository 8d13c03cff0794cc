# The words that rules give as values: the name of a weld, its face, and the form of a section.
run: run
line: line
heel: heel
toe: toe
flank: flank
end: end
acute: acute
obtuse: obtuse
flange: flange
web: web
wall: wall
outer: outer
inner: inner
through: right through
i: I-section
channel: channel
angle: angle
rhs: rectangular tube
chs: round tube or bar
plate: plate
