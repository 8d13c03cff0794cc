# What diff, which, records and replay say.

# Differences from the built-in library
as_built_in:
  en: "The rules and tables used are the built-in ones."
  ru: "Использованы встроенные правила и таблицы."
  uk: "Використано вбудовані правила й таблиці."
departs:
  en: "Differs from the built-in library: {items}."
  ru: "Отличия от встроенной библиотеки: {items}."
  uk: "Відмінності від вбудованої бібліотеки: {items}."
departure_changed: {en: "{kind} {name} (changed)", ru: "{kind} {name} (изменение)", uk: "{kind} {name} (зміна)"}
departure_added: {en: "{kind} {name} (added)", ru: "{kind} {name} (добавление)", uk: "{kind} {name} (додавання)"}
departure_removed: {en: "{kind} {name} (removed)", ru: "{kind} {name} (удаление)", uk: "{kind} {name} (вилучення)"}
in_code: {en: "{text} in {code}", ru: "{text} в {code}", uk: "{text} у {code}"}
and_more: {en: "… and {count} more", ru: "… и ещё {count}", uk: "… і ще {count}"}
kind_code: {en: code, ru: нормы, uk: норми}
kind_table: {en: table, ru: таблица, uk: таблиця}
kind_clause: {en: clause, ru: пункт, uk: пункт}
kind_input: {en: input, ru: столбец ведомости, uk: стовпець відомості}
kind_value: {en: value, ru: величина, uk: величина}
kind_check: {en: check, ru: проверка, uk: перевірка}
kind_note: {en: note, ru: примечание, uk: примітка}
kind_wording: {en: wording, ru: формулировка, uk: формулювання}
kind_file: {en: file, ru: файл, uk: файл}

# A change
added: {en: "added {about}", ru: "добавлено: {about}", uk: "додано: {about}"}
removed: {en: "removed {about}", ru: "удалено: {about}", uk: "вилучено: {about}"}
rows_changed: {en: "{about}, keys changed", ru: "{about}, ключи изменены", uk: "{about}, ключі змінено"}
rows_split: {en: "{about}, split", ru: "{about}, разделена", uk: "{about}, розділено"}
rows_merged: {en: "{about}, merged from several", ru: "{about}, объединена из нескольких", uk: "{about}, об’єднано з кількох"}
rows_regrouped: {en: "{about}, bounds moved", ru: "{about}, границы перенесены", uk: "{about}, межі перенесено"}
about_row: {en: "row of {table}", ru: "строка таблицы {table}", uk: "рядок таблиці {table}"}
about_between: {en: "{table}, {key} between bands", ru: "{table}, {key} между интервалами", uk: "{table}, {key} між інтервалами"}
about_below:
  en: "{table}, {key} below the first band"
  ru: "{table}, {key} ниже первого интервала"
  uk: "{table}, {key} нижче першого інтервалу"
about_above:
  en: "{table}, {key} above the last band"
  ru: "{table}, {key} выше последнего интервала"
  uk: "{table}, {key} вище останнього інтервалу"
about_header: {en: "header for {name}", ru: "заголовок для {name}", uk: "заголовок для {name}"}
about_alias: {en: "alias in {name}", ru: "синоним в {name}", uk: "синонім у {name}"}
about_choice: {en: "choice of {name}", ru: "вариант для {name}", uk: "варіант для {name}"}
part_condition: {en: condition, ru: условие, uk: умова}
part_formula: {en: formula, ru: формула, uk: формула}
part_outcome: {en: outcome, ru: исход, uk: результат}
part_text: {en: wording, ru: формулировка, uk: формулювання}
part_trust: {en: trust mark, ru: отметка достоверности, uk: позначка достовірності}
part_ref: {en: citation, ru: ссылка, uk: посилання}
part_title: {en: title, ru: название, uk: назва}
part_standard: {en: standard, ru: норматив, uk: норматив}
part_edition: {en: edition, ru: редакция, uk: редакція}
part_source: {en: source, ru: источник, uk: джерело}
part_reading: {en: reading, ru: толкование, uk: тлумачення}
part_note: {en: note, ru: примечание, uk: примітка}
part_assumption: {en: assumption, ru: допущение, uk: припущення}
part_overrides: {en: overrides, ru: отменяет, uk: скасовує}
part_unit: {en: unit, ru: единица, uk: одиниця}
part_range: {en: range, ru: допустимые значения, uk: допустимі значення}
part_aliases: {en: other names, ru: другие названия, uk: інші назви}
part_not_covered: {en: not covered, ru: не охвачено, uk: не охоплено}

# diff
diff_title: {en: "Changes from {old} to {new}", ru: "Изменения: {old} → {new}", uk: "Зміни: {old} → {new}"}
no_difference: {en: "No difference.", ru: "Различий нет.", uk: "Відмінностей немає."}
changes: {en: "Changes: {count}.", ru: "Изменений: {count}.", uk: "Змін: {count}."}
effects:
  en: "Rows of {file}: {rows}. The verdict changes in {verdicts}, and the utilisation alone in {others}."
  ru: "Строк в {file}: {rows}. Вывод меняется в {verdicts}, только использование — в {others}."
  uk: "Рядків у {file}: {rows}. Висновок змінюється в {verdicts}, лише використання — в {others}."
no_effects:
  en: "Rows of {file}: {rows}. No verdict or utilisation changes."
  ru: "Строк в {file}: {rows}. Выводы и использование не меняются."
  uk: "Рядків у {file}: {rows}. Висновки й використання не змінюються."
no_cause:
  en: "cannot be told: compare `weldcode explain` under both libraries"
  ru: "не установлена: сравните вывод `weldcode explain` с обеими библиотеками"
  uk: "не встановлено: порівняйте вивід `weldcode explain` з обома бібліотеками"
changes_heading: {en: Cells and clauses, ru: Ячейки и пункты, uk: Клітинки та пункти}
joints_heading: {en: Joints whose result changes, ru: "Швы, результат которых меняется", uk: "Шви, результат яких змінюється"}
no_side:
  en: "«{name}» is no folder or file; give a library's folder, a record, or the word built-in"
  ru: "«{name}» — не папка и не файл; укажите папку библиотеки, архив проверки или слово built-in"
  uk: "«{name}» — не тека й не файл; вкажіть теку бібліотеки, архів перевірки або слово built-in"
side_is_workbook:
  en: "{name} is a workbook; put it in a folder as DIR/tables/CODE.xlsx, and give DIR"
  ru: "{name} — книга Excel; поместите её в папку как ПАПКА/tables/НОРМЫ.xlsx и укажите эту папку"
  uk: "{name} — книга Excel; покладіть її в теку як ТЕКА/tables/НОРМИ.xlsx і вкажіть цю теку"
other_rows:
  en: "the old library reads {old} rows in {file} and the new one {new}, so they cannot be paired; choose one sheet with --sheet"
  ru: "старая библиотека читает в {file} строк: {old}, новая: {new}, и сопоставить их нельзя; выберите один лист через --sheet"
  uk: "стара бібліотека читає в {file} рядків: {old}, нова: {new}, і зіставити їх не можна; оберіть один аркуш через --sheet"

# Heads of tables
head_change: {en: Change, ru: Изменение, uk: Зміна}
head_old: {en: Was, ru: Было, uk: Було}
head_new: {en: Now, ru: Стало, uk: Стало}
head_where: {en: Where, ru: Где, uk: Де}
head_affected: {en: Rows affected, ru: Затронуто строк, uk: Зачеплено рядків}
head_joint: {en: Joint, ru: Шов, uk: Шов}
head_verdict: {en: Verdict, ru: Вывод, uk: Висновок}
head_utilisation: {en: Utilisation, ru: Использование, uk: Використання}
head_cause: {en: Change responsible, ru: Причина, uk: Причина}
head_clause: {en: Clause, ru: Пункт, uk: Пункт}
head_ref: {en: Citation, ru: Ссылка, uk: Посилання}
head_of: {en: Decides, ru: Определяет, uk: Визначає}
head_cell: {en: Cell, ru: Ячейка, uk: Клітинка}
head_value: {en: Value, ru: Величина, uk: Величина}
head_row: {en: Row of the table, ru: Строка таблицы, uk: Рядок таблиці}
head_count: {en: Joints, ru: Швов, uk: Швів}
head_joints: {en: Which, ru: Какие, uk: Які}
more_in_json:
  en: "… and {count} more; --json lists them all."
  ru: "… и ещё {count}; полный список даёт --json."
  uk: "… і ще {count}; повний перелік дає --json."

# which
decided_none:
  en: "It decided no joint of this schedule."
  ru: "Ни один шов этой ведомости от этого не зависит."
  uk: "Жоден шов цієї відомості від цього не залежить."
no_such_near:
  en: "there is no «{name}» in {codes}. Did you mean {near}?"
  ru: "в {codes} нет «{name}». Возможно, имелось в виду {near}?"
  uk: "у {codes} немає «{name}». Можливо, йшлося про {near}?"
no_such_clause:
  en: "there is no clause, value or check «{name}» in {codes}; `weldcode clauses CODE` lists them"
  ru: "в {codes} нет пункта, величины или проверки «{name}»; их перечислит `weldcode clauses НОРМЫ`"
  uk: "у {codes} немає пункту, величини чи перевірки «{name}»; їх перелічить `weldcode clauses НОРМИ`"
no_such_ref:
  en: "no clause or table of {codes} cites «{name}»; `weldcode clauses CODE` lists the citations"
  ru: "ни один пункт и ни одна таблица {codes} не ссылаются на «{name}»; ссылки перечислит `weldcode clauses НОРМЫ`"
  uk: "жоден пункт і жодна таблиця {codes} не посилаються на «{name}»; посилання перелічить `weldcode clauses НОРМИ`"
no_such_table:
  en: "there is no table or sheet «{name}» in {codes}; `weldcode clauses CODE` lists them"
  ru: "в {codes} нет таблицы или листа «{name}»; их перечислит `weldcode clauses НОРМЫ`"
  uk: "у {codes} немає таблиці чи аркуша «{name}»; їх перелічить `weldcode clauses НОРМИ`"
no_such_cell:
  en: "{name} holds no value or key of a table of {codes}; of merged cells, name the first"
  ru: "в {name} нет значения или ключа таблицы {codes}; из объединённых ячеек указывайте первую"
  uk: "у {name} немає значення чи ключа таблиці {codes}; з об’єднаних клітинок вказуйте першу"
bad_cell:
  en: "--cell takes a sheet and a cell, such as 34!F18, not «{name}»"
  ru: "--cell принимает лист и ячейку, например 34!F18, а не «{name}»"
  uk: "--cell приймає аркуш і клітинку, наприклад 34!F18, а не «{name}»"

# Records
no_record: {en: "there is no file {file}", ru: "файла {file} нет", uk: "файлу {file} немає"}
not_a_record:
  en: "{file} is not a record; `weldcode check SCHEDULE --record FILE` writes one"
  ru: "{file} — не архив проверки; его создаёт `weldcode check ВЕДОМОСТЬ --record ФАЙЛ`"
  uk: "{file} — не архів перевірки; його створює `weldcode check ВІДОМІСТЬ --record ФАЙЛ`"
damaged:
  en: "the record {file} is damaged or cut short, and cannot be read; use another copy"
  ru: "архив проверки {file} повреждён или обрезан и не читается; возьмите другую копию"
  uk: "архів перевірки {file} пошкоджений або обрізаний і не читається; візьміть іншу копію"
damaged_member:
  en: "the record {file} is damaged: {member} is missing, repeated or unreadable"
  ru: "архив проверки {file} повреждён: {member} отсутствует, повторяется или не читается"
  uk: "архів перевірки {file} пошкоджений: {member} відсутній, повторюється або не читається"
other_fingerprint:
  en: "{member} does not give the recorded fingerprint of the rules and tables, so one of them was altered"
  ru: "{member} не даёт записанного отпечатка правил и таблиц, значит, одно из двух изменено"
  uk: "{member} не дає записаного відбитка правил і таблиць, отже, одне з двох змінено"
unsafe_path:
  en: "{file} holds a path that leads out of the archive, «{member}»; weldcode writes none, so it is refused"
  ru: "в {file} есть путь, ведущий за пределы архива, «{member}»; weldcode таких не записывает, и файл отклонён"
  uk: "у {file} є шлях, що веде за межі архіву, «{member}»; weldcode таких не записує, і файл відхилено"
newer_record:
  en: "{file} is a record of format {found}, newer than this release reads ({known}); update weldcode"
  ru: "{file} — архив проверки формата {found}, новее, чем читает эта версия ({known}); обновите weldcode"
  uk: "{file} — архів перевірки формату {found}, новішого, ніж читає ця версія ({known}); оновіть weldcode"
record_is_report:
  en: "{file} is named both for the record and for a report; give each its own name"
  ru: "{file} указан и для архива проверки, и для отчёта; задайте разные имена"
  uk: "{file} вказано і для архіву перевірки, і для звіту; задайте різні імена"
record_over_other:
  en: "{file} exists and is not a record, so it is left as it is; choose another name"
  ru: "{file} уже существует и не является архивом проверки, поэтому не изменён; выберите другое имя"
  uk: "{file} вже існує й не є архівом перевірки, тому його не змінено; оберіть інше ім’я"
record_altered:
  en: "Warning: {file} was altered after it was written ({files}); `weldcode replay` says how."
  ru: "Внимание: {file} изменён после записи ({files}); подробности покажет `weldcode replay`."
  uk: "Увага: {file} змінено після запису ({files}); подробиці покаже `weldcode replay`."
record_fingerprint: {en: "Fingerprint of the record: {fingerprint}", ru: "Отпечаток архива: {fingerprint}", uk: "Відбиток архіву: {fingerprint}"}
rules_fingerprint:
  en: "Fingerprint of its rules and tables: {fingerprint}"
  ru: "Отпечаток его правил и таблиц: {fingerprint}"
  uk: "Відбиток його правил і таблиць: {fingerprint}"
not_a_signature:
  en: "A fingerprint is not a signature: whoever can alter a record can work out new hashes for it. Keep the record's fingerprint elsewhere, or sign the file."
  ru: "Отпечаток — не подпись: кто может изменить архив, тот может и пересчитать его хеши. Храните отпечаток архива отдельно или подпишите файл."
  uk: "Відбиток — не підпис: хто може змінити архів, той може й перерахувати його хеші. Зберігайте відбиток архіву окремо або підпишіть файл."
read_me:
  en: |-
    A review of welded joints, recorded by weldcode. `weldcode replay FILE` reproduces it.
    schedule/: the joints as given. rulesets/, tables/, reports/: the rules, tables and templates.
    base.zip: the release that they stem from. out-of-date/, if present: codes that ran on an earlier one.
    record.json: options and versions. results.json: the results, a list for each column; a check's statuses are letters:
    P pass, F fail, U unknown, W warning, E exempt, - does not concern the joint.
    meaning.json: what the rules and tables said. SHA256SUMS: a hash of every other file. A hash is not a signature.
  ru: |-
    Проверка сварных соединений, записанная weldcode. Её воспроизводит `weldcode replay ФАЙЛ`.
    schedule/: исходная ведомость. rulesets/, tables/, reports/: правила, таблицы и шаблоны.
    base.zip: версия, от которой они происходят. out-of-date/, если есть: нормы, работавшие по более ранней версии.
    record.json: параметры и версии. results.json: результаты по столбцам; статусы проверок обозначены буквами:
    P проходит, F не проходит, U не определено, W предупреждение, E не требуется, - не относится к шву.
    meaning.json: содержание правил и таблиц. SHA256SUMS: хеши остальных файлов. Хеш — не подпись.
  uk: |-
    Перевірка зварних з’єднань, записана weldcode. Її відтворює `weldcode replay ФАЙЛ`.
    schedule/: вихідна відомість. rulesets/, tables/, reports/: правила, таблиці й шаблони.
    base.zip: версія, від якої вони походять. out-of-date/, якщо є: норми, що працювали за ранішою версією.
    record.json: параметри й версії. results.json: результати за стовпцями; статуси перевірок позначено літерами:
    P проходить, F не проходить, U не визначено, W попередження, E не потрібно, - не стосується шва.
    meaning.json: зміст правил і таблиць. SHA256SUMS: хеші решти файлів. Хеш — не підпис.

# replay
record_by: {en: "{file}: recorded by weldcode {version}", ru: "{file}: записан weldcode {version}", uk: "{file}: записано weldcode {version}"}
when_recorded: {en: "When recorded: {text}", ru: "На момент записи: {text}", uk: "На час запису: {text}"}
reproduced:
  en: "Reproduced: every file matches its hash, and every result is the recorded one."
  ru: "Воспроизведено: все файлы совпадают со своими хешами, все результаты — с записанными."
  uk: "Відтворено: усі файли збігаються зі своїми хешами, усі результати — із записаними."
not_reproduced: {en: "NOT reproduced.", ru: "НЕ воспроизведено.", uk: "НЕ відтворено."}
other_release:
  en: "The record was made by weldcode {recorded}, and this is {now}. Replay it with that release to tell which of them differs."
  ru: "Архив создан в weldcode {recorded}, а сейчас установлена версия {now}. Воспроизведите его в той версии, чтобы понять, в чём расхождение."
  uk: "Архів створено у weldcode {recorded}, а зараз встановлено версію {now}. Відтворіть його в тій версії, щоб зрозуміти, у чому розбіжність."
altered: {en: "Altered since it was recorded", ru: "Изменено после записи", uk: "Змінено після запису"}
failures: {en: "Could not be done", ru: "Не удалось выполнить", uk: "Не вдалося виконати"}
deviations:
  en: "Comes out differently (recorded → now)"
  ru: "Получается иначе (записано → сейчас)"
  uk: "Виходить інакше (записано → зараз)"
file_changed: {en: "{file}: does not match its hash", ru: "{file}: не совпадает со своим хешем", uk: "{file}: не збігається зі своїм хешем"}
file_added: {en: "{file}: was added", ru: "{file}: добавлен", uk: "{file}: додано"}
file_removed: {en: "{file}: was taken out", ru: "{file}: удалён", uk: "{file}: вилучено"}
row_altered: {en: "schedule, the row of {joint}", ru: "ведомость, строка шва {joint}", uk: "відомість, рядок шва {joint}"}
cells_altered: {en: "schedule, {joint}: {cells}", ru: "ведомость, {joint}: {cells}", uk: "відомість, {joint}: {cells}"}
cells_suspected:
  en: "schedule, {joint}: one or more of {cells}"
  ru: "ведомость, {joint}: одна или несколько ячеек из {cells}"
  uk: "відомість, {joint}: одна або кілька клітинок із {cells}"
joint_gone:
  en: "{joint}: in the recorded results, but not in the schedule"
  ru: "{joint}: есть в записанных результатах, но нет в ведомости"
  uk: "{joint}: є в записаних результатах, але немає у відомості"
joint_new:
  en: "{joint}: in the schedule, but not in the recorded results"
  ru: "{joint}: есть в ведомости, но нет в записанных результатах"
  uk: "{joint}: є у відомості, але немає в записаних результатах"
aspect_code: {en: code, ru: нормы, uk: норми}
aspect_verdict: {en: verdict, ru: вывод, uk: висновок}
aspect_utilisation: {en: utilisation, ru: использование, uk: використання}
aspect_governing: {en: governing check, ru: определяющая проверка, uk: визначальна перевірка}
aspect_status: {en: status, ru: статус, uk: статус}
not_written:
  en: "{file} was not written: the record was altered or cannot be checked again, so a report would not be the recorded one."
  ru: "{file} не записан: архив изменён или не поддаётся повторной проверке, и отчёт не был бы тем, что записан."
  uk: "{file} не записано: архів змінено або його не вдається перевірити знову, і звіт не був би тим, що записаний."
wrote_different:
  en: "Wrote {file}. It holds today's results, which may not be the recorded ones."
  ru: "Записан {file}. В нём сегодняшние результаты, которые могут отличаться от записанных."
  uk: "Записано {file}. У ньому сьогоднішні результати, які можуть відрізнятися від записаних."
templates_misfit:
  en: "The recorded templates do not fit this release ({cause}), so its own were used. The results are not affected."
  ru: "Записанные шаблоны не подходят к этой версии ({cause}), поэтому использованы её собственные. На результаты это не влияет."
  uk: "Записані шаблони не підходять до цієї версії ({cause}), тому використано її власні. На результати це не впливає."
