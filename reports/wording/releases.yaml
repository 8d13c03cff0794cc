# What is said of a library that was made from an earlier release, by upgrade and in every output.

# In every output
your_edits: {en: "These are your own edits.", ru: "Это ваши собственные правки.", uk: "Це ваші власні правки."}
follows:
  en: "The library's files are those of weldcode {release}. What you did not edit follows the installed release, so they may show other values and lines than are in force; `weldcode upgrade` rewrites them."
  ru: "Файлы библиотеки относятся к weldcode {release}. Всё, что вы не правили, берётся из установленной версии, поэтому значения и строки в файлах могут отличаться от действующих; их перепишет `weldcode upgrade`."
  uk: "Файли бібліотеки належать до weldcode {release}. Усе, чого ви не правили, береться зі встановленої версії, тому значення й рядки у файлах можуть відрізнятися від чинних; їх перепише `weldcode upgrade`."
lacks:
  en: "Out of date: {code} has rules or values of weldcode {release}, and lacks these later corrections: {items}."
  ru: "Устарело: в {code} действуют правила или значения weldcode {release}, без более поздних исправлений: {items}."
  uk: "Застаріло: у {code} діють правила чи значення weldcode {release}, без пізніших виправлень: {items}."
lacks_none:
  en: "Out of date: {code} runs on the rules of weldcode {release}. No correction since then concerns its results."
  ru: "Устарело: {code} работает по правилам weldcode {release}. Исправлений, влияющих на результаты, с тех пор не было."
  uk: "Застаріло: {code} працює за правилами weldcode {release}. Виправлень, що впливають на результати, відтоді не було."
layout_held:
  en: "Out of date: the templates in {folder} are those of weldcode {release}, and lack all later changes of layout."
  ru: "Устарело: шаблоны в {folder} относятся к weldcode {release}, и более поздних изменений оформления в них нет."
  uk: "Застаріло: шаблони в {folder} належать до weldcode {release}, і пізніших змін оформлення в них немає."
not_carried:
  en: "An edit could not be carried over: {reason}."
  ru: "Не удалось перенести правку: {reason}."
  uk: "Не вдалося перенести правку: {reason}."
run_upgrade:
  en: "Run `weldcode upgrade` to get the new files and make the edit in them."
  ru: "Выполните `weldcode upgrade`, чтобы получить новые файлы и внести правку в них."
  uk: "Виконайте `weldcode upgrade`, щоб отримати нові файли та внести правку в них."
if_meant:
  en: "If you mean those values, `weldcode upgrade --keep all` makes them your edits."
  ru: "Если эти значения оставлены намеренно, `weldcode upgrade --keep all` сделает их вашими правками."
  uk: "Якщо ці значення залишено навмисно, `weldcode upgrade --keep all` зробить їх вашими правками."
redo_edit:
  en: "It runs from the library's folder {folder}, and edits elsewhere do not reach it. Make the edit in the new files, then delete that folder."
  ru: "Используется папка библиотеки {folder}, и правки вне её не действуют. Внесите правку в новые файлы, затем удалите эту папку."
  uk: "Використовується тека бібліотеки {folder}, і правки поза нею не діють. Внесіть правку в нові файли, потім видаліть цю теку."
undecided:
  en: "Undecided: your edit meets a later correction. Where both changed one thing, yours holds until you choose with `weldcode upgrade`. {items}."
  ru: "Не решено: ваша правка пересекается с более поздним исправлением. Где изменено одно и то же, действует ваш вариант, пока вы не сделаете выбор в `weldcode upgrade`. {items}."
  uk: "Не вирішено: ваша правка перетинається з пізнішим виправленням. Де змінено те саме, діє ваш варіант, доки ви не зробите вибір у `weldcode upgrade`. {items}."
undecided_file:
  en: "Undecided: you and a later release both changed {file}; `weldcode upgrade` shows how."
  ru: "Не решено: {file} изменён и вами, и в более поздней версии; подробности покажет `weldcode upgrade`."
  uk: "Не вирішено: {file} змінено і вами, і в пізнішій версії; подробиці покаже `weldcode upgrade`."
conflict_value:
  en: "{about}: was {was}, yours {yours}, the release's {release}"
  ru: "{about}: было {was}, у вас {yours}, в новой версии {release}"
  uk: "{about}: було {was}, у вас {yours}, у новій версії {release}"
conflict_overridden:
  en: "{about}: your clause «{yours}» overrides one that was «{was}» and is now «{release}»"
  ru: "{about}: ваш пункт «{yours}» отменяет пункт, который был «{was}», а стал «{release}»"
  uk: "{about}: ваш пункт «{yours}» скасовує пункт, який був «{was}», а став «{release}»"
conflict_formula:
  en: "{about}: your formula gave {yours} with {was}, and now {release}"
  ru: "{about}: ваша формула дала {yours} при {was}, а теперь {release}"
  uk: "{about}: ваша формула дала {yours} за {was}, а тепер {release}"
conflict_bypassed:
  en: "{about}: you edited {yours}, which «{was}» took, and the release's new «{release}» does not"
  ru: "{about}: вы изменили {yours}; это значение входило в «{was}», но не входит в новое «{release}»"
  uk: "{about}: ви змінили {yours}; це значення входило до «{was}», але не входить до нового «{release}»"
conflict_alias:
  en: "{about}: your spelling {yours} hides the release's {release} (before: {was})"
  ru: "{about}: ваше написание {yours} скрывает {release} из новой версии (раньше: {was})"
  uk: "{about}: ваше написання {yours} приховує {release} з нової версії (раніше: {was})"
conflict_dropped:
  en: "{about}: your wording «{yours}» for «{was}» gives way to «{release}»"
  ru: "{about}: ваша формулировка «{yours}» вместо «{was}» заменена на «{release}»"
  uk: "{about}: ваше формулювання «{yours}» замість «{was}» замінено на «{release}»"
lint_out_of_date: {en: "{text}", ru: "{text}", uk: "{text}"}
lint_not_upgraded: {en: "{text}", ru: "{text}", uk: "{text}"}

# Why an edit could not be carried over
rule_gone:
  en: "{file} changes {name}, which the release no longer has in a place of its own"
  ru: "в {file} изменено {name}, чего в новой версии отдельно больше нет"
  uk: "у {file} змінено {name}, чого в новій версії окремо вже немає"
table_gone:
  en: "the release no longer has the table {table} of {file}"
  ru: "таблицы {table} из {file} в новой версии больше нет"
  uk: "таблиці {table} з {file} у новій версії вже немає"
table_reshaped:
  en: "the release lays out the table {table} of {file} another way"
  ru: "таблица {table} из {file} в новой версии устроена иначе"
  uk: "таблиця {table} з {file} у новій версії влаштована інакше"
column_gone:
  en: "the release changed or removed the column {name} of the table {table} in {file}"
  ru: "в новой версии изменён или удалён столбец {name} таблицы {table} из {file}"
  uk: "у новій версії змінено чи вилучено стовпець {name} таблиці {table} з {file}"
row_lacks_column:
  en: "the row «{row}» of the table {table} in {file} needs a value for the new column {name}"
  ru: "в строке «{row}» таблицы {table} из {file} нужно значение для нового столбца {name}"
  uk: "у рядку «{row}» таблиці {table} з {file} потрібне значення для нового стовпця {name}"
table_name_taken:
  en: "the release has a table of its own named {table}, like yours in {file}"
  ru: "в новой версии есть своя таблица {table}, одноимённая вашей из {file}"
  uk: "у новій версії є власна таблиця {table}, однойменна вашій із {file}"
file_name_taken:
  en: "the release has a file of its own named {file}"
  ru: "в новой версии есть свой файл {file}"
  uk: "у новій версії є власний файл {file}"
edited_twice:
  en: "two edited files, one of them {file}, would become {other}"
  ru: "два изменённых файла, один из них {file}, стали бы одним файлом {other}"
  uk: "два змінені файли, один із них {file}, стали б одним файлом {other}"
file_gone: {en: "the release no longer has {file}", ru: "файла {file} в новой версии больше нет", uk: "файлу {file} у новій версії вже немає"}
code_gone: {en: "the release no longer has this code", ru: "этих норм в новой версии больше нет", uk: "цих норм у новій версії вже немає"}
faulty: {en: "{file} has a fault", ru: "в {file} есть ошибка", uk: "у {file} є помилка"}
template_misfit:
  en: "your changes to {file} and the release's do not make a template together"
  ru: "ваши изменения в {file} и изменения новой версии вместе не образуют шаблон"
  uk: "ваші зміни у {file} і зміни нової версії разом не утворюють шаблон"
workbook_misfit:
  en: "your changes to {file} and the release's do not make sound tables together"
  ru: "ваши изменения в {file} и изменения новой версии вместе не образуют правильных таблиц"
  uk: "ваші зміни у {file} і зміни нової версії разом не утворюють правильних таблиць"
no_longer_fits:
  en: "with the release's rules there is a fault at {where}: {fault}"
  ru: "с правилами новой версии возникает ошибка в {where}: {fault}"
  uk: "з правилами нової версії виникає помилка в {where}: {fault}"
edit_altered:
  en: "your edit of {name} would not say the same in the release"
  ru: "ваша правка {name} в новой версии означала бы другое"
  uk: "ваша правка {name} у новій версії означала б інше"
edit_unused:
  en: "the release's rules no longer read {name}, which you edited"
  ru: "правила новой версии больше не используют изменённое вами {name}"
  uk: "правила нової версії вже не використовують змінене вами {name}"
edit_overridden:
  en: "the release's {others} would override {name}, which you wrote or edited"
  ru: "пункты новой версии {others} отменяли бы написанный или изменённый вами {name}"
  uk: "пункти нової версії {others} скасовували б написаний чи змінений вами {name}"
edit_split:
  en: "the release gives some of the joints of {name}, which you edited, to {others}"
  ru: "часть соединений из изменённого вами {name} в новой версии отнесена к {others}"
  uk: "частину з’єднань зі зміненого вами {name} у новій версії віднесено до {others}"
correction_altered:
  en: "your edits would also change the release's clause {name}"
  ru: "ваши правки изменили бы и пункт {name} новой версии"
  uk: "ваші правки змінили б і пункт {name} нової версії"
include_shrunk:
  en: "the built-in files that your code includes no longer have the clause {name}"
  ru: "во встроенных файлах, которые включают ваши нормы, больше нет пункта {name}"
  uk: "у вбудованих файлах, які включають ваші норми, вже немає пункту {name}"

# upgrade
upgraded:
  en: "Rewrote {folder} for weldcode {new}, with your edits. It was made from {old}; the old library is kept in {kept}."
  ru: "Библиотека {folder} переписана для weldcode {new} с вашими правками. Она была создана в версии {old}; прежняя сохранена в {kept}."
  uk: "Бібліотеку {folder} переписано для weldcode {new} з вашими правками. Її було створено у версії {old}; попередню збережено в {kept}."
up_to_date:
  en: "{folder} is already written for weldcode {new}; nothing was changed."
  ru: "Библиотека {folder} уже соответствует weldcode {new}; ничего не изменено."
  uk: "Бібліотека {folder} вже відповідає weldcode {new}; нічого не змінено."
chose_keep: {en: "{number}. {file}: {about}: yours is kept.", ru: "{number}. {file}: {about}: оставлен ваш вариант.", uk: "{number}. {file}: {about}: залишено ваш варіант."}
chose_take:
  en: "{number}. {file}: {about}: the release's is taken."
  ru: "{number}. {file}: {about}: принят вариант новой версии."
  uk: "{number}. {file}: {about}: прийнято варіант нової версії."
conflicts_heading:
  en: "You and the release changed the same things. Yours hold, with a notice in every output, until you choose:"
  ru: "Вы и новая версия изменили одно и то же. Пока вы не сделаете выбор, действуют ваши варианты, и все результаты об этом предупреждают:"
  uk: "Ви й нова версія змінили те саме. Доки ви не зробите вибір, діють ваші варіанти, і всі результати про це попереджають:"
side_was: {en: was, ru: было, uk: було}
side_yours: {en: yours, ru: у вас, uk: у вас}
side_release: {en: release, ru: новая версия, uk: нова версія}
about_overridden:
  en: "Your clause overrides one that the release changed or added. Edit it, delete it, or keep it."
  ru: "Ваш пункт отменяет пункт, изменённый или добавленный в новой версии. Измените, удалите или оставьте его."
  uk: "Ваш пункт скасовує пункт, змінений чи доданий у новій версії. Змініть, видаліть або залиште його."
about_formula:
  en: "Your formula reads cells that the release changed, and still shows its old result. Open the workbook, work it out again (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it."
  ru: "Ваша формула использует ячейки, изменённые в новой версии, и пока показывает прежний результат. Откройте книгу, пересчитайте её (Ctrl+Alt+F9 в Excel, Ctrl+Shift+F9 в LibreOffice) и сохраните."
  uk: "Ваша формула використовує клітинки, змінені в новій версії, і поки показує попередній результат. Відкрийте книгу, перерахуйте її (Ctrl+Alt+F9 в Excel, Ctrl+Shift+F9 у LibreOffice) і збережіть."
about_bypassed:
  en: "Where the release's new clause holds, your edited cell plays no part. Add a clause of your own, or keep it so."
  ru: "Там, где действует новый пункт, изменённая вами ячейка не учитывается. Добавьте свой пункт или оставьте как есть."
  uk: "Там, де діє новий пункт, змінена вами клітинка не враховується. Додайте власний пункт або залиште як є."
about_alias:
  en: "The release reads this spelling another way. Delete your row, or keep it."
  ru: "В новой версии это написание означает другое. Удалите свою строку или оставьте её."
  uk: "У новій версії це написання означає інше. Видаліть свій рядок або залиште його."
how_to_choose:
  en: |-
    To keep yours:          weldcode upgrade {folder} --keep {number}
    To take the release's:  weldcode upgrade {folder} --take {number}
    Give several numbers with commas, or `all`. Editing the thing again settles it too.
  ru: |-
    Оставить свой вариант:         weldcode upgrade {folder} --keep {number}
    Принять вариант новой версии:  weldcode upgrade {folder} --take {number}
    Можно указать несколько номеров через запятую или `all`. Новая правка того же места тоже считается выбором.
  uk: |-
    Залишити свій варіант:          weldcode upgrade {folder} --keep {number}
    Прийняти варіант нової версії:  weldcode upgrade {folder} --take {number}
    Можна вказати кілька номерів через кому або `all`. Нова правка того самого місця теж вважається вибором.
no_such_conflict:
  en: "nothing numbered «{given}» is undecided; `weldcode upgrade` with no options lists what is"
  ru: "нерешённого вопроса с номером «{given}» нет; их перечислит `weldcode upgrade` без параметров"
  uk: "невирішеного питання з номером «{given}» немає; їх перелічить `weldcode upgrade` без параметрів"
kept_and_taken:
  en: "«{given}» is given both to --keep and to --take"
  ru: "«{given}» указано и в --keep, и в --take"
  uk: "«{given}» вказано і в --keep, і в --take"
cannot_take:
  en: "for {given} the release has no version to put in place of yours; edit {file}, or give --keep {given}"
  ru: "для {given} в новой версии нечего подставить вместо вашего варианта; измените {file} или укажите --keep {given}"
  uk: "для {given} у новій версії нічого підставити замість вашого варіанта; змініть {file} або вкажіть --keep {given}"
choice_misfit:
  en: "nothing was written, since that choice does not fit your other edits: {reason}"
  ru: "ничего не записано: этот выбор не согласуется с другими вашими правками: {reason}"
  uk: "нічого не записано: цей вибір не узгоджується з іншими вашими правками: {reason}"
still_open:
  en: "{file} is open in Excel or LibreOffice; close it. If it is not, delete the hidden file {lock} beside it"
  ru: "{file} открыт в Excel или LibreOffice; закройте его. Если он не открыт, удалите лежащий рядом скрытый файл {lock}"
  uk: "{file} відкрито в Excel або LibreOffice; закрийте його. Якщо його не відкрито, видаліть прихований файл {lock} поруч"
upgrade_of_record:
  en: "{folder} is an unpacked record, which keeps the rules of its day. To make a library of it, copy it without record.json"
  ru: "{folder} — распакованный архив проверки, он хранит правила своего времени. Чтобы получить библиотеку, скопируйте его без record.json"
  uk: "{folder} — розпакований архів перевірки, він зберігає правила свого часу. Щоб отримати бібліотеку, скопіюйте його без record.json"

# A library's base
newer_library:
  en: "the library was made from weldcode {made}, and this is {now}, which lacks its corrections; update weldcode"
  ru: "библиотека создана в weldcode {made}, а установлена версия {now}, в которой нет её исправлений; обновите weldcode"
  uk: "бібліотеку створено у weldcode {made}, а встановлено версію {now}, у якій немає її виправлень; оновіть weldcode"
newer_base:
  en: "{file} is of format {found}, newer than this release reads ({known}); update weldcode"
  ru: "{file} имеет формат {found}, новее, чем читает эта версия ({known}); обновите weldcode"
  uk: "{file} має формат {found}, новіший, ніж читає ця версія ({known}); оновіть weldcode"
damaged_base:
  en: "{file}, which tells the library's release, is damaged. Put back a copy; or delete it, and the release is told from the files"
  ru: "{file}, по которому определяется версия библиотеки, повреждён. Восстановите его из копии или удалите, и версия будет определена по файлам"
  uk: "{file}, за яким визначається версія бібліотеки, пошкоджено. Відновіть його з копії або видаліть, і версію буде визначено за файлами"
held_without_base:
  en: "{folder} has edited files but no base.zip, so they cannot run. Put it back; or make those edits in the library's own files, and delete the folder"
  ru: "в {folder} есть изменённые файлы, но нет base.zip, и они не могут действовать. Верните его или внесите эти правки в основные файлы библиотеки и удалите папку"
  uk: "у {folder} є змінені файли, але немає base.zip, і вони не можуть діяти. Поверніть його або внесіть ці правки в основні файли бібліотеки та видаліть теку"

# replay
recorded_rules: {en: the recorded rules, ru: записанные правила, uk: записані правила}
today_same:
  en: "Today's rules (weldcode {release}) give every joint the same verdict and utilisation."
  ru: "По сегодняшним правилам (weldcode {release}) выводы и коэффициенты использования всех швов те же."
  uk: "За сьогоднішніми правилами (weldcode {release}) висновки й коефіцієнти використання всіх швів ті самі."
today_differs:
  en: "Today's rules (weldcode {release}) judge some joints otherwise. Rows with another verdict: {verdicts}; with only another utilisation: {others}."
  ru: "По сегодняшним правилам (weldcode {release}) некоторые швы оцениваются иначе. Строк с другим выводом: {verdicts}; только с другим коэффициентом использования: {others}."
  uk: "За сьогоднішніми правилами (weldcode {release}) деякі шви оцінюються інакше. Рядків з іншим висновком: {verdicts}; лише з іншим коефіцієнтом використання: {others}."
today_unknown:
  en: "Today's rules (weldcode {release}) could not be tried on this record, so it may lack corrections: {cause}"
  ru: "Сегодняшние правила (weldcode {release}) не удалось применить к этому архиву, и в нём может не быть исправлений: {cause}"
  uk: "Сьогоднішні правила (weldcode {release}) не вдалося застосувати до цього архіву, і в ньому може не бути виправлень: {cause}"
today_without_edits:
  en: "For {code} these are the built-in rules, without the record's own edits, since one could not be carried over: {reason}."
  ru: "Для {code} взяты встроенные правила, без правок из архива, так как одну из них не удалось перенести: {reason}."
  uk: "Для {code} узято вбудовані правила, без правок з архіву, бо одну з них не вдалося перенести: {reason}."
