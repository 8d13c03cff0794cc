# The reviewer's sheet of remarks and decisions.

# In reports
title: {en: Decisions on the remarks, ru: Решения по замечаниям, uk: Рішення щодо зауважень}
in_contents: {en: Decisions, ru: Решения, uk: Рішення}
no_effect:
  en: "These are people's decisions. None of them alters a verdict."
  ru: "Эти решения приняты людьми. Ни одно из них не меняет вывода проверки."
  uk: "Ці рішення ухвалили люди. Жодне з них не змінює висновку перевірки."
no_name: {en: no name given, ru: фамилия не указана, uk: прізвище не вказано}
line:
  en: "Decision on remark {number}, {requirement}: {decision} ({who})"
  ru: "Решение по замечанию {number} «{requirement}»: {decision} ({who})"
  uk: "Рішення щодо зауваження {number} «{requirement}»: {decision} ({who})"
lapsed_line:
  en: "Lapsed decision on remark {number}, {requirement}: {decision} ({who}). Why it lapsed: {why}"
  ru: "Утратило силу решение по замечанию {number} «{requirement}»: {decision} ({who}). Причина: {why}"
  uk: "Втратило чинність рішення щодо зауваження {number} «{requirement}»: {decision} ({who}). Причина: {why}"
holds: {en: holds, ru: действует, uk: чинне}
lapsed: {en: lapsed, ru: утратило силу, uk: втратило чинність}
counts:
  en: "Remarks in {file}, revision {revision} — {counts}."
  ru: "Замечания в {file}, редакция {revision} — {counts}."
  uk: "Зауваження в {file}, редакція {revision} — {counts}."
no_remarks:
  en: "There are no remarks in {file}, revision {revision}."
  ru: "В {file}, редакция {revision}, замечаний нет."
  uk: "У {file}, редакція {revision}, зауважень немає."

# Its columns
head_number: {en: "No.", ru: "№", uk: "№"}
head_state: {en: State, ru: Состояние, uk: Стан}
head_joints: {en: Joints, ru: Соединения, uk: З’єднання}
head_kind: {en: Finding, ru: Вид замечания, uk: Вид зауваження}
head_requirement: {en: Requirement, ru: Требование, uk: Вимога}
head_clause: {en: Clause, ru: Пункт норм, uk: Пункт норм}
head_wrong: {en: What is wrong, ru: Содержание замечания, uk: Зміст зауваження}
head_remedy: {en: What would pass, ru: Как исправить, uk: Як виправити}
head_reply: {en: Designer's reply, ru: Ответ проектировщика, uk: Відповідь проєктувальника}
head_decision: {en: Decision, ru: Решение, uk: Рішення}
head_grounds: {en: Grounds, ru: Обоснование, uk: Обґрунтування}
head_name: {en: Name, ru: Фамилия, uk: Прізвище}
head_date: {en: Date, ru: Дата, uk: Дата}
head_history: {en: History, ru: История, uk: Історія}

# What has become of a remark, or of one joint of it
state_open: {en: open, ru: открыто, uk: відкрите}
state_new: {en: new, ru: новое, uk: нове}
state_reopened: {en: reopened, ru: открыто повторно, uk: відкрите повторно}
state_decided: {en: decided, ru: есть решение, uk: є рішення}
state_unsigned: {en: "decided, with no name", ru: решение без фамилии, uk: рішення без прізвища}
state_lapsed: {en: decision lapsed, ru: решение утратило силу, uk: рішення втратило чинність}
state_returned: {en: reopened in another row, ru: открыто повторно в другой строке, uk: відкрите повторно в іншому рядку}
state_moved: {en: carried on in another row, ru: перенесено в другую строку, uk: перенесене в інший рядок}
state_unjudged: {en: cannot be judged now, ru: сейчас проверить нельзя, uk: зараз перевірити не можна}
state_unchecked: {en: no longer checked, ru: больше не проверяется, uk: більше не перевіряється}
state_case_removed: {en: load case removed, ru: загружение исключено, uk: завантаження вилучено}
state_removed: {en: joint removed, ru: соединение исключено, uk: з’єднання вилучено}
state_withdrawn: {en: closed by other rules or options, ru: снято из-за других правил или параметров, uk: зняте через інші правила чи параметри}
state_mended: {en: mended, ru: устранено, uk: усунуте}
state_empty: {en: names no joint, ru: соединения не указаны, uk: з’єднання не вказано}
state_changed: {en: changed, ru: изменено, uk: змінено}
state_holds_again: {en: the decision holds again, ru: решение снова действует, uk: рішення знову чинне}
see: {en: "see No. {numbers}", ru: "см. № {numbers}", uk: "див. № {numbers}"}

# The workbook
sheet: {en: Remarks, ru: Замечания, uk: Зауваження}
guide_sheet: {en: How to fill it in, ru: Как заполнять, uk: Як заповнювати}
choice_to_mend: {en: To be mended, ru: Исправить, uk: Виправити}
choice_accepted: {en: Accepted as it is, ru: Принято без изменений, uk: Прийнято без змін}
choice_withdrawn: {en: Remark withdrawn, ru: Замечание снято, uk: Зауваження зняте}
guide:
  en: |-
    Fill in the yellow columns: the designer's reply, the decision, its grounds, your name and the date. The decision may be any words.
    A decision is shown beside the verdict in reports and records. It never alters the verdict.
    A decision is about the joints that its row names, as they were then. If a joint or a clause changes, the decision lapses and the finding is raised in a new row: decide it there.
    To decide some joints of a row apart, take the others out of the column Joints. They get a row of their own at the next check.
    Sort, filter and colour the rows, and add columns, rows, comments or sheets. Checking the next revision with this file changes only the white cells, and adds rows at the end.
    Keep the file as .xlsx, and close it before the next check.
  ru: |-
    Заполните жёлтые столбцы: ответ проектировщика, решение, его обоснование, фамилию и дату. Решение можно записать своими словами.
    Решение показывается рядом с выводом в отчётах и архивах проверки. Сам вывод оно не меняет.
    Решение относится к соединениям, названным в строке, в том виде, какими они были тогда. Если соединение или пункт норм изменится, решение утратит силу, а замечание появится в новой строке: решение записывают там.
    Чтобы принять решение только по части соединений, уберите остальные из столбца «Соединения». При следующей проверке они получат свою строку.
    Строки можно сортировать, фильтровать и раскрашивать; можно добавлять столбцы, строки, примечания и листы. Проверка следующей редакции с этим файлом меняет только белые ячейки и добавляет строки в конец.
    Сохраняйте файл в формате .xlsx и закрывайте его перед следующей проверкой.
  uk: |-
    Заповніть жовті стовпці: відповідь проєктувальника, рішення, його обґрунтування, прізвище й дату. Рішення можна записати своїми словами.
    Рішення показано поруч із висновком у звітах і архівах перевірки. Сам висновок воно не змінює.
    Рішення стосується з’єднань, названих у рядку, у тому вигляді, якими вони були тоді. Якщо з’єднання чи пункт норм зміниться, рішення втратить чинність, а зауваження з’явиться в новому рядку: рішення записують там.
    Щоб ухвалити рішення лише щодо частини з’єднань, приберіть решту зі стовпця «З’єднання». Під час наступної перевірки вони отримають свій рядок.
    Рядки можна сортувати, фільтрувати й розфарбовувати; можна додавати стовпці, рядки, примітки й аркуші. Перевірка наступної редакції з цим файлом змінює лише білі клітинки й додає рядки в кінець.
    Зберігайте файл у форматі .xlsx і закривайте його перед наступною перевіркою.

# Remarks
kind_fail: {en: failure, ru: нарушение, uk: порушення}
kind_invalid: {en: error in the data, ru: ошибка в данных, uk: помилка в даних}
kind_incomplete: {en: not enough data, ru: недостаточно данных, uk: недостатньо даних}
kind_stated: {en: stated value differs, ru: расхождение с нормами, uk: розбіжність із нормами}
kind_warning: {en: warning, ru: предупреждение, uk: попередження}
requirement_invalid: {en: Correct data, ru: Правильность исходных данных, uk: Правильність вихідних даних}
requirement_incomplete: {en: Enough data for every check, ru: Полнота исходных данных, uk: Повнота вихідних даних}
requirement_stated: {en: Values stated in the calculation, ru: "Значения, принятые в расчёте", uk: "Значення, прийняті в розрахунку"}
cannot_check:
  en: "cannot be checked for {checks}: {why}"
  ru: "нельзя проверить ({checks}): {why}"
  uk: "не можна перевірити ({checks}): {why}"
cell: {en: "cell {cell}", ru: "ячейка {cell}", uk: "клітинка {cell}"}
in_case: {en: "Load case: {case}", ru: "Загружение: {case}", uk: "Завантаження: {case}"}
in_cases:
  en: "Load case: {case}, the worst of {count} in which this is so"
  ru: "Загружение: {case}, худшее из тех, где это так (всего {count})"
  uk: "Завантаження: {case}, найгірше з тих, де це так (усього {count})"
in_rows:
  en: "It is the worst of {count} rows with this mark"
  ru: "Это худшая из строк с такой маркой (всего {count})"
  uk: "Це найгірший із рядків із такою маркою (усього {count})"
in_members: {en: "Members: {names}", ru: "Элементы: {names}", uk: "Елементи: {names}"}
like_them:
  en: "Further joints with the same finding, none of them worse: {count}."
  ru: "Других соединений с тем же замечанием, не хуже названных: {count}."
  uk: "Інших з’єднань із тим самим зауваженням, не гірших за названі: {count}."
remedy_fail:
  en: "change the joint so that it meets the requirement in every load case."
  ru: "изменить соединение так, чтобы требование выполнялось при всех загружениях."
  uk: "змінити з’єднання так, щоб вимогу було виконано за всіх завантажень."
remedy_none:
  en: "no single change of size or consumable was found that is enough; revise the joint."
  ru: "одного изменения размера или сварочного материала, которого было бы достаточно, не найдено; переработать соединение."
  uk: "однієї зміни розміру чи зварювального матеріалу, якої було б достатньо, не знайдено; переробити з’єднання."
remedy_missing: {en: "state the {names}.", ru: "указать: {names}.", uk: "вказати: {names}."}
remedy_incomplete:
  en: "supply what is lacking, or submit a separate calculation."
  ru: "представить недостающие данные или отдельный расчёт."
  uk: "надати дані, яких бракує, або окремий розрахунок."
remedy_question:
  en: "explain what is meant, or correct the schedule."
  ru: "пояснить, что имеется в виду, или исправить ведомость."
  uk: "пояснити, що мається на увазі, або виправити відомість."
remedy_invalid: {en: correct the schedule., ru: исправить ведомость., uk: виправити відомість.}
remedy_stated:
  en: "use the code's value and work the joint out again, or give grounds for the stated one."
  ru: "принять значение по нормам и пересчитать соединение либо обосновать принятое значение."
  uk: "прийняти значення за нормами й перерахувати з’єднання або обґрунтувати прийняте значення."
remedy_warning:
  en: "change the joint, or give grounds for leaving it as it is."
  ru: "изменить соединение или обосновать принятое решение."
  uk: "змінити з’єднання або обґрунтувати прийняте рішення."

# A row's history, and why a decision lapsed
event: {en: "Rev. {revision}: {text}", ru: "Ред. {revision}: {text}", uk: "Ред. {revision}: {text}"}
raised: {en: "raised on {file}", ru: "выдано по {file}", uk: "видано за {file}"}
raised_from:
  en: "follows No. {number} — {event}"
  ru: "взамен № {number} — {event}"
  uk: "замість № {number} — {event}"
copied: {en: "copied from No. {number}", ru: "скопировано из № {number}", uk: "скопійовано з № {number}"}
from_other_file: {en: "was No. {number} in {file}", ru: "в {file} имело № {number}", uk: "у {file} мало № {number}"}
earlier: {en: "it used to say — {text}", ru: "ранее было записано — {text}", uk: "раніше було записано — {text}"}
row_deleted:
  en: "the row was deleted; it said — {text}"
  ru: "строка была удалена; в ней было записано — {text}"
  uk: "рядок було видалено; у ньому було записано — {text}"
typed_over:
  en: "typed in “{header}”: {text}"
  ru: "в столбце «{header}» было записано: {text}"
  uk: "у стовпці «{header}» було записано: {text}"
cell_changed: {en: "{ref} has changed: {old} → {new} ({where})", ru: "изменение норм, {ref}: {old} → {new} ({where})", uk: "зміна норм, {ref}: {old} → {new} ({where})"}
clause_changed: {en: "the rule under {ref} has changed", ru: "изменилось правило: {ref}", uk: "змінилося правило: {ref}"}
other_clauses: {en: "other rules now apply: {refs}", ru: "теперь действуют другие правила: {refs}", uk: "тепер діють інші правила: {refs}"}
rules_changed:
  en: "the rules now work the joint out in another way"
  ru: "правила теперь рассчитывают соединение иначе"
  uk: "правила тепер розраховують з’єднання інакше"
cases_gone: {en: "load cases removed: {cases}", ru: "исключены загружения: {cases}", uk: "вилучено завантаження: {cases}"}
cases_come: {en: "load cases added: {cases}", ru: "добавлены загружения: {cases}", uk: "додано завантаження: {cases}"}
cases_counted: {en: "number of load cases: {old} → {new}", ru: "число загружений: {old} → {new}", uk: "кількість завантажень: {old} → {new}"}
by_default: {en: set for blank cells, ru: задано для пустых ячеек, uk: задано для порожніх клітинок}
joint_changed:
  en: "the joint's data or load cases have changed"
  ru: "изменились данные или загружения соединения"
  uk: "змінилися дані або завантаження з’єднання"
something_changed:
  en: "the joint or the rules have changed"
  ru: "изменилось соединение или правила"
  uk: "змінилося з’єднання або правила"
came_back:
  en: "the finding was closed after this decision, and has come back"
  ru: "после этого решения замечание было закрыто и возникло снова"
  uk: "після цього рішення зауваження було закрите й виникло знову"
unmarked_gone:
  en: "it has no mark, so it may only have been changed"
  ru: "у него нет марки, поэтому оно могло быть просто изменено"
  uk: "воно не має марки, тому його могли просто змінити"

# Notices
was_empty:
  en: "{file} was empty, so a new sheet is started. If it should have held decisions, give an earlier copy."
  ru: "{file} оказался пустым, поэтому начат новый лист. Если в нём должны были быть решения, укажите прежнюю копию."
  uk: "{file} виявився порожнім, тому розпочато новий аркуш. Якщо в ньому мали бути рішення, вкажіть попередню копію."
restored:
  en: "{file}: the row of remark {number} was deleted, but its finding is open, so it is back at the end, without its decision. To set a remark aside, decide it."
  ru: "{file}: строка замечания {number} была удалена, но замечание не устранено, поэтому она возвращена в конец, без решения. Чтобы снять замечание, запишите решение."
  uk: "{file}: рядок зауваження {number} було видалено, але зауваження не усунуте, тому його повернуто в кінець, без рішення. Щоб зняти зауваження, запишіть рішення."
column_added:
  en: "{file}: the column “{header}” was not found, and is added at the right. If it was only renamed, delete the new one and give the old one this header."
  ru: "{file}: столбец «{header}» не найден и добавлен справа. Если он был лишь переименован, удалите новый, а прежнему верните этот заголовок."
  uk: "{file}: стовпець «{header}» не знайдено й додано праворуч. Якщо його лише перейменовано, видаліть новий, а попередньому поверніть цей заголовок."
header_twice:
  en: "{file}: two columns are headed “{header}”. Column {read} is read, and column {other} is left as it is."
  ru: "{file}: два столбца озаглавлены «{header}». Читается столбец {read}, а столбец {other} оставлен как есть."
  uk: "{file}: два стовпці мають заголовок «{header}». Прочитано стовпець {read}, а стовпець {other} залишено як є."
other_sheets:
  en: "{file}: remarks are read from the sheet “{sheet}”. These are left as they are: {others}."
  ru: "{file}: замечания читаются с листа «{sheet}». Эти листы оставлены как есть: {others}."
  uk: "{file}: зауваження прочитано з аркуша «{sheet}». Ці аркуші залишено як є: {others}."
joints_unclear:
  en: "{file}: “{text}” in remark {number} is not a list of that remark's joints, so the row decides nothing, and they are raised again."
  ru: "{file}: «{text}» в замечании {number} — не перечень соединений этого замечания, поэтому строка ничего не решает, а замечание выдано заново."
  uk: "{file}: «{text}» у зауваженні {number} — не перелік з’єднань цього зауваження, тому рядок нічого не вирішує, а зауваження видано знову."
in_old_row:
  en: "{file}: remark {number} is carried on in another row, so the decision typed in it counts for nothing. Type it in the row that its state names."
  ru: "{file}: замечание {number} перенесено в другую строку, поэтому записанное в нём решение не действует. Запишите его в строке, названной в столбце «Состояние»."
  uk: "{file}: зауваження {number} перенесене в інший рядок, тому записане в ньому рішення не діє. Запишіть його в рядку, названому в стовпці «Стан»."
strayed:
  en: "{file}: the decision that stood in remark {old} now stands in remark {new}, which is about other joints. If some columns were sorted without the rest, put it back."
  ru: "{file}: решение из замечания {old} теперь стоит в замечании {new}, которое относится к другим соединениям. Если часть столбцов была отсортирована без остальных, верните его на место."
  uk: "{file}: рішення із зауваження {old} тепер стоїть у зауваженні {new}, що стосується інших з’єднань. Якщо частину стовпців відсортовано без решти, поверніть його на місце."
formula:
  en: "{file}: “{header}” of remark {number} holds a formula, so it is not brought up to date."
  ru: "{file}: в столбце «{header}» замечания {number} стоит формула, поэтому ячейка не обновляется."
  uk: "{file}: у стовпці «{header}» зауваження {number} стоїть формула, тому клітинка не оновлюється."
kept_copy:
  en: "A row's history no longer fits in its cell, so {file} as it was is kept as {copy}."
  ru: "История строки больше не помещается в ячейке, поэтому прежний {file} сохранён как {copy}."
  uk: "Історія рядка більше не вміщується в клітинці, тому попередній {file} збережено як {copy}."
why_open:
  en: "{file} is open in a spreadsheet (if it is not, delete {lock})"
  ru: "{file} открыт в редакторе таблиц (если это не так, удалите {lock})"
  uk: "{file} відкрито в редакторі таблиць (якщо це не так, видаліть {lock})"
why_locked: {en: "{file} is locked or read-only", ru: "{file} занят или доступен только для чтения", uk: "{file} зайнятий або доступний лише для читання"}
why_saved: {en: "{file} was saved during the check", ru: "{file} был сохранён во время проверки", uk: "{file} було збережено під час перевірки"}
written_beside:
  en: "{why}, so it is left alone, and the updated sheet is {beside}. Type in either: the next check with {file} joins them."
  ru: "{why}, поэтому он не изменён, а обновлённый лист записан в {beside}. Заполнять можно любой: следующая проверка с {file} объединит их."
  uk: "{why}, тому його не змінено, а оновлений аркуш записано в {beside}. Заповнювати можна будь-який: наступна перевірка з {file} об’єднає їх."
is_open:
  en: "{file} is open in a spreadsheet ({lock}). Only what was saved in it is taken into account."
  ru: "{file} открыт в редакторе таблиц ({lock}). Учтено только то, что в нём сохранено."
  uk: "{file} відкрито в редакторі таблиць ({lock}). Враховано лише те, що в ньому збережено."
side_joined:
  en: "Nobody had typed in {side}, so it is removed: {file} is up to date."
  ru: "В {side} ничего не записывали, поэтому он удалён: {file} обновлён."
  uk: "У {side} нічого не записували, тому його видалено: {file} оновлено."
side_kept:
  en: "The cells typed in the remarks of {side} are now in {file}. Comments, pictures and other sheets are not moved, so it is kept as {copy}."
  ru: "Ячейки, заполненные в замечаниях {side}, перенесены в {file}. Примечания, рисунки и другие листы не переносятся, поэтому он сохранён как {copy}."
  uk: "Клітинки, заповнені в зауваженнях {side}, перенесено в {file}. Примітки, рисунки й інші аркуші не переносяться, тому його збережено як {copy}."
side_open:
  en: "What was saved in {side} is now in {file}. It is still open, so it will be read again next time; please go on in {file}."
  ru: "Сохранённое в {side} перенесено в {file}. Он ещё открыт, поэтому будет прочитан и в следующий раз; продолжайте работу в {file}."
  uk: "Збережене в {side} перенесено в {file}. Він ще відкритий, тому його буде прочитано й наступного разу; продовжуйте роботу в {file}."
side_unread: {en: "Not taken into account: {cause}", ru: "Не учтено: {cause}", uk: "Не враховано: {cause}"}

# Refusals. The file is left as it is.
not_xlsx:
  en: "{file}: a sheet of decisions is an .xlsx file"
  ru: "{file}: лист замечаний должен быть файлом .xlsx"
  uk: "{file}: аркуш зауважень має бути файлом .xlsx"
also_other:
  en: "{file} is named both for the decisions and for something else; give the decisions a file of their own"
  ru: "{file} указан и как лист замечаний, и для другой цели; укажите для замечаний отдельный файл"
  uk: "{file} вказано і як аркуш зауважень, і для іншої мети; вкажіть для зауважень окремий файл"
not_a_sheet:
  en: "{file} is not a sheet of decisions that weldcode made, or has lost its hidden sheet. It is left as it is. Give the whole workbook, saved as .xlsx, or start a new one under another name"
  ru: "{file} — не лист замечаний, созданный weldcode, или в нём нет скрытого служебного листа. Файл не изменён. Укажите всю книгу в формате .xlsx или начните новую под другим именем"
  uk: "{file} — не аркуш зауважень, створений weldcode, або в ньому немає прихованого службового аркуша. Файл не змінено. Вкажіть усю книгу у форматі .xlsx або почніть нову під іншою назвою"
not_a_schedule:
  en: "{file} is a sheet of decisions, not a schedule. Give the schedule, and this file with --decisions"
  ru: "{file} — лист замечаний, а не ведомость. Укажите ведомость, а этот файл — через --decisions"
  uk: "{file} — аркуш зауважень, а не відомість. Вкажіть відомість, а цей файл — через --decisions"
not_a_report:
  en: "{file} is a sheet of decisions, and is not written over. To bring it up to date, give it with --decisions"
  ru: "{file} — лист замечаний, и он не будет перезаписан. Чтобы обновить его, укажите его через --decisions"
  uk: "{file} — аркуш зауважень, і його не буде перезаписано. Щоб оновити його, вкажіть його через --decisions"
damaged:
  en: "{file} is damaged, and is left as it is. Give an earlier copy of it, or start a new one under another name"
  ru: "{file} повреждён и оставлен как есть. Укажите его прежнюю копию или начните новый лист под другим именем"
  uk: "{file} пошкоджено й залишено як є. Вкажіть його попередню копію або почніть новий аркуш під іншою назвою"
newer:
  en: "{file} is a sheet of decisions in format {found}, and this release knows format {known}; install a later weldcode"
  ru: "{file} — лист замечаний формата {found}, а эта версия знает формат {known}; установите более новую версию weldcode"
  uk: "{file} — аркуш зауважень формату {found}, а ця версія знає формат {known}; установіть новішу версію weldcode"
no_headers:
  en: "{file} has lost its sheet of remarks, or that sheet's row of headers. It is left as it is; put them back, or give an earlier copy"
  ru: "В {file} нет листа с замечаниями или строки его заголовков. Файл не изменён; верните их или укажите прежнюю копию"
  uk: "У {file} немає аркуша із зауваженнями або рядка його заголовків. Файл не змінено; поверніть їх або вкажіть попередню копію"
other_project:
  en: "{file} is about joints such as {marks}, and {schedule} has none of them. It is left as it is; for another project, start a new sheet under another name"
  ru: "{file} относится к таким соединениям, как {marks}, а в {schedule} нет ни одного из них. Файл не изменён; для другого проекта начните новый лист под другим именем"
  uk: "{file} стосується таких з’єднань, як {marks}, а в {schedule} немає жодного з них. Файл не змінено; для іншого проєкту почніть новий аркуш під іншою назвою"

# On the page
drop: {en: "The sheet of remarks and decisions, if you have one", ru: "Лист замечаний и решений, если он уже есть", uk: "Аркуш зауважень і рішень, якщо він уже є"}
drop_hint:
  en: "That of an earlier revision, with its replies and decisions."
  ru: "По прежней редакции, с ответами и решениями."
  uk: "За попередньою редакцією, з відповідями й рішеннями."
remove: {en: Check without the sheet of decisions, ru: Проверить без листа замечаний, uk: Перевірити без аркуша зауважень}
download: {en: Remarks and decisions, ru: Замечания и решения, uk: Зауваження й рішення}
download_new: {en: New sheet, ru: Новый лист, uk: Новий аркуш}
download_updated: {en: Updated sheet, ru: Обновлённый лист, uk: Оновлений аркуш}
download_reminder:
  en: "Your file is not changed. Download the updated sheet, and go on in that."
  ru: "Ваш файл не изменён. Скачайте обновлённый лист и продолжайте работу в нём."
  uk: "Ваш файл не змінено. Завантажте оновлений аркуш і продовжуйте роботу в ньому."
file: {en: remarks, ru: замечания, uk: зауваження}
not_a_file:
  en: "decisions must be sent as a file"
  ru: "decisions нужно передать как файл"
  uk: "decisions потрібно передати як файл"
