# What the brief calculation note says beyond documents.yaml and report.yaml.
detail: {en: "Note in PDF or Word", ru: "Записка в PDF или Word", uk: "Записка в PDF або Word"}
brief: {en: "brief: a page for a joint", ru: "краткая: лист на соединение", uk: "стисла: аркуш на з’єднання"}
full: {en: "full: every value and cell", ru: "полная: все величины и ячейки", uk: "повна: усі величини та клітинки"}
quoted: {en: "“{text}”", ru: "«{text}»", uk: "«{text}»"}
read_from: {en: "{field} = {header}", ru: "{field} = {header}", uk: "{field} = {header}"}
no_standard: {en: "literature", ru: "по литературе", uk: "за літературою"}
legend:
  en: "In the calculations, each given value is followed by its cell in the schedule. † marks what has not been compared with the standard; “literature”, a method or value from technical books, for which no clause is cited. The governing check and every failed one are worked in full."
  ru: "В расчётах после исходных данных указаны ячейки ведомости. Знаком † отмечено не сверенное с нормами; «по литературе» — метод или значение из технической литературы, без ссылки на пункт норм. Определяющая и все невыполненные проверки приведены полностью."
  uk: "У розрахунках після вихідних даних вказано клітинки відомості. Знаком † позначено не звірене з нормами; «за літературою» — метод або значення з технічної літератури, без посилання на пункт норм. Визначальну й усі невиконані перевірки наведено повністю."
legend_confirmed:
  en: "✓ marks what an engineer has confirmed."
  ru: "Знаком ✓ отмечено подтверждённое инженером."
  uk: "Знаком ✓ позначено підтверджене інженером."
worst_only:
  en: "The worst {shown} of {count} joints are worked here."
  ru: "Приведены расчёты худших соединений: {shown} из {count}."
  uk: "Наведено розрахунки найгірших з’єднань: {shown} із {count}."
mark: {en: "Joint", ru: "Марка", uk: "Марка"}
data: {en: "Data", ru: "Исходные данные", uk: "Вихідні дані"}
case: {en: "load case {case}", ru: "загружение {case}", uk: "завантаження {case}"}
worst_case:
  en: "load case {case}, the worst of {count}"
  ru: "загружение {case}, худшее из {count}"
  uk: "завантаження {case}, найгірше з {count}"
values:
  en: "Resistances and design values"
  ru: "Расчётные сопротивления и величины"
  uk: "Розрахункові опори та величини"
more_welds:
  en: "Lines for less used welds that are left out: {count}."
  ru: "Опущено строк с менее нагруженными швами: {count}."
  uk: "Пропущено рядків із менш навантаженими швами: {count}."
also_met: {en: "Also met", ru: "Выполнено также", uk: "Виконано також"}
conclusion: {en: "Conclusion", ru: "Вывод", uk: "Висновок"}
verdict_pass:
  en: "The joint passes the checks made."
  ru: "Соединение проходит выполненные проверки."
  uk: "З’єднання проходить виконані перевірки."
verdict_fail: {en: "The joint fails.", ru: "Соединение не проходит.", uk: "З’єднання не проходить."}
verdict_incomplete:
  en: "There is not enough to judge the joint."
  ru: "Для вывода недостаточно данных."
  uk: "Для висновку недостатньо даних."
verdict_invalid:
  en: "The joint was not checked: its data hold an error."
  ru: "Соединение не проверено: ошибка в данных."
  uk: "З’єднання не перевірено: помилка в даних."
utilisation:
  en: "Utilisation {shown}: {check}."
  ru: "Коэффициент использования {shown}: {check}."
  uk: "Коефіцієнт використання {shown}: {check}."
utilisation_so_far:
  en: "Utilisation in the checks that could be made {shown}: {check}."
  ru: "Коэффициент использования по выполненным проверкам {shown}: {check}."
  uk: "Коефіцієнт використання за виконаними перевірками {shown}: {check}."
any_one: {en: "any one is enough", ru: "достаточно одного изменения", uk: "достатньо однієї зміни"}
other_cases: {en: "Other load cases", ru: "Другие загружения", uk: "Інші завантаження"}
unverified: {en: "† Not compared with the standard", ru: "† Не сверено с нормами", uk: "† Не звірено з нормами"}
departs:
  en: "The rules or tables are not the built-in ones: see the first page."
  ru: "Правила или таблицы отличаются от встроенных: см. первый лист."
  uk: "Правила або таблиці відрізняються від вбудованих: див. перший аркуш."
