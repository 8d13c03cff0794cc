"""Catalogues in a user's library: reworded entries, a language of its own, faults, and a later release."""

import pytest

from weldcode.audit.following.follow import follow
from weldcode.basics.built_in import LANGUAGES
from weldcode.explanation.summary import summarise
from weldcode.library.base import Base
from weldcode.library.library import Library
from weldcode.library.source import Source

from support import LAP, library_of, results_of, run, write_schedule
from toy_release import FILES, RULES, changed

RUSSIAN = "languages/ru.po"
INLINE = [("title: Least leg", "title: {en: Least leg, ru: Катет, uk: Катет шва}")]


def catalogue(*entries):
    """Each entry is a context or None, the English, and its translation."""
    lines = [
        f'msgctxt "{at}"\n' * bool(at) + f'msgid "{english}"\nmsgstr "{words}"\n' for at, english, words in entries
    ]
    return "\n".join(lines).encode()


@pytest.fixture
def library(tmp_path):
    def with_file(name, content):
        (tmp_path / "ours" / "languages").mkdir(parents=True)
        (tmp_path / "ours" / "languages" / name).write_bytes(content)
        return tmp_path / "ours"

    return with_file


def test_a_new_language_is_one_file(library, tmp_path):
    entries = [("words.pass", "pass", "erfüllt"), ("words.decimal_mark", ".", ","), ("help", "Options:", "Optionen:")]
    entries += [(None, "Shear through the weld metal", "Abscheren der Naht")]
    options = ["--library", library("de.po", catalogue(*entries)), "--lang", "de"]
    outputs = ["--record", tmp_path / "r.zip", "-o", tmp_path / "r.html", "-o", tmp_path / "r.docx"]
    found = run("check", write_schedule(tmp_path / "s.csv", [LAP]), *options, *outputs)
    assert found.status == 0 and "erfüllt" in found.out and "0,59" in found.out
    assert "Abscheren der Naht" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert run("replay", tmp_path / "r.zip").status == 0
    assert "Optionen:" in run("check", "--help", *options).out
    assert run("check", tmp_path / "s.csv", "--lang", "de").status == 2


def test_help_is_translated():
    found = run("check", "--help", "--lang", "ru").out
    assert "--forces" in found and not any(words in found for words in ("Usage", "Options", "schedule.", "required"))


def test_an_own_catalogue_need_hold_only_what_it_changes(library, tmp_path):
    ours = library("ru.po", catalogue(("words.pass", "pass", "годен"), (None, "Leg", "Размер шва k")))
    row = {"Размер шва k" if name == "leg" else name: value for name, value in LAP.items()}
    found = run("check", write_schedule(tmp_path / "s.csv", [row]), "--library", ours, "--lang", "ru")
    assert found.status == 0 and "годен" in found.out and "по металлу" in found.out
    listed = run("diff", "built-in", ours).out
    assert "годен" in listed and "Размер шва k" in listed


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("ru.po", catalogue((None, "Leg", "Катет")) + b"\nstray\n", "ru.po:4: error: this is not a gettext"),
        ("ru.po", 'msgid "Leg"\nmsgstr "Катет"\n'.encode("cp1251"), "not a gettext catalogue in UTF-8"),
        ("ru.po", catalogue(("words.pass", "pass", "{nothing}")), "nothing"),
        ("Russian.po", catalogue((None, "Leg", "Катет")), "named after its language"),
    ],
)
def test_a_faulty_catalogue_is_named(library, name, content, said):
    found = run("lint", "--library", library(name, content))
    assert found.status == 1 and said in found.out


def test_a_clause_may_be_in_russian_alone():
    clause = """checks:
      наш_катет: {title: Катет по стандарту завода, kind: limit, ref: СТО 1, trust: code text, check: leg >= 10 mm}"""
    ours = library_of({"rulesets/snip-ii-23-81/ours.yaml": clause})
    assert ours.load("snip-ii-23-81")[1] == []
    results = results_of([LAP], ours)
    for lang in LANGUAGES:
        assert "по стандарту завода" in summarise(results, ours.voice(lang))["reason"][0]


def followed(base, yours, release):
    old, new = Base("1", changed(FILES, base)), Base("2", changed(FILES, release))
    source = follow(Source(changed(old.files, yours)), old, new)
    assert not source.base.undecided and not source.holds
    library = Library(Source({**new.files, **source.own}, standalone=True))
    return library.code("works").quantities


@pytest.mark.parametrize(
    ("edit", "title"),
    [
        (("ru: Катет,", "ru: Наш,"), {"en": "Least leg", "ru": "Наш", "uk": "Найменший катет"}),
        (("en: Least leg", "en: Ours"), {"en": "Ours", "ru": "Катет", "uk": "Катет шва"}),
        (("limits.leg", "6 mm"), {"en": "Least leg", "ru": "Наименьший катет", "uk": "Найменший катет"}),
    ],
)
def test_inline_translations_meet_a_release_that_has_catalogues(edit, title):
    release = [(RUSSIAN, catalogue((None, "Least leg", "Наименьший катет"))), (RULES, "rulesets/works/7.1.yaml")]
    release += [("languages/uk.po", catalogue((None, "Least leg", "Найменший катет")))]
    assert followed(INLINE, [edit], release)["least_leg"].title == title


def test_an_edited_catalogue_is_merged_entry_by_entry():
    def both(leg, boundary):
        return [(RUSSIAN, catalogue((None, "Least leg", leg), (None, "Boundary", boundary)))]

    found = followed(both("а", "б"), both("наш", "б"), both("в", "новый"))
    assert (found["least_leg"].title["ru"], found["boundary"].title["ru"]) == ("наш", "новый")
