"""Every band edge of every built-in table, against a plain reading of the sheet."""

import math

import numpy as np
import pytest

from weldcode.basics.bands import Band
from weldcode.evaluation.columns import Vocabulary
from weldcode.evaluation.lookup import KEY_UNKNOWN, OUTSIDE, find, find_least
from weldcode.library.library import open_library


def entry_hit(table, keys):
    vocabulary = Vocabulary()
    columns = [vocabulary.encode([value], key.type) for value, key in zip(keys, table.keys, strict=True)]
    hits = find(table, columns, vocabulary)
    return hits.matches[hits.rows[0]]


def inside(pattern):
    if isinstance(pattern, Band):
        ends = [end for end in (pattern.low, pattern.high) if math.isfinite(end)]
        return sum(ends) / 2 if len(ends) == 2 else ends[0] + (1 if math.isfinite(pattern.low) else -1)
    return min(pattern) if isinstance(pattern, frozenset) else pattern


def edges(band):
    """Numbers on and beside each end, with whether the band holds them."""
    for end, closed, inward in ((band.low, band.low_closed, 1), (band.high, band.high_closed, -1)):
        if math.isfinite(end):
            step = inward * 1e-7 * max(1, abs(end))
            yield from [
                (end, closed),
                (end * (1 + 1e-15), closed),
                (end - step, False),
                (end + step, band.low < band.high),
            ]


@pytest.mark.parametrize("code_id", open_library().code_ids)
def test_both_sides_of_every_band_edge(code_id):
    tables = [table for table in open_library().code(code_id).tables.values() if table.keys]
    wrong = []
    for table in tables:
        for number, entry in enumerate(table.entries):
            keys = [inside(pattern) for pattern in entry.patterns]
            trials = [(keys, True)] + [
                ([*keys[:at], value, *keys[at + 1 :]], holds)
                for at, pattern in enumerate(entry.patterns)
                if isinstance(pattern, Band)
                for value, holds in edges(pattern)
            ]
            for trial, holds in trials:
                match = entry_hit(table, trial)
                if (match.entry == number and not match.placed) != holds:
                    wrong.append((table.name, entry.labels, trial))
    assert not wrong


def test_an_unknown_key_differs_from_one_outside_the_table():
    steels = open_library().code("snip-ii-23-81").tables["steels"]
    assert entry_hit(steels, ["С245", "plate", math.nan]).entry == KEY_UNKNOWN
    assert entry_hit(steels, ["С245", "plate", 20.5]).entry == OUTSIDE
    assert entry_hit(steels, ["С245", "plate", math.inf]).entry == OUTSIDE


def test_the_least_row_that_is_enough():
    angles = open_library().code("machine-design").tables["equal_angles"]
    hits = find_least(angles, "area", np.array([1.0, 541.0, 541.1, 1e6, np.nan]))
    entries = [hits.matches[row].entry for row in hits.rows]
    assert [angles.entries[entry].cells["area"].value for entry in entries[:3]] == [113, 541, 569]
    assert entries[3:] == [OUTSIDE, KEY_UNKNOWN]
