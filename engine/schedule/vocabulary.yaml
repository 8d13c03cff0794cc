# Words of schedules that belong to no code. Headers and choices are declared in the rulesets.
"yes": ["yes", "y", "true", "1", "+", x, ✓, ✔, да, д, есть, истина, так, є, істина]
"no": ["no", "n", "false", "0", нет, ложь, ні, немає, хибність]
# What a header may give as the unit of a count or a ratio.
no_unit: [pcs, pc, ea, "no", nr, qty, шт, штук, ед, од, доли, б/р, yes/no, y/n, да/нет, так/ні]
# How a row of totals, signatures or notes begins.
footers: [total, totals, subtotal, grand total, sum, checked, prepared, approved, designed, date, note, notes, page,
  итого, итог, всего, сумма, проверил, проверила, разработал, разработала, составил, составила, выполнил, утвердил,
  н. контр, гип, дата, примечание, примечания, лист, страница,
  разом, усього, всього, сума, перевірив, перевірила, розробив, розробила, склав, виконав, затвердив, примітка,
  примітки, аркуш, сторінка]
# What stands before a unit in a title: "forces in tf".
before_unit: [in, в, у]
# Words that make a header a serial number rather than a quantity: "N п/п", "P-No".
serial: ["no", nr, num, number, id, п, з, пп, номер, поз]
# Units as a note spells them out, by their beginnings.
spelt_units: {тонн: tf, tonne: tf, tons: tf, килограмм: kgf, кілограм: kgf, сантиметр: cm, centimet: cm, дюйм: in}
# A note that holds one of these speaks of mass, not of force.
mass: [mass, weight, масса, вес, маса, вага]
# Units that stand for a force only in a header that names one.
mass_units: [кг, т]
# A note that holds one of these, by their beginnings, may say what the columns are measured in.
measured: [unit, force, load, dimension, единиц, усили, нагрузк, размер, одиниц, зусил, навантаж, розмір]
# What may follow the symbol of a load: Qmax, Mкр, Vu.
load_subscripts: [max, min, Ed, Sd, u, d, k, t, макс, мин, мін, кр, к, расч, розр]
# Beginnings of words that make a column of numbers a load, and of those that make it something else.
loads: [shear, torsion, torque, axial, bending, tension, compression, moment, force, reaction, сдвиг, срез, крутящ,
  растяжен, сжати, момент, усили, реакци, зсув, зріз, крутн, розтяг, стиск, зусил, реакці]
not_loads: [capacit, resistance, strength, Rd, ult, inertia, factor, ratio, несущ, предельн, сопротивлен, инерци, коэф,
  грузопод, несуч, тримк, граничн, опір, опору, інерці, коеф, вантажоп]
# Beginnings of words for the arm of a force, which makes a moment.
levers: [eccentricit, lever, эксцентриситет, плечо, ексцентриситет, плече]
# Headers that are near a field's by chance: "Node" is no slip for "NDE".
no_slips: [node, nodes, note, mode]
# Fields whose header schedules also use for their own ends, with the kinds of row that cannot do without each.
needed_by:
  section:
    - {joint: [angles]}
    - {weld: [fillet], joint: [tee], without: [length, shape, lines]}
    - {weld: [fillet], joint: [lap, flange], without: [t1, shape, lines]}
    - {weld: [fillet], joint: [flange], without: [S, shape, lines]}
# The joint in which such a field may hold sizes with no letter.
bare_sizes_in: {section: angles}
# Headers of a column that gives each row's unit.
unit_headers: [unit, units, ед. изм., единица, единицы, единица измерения, од. вим., одиниця, одиниці, одиниця виміру]
# A header may close with a standard: "Сталь по ГОСТ 27772".
before_standard: [to, per, по, за]
standards: [GOST, EN, ISO, DIN, ASTM, AWS, ГОСТ, ДСТУ, СП, СНиП, ДБН]
