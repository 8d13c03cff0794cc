"""Each quick way of working on long columns gives what the plain way does."""

import operator
import weakref

import numpy as np
import pytest

from weldcode.basics.units import find_unit
from weldcode.evaluation.columns import chosen, compare
from weldcode.evaluation.combinations import combinations, gathered
from weldcode.evaluation.expressions import _FUNCTIONS
from weldcode.evaluation.layout import Layout
from weldcode.evaluation.lookup import _classes
from weldcode.schedule.notation.group_lines import parse_lines
from weldcode.schedule.notation.numbers import Marks, Unreadable

from support import LAP, case_files, results_of, schedules_of


@pytest.mark.parametrize("rows", [2, 3000])
@pytest.mark.parametrize("sizes", [[3], [3, 3, 3], [4, 7], [255, 257], [70_000], [300, 300], [6] * 45])
def test_combinations_give_back_every_row(sizes, rows):
    random = np.random.default_rng(1)
    columns = [random.integers(size // 3, size, rows).astype(np.min_scalar_type(-size)) for size in sizes]
    places, found = combinations([np.ones(1, np.int8), *columns], [2, *sizes])
    expected = [(1, *row) for row in zip(*(column.tolist() for column in columns), strict=True)]
    assert [found[place] for place in places] == expected
    assert len(found) == len(set(expected))


@pytest.mark.parametrize("values", [[True, False, True], np.int8([2, -1, 0]), [np.nan, -0.0, np.inf], [None, "a", 1]])
def test_gathering_and_choosing(values):
    values, places = np.array(values), np.random.default_rng(1).integers(0, 3, 3000, dtype=np.int8)
    np.testing.assert_array_equal(gathered(values, places), values[places], strict=True)
    for there in (values[:1], values[places[::-1]]):
        expected = np.where(places == 1, there, values[places])
        np.testing.assert_array_equal(chosen(places == 1, there, values[places]), expected, strict=True)


@pytest.mark.parametrize("numbers", [[np.nan], [2.0], [0, 9.0], [2, 2.5, np.nan], [3, np.inf, -np.inf, np.nan], [7.0]])
def test_counting_fences_is_searching_among_them(numbers):
    fences, numbers = np.array([1, 2, 3, 4, np.nan]), np.resize(numbers, 3000)
    np.testing.assert_array_equal(_classes(fences, numbers), np.searchsorted(fences, numbers, side="right"))


@pytest.mark.parametrize("name", ["sin", "cos", "tan"])
@pytest.mark.parametrize("other", [45.0, 0.5, -30.0, 256.0, np.nan])
def test_whole_degrees_are_looked_up_exactly(name, other):
    angles = np.append(np.arange(256.0), other)
    with np.errstate(invalid="ignore"):
        np.testing.assert_array_equal(_FUNCTIONS[name](np.tile(angles, 50)), np.tile(_FUNCTIONS[name](angles), 50))


def test_joints_with_equally_many_rows_are_joined_as_any_others():
    size, scores = 1500, np.random.default_rng(1).integers(0, 4, 9000).astype(float)
    even, plain = Layout(size, np.array([3]), np.array([2])), Layout(size, np.full(size, 3), np.full(size, 2))
    np.testing.assert_array_equal(even.highest(scores), plain.highest(scores))
    np.testing.assert_array_equal(even.spread(scores[:size]), plain.spread(scores[:size]))
    scores[::50] = np.nan
    for join, column in ((np.maximum, scores), (np.add, scores), (np.logical_or, scores == 0)):
        np.testing.assert_array_equal(even.reduced(join, column), plain.reduced(join, column))


@pytest.mark.parametrize("sign", ["<", "<=", ">", ">=", "==", "!="])
def test_noise_tips_no_comparison_on_either_side(sign):
    plain = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}[sign]
    exact = np.array([-np.inf, -0.3, -0.2999999, 0, 0.3, 0.3000001, np.inf])
    for noise in (1 - 1e-14, 1 + 1e-14):
        for one in exact[:, None]:
            for left, right in ((exact, one), (one, exact), (np.repeat(one, len(exact)), exact)):
                assert compare(sign, left * noise, right).tolist() == getattr(operator, plain)(left, right).tolist()


@pytest.mark.parametrize("code", ["snip-ii-23-81", "en-1993-1-8"])
def test_a_long_schedule_is_judged_as_a_short_one(code):
    cases = [case for cases in case_files().values() for case in cases if case["row"]["code"] == code]
    rows = [case["row"] for case in max(schedules_of(cases), key=len)][:900]
    times = 1 + 1000 // len(rows)
    short, long = results_of(rows), results_of(rows * times)
    np.testing.assert_array_equal(long.utilisations, np.tile(short.utilisations, times))
    np.testing.assert_equal(long.statuses, {name: np.tile(found, times) for name, found in short.statuses.items()})


def test_a_block_is_freed_without_waiting_for_the_collector():
    ((_, block),) = results_of([LAP, LAP | {"leg": ""}]).blocks()
    assert block.missing
    evaluation = weakref.ref(block.evaluation)
    del block
    assert evaluation() is None


@pytest.mark.parametrize("marks", [Marks(), Marks(True, False), Marks(True, None), Marks(False, True)])
@pytest.mark.parametrize("line", ["0 0 -12.5 300", "0 0 12,5 300", "0 0 1.250 0", "0 0 1,250 0", "1 1 1 1"])
def test_a_bare_line_is_read_as_one_in_brackets(line, marks):
    def read(text):
        try:
            return parse_lines(text, find_unit("cm"), marks)
        except Unreadable as fault:
            return fault.message.key

    assert read(line) == read(f"({line})")
