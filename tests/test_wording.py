"""The wording against its catalogues, and against the code and templates that speak it."""

import re

import pytest
from update_catalogues import updated, uses, wanted

from weldcode.basics.built_in import LANGUAGES
from weldcode.basics.catalogues import built_in_catalogues, read_catalogue, translations_in
from weldcode.basics.voice import GAP, built_in_wording

from support import ROOT

SOURCE = "\n".join(
    path.read_text(encoding="utf-8")
    for folder in ("engine", "reports", "tools")
    for pattern in ("*.py", "*.j2")
    for path in (ROOT / folder).rglob(pattern)
)
# A column's name is an English word already, so only the other languages add its title.
OTHER_GAPS = {"trace.column"}


@pytest.fixture(scope="module")
def texts():
    return list(uses())


@pytest.mark.parametrize("lang", LANGUAGES[1:])
def test_a_catalogue_translates_every_text_and_no_other(lang, texts):
    content = built_in_catalogues()[f"languages/{lang}.po"]
    assert wanted(lang, read_catalogue(content), texts).keys() == translations_in(content).keys()
    for (context, english), words in translations_in(content).items():
        assert set(GAP.findall(words)) == set(GAP.findall(english)) or context in OTHER_GAPS, english


def test_rulesets_and_wording_are_written_in_english_alone(texts):
    assert {use.file for use in texts if set(use.text) != {"en"} and not use.file.startswith("tables/")} == set()


def test_a_reworded_text_is_offered_its_old_translation_as_needing_work(texts):
    old = read_catalogue('msgid "Design length of a weld"\nmsgstr "длина"\n\nmsgid "Gone"\nmsgstr "нет"\n'.encode())
    new = updated("ru", old, [use for use in texts if use.text == {"en": "Design length"}][:1])
    assert [(each.id, each.string, each.fuzzy) for each in new if each.id] == [("Design length", "длина", True)]


def test_every_key_that_is_written_out_exists():
    written = re.findall(r"""\b(?:voice|message|t|WeldcodeError|Unreadable)\(\s*["'](\w+)\.(\w+)["'][,)]""", SOURCE)
    assert len(written) > 300
    assert [
        f"{topic}.{key}" for topic, key in set(written) - {("topic", "key")} if key not in built_in_wording(topic)
    ] == []
