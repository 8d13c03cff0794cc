overwrites_input:
  en: "{file} is an input of this review; choose another name for the output"
  ru: "{file} — исходный файл этой проверки; выберите для результата другое имя"
  uk: "{file} — вихідний файл цієї перевірки; оберіть для результату інше ім’я"
locked:
  en: "cannot write {file}: {cause}. If it is open in Excel or Word, close it"
  ru: "не удаётся записать {file}: {cause}. Если файл открыт в Excel или Word, закройте его"
  uk: "не вдається записати {file}: {cause}. Якщо файл відкрито в Excel або Word, закрийте його"
cannot_write: {en: "cannot write {file}: {cause}", ru: "не удаётся записать {file}: {cause}", uk: "не вдається записати {file}: {cause}"}
cannot_print:
  en: "cannot write the result to standard output: {cause}"
  ru: "не удаётся записать результат в стандартный вывод: {cause}"
  uk: "не вдається записати результат у стандартний вивід: {cause}"
cannot_read: {en: "cannot read {file}: {cause}", ru: "не удаётся прочитать {file}: {cause}", uk: "не вдається прочитати {file}: {cause}"}
cannot_use: {en: "cannot use {file}: {cause}", ru: "не удаётся обратиться к {file}: {cause}", uk: "не вдається звернутися до {file}: {cause}"}
too_large: {en: "{file} is over the limit of {limit} MB", ru: "{file} больше предела в {limit} МБ", uk: "{file} більший за межу в {limit} МБ"}
unpacks_too_large:
  en: "{file} unpacks to more than the limit of {limit} MB or {members} files"
  ru: "{file} после распаковки больше предела в {limit} МБ или {members} файлов"
  uk: "{file} після розпакування більший за межу в {limit} МБ або {members} файлів"
faulty_library:
  en: "the library has a fault: {where}: {fault}"
  ru: "в библиотеке ошибка: {where}: {fault}"
  uk: "у бібліотеці помилка: {where}: {fault}"
faulty_library_many:
  en: "the library has {count} faults, which `weldcode lint` lists. The first: {where}: {fault}"
  ru: "ошибок в библиотеке: {count}; их перечислит `weldcode lint`. Первая: {where}: {fault}"
  uk: "помилок у бібліотеці: {count}; їх перелічить `weldcode lint`. Перша: {where}: {fault}"
