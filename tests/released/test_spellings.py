"""The headers and cell words that a release printed or read, in any language, still mean what they meant."""

from functools import cache

import openpyxl
import pytest

from weldcode.audit.verification.sheets import meant
from weldcode.library.library import Library, built_in_library
from weldcode.library.source import Source
from weldcode.schedule.columns.headers import Headers
from weldcode.schedule.notation.known_words import choices_of

from released.frozen import each, label, untouched
from support import run, write_schedule

JOINT = {"id": "W1", "code": "snip-ii-23-81", "weld": "fillet", "joint": "lap", "t1": 10, "t2": 10, "steel": "С245"}
JOINT |= {"leg": 6, "length": 200, "runs": 2, "angle": 0, "N": 100, "process": "manual", "consumable": "Э46"}
JOINT |= {"climate": "II5"}
# Their choices are the rows of tables, which have since been split: E7018 was one more name for E70.
OF_TABLES = ("consumable",)


@cache
def released_library(release):
    return Library(Source(untouched(release), standalone=True))


@pytest.mark.parametrize(("release", "code"), each("fields.json.xz"), ids=label)
def test_a_header_or_a_word_keeps_its_meaning(release, code):
    old, new = released_library(release).code(code).fields, built_in_library().code(code).fields
    before, now = Headers(old), Headers(new)
    for name, field in old.items():
        over_titles = (f"{name}\n{title}" for title in field.title.values())  # as in a blank schedule
        for header in (*field.title.values(), *field.aliases, *over_titles):
            assert now.match(header) == before.match(header), header
        if name not in OF_TABLES:
            meant_before, meant_now = choices_of(field), choices_of(new[name])
            for word in meant_before.exact:
                assert meant_now.find(word) == meant_before.find(word), (name, word)


@pytest.mark.parametrize(
    "headers",
    [
        ("Вывод", "Использование", "Определяющая проверка", "Пункт", "Причина"),
        ("Висновок", "Використання", "Визначальна перевірка", "Пункт", "Причина"),
        ("Вывод", "Коэффициент использования", "Определяющая проверка", "Пункт", "Причина"),
        ("Висновок", "Коефіцієнт використання", "Визначальна перевірка", "Пункт", "Причина"),
    ],
)
def test_earlier_results_are_replaced_and_not_taken_for_the_designers(headers, tmp_path):
    earlier = dict(zip(headers, ("не проходит", 1.7, "Срез", "11.2*", "не выполнено"), strict=True))
    done = run("check", write_schedule(tmp_path / "in.csv", [JOINT | earlier]), "-o", tmp_path / "out.xlsx")
    assert done.status == 0, done.out
    written = {cell.value for cell in openpyxl.load_workbook(tmp_path / "out.xlsx").worksheets[0][1]}
    assert "Utilisation" in written and written.isdisjoint(headers)


@pytest.mark.parametrize("word", ["не завершено", "недостаточно данных", "недостатньо даних"])
def test_a_verdict_is_read_in_its_old_words_and_its_new(word):
    assert meant(word, "words.", ["pass", "fail", "incomplete"]) == "incomplete"
