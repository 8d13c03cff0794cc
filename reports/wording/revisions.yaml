# What changed between two revisions of a schedule.
blank: {en: blank, ru: не задано, uk: не задано}
row: {en: "row {number}", ru: "строка {number}", uk: "рядок {number}"}
column: {en: "column “{header}”", ru: "столбец «{header}»", uk: "стовпець «{header}»"}
cell: {en: "{name}: {old} → {new}", ru: "{name}: {old} → {new}", uk: "{name}: {old} → {new}"}
cell_at: {en: "{name}: {old} → {new} [{where}]", ru: "{name}: {old} → {new} [{where}]", uk: "{name}: {old} → {new} [{where}]"}
added: {en: added, ru: добавлено, uk: додано}
removed: {en: removed, ru: исключено, uk: вилучено}
reason_design: {en: design, ru: проект, uk: проєкт}
reason_forces: {en: forces, ru: усилия, uk: зусилля}
reason_options: {en: options, ru: параметры проверки, uk: параметри перевірки}
reason_rules: {en: rules, ru: правила, uk: правила}
reason_reading: {en: how the file is read, ru: прочтение файла, uk: прочитання файлу}
reason_unexplained: {en: cannot be told, ru: не установлена, uk: не встановлено}
reason_other: {en: other columns, ru: прочие столбцы, uk: інші стовпці}
twin_added:
  en: "has the same cells as {name}, which was removed"
  ru: "те же данные, что у исключённого {name}"
  uk: "ті самі дані, що у вилученого {name}"
twin_removed:
  en: "has the same cells as {name}, which was added"
  ru: "те же данные, что у добавленного {name}"
  uk: "ті самі дані, що в доданого {name}"
rows_changed:
  en: "load cases that changed: {count}; JSON has every cell"
  ru: "изменилось загружений: {count}; все ячейки есть в JSON"
  uk: "змінилося завантажень: {count}; усі клітинки є в JSON"
rules_alone:
  en: "the old joint under the new rules: {verdict}, {utilisation}"
  ru: "прежнее соединение по новым правилам: {verdict}, {utilisation}"
  uk: "попереднє з’єднання за новими правилами: {verdict}, {utilisation}"
counts:
  en: "Joints added: {added}; removed: {removed}; changed: {changed}, of which with another verdict: {verdicts}; unchanged: {same}."
  ru: "Соединений добавлено: {added}; исключено: {removed}; изменено: {changed}, из них с другим выводом: {verdicts}; без изменений: {same}."
  uk: "З’єднань додано: {added}; вилучено: {removed}; змінено: {changed}, з них з іншим висновком: {verdicts}; без змін: {same}."
no_joint_changed: {en: No joint has changed., ru: Соединения не изменились., uk: З’єднання не змінилися.}
same_rules: {en: The rules are the same., ru: Правила те же., uk: Правила ті самі.}
rules_differ: {en: "Changes to the rules: {count}.", ru: "Изменений в правилах: {count}.", uk: "Змін у правилах: {count}."}
unreproduced:
  en: "{file} does not come out now as it was recorded, and is compared as it comes out now. Replay it to see where."
  ru: "{file} сейчас даёт не те результаты, что записаны в нём, и сравнивается по нынешним. Где именно, покажет его воспроизведение."
  uk: "{file} зараз дає не ті результати, що записані в ньому, і порівнюється за теперішніми. Де саме, покаже його відтворення."
joints_heading: {en: Joints, ru: Сварные соединения, uk: Зварні з’єднання}
asides_heading: {en: Other differences, ru: Прочие различия, uk: Інші відмінності}
option: {en: "{name}: {old} → {new}", ru: "{name}: {old} → {new}", uk: "{name}: {old} → {new}"}
option_code: {en: Code for rows that name none (--code), ru: "Нормы для строк, где они не указаны (--code)", uk: "Норми для рядків, де їх не вказано (--code)"}
option_set: {en: Values for blank cells (--set), ru: Значения для пустых ячеек (--set), uk: Значення для порожніх клітинок (--set)}
option_column: {en: Answers about columns (--column), ru: Ответы о столбцах (--column), uk: Відповіді про стовпці (--column)}
option_forces: {en: Tables of forces (--forces), ru: Таблицы усилий (--forces), uk: Таблиці зусиль (--forces)}
option_cases: {en: Load cases that count (--cases), ru: Учитываемые загружения (--cases), uk: "Завантаження, що враховуються (--cases)"}
option_program: {en: Analysis program (--program), ru: Расчётная программа (--program), uk: Розрахункова програма (--program)}
option_sheet: {en: Sheet (--sheet), ru: Лист (--sheet), uk: Аркуш (--sheet)}
option_encoding: {en: Encoding (--encoding), ru: Кодировка (--encoding), uk: Кодування (--encoding)}
option_decimal: {en: Decimal mark (--decimal), ru: Десятичный разделитель (--decimal), uk: Десятковий роздільник (--decimal)}
uncovered:
  en: "Members that have forces and now no joint: {names}"
  ru: "Элементы с усилиями, для которых теперь нет соединения: {names}"
  uk: "Елементи із зусиллями, для яких тепер немає з’єднання: {names}"
covered:
  en: "Members that had no joint, and now have one or are gone: {names}"
  ru: "Элементы, для которых не было соединения, а теперь оно есть или их нет: {names}"
  uk: "Елементи, для яких не було з’єднання, а тепер воно є або їх немає: {names}"
decision_gone: {en: "Only in the old record, {joints}. {text}", ru: "Только в прежнем архиве, {joints}. {text}", uk: "Лише в попередньому архіві, {joints}. {text}"}
decision_come: {en: "Only in the new record, {joints}. {text}", ru: "Только в новом архиве, {joints}. {text}", uk: "Лише в новому архіві, {joints}. {text}"}
inherited:
  en: "{file} is read with the options of {record}, but for those given now."
  ru: "{file} читается с параметрами из {record}, кроме заданных сейчас."
  uk: "{file} читається з параметрами з {record}, крім заданих зараз."

# Wrong calls
no_side:
  en: "«{name}» is no folder or file; give a schedule, a record, a library's folder, or the word built-in"
  ru: "«{name}» — не папка и не файл; укажите ведомость, архив проверки, папку библиотеки или слово built-in"
  uk: "«{name}» — не тека й не файл; вкажіть відомість, архів перевірки, теку бібліотеки або слово built-in"
library_and_schedule:
  en: "{schedule} is a schedule and {library} a library, which cannot be compared. Give two schedules; or two libraries, with --schedule"
  ru: "{schedule} — ведомость, а {library} — библиотека, и сравнить их нельзя. Укажите две ведомости либо две библиотеки и --schedule"
  uk: "{schedule} — відомість, а {library} — бібліотека, і порівняти їх не можна. Вкажіть дві відомості або дві бібліотеки й --schedule"
needless_schedule:
  en: "--schedule tries joints under two libraries, but {file} is itself a schedule; leave the option out"
  ru: "--schedule проверяет соединения по двум библиотекам, но {file} — сама ведомость; уберите этот параметр"
  uk: "--schedule перевіряє з’єднання за двома бібліотеками, але {file} — сама відомість; приберіть цей параметр"
only_for_schedules:
  en: "{option} is for a schedule that is compared with another revision; leave it out"
  ru: "{option} относится к ведомости, которую сравнивают с другой редакцией; уберите этот параметр"
  uk: "{option} стосується відомості, яку порівнюють з іншою редакцією; приберіть цей параметр"

# The page
page: {en: Revisions, ru: Редакции, uk: Редакції}
page_title: {en: Compare two revisions, ru: Сравнение двух редакций, uk: Порівняння двох редакцій}
page_lead:
  en: "See which joints were added, removed or changed, and whether the design or the rules changed them. Each may be a schedule or a record."
  ru: "Какие соединения добавлены, исключены или изменены и что тому причиной: проект или правила. Каждая редакция может быть ведомостью или архивом проверки."
  uk: "Які з’єднання додано, вилучено чи змінено і що тому причиною: проєкт чи правила. Кожна редакція може бути відомістю або архівом перевірки."
step_old: {en: The earlier revision, ru: Прежняя редакция, uk: Попередня редакція}
step_new: {en: The later revision, ru: Новая редакция, uk: Нова редакція}
drop: {en: Drop a schedule or a record here, ru: Перетащите сюда ведомость или архив проверки, uk: Перетягніть сюди відомість або архів перевірки}
drop_hint: {en: "Excel, CSV, JSON, or a record's .zip", ru: "Excel, CSV, JSON или .zip архива проверки", uk: "Excel, CSV, JSON або .zip архіву перевірки"}
drop_old_forces: {en: "Its member forces, if they were other", ru: "Её таблицы усилий, если они были другими", uk: "Її таблиці зусиль, якщо вони були іншими"}
old_forces_hint:
  en: "Without them, the later revision's are used for both."
  ru: "Без них для обеих редакций берутся усилия новой."
  uk: "Без них для обох редакцій узято зусилля нової."
both_needed:
  en: "send the files old and new, each a schedule or a record"
  ru: "передайте файлы old и new: ведомости или архивы проверки"
  uk: "передайте файли old і new: відомості або архіви перевірки"
