# Words of schedules that belong to no code. Headers and choices are declared in the rulesets.
"yes": ["yes", "y", "true", "1", "+", x, ✓, ✔, да, д, есть, истина, так, є, істина]
"no": ["no", "n", "false", "0", нет, ложь, ні, немає, хибність]
# What a header may give as the unit of a count or a ratio.
no_unit: [pcs, pc, ea, "no", nr, qty, шт, штук, ед, од, доли, б/р, yes/no, y/n, да/нет, так/ні]
# How a row of totals begins, and one of signatures or notes.
totals: [total, totals, subtotal, grand total, sum, итого, итог, всего, сумма, разом, усього, всього, сума]
footers: [checked, prepared, approved, designed, date, note, notes, page,
  проверил, проверила, разработал, разработала, составил, составила, выполнил, утвердил, н. контр, гип, дата, примечание,
  примечания, лист, страница,
  перевірив, перевірила, розробив, розробила, склав, виконав, затвердив, примітка, примітки, аркуш, сторінка]
# What stands before a unit in a title: "forces in tf".
before_unit: [in, в, у, en, w]
# Words that make a header a serial number rather than a quantity: "N п/п", "P-No".
serial: ["no", nr, num, number, id, п, з, пп, номер, поз]
# Units as notes spell them, as patterns. "force" is one of force that cannot be read.
spelt_units: {'тонн?(?:ах|ы|а|и)?|тн|m?tonn?e?s?f?|t|te|mp|tonnen|tonach|tonel+adas|tonnellate': tf,
  '(?:килограмм|кілограм)\w*|kgs?|kilograms?': kgf, 'pounds?': lbf, k: kip,
  'meganewtons?|меганьютон\w*': MN, 'сантиметр\w*|centimet(?:re|er)s?': cm, 'метрах|metres|meters': m, 'дюйм\w*': in, feet: ft,
  'dan|kp|klbf?': force}
# Beginnings of words that multiply a column's numbers.
thousands: [thousands, тыс, тисяч]
multiples: [tens of, hundreds of, millions of, десятках, сотнях]
# Units that stand for a force only in a header that names one.
mass_units: [кг, т, t, lb, lbs]
# A note that holds one of these, by their beginnings, may say what the columns are measured in.
measured: [unit, force, load, moment, reaction, dimension, size, length, values, момент, реакци, силы, сили, длин, довжин,
  значени, единиц, усили, нагрузк, размер, одиниц, зусил, навантаж, розмір, ед. изм, ед.изм, од. вим, од.вим,
  kraft, kräfte, lasten, einheit, effort, charges, siły, obciąż, carga, fuerza, esfuerzo, forze, carichi]
# Units that are also other things, unless they follow "in": a plastic moment, a kind of inspection.
only_after_in: [te, mp]
# The greatest and the least value of a load.
max: [max, maximum, макс, наиб, наибольшее, найб, найбільше]
min: [min, minimum, мин, мін, наим, наименьшее, найм, найменше]
# A cell that stands for the one above it, with or without dashes round it.
dittos: ['"', "''", 〃, “, ”, „, «, », ″, //, ',,', ditto, do, same, as above, same as above, то же, тоже, те ж, те саме, теж]
# Columns that give one thing in different ways. A load case that fills one does not take another from the first case.
alternatives:
  - [leg, throat, weld_size, designation]
  - [length, shape, lines]
  - [runs, shape, lines]
  - [b, lines]
  - [h, lines]
  - [steel, yield1]
  - [steel2, yield2]
  - [consumable, weld_tensile]
  - [depth, penetration]
# Under a header over several columns, a length is the weld's only if that header has a word that begins so, or
# also stands over one of these fields.
of_the_weld: [weld, fillet, run, size, length, dimension, geometr, input, data, param, шов, шв, катет, сварн, звар, длина, довжина,
  размер, розмір, геометр, исходн, вихідн, данн, параметр]
weld_fields: [weld, leg, throat, runs]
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
# The fields that a question lists, if their unit is of its column's kind and they have no column yet.
offered: ["N", V, M, torsion, Fx, Fy, Fz, Mx, My, Mz, at_x, at_y, at_z, length, t1, t2, stress]
# Titles and aliases of fields that as often head bookkeeping.
also_bookkeeping: [count, количество, кількість, участок, ділянка, position, положение, положення]
# The kinds of row in which such a count can mean one thing only, or shares no load.
count_is_plain_in:
  - {weld: [spot, plug, rivet, butt]}
  - {joint: [lap, tee], with: [length, runs], without: [section, shape, lines, length_end, length_heel, diameter]}
# Patterns for the words of a load's header that tell only its level. Each is `service` or `factored` in bookkeeping.yaml.
levels: [service, unfactored, characteristic, sls, asd, factored, ultimate, uls, lrfd, 'нормативн\w+', норм, 'расч(?:[её]тн\w+)?',
  'розрах(?:унков\w+)?']
# A cell that holds only one of these says that its row has service loads.
service_marks: [sls, service, unfactored, characteristic, нормативная, нормативное, нормативные, нормативне, нормативні]
