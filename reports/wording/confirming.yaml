# Beside a cell or clause
state_confirmed: {en: "confirmed by {who}", ru: "сверено: {who}", uk: "звірено: {who}"}
state_partly:
  en: "confirmed by {who}, apart from our reading"
  ru: "сверено, кроме принятой трактовки: {who}"
  uk: "звірено, крім прийнятого трактування: {who}"
state_lapsed:
  en: "confirmation lapsed: changed since {who}"
  ru: "сверка утратила силу: изменено после сверки ({who})"
  uk: "звірка втратила чинність: змінено після звірки ({who})"
state_other_edition:
  en: "compared only with another edition by {who}"
  ru: "сравнивалось только с другой редакцией норм: {who}"
  uk: "порівнювалося лише з іншою редакцією норм: {who}"
state_disputed: {en: "marked wrong by {who}", ru: "отмечено как неверное: {who}", uk: "позначено як хибне: {who}"}
state_corrected:
  en: "corrected to “{correction}” by {who}"
  ru: "должно быть «{correction}»: {who}"
  uk: "має бути «{correction}»: {who}"
state_reopened:
  en: "marked wrong by {who}, and changed since"
  ru: "отмечено как неверное ({who}) и затем изменено"
  uk: "позначено як хибне ({who}) і потім змінено"
state_gone:
  en: "answered by {who}, and no longer in the rules"
  ru: "ответ дан ({who}), но в правилах этого больше нет"
  uk: "відповідь надано ({who}), але в правилах цього більше немає"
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
row_disputed:
  en: "rests on what an engineer marked wrong ({about})"
  ru: "зависит от того, что при сверке отмечено как неверное ({about})"
  uk: "залежить від того, що під час звірки позначено як хибне ({about})"

# Parts of a report
confirmed: {en: "Confirmed against the standard", ru: "Сверено с нормами", uk: "Звірено з нормами"}
confirmed_intro:
  en: "The people named compared these cells and clauses with the standard. The trust marks still say where weldcode took them from."
  ru: "Указанные лица сверили эти ячейки и пункты с нормами. Отметки о достоверности по-прежнему говорят, откуда их взял weldcode."
  uk: "Зазначені особи звірили ці клітинки й пункти з нормами. Позначки про достовірність і далі вказують, звідки їх узяв weldcode."
lapsed: {en: "Confirmations that do not hold", ru: "Недействующие сверки", uk: "Нечинні звірки"}
lapsed_intro:
  en: "These have changed since they were confirmed, or were compared with another edition. Confirm them again."
  ru: "Они изменены после сверки или сравнивались с другой редакцией норм. Сверьте их заново."
  uk: "Їх змінено після звірки або порівняно з іншою редакцією норм. Звірте їх знову."
disputed: {en: "Marked wrong", ru: "Отмечено как неверное", uk: "Позначено як хибне"}
disputed_intro:
  en: "No joint passes on these until they are mended. A failure that rests on one may be wrong too."
  ru: "Пока они не исправлены, зависящие от них соединения не проходят. Заключение «не проходит» тоже может оказаться неверным."
  uk: "Доки їх не виправлено, залежні від них з’єднання не проходять. Висновок «не проходить» теж може виявитися хибним."
confirmation: {en: "Confirmation", ru: "Сверка", uk: "Звірка"}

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
