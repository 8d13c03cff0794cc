# Beside a cell or clause
state_confirmed: {en: "confirmed by {who}", ru: "подтверждено: {who}", uk: "підтверджено: {who}"}
state_partly:
  en: "confirmed by {who}, apart from our reading"
  ru: "подтверждено, кроме принятой трактовки: {who}"
  uk: "підтверджено, крім прийнятого трактування: {who}"
state_lapsed:
  en: "confirmation lapsed: changed since {who}"
  ru: "подтверждение утратило силу: изменено после сверки ({who})"
  uk: "підтвердження втратило чинність: змінено після звірки ({who})"
state_other_edition:
  en: "compared only with another edition by {who}"
  ru: "сравнивалось только с другой редакцией норм: {who}"
  uk: "порівнювалося лише з іншою редакцією норм: {who}"
state_disputed: {en: "marked wrong by {who}", ru: "отмечено как неверное: {who}", uk: "позначено як хибне: {who}"}
state_corrected:
  en: "corrected to “{correction}” by {who}"
  ru: "должно быть «{correction}» ({who})"
  uk: "має бути «{correction}» ({who})"
state_reopened:
  en: "marked wrong by {who}, and changed since"
  ru: "отмечено как неверное ({who}) и затем изменено"
  uk: "позначено як хибне ({who}) і потім змінено"
state_gone:
  en: "answered by {who}, and no longer in the rules"
  ru: "ответ дан ({who}), но в правилах этого больше нет"
  uk: "відповідь надано ({who}), але в правилах цього більше немає"
objection:
  en: "From a sheet of confirmations: {about} — {said}"
  ru: "По листу сверки: {about} — {said}"
  uk: "За аркушем звірки: {about} — {said}"
objected: {en: "{text}", ru: "{text}", uk: "{text}"}
against:
  en: "The sheets disagree: {who} confirms it in {sheet}"
  ru: "Листы сверки расходятся: в {sheet} это подтверждено ({who})"
  uk: "Аркуші звірки розходяться: у {sheet} це підтверджено ({who})"
remedy_value:
  en: "No joint passes on it until you type {correction} into tables/{where}, or take the correction out of {sheet}"
  ru: "Соединения, которые от этого зависят, не пройдут, пока вы не впишете {correction} в tables/{where} или не уберёте исправление из {sheet}"
  uk: "З’єднання, які від цього залежать, не пройдуть, доки ви не впишете {correction} у tables/{where} або не приберете виправлення з {sheet}"
remedy_cell:
  en: "No joint passes on it until you mend the row of tables/{where} and confirm it, or take the answer out of {sheet}"
  ru: "Соединения, которые от этого зависят, не пройдут, пока вы не исправите и не сверите строку с ячейкой tables/{where} или не уберёте ответ из {sheet}"
  uk: "З’єднання, які від цього залежать, не пройдуть, доки ви не виправите й не звірите рядок із клітинкою tables/{where} або не приберете відповідь із {sheet}"
remedy_clause:
  en: "No joint passes on it until the clause at {where}, or a number in it, is mended and confirmed, or you take the answer out of {sheet}"
  ru: "Соединения, которые от этого зависят, не пройдут, пока пункт ({where}) или число в нём не будут исправлены и сверены либо вы не уберёте ответ из {sheet}"
  uk: "З’єднання, які від цього залежать, не пройдуть, доки пункт ({where}) або число в ньому не буде виправлено й звірено або ви не приберете відповідь із {sheet}"
remedy_reopened:
  en: "No joint passes on it until it is confirmed as it now stands: make a new sheet with weldcode confirm"
  ru: "Соединения, которые от этого зависят, не пройдут, пока это не сверено в нынешнем виде: составьте новый лист командой weldcode confirm"
  uk: "З’єднання, які від цього залежать, не пройдуть, доки це не звірено в теперішньому вигляді: складіть новий аркуш командою weldcode confirm"
remedy_gone:
  en: "It holds no joint back. Confirm whatever took its place, then take the answer out of {sheet}"
  ru: "На заключения это не влияет. Сверьте то, что пришло на замену, и уберите ответ из {sheet}"
  uk: "На висновки це не впливає. Звірте те, що прийшло на заміну, і приберіть відповідь із {sheet}"
row_cell:
  en: "rests on a table’s cell that an engineer marked wrong ({about})"
  ru: "зависит от ячейки таблицы, отмеченной при сверке как неверная ({about})"
  uk: "залежить від клітинки таблиці, позначеної під час звірки як хибна ({about})"
row_clause:
  en: "rests on a clause that an engineer marked wrong ({about})"
  ru: "зависит от пункта, отмеченного при сверке как неверный ({about})"
  uk: "залежить від пункту, позначеного під час звірки як хибний ({about})"

# Parts of a report
confirmed: {en: "Confirmed against the standard", ru: "Сверено с нормами", uk: "Звірено з нормами"}
confirmed_intro:
  en: "The people named compared these cells and clauses with the standard. The trust marks still say where weldcode took them from."
  ru: "Указанные лица сверили эти ячейки и пункты с нормами. Отметки о достоверности по-прежнему говорят, откуда их взял weldcode."
  uk: "Зазначені особи звірили ці клітинки й пункти з нормами. Позначки про достовірність і далі вказують, звідки їх узяв weldcode."
lapsed: {en: "Confirmations that do not hold", ru: "Недействующие подтверждения", uk: "Нечинні підтвердження"}
lapsed_intro:
  en: "These have changed since they were confirmed, or were compared with another edition. Confirm them again."
  ru: "Они изменены после сверки или сравнивались с другой редакцией норм. Сверьте их заново."
  uk: "Їх змінено після звірки або порівняно з іншою редакцією норм. Звірте їх знову."
disputed: {en: "Marked wrong", ru: "Отмечено как неверное", uk: "Позначено як хибне"}
disputed_intro:
  en: "No joint passes on these until they are mended. A failure that rests on one may be wrong too."
  ru: "Пока они не исправлены, зависящие от них соединения не проходят. Заключение «не проходит» тоже может оказаться неверным."
  uk: "Доки їх не виправлено, залежні від них з’єднання не проходять. Висновок «не проходить» теж може виявитися хибним."

# Faults of a sheet
not_a_sheet:
  en: "this is not a sheet made by weldcode confirm"
  ru: "это не лист сверки, составленный командой weldcode confirm"
  uk: "це не аркуш звірки, складений командою weldcode confirm"
not_xlsx:
  en: "a sheet of confirmations is read only as .xlsx; save it in that format, and move this file out of the folder"
  ru: "лист сверки читается только в формате .xlsx; сохраните его в этом формате, а этот файл уберите из папки"
  uk: "аркуш звірки читається лише у форматі .xlsx; збережіть його в цьому форматі, а цей файл приберіть із теки"
misplaced:
  en: "a sheet of confirmations is not read here; move it into the library’s folder “{folder}”"
  ru: "здесь лист сверки не читается; перенесите его в папку библиотеки «{folder}»"
  uk: "тут аркуш звірки не читається; перенесіть його до теки бібліотеки «{folder}»"
newer_format:
  en: "this sheet has format {found}, and this weldcode knows only {known}; update weldcode"
  ru: "формат этого листа — {found}, а эта версия weldcode знает только {known}; обновите weldcode"
  uk: "формат цього аркуша — {found}, а ця версія weldcode знає лише {known}; оновіть weldcode"
no_keys:
  en: "the row of headers, or the hidden column that says what each row is about, was deleted; undo that, or make the sheet again with weldcode confirm"
  ru: "удалена строка заголовков или скрытый столбец, по которому опознаются строки; отмените удаление или составьте лист заново командой weldcode confirm"
  uk: "видалено рядок заголовків або прихований стовпець, за яким розпізнаються рядки; скасуйте видалення або складіть аркуш знову командою weldcode confirm"
damaged_key:
  en: "this hidden cell says what its row is about, and it was changed; undo that, or delete the row and run weldcode confirm again"
  ru: "по этой скрытой ячейке опознаётся строка, а она изменена; отмените изменение или удалите строку и снова выполните weldcode confirm"
  uk: "за цією прихованою клітинкою розпізнається рядок, а її змінено; скасуйте зміну або видаліть рядок і знову виконайте weldcode confirm"
no_column:
  en: "the column “{header}” was deleted or renamed; put it back"
  ru: "столбец «{header}» удалён или переименован; верните его"
  uk: "стовпець «{header}» видалено або перейменовано; поверніть його"
column_twice:
  en: "two columns are headed “{header}”; give your own another header"
  ru: "два столбца озаглавлены «{header}»; назовите свой столбец иначе"
  uk: "два стовпці мають заголовок «{header}»; назвіть свій стовпець інакше"
no_subject:
  en: "this answer is in a row that weldcode did not write, so it is about nothing; answer in each row of the list"
  ru: "этот ответ стоит в строке, которой нет в перечне, и ни к чему не относится; отвечайте в каждой строке перечня"
  uk: "ця відповідь стоїть у рядку, якого немає в переліку, і ні до чого не належить; відповідайте в кожному рядку переліку"
overtyped:
  en: "this cell is not as weldcode wrote it: it was typed over, or sorted apart from its row. Undo that, or delete the row and run weldcode confirm again. What the standard says goes under “{header}”"
  ru: "эта ячейка не такая, какой её записал weldcode: её изменили или отсортировали отдельно от строки. Отмените это или удалите строку и снова выполните weldcode confirm. То, что указано в нормах, пишите в столбце «{header}»"
  uk: "ця клітинка не така, якою її записав weldcode: її змінили або відсортували окремо від рядка. Скасуйте це або видаліть рядок і знову виконайте weldcode confirm. Те, що зазначено в нормах, пишіть у стовпці «{header}»"
not_an_answer:
  en: "“{text}” is not an answer; write “{right}” or “{wrong}”, or leave the cell blank"
  ru: "«{text}» — не ответ; напишите «{right}» или «{wrong}» либо оставьте ячейку пустой"
  uk: "«{text}» — не відповідь; напишіть «{right}» чи «{wrong}» або залиште клітинку порожньою"
unsigned:
  en: "this row is answered, but “{header}” is blank; fill it in here, or once above the headers"
  ru: "в строке есть ответ, но не заполнено поле «{header}»; заполните его здесь или один раз над заголовками"
  uk: "у рядку є відповідь, але не заповнено поле «{header}»; заповніть його тут або один раз над заголовками"
not_a_date:
  en: "“{text}” is not a date; write the day, month and year"
  ru: "«{text}» — не дата; укажите день, месяц и год"
  uk: "«{text}» — не дата; зазначте день, місяць і рік"
unknown_code:
  en: "this library has no code {code}, so the answers about it count for nothing"
  ru: "в этой библиотеке нет норм {code}, поэтому ответы о них не учитываются"
  uk: "у цій бібліотеці немає норм {code}, тому відповіді про них не враховуються"
right: {en: "correct", ru: "верно", uk: "правильно"}
wrong: {en: "wrong", ru: "неверно", uk: "неправильно"}

# The sheet
title:
  en: "{code}: what to confirm for {schedule}"
  ru: "{code}: лист сверки для {schedule}"
  uk: "{code}: аркуш звірки для {schedule}"
how_to_answer:
  en: "1. Hold each row against the standard, its keys and conditions too. Answer “{right}” or “{wrong}”. If it is wrong, write what the standard says: a number in the row’s unit, or words. Leave blank what you did not look up. No joint passes on a row marked wrong until it is mended."
  ru: "1. Сверьте каждую строку с нормами, включая условия выбора. Ответьте «{right}» или «{wrong}». Если неверно, впишите, что указано в нормах: число в единицах строки или слова. Несверенные строки оставьте пустыми. Пока неверное не исправлено, зависящие от него соединения не проходят."
  uk: "1. Звірте кожен рядок із нормами, разом з умовами вибору. Дайте відповідь «{right}» або «{wrong}». Якщо неправильно, впишіть, що зазначено в нормах: число в одиницях рядка або слова. Незвірені рядки залиште порожніми. Доки хибне не виправлено, залежні від нього з’єднання не проходять."
how_to_sign:
  en: "2. Give your name, the date and the edition in your hands: in columns {columns}, once above the headers or in each row. The rules follow {edition}. Save this file as .xlsx in the folder “{folder}” of your library (weldcode init makes both), and check with that library."
  ru: "2. Укажите фамилию, дату и редакцию норм, по которой сверяли: в столбцах {columns}, один раз над заголовками или в каждой строке. Правила составлены по {edition}. Сохраните файл в формате .xlsx в папке «{folder}» своей библиотеки (обе создаёт weldcode init) и выполняйте проверку с этой библиотекой."
  uk: "2. Зазначте прізвище, дату й редакцію норм, за якою звіряли: у стовпцях {columns}, один раз над заголовками або в кожному рядку. Правила складено за {edition}. Збережіть файл у форматі .xlsx у теці «{folder}» своєї бібліотеки (обидві створює weldcode init) і виконуйте перевірку з цією бібліотекою."
how_risk_is_found:
  en: "Begin with the red rows: there an error of {percent} % would turn a joint that passes into one that does not. In amber rows it would change another verdict. A greater error, or a wrong key or condition, can matter in any row."
  ru: "Начните с красных строк: в них ошибка в {percent} % сделала бы проходящее соединение непроходящим. В оранжевых она изменила бы другое заключение. Более крупная ошибка или неверное условие могут сказаться в любой строке."
  uk: "Почніть із червоних рядків: у них похибка в {percent} % призвела б до того, що з’єднання перестало б проходити. У помаранчевих вона змінила б інший висновок. Більша похибка чи хибна умова можуть позначитися в будь-якому рядку."
what_is_left_out:
  en: "Not listed: what was read in the standard’s text or is already answered; and our own geometry, definitions, assumptions and readings, which no standard can confirm. The report sets those out."
  ru: "В перечень не входит то, что взято из текста норм или уже сверено, а также наши геометрические расчёты, определения, допущения и принятые трактовки норм: по нормам их сверить нельзя, они приведены в отчёте."
  uk: "До переліку не входить те, що взято з тексту норм або вже звірено, а також наші геометричні розрахунки, означення, припущення та прийняті трактування норм: за нормами їх звірити не можна, їх наведено у звіті."
for_all_rows: {en: "Once for all the rows that you answer →", ru: "Один раз для всех строк с ответом →", uk: "Один раз для всіх рядків із відповіддю →"}
head_number: {en: "No.", ru: "№", uk: "№"}
head_place: {en: "In the standard", ru: "Место в нормах", uk: "Місце в нормах"}
head_what: {en: "What", ru: "Что сверяется", uk: "Що звіряється"}
head_when: {en: "Keys or conditions", ru: "Условия выбора или применения", uk: "Умови вибору або застосування"}
head_value: {en: "Value or formula", ru: "Значение или формула", uk: "Значення або формула"}
head_answer: {en: "Answer", ru: "Ответ", uk: "Відповідь"}
head_correction: {en: "Correction", ru: "Исправление", uk: "Виправлення"}
head_risk: {en: "A small error would change", ru: "Что изменит малая ошибка", uk: "Що змінить мала похибка"}
head_notes: {en: "Symbols and notes", ru: "Обозначения и пояснения", uk: "Позначення та пояснення"}
head_name: {en: "Name", ru: "Сверил", uk: "Звірив"}
head_date: {en: "Date", ru: "Дата", uk: "Дата"}
head_edition: {en: "Edition", ru: "Редакция норм", uk: "Редакція норм"}
head_joints: {en: "Joints that rest on it", ru: "Какие соединения зависят", uk: "Які з’єднання залежать"}
head_source: {en: "Our source", ru: "Наш источник", uk: "Наше джерело"}
flip: {en: "{was} → {now} {slip}: {joints}", ru: "{was} → {now}, {slip}: {joints}", uk: "{was} → {now}, {slip}: {joints}"}
slip_lower: {en: "if {percent} % lower", ru: "если на {percent} % меньше", uk: "якщо на {percent} % менше"}
slip_higher: {en: "if {percent} % higher", ru: "если на {percent} % больше", uk: "якщо на {percent} % більше"}
slip_stricter: {en: "if {percent} % stricter", ru: "если на {percent} % строже", uk: "якщо на {percent} % суворіше"}
slip_easier: {en: "if {percent} % easier", ru: "если на {percent} % мягче", uk: "якщо на {percent} % м’якше"}
slip_opposite: {en: "if it is the opposite", ru: "если наоборот", uk: "якщо навпаки"}
not_tried: {en: "not tried: it has no number to vary", ru: "не оценивалось: нет числа, которое можно изменить", uk: "не оцінювалося: немає числа, яке можна змінити"}
number_in: {en: "{title}: the number in [ ]", ru: "{title}: число в [ ]", uk: "{title}: число в [ ]"}
ours:
  en: "Our reading, which you are not asked to confirm: {text}"
  ru: "Принятая трактовка норм (сверке не подлежит): {text}"
  uk: "Прийняте трактування норм (звірці не підлягає): {text}"
for_joint: {en: "For {joint}: {formula}", ru: "Для {joint}: {formula}", uk: "Для {joint}: {formula}"}
unless: {en: "Except where {conditions}.", ru: "Кроме случаев, когда {conditions}.", uk: "Крім випадків, коли {conditions}."}
exceptions: {en: "Exceptions: {refs}.", ru: "Исключения: {refs}.", uk: "Винятки: {refs}."}
holds_if: {en: "yes if {condition}", ru: "да, если {condition}", uk: "так, якщо {condition}"}
is: {en: "{name}: {value}", ru: "{name}: {value}", uk: "{name}: {value}"}
is_not: {en: "{name}: other than {value}", ru: "{name}: кроме «{value}»", uk: "{name}: крім «{value}»"}
listed: {en: "{table} gives a value", ru: "значение есть ({table})", uk: "значення є ({table})"}
not_listed: {en: "{table} gives no value", ru: "значения нет ({table})", uk: "значення немає ({table})"}
at_some_weld: {en: "at some weld ({condition})", ru: "хотя бы для одного шва ({condition})", uk: "хоча б для одного шва ({condition})"}
at_no_weld: {en: "at no weld ({condition})", ru: "ни для одного шва ({condition})", uk: "для жодного шва ({condition})"}
over_total: {en: "sum of {of} over the welds", ru: "сумма {of} по швам", uk: "сума {of} за швами"}
over_greatest: {en: "greatest {of} of the welds", ru: "максимум {of} по швам", uk: "максимум {of} за швами"}
over_least: {en: "least {of} of the welds", ru: "минимум {of} по швам", uk: "мінімум {of} за швами"}
only_where: {en: "{text} where {where}", ru: "{text}, для которых {where}", uk: "{text}, для яких {where}"}
outcome_exempt: {en: "Not required: {text}", ru: "Не требуется: {text}", uk: "Не потрібно: {text}"}
outcome_fail: {en: "Not allowed: {text}", ru: "Не допускается: {text}", uk: "Не допускається: {text}"}
outcome_warn: {en: "Not recommended: {text}", ru: "Не рекомендуется: {text}", uk: "Не рекомендовано: {text}"}
outcome_unknown: {en: "Cannot be told: {text}", ru: "Не определяется: {text}", uk: "Не визначається: {text}"}
outcome_invalid: {en: "The data are refused: {text}", ru: "Данные не принимаются: {text}", uk: "Дані не приймаються: {text}"}
outcome_not_checked: {en: "Not checked: {text}", ru: "Не проверяется: {text}", uk: "Не перевіряється: {text}"}
outcome_remark: {en: "Remark: {text}", ru: "Примечание: {text}", uk: "Примітка: {text}"}
outcome_suppose: {en: "Other likely values are tried", ru: "Проверяются другие вероятные значения", uk: "Перевіряються інші ймовірні значення"}

# The command and the page
trying: {en: "Trying small errors", ru: "Оценка влияния малых ошибок", uk: "Оцінювання впливу малих похибок"}
tally:
  en: "To confirm: cells {cells}, clauses {clauses}. A small error would change a verdict in {risky} of them, and undo a pass in {grave}."
  ru: "Нужно сверить: ячеек — {cells}, пунктов — {clauses}. Из них малая ошибка изменила бы заключение в {risky}, в том числе положительное — в {grave}."
  uk: "Треба звірити: клітинок — {cells}, пунктів — {clauses}. З них мала похибка змінила б висновок у {risky}, зокрема позитивний — у {grave}."
nothing_open: {en: "Nothing is left to confirm for these verdicts.", ru: "Для этих заключений сверять больше нечего.", uk: "Для цих висновків звіряти більше нічого."}
answered: {en: "Already answered: {count}.", ru: "Уже есть ответ: {count}.", uk: "Уже є відповідь: {count}."}
beyond:
  en: "Warnings and remarks rest on {count} more, which --all lists."
  ru: "Предупреждения и примечания зависят ещё от ячеек и пунктов ({count}); их добавляет --all."
  uk: "Попередження та примітки залежать іще від клітинок і пунктів ({count}); їх додає --all."
unjudged:
  en: "Joints that are incomplete or invalid: {count}. Once mended, they may rest on more."
  ru: "Соединений с недостающими или ошибочными данными: {count}. После исправления перечень может вырасти."
  uk: "З’єднань із неповними чи помилковими даними: {count}. Після виправлення перелік може зрости."
next_step:
  en: "Fill the sheet in, put it in the folder “{folder}” of your library, and check with --library."
  ru: "Заполните лист, положите его в папку «{folder}» своей библиотеки и выполняйте проверку с --library."
  uk: "Заповніть аркуш, покладіть його в теку «{folder}» своєї бібліотеки й виконуйте перевірку з --library."
unfiled:
  en: "The answers in {file} are kept. They count only once the file is in the folder “{folder}” of the library."
  ru: "Ответы в {file} сохранены. Они учитываются, только когда файл лежит в папке «{folder}» библиотеки."
  uk: "Відповіді у {file} збережено. Вони враховуються, лише коли файл лежить у теці «{folder}» бібліотеки."
over_other:
  en: "{file} is there already, and is not a sheet of confirmations that can be read; choose another name"
  ru: "файл {file} уже есть и не читается как лист сверки; выберите другое имя"
  uk: "файл {file} уже є й не читається як аркуш звірки; виберіть іншу назву"
would_lose:
  en: "{file} holds pictures, charts, discussions or signatures that would be lost. Put it in the library, and give the new sheet another name"
  ru: "в {file} есть рисунки, диаграммы, обсуждения или подписи, которые были бы потеряны. Положите его в библиотеку, а новому листу дайте другое имя"
  uk: "у {file} є рисунки, діаграми, обговорення або підписи, які було б втрачено. Покладіть його до бібліотеки, а новому аркушу дайте іншу назву"
file: {en: "to confirm", ru: "лист сверки", uk: "аркуш звірки"}
download: {en: "Confirm against the standard", ru: "Сверка с нормами", uk: "Звірка з нормами"}
download_button: {en: "Cells and clauses", ru: "Лист сверки", uk: "Аркуш звірки"}
download_hint:
  en: "What these verdicts rest on that nobody has read in the standard. The filled sheet goes in the library’s folder “confirmations”."
  ru: "То, от чего зависят эти заключения и что не сверено с текстом норм. Заполненный лист кладут в папку библиотеки «confirmations»."
  uk: "Те, від чого залежать ці висновки й що не звірено з текстом норм. Заповнений аркуш кладуть у теку бібліотеки «confirmations»."
