"""Seeded fuzzing of the parsers: whatever is typed, they answer or refuse, and what they print they read back."""

import math
from contextlib import suppress

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from weldcode.basics.bands import Band, parse_band
from weldcode.basics.errors import WeldcodeError
from weldcode.basics.units import KINDS, find_unit, units_of
from weldcode.geometry.lines import Lines
from weldcode.library.library import open_library
from weldcode.schedule.cells.column import read_column
from weldcode.schedule.grid import Column, objects
from weldcode.schedule.notation.group_lines import parse_lines
from weldcode.schedule.notation.numbers import Marks, Unreadable, parse_amount

seeded = settings(derandomize=True, deadline=None, max_examples=200, database=None)
MM = find_unit("mm")
PIECES = [*"0123456789.,-+ eE/'\"|;%()[]<>≤≥–\n\xa0½²٣", "000", "mm", "in", "kN", "inf", "nan"]
noise = st.lists(st.sampled_from(PIECES), max_size=12).map("".join) | st.text(max_size=12)
marks = st.builds(Marks, *[st.sampled_from([True, False, None])] * 2)
decimals = st.integers(-(10**9), 10**9).map(lambda number: number / 100)


@seeded
@given(noise, marks)
def test_any_text_is_a_finite_length_or_refused(text, marks):
    with suppress(Unreadable):
        number, unit = parse_amount(text, MM, marks)
        assert math.isfinite(number) and unit.dimension == MM.dimension


@seeded
@given(
    decimals, st.sampled_from(["_.", ",.", " ,", "\xa0,", ".,", "'.", "_,"]), st.sampled_from(units_of(MM.dimension))
)
def test_a_number_reads_back_in_any_style(number, style, unit):
    text = f"{number:,.2f}".translate(str.maketrans(",.", style)).replace("_", "")
    assert parse_amount(f"{text} {unit.symbol('ru')}", MM, Marks()) == (number, unit)


@seeded
@given(st.text("0123456789.,-+eE", min_size=1, max_size=7), marks)
def test_the_quick_way_agrees_with_the_careful_one(text, marks):
    field = open_library().common.fields["N"]
    quick, careful = (
        read_column(Column.of(objects(cells)), field, field.unit, marks, lambda *_: [])
        for cells in ([text], [text, "?"])
    )
    np.testing.assert_equal(quick.values[0], careful.values[0])


@seeded
@given(noise)
def test_a_unit_found_in_any_text_is_found_by_its_name(text):
    unit = find_unit(text)
    assert unit is None or find_unit(unit.name) == unit


def test_every_unit_reads_back_in_any_language_and_case():
    for unit in (unit for dimension in KINDS.values() for unit in units_of(dimension)):
        for symbol in map(unit.symbol, ("en", "ru", "uk")):
            assert {find_unit(symbol), find_unit(symbol.upper()), find_unit(f" {symbol.lower()} ")} == {unit}


@seeded
@given(noise)
def test_any_text_is_an_ordered_band_or_none(text):
    band = parse_band(text)
    assert band is None or band.low <= band.high


@seeded
@given(st.lists(decimals, min_size=2, max_size=2, unique=True).map(sorted), st.booleans(), st.booleans())
def test_a_band_reads_back(ends, low_closed, high_closed):
    band = Band(*ends, low_closed, high_closed)
    assert parse_band(str(band)) == band


@seeded
@given(st.lists(noise, max_size=8).map(" ".join), marks)
def test_any_text_is_sound_lines_or_refused(text, marks):
    with suppress(Unreadable):
        lines, _ = parse_lines(text, MM, marks)
        assert lines.segments and all(np.isfinite(line).all() and line[:2] != line[2:] for line in lines.segments)


@seeded
@given(st.lists(st.tuples(*[decimals] * 4).filter(lambda line: line[:2] != line[2:]), min_size=1, max_size=5))
def test_lines_read_back(segments):
    lines = Lines(tuple(segments))
    assert parse_lines(str(lines), MM, Marks()) == (lines, MM)


@settings(seeded, max_examples=60)
@given(
    st.lists(
        st.sampled_from([*',,;\n\n"\t -', "id", "leg", "N", "mm", "W1", "8", "weld", "butt", "Итого"]), max_size=30
    )
)
def test_any_file_is_read_whole_or_refused(read, pieces):
    with suppress(WeldcodeError):
        schedule = read("id,leg,N\n" + "".join(pieces))
        assert len(schedule) == len(schedule.ids) == len(schedule.original) > 0
