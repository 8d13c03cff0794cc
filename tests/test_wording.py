"""The wording against itself, and against the code and templates that speak it."""

import re

import pytest

from weldcode.basics.built_in import LANGUAGES
from weldcode.basics.voice import GAP, built_in_wording

from support import ROOT

TOPICS = {path.stem for path in (ROOT / "reports" / "wording").glob("*.yaml")}
SOURCE = "\n".join(
    path.read_text(encoding="utf-8")
    for folder in ("engine", "reports", "tools")
    for pattern in ("*.py", "*.j2")
    for path in (ROOT / folder).rglob(pattern)
)
# A column's name is an English word already, so only the other languages add its title.
OTHER_GAPS = {"trace.column"}


@pytest.mark.parametrize("topic", sorted(TOPICS))
def test_every_key_has_every_language_with_the_same_gaps(topic):
    assert built_in_wording(topic)
    for key, text in built_in_wording(topic).items():
        text = {"en": key, **text} if topic == "citations" else text
        assert {lang for lang in text if text[lang].strip()} == set(LANGUAGES), key
        gaps = {frozenset(GAP.findall(words)) for words in text.values()}
        assert len(gaps) == 1 or f"{topic}.{key}" in OTHER_GAPS, key


def test_every_key_that_is_written_out_exists():
    written = re.findall(r"""\b(?:voice|message|t|WeldcodeError|Unreadable)\(\s*["'](\w+)\.(\w+)["'][,)]""", SOURCE)
    assert len(written) > 300
    assert [
        f"{topic}.{key}" for topic, key in set(written) - {("topic", "key")} if key not in built_in_wording(topic)
    ] == []
