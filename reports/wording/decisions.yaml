# The reviewer's sheet of remarks and decisions.

# In reports
title: {en: Decisions on the remarks, ru: Решения по замечаниям, uk: Рішення щодо зауважень}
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
state_withdrawn: {en: closed by a change of rules, ru: снято из-за изменения правил, uk: зняте через зміну правил}
state_mended: {en: mended, ru: устранено, uk: усунуте}
state_empty: {en: names no joint, ru: соединения не указаны, uk: з’єднання не вказано}
