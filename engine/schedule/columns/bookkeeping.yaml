# Headers of numbers that cannot change a verdict. Any other column of numbers that is no field is put to the user, so
# a word missing here costs a question, never a wrong pass. A closing * stands for any ending.

# What the header is about: the last word in English ("Erection zone"), the first noun otherwise ("Зона монтажа").
nouns: [floor, storey, story, bay, axis, axes, grid, gridline, zone, block, building, section, sector, unit, row, line,
  span, node, point, joint, member, element, beam, column, brace, truss, frame, part, piece, item, assembly, detail, mark,
  tag, label, pos, position, location, place, room, module, spool, package, phase, stage, step, sequence, seq, order, lot,
  batch, shipment, delivery, truck, job, project, contract, client, customer, supplier, vendor, contractor,
  fabricator, shop, site, welder, fitter, inspector, engineer, designer, checker, author, crew, team, shift, stamp, badge,
  certificate, cert, report, wps, pqr, wpqr, itp, ncr, rfi, po, wbs, sku, guid, uid, key, index, idx, serial, sn, code, class,
  exc, group, type, kind, status, state, priority, progress, complete, completed, completion, done, version, ver, issue,
  edition, format, scale, page, sheet, sht, figure, fig, photo, file, document, doc, clause, paragraph, year, month, week, wk,
  day, time, hour, hr, minute, duration, deadline, due, start, finish, manhour, labour, labor, rate, amount, budget, vat,
  phone, tel, current, amp, amperage, voltage, volt, speed, pass, layer, repair, consumption, deposit, deposited, mode,
  model, account, invoice, checked, approved, utilisation, utilization, verdict, result, uc, dcr, library,
  этаж*, ярус*, поверх, поверху, ось, оси, осі, вісь, ряд, ряды, ряди, пролёт, пролет, прогін, зона, блок, корпус, здание,
  будівля, секция, секція, захватка, участок, ділянка,
  дільниця, положение, положення, очередь, черга, этап, етап, стадия, стадія, узел, узла, узлы, вузол, вузла,
  элемент, елемент, стержень, стрижень, балка, колонна, колона, ферма, деталь, сборка, изделие, виріб, марка, поз, позиция,
  позиція, место, місце, помещение, приміщення, заказ*, замовл*, партия, партія, плавка, поставка, отправка, договор, договір,
  объект, обєкт, проект, проєкт, шифр, код, артикул, инв, інв, цех, сварщик*, зварник*, зварювальник*, клеймо, тавро,
  бригада, смена, зміна, исполнитель, виконавець, автор, сертификат, сертифікат, акт, протокол, заключение, висновок,
  журнал, карта, техкарта, индекс, індекс, класс, клас, категория, категорія, группа, група, тип, вид, статус, приоритет,
  пріоритет, готовность, готовність, выполнено, виконано, версия, версія, формат, масштаб, лист, листов, листы, аркуш, аркушів,
  стр, страница, сторінка, строка, рядок, рис, рисунок, фото, файл, документ, том, раздел, розділ, пункт, год, рік, месяц,
  місяць, неделя, тиждень, день, дни, дні, время, час, часы, години, срок, термін, трудо*, нормочас*, норма, расценка,
  розцінка, ндс, пдв, телефон, тел, ток, струм, скорость, швидкість, проход*, прохід, слой, слои, шар, шари, порядок, очерёдность,
  расход, витрат*, наплав*, использование, використання, вывод, результат, комплект, табельный, пп]
# These tell wherever they open or close a header: "Date checked", "Drawing No", "№ чертежа".
ends: ["no", nos, nr, num, number, id, ref, reference, "#", №, date, drawing, dwg, drg, revision, rev, price, cost, qty, quantity,
  pcs, stück, stk, anzahl, menge, heat, note, remark, comment, description, name, title, paint, painting, coating, unnamed,
  номер*, дата, чертеж*, чертёж*, креслен*, ревизия, ревізія, рев, изм, изменение, зм, цена, ціна, стоимост*, вартіст*, кол, количество,
  кількість, кть, кво, шт, примечани*, прим, примітк*, комментари*, коментар*, описание, опис, наименование, найменування, название,
  назва, окраск*, покраск*, фарбуван*]
# Only these may be in a unit of length.
levels: [level, lvl, elevation, elev, el, tos, chainage, station, coordinate, easting, northing, отметк*, отм, уровень, відмітк*,
  відм, позначк*, рівень, координат*, пикет, пікет]
# Only these may be in kilograms or tonnes. A weight with no such unit may be a load, unless it stands alone.
masses: [mass, masse, tonnage, consumption, deposit, deposited, масс*, маса, маси, тоннаж, расход, витрат*, наплав*]
weights: [weight, gewicht, wt, metal, electrode, filler, consumable, вес, вага, метал*, электрод*, електрод*]
mass_units: [kg, g, t, tonne, ton, lb, kg/m, кг, г, т, тн, кг/м]
# Units that no joint is measured in.
other_units: [usd, eur, gbp, uah, rub, $, €, £, ₽, ₴, руб, грн, hrs, hours, days, ч, челч, чел, люд, год, дней, днів]
# A header with one of these is never bookkeeping; in a note, one of them with a number is put to the user.
factors: [factor, coefficient, coef, coeff, allowance, коэф*, коеф*, кт, множител*, множник*, multipl*,
  increase*, impact, dynamic, surcharge, динамич*, динаміч*, умнож*, увелич*, помнож*, збільш*]
# Nor is one about loads, unless it gives their number or date.
loads: [load, loading, force, stress, payload, reaction, moment, shear, uplift, tension, compression, torsion, torque, thrust,
  swl, wll, eccentricity, ecc, lasten, реакци*, реакці*, момент*, отрыв*, відрив*, эксцентриситет*, ексцентриситет*,
  груз*, нагруз*, усили*, напряжени*, вантаж*, навантаж*, зусил*, напружен*]
# A factor of utilisation is a result.
results: [utilisation, utilization, использовани*, використанн*]
# An English header is about what stands before one of these.
prepositions: [at, of, per, for, in, "on", from, to, by, with, under, about, along, over, для, по, от, від]

# In free text, a number after a word for a load or one of `raising`, with no more than `links` between, may be a load;
# unless the load's word follows one of `cases`.
raising: [increase*, carries, carry, add, увелич*, збільш*, добав*, дода*]
links: [of, is, to, be, by, max, min, up, also, до, на, равн*, принят*, принима*, дорівн*, прийня*, прийма*, макс]
cases: [combination, case, table, сочетани*, комбинаци*, вариант*, схема, сполученн*, комбінаці*, варіант*]
# Words for the level of loads.
service: [service, serviceability, unfactored, characteristic, working, sls, asd, нормативн*, норм, характеристичн*,
  эксплуатационн*, експлуатаційн*]
factored: [factored, ultimate, uls, lrfd, расч, расчётн*, расчетн*, розрах, розрахунков*]
# "Per weld", "на один шов".
each: [per, each, на, один, одну, кажд*, кожен, кожн*]
parts: [weld, run, side, face, angle, шов, сторону, уголок, бік, кутик]

# A header about loads is harmless if one of the first opens or closes it, or one of the second closes it: "Load ref".
# In front, the second only say where another thing comes from: "Ref. load", "Drawing offset".
numbering: ["no", nos, nr, num, number, id, "#", №, date, name, description, номер*, дата, описание, опис, наименование,
  найменування]
references: [ref, reference, drawing, dwg, drg, revision, rev]
# How many of these there are is no bookkeeping.
counted: [cycle, welds, runs, sides, faces, цикл*, швов, швів, сторон*, сторін]
# With a number or a letter, one of these heads some other quantity at that time: "Stage 2", "Rev B".
occasions: [stage, phase, step, rev, revision, version, issue, этап, етап, стадия, стадія, изм, зм, версия, версія]
# A mass is harmless if it is the steelwork's, and not that of something carried.
of_the_steelwork: [total, net, gross, each, all, one, approx, est, estimated, theoretical, shipping, weld, steel, wire,
  structure, plate, material, metre, meter, foot, материал*, матеріал*, метр*,
  общ*, загальн*, всего, всех, всього, усього, усіх, всіх, итого, разом, суммарн*, сумарн*, нетто, брутто,
  един*, одиниц*, одн*, пог*, шва, швов, швів, сварн*, сварочн*, звар*, стали, сталі, проволок*, дроту, конструкци*, конструкці*,
  элемент*, елемент*, детал*, марк*, издели*, вироб*, отправочн*, відправн*, балки, колонны, колони, фермы, ферми, профил*, профіл*]
# The workshop's own figures, in any unit.
workshop: [preheat, interpass, dft, подогрев*, підігрів*, тока, струму, разряд, розряд]
