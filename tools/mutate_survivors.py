"""Why a mutant survived. See docs/testing.md."""

from functools import cache
from itertools import product
from pathlib import Path

import numpy as np
import yaml

from weldcode.basics.bands import Band
from weldcode.evaluation.columns import Vocabulary
from weldcode.evaluation.lookup import find, value_in
from weldcode.language.types import WordType

# From the most serious: a mutant that several codes share takes the first that any of them gives it.
GAP, NO_VERDICT, EQUIVALENT = CLASSES = ("gap", "no verdict", "equivalent")
ARGUED = Path(__file__).with_suffix(".yaml")


@cache
def argued():
    """The class of each survivor that only an argument can place."""
    classes = yaml.safe_load(ARGUED.read_text(encoding="utf-8"))
    return {name: fate for fate, reasons in classes.items() for names in reasons.values() for name in names}


def class_of(code, mutant):
    if mutant.name in argued():
        return argued()[mutant.name]
    if mutant.kind in ("edge", "closed") and _same_look_ups(code, mutant):
        return EQUIVALENT
    return GAP if mutant.roots & _deciding(code) else NO_VERDICT


@cache
def _deciding(code):
    """The quantities that a verdict can rest on."""
    found = {check.name for check in code.checks if check.kind != "advice"}
    found |= {note.name for note in code.notes if any(each.outcome in ("invalid", "suppose") for each in note.clauses)}
    for name, quantity in reversed(code.quantities.items()):
        if name in found:
            found |= quantity.uses
    return found


def _same_look_ups(code, mutant):
    """Whether the table gives the same values for all keys near the change, as when a gap's reading fills in."""
    tables = code.tables[mutant.table], mutant.apply().tables[mutant.table]
    pairs = zip(*(table.entries for table in tables), strict=True)
    changed = [entry for pair in pairs if pair[0] is not pair[1] for entry in pair]
    vocabulary, tried = Vocabulary(), []
    for at, key in enumerate(tables[0].keys):
        patterns = {entry.patterns[at] for entry in changed}
        if key.unit or None in patterns:
            patterns |= {entry.patterns[at] for entry in tables[0].entries}
        tried.append([*_keys_to_try(key, patterns - {None}), None])
    columns = zip(*product(*tried), strict=True)
    keys = [vocabulary.encode(column, key.type) for key, column in zip(tables[0].keys, columns, strict=True)]
    answers = []
    for table in tables:
        hits = find(table, keys, vocabulary)
        values = [[value_in(table, match.entry, column) for column in table.columns] for match in hits.matches]
        answers.append([values[place] for place in hits.rows])
    return answers[0] == answers[1]


def _keys_to_try(key, patterns):
    if isinstance(key.type, WordType):
        return [word for words in patterns for word in words]
    if not key.unit:
        return [False, True]
    ends = np.array(sorted({end for band in patterns if isinstance(band, Band) for end in (band.low, band.high)}))
    ends = ends[np.isfinite(ends)]
    return [*ends, *(ends[1:] + ends[:-1]) / 2, *ends[:1] - 1, *ends[-1:] + 1]
