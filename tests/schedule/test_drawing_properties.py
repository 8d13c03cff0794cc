"""Seeded properties of the parsers of the drawing's words."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from weldcode.library.library import open_library
from weldcode.schedule.cells.column import read_column
from weldcode.schedule.grid import Column
from weldcode.schedule.notation.numbers import Marks

seeded = settings(derandomize=True, deadline=None, max_examples=150, database=None)
CODES = ("sp-16.13330", "en-1993-1-8", "aisc-360")
COLUMNS = (
    "designation",
    "weld_size",
    "weld",
    "joint",
    "leg",
    "throat",
    "length",
    "pitch",
    "t1",
    "N",
    "steel",
    "consumable",
)
PIECES = [
    *"△azstlkxZ/-()@=±.,;½²\"\n ", "ГОСТ 5264-80", "Т3", "Н1", "С17", "УП", "CJP", "PJP", "fillet", "both sides",
    "mm", "max", "сжатие", "С255", "S355J", "УОНИ-13/55", "Ø", "+Z", "0", "2", "6", "50", "100", "1/4",
]  # fmt: skip
noise = st.lists(st.sampled_from(PIECES), min_size=1, max_size=9).map("".join)
sizes, lengths = st.integers(3, 20), st.integers(80, 900)


def said(code, name, text):
    """Every value that a cell gives, by field; None if it is refused."""
    field = open_library().code(code).fields[name]
    read = read_column(Column.repeating(text, 1), field, field.unit, Marks(), lambda *_: [], whole=True)
    if read.faults:
        return None
    own = {} if read.values[0] is None or read.values[0] != read.values[0] else {name: read.values[0]}
    return own | {fact.field: fact.values[0] for saying in read.said.values() for fact in saying.facts}


@seeded
@given(st.sampled_from(CODES), noise)
def test_any_text_is_read_or_refused(code, text):
    for name in COLUMNS:
        numbers = [value for value in (said(code, name, text) or {}).values() if isinstance(value, float)]
        assert all(math.isfinite(value) and (value > 0 or name == "N") for value in numbers)


@seeded
@given(sizes, lengths, lengths, st.sampled_from("/Z"), st.sampled_from(["-", " ", "–", " - "]), st.sampled_from("△Δ⊿k"))
def test_a_gost_designation_reads_back(leg, segment, gap, chain, between, sign):
    text = between.join(["ГОСТ 5264-80", "Т3", f"{sign}{leg}", f"{segment}{chain}{segment + gap}"])
    found = said(CODES[0], "designation", text)
    assert [found[name] for name in ("leg", "segment", "pitch", "sides")] == [leg, segment, segment + gap, 2]


@seeded
@given(sizes, st.integers(2, 30), lengths, lengths)
def test_an_iso_designation_keeps_its_length_of_weld(throat, count, segment, gap):
    found = said(CODES[1], "designation", f"a{throat} {count}x{segment}({gap})")
    assert found["throat"] == throat and (found["length"] + gap) / found["pitch"] == pytest.approx(count)


@seeded
@given(st.sampled_from(CODES), st.sampled_from(COLUMNS[:6]), st.sampled_from("az"), sizes)
def test_a_leg_is_never_a_throat(code, name, letter, size):
    found = said(code, name, f"{letter}{size}")
    assert (found.get("throat"), found.get("leg")) == ((size, None) if letter == "a" else (None, size))


@seeded
@given(st.sampled_from(["ГОСТ 5264-80-Т3-△6-50Z100", "a5 3x100(50)", "fillet both sides z7 200", "PJP s8"]), st.data())
def test_no_part_is_dropped(text, data):
    """A number or a strange word put between the parts changes what is read, or is refused."""
    at = data.draw(st.sampled_from([0, len(text), *(gap.start() for gap in re.finditer("[ -]", text))]))
    extra = data.draw(st.integers(1, 999).map(str) | st.text("бгжqj?", min_size=1, max_size=4))
    for code in CODES[:2]:
        sound = said(code, "designation", text)
        assert sound and said(code, "designation", f"{text[:at]} {extra} {text[at:]}") != sound
