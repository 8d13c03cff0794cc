"""The user's columns, mended so that they mean the same without the rest of their file and the command's options."""

import math
import re
from contextlib import suppress
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..basics.arrays import Array, Floats, Mask, Objects
from ..basics.units import Unit, shown_unit
from ..basics.voice import Voice
from ..evaluation.extremes import as_read
from ..evaluation.results import Results
from ..library.model import Field
from ..schedule.accounting.open_questions import UNANSWERED, open_questions
from ..schedule.cells.filling import IDENTITY
from ..schedule.columns.binding import bound_alone
from ..schedule.columns.headers import Headers
from ..schedule.grid import objects, text_of
from ..schedule.model import SET
from ..schedule.notation.numbers import is_either_way
from ..sizing.sized_columns import SizedColumns

_DIGITS = 14
_PLAIN_NUMBER = re.compile(r"-?[\d.,]*\d[\d.,]*(?:[eE][-+]?\d+)?")
_IN_DOUBT = "schedule.either_way"


class OwnColumn(NamedTuple):
    field: str | None
    header: str
    cells: Objects


def own_columns(results: Results, voice: Voice, sized: SizedColumns | None = None) -> list[OwnColumn]:
    """A field that only an option or a proposal gave comes last, before any questions that are still open."""
    schedule = results.schedule
    read, changed = (sized.columns, sized.changed) if sized else (as_read(schedule.columns), {})
    headers = [str(header) for header in schedule.original.columns]
    cells = [schedule.original.iloc[:, at].to_numpy(dtype=object, copy=True) for at in range(len(headers))]
    schedule.drawn.restate(cells, read.numbers, changed)
    places = dict(schedule.headers)
    identities = {"id": schedule.ids, "case": schedule.cases, "code": np.asarray(schedule.codes, dtype=object)}
    words = {name: np.asarray(column, dtype=object) for name, column in read.words.items()}
    codes = [*results.codes.values(), results.library.common]
    spellings = {code.id: Headers(code.fields) for code in codes}
    for name, values in {**identities, **read.numbers, **words, **read.lines}.items():
        if name not in places:
            if name not in ("id", "code") and pd.isna(values).all():
                continue
            places[name] = len(headers)
            headers.append(name)
            cells.append(np.full(len(schedule), None, dtype=object))
        code, at = next(code for code in codes if name in code.fields), places[name]
        field, seen = code.fields[name], schedule.seen_as(name)
        inches = read.inches.get(name, np.zeros(len(schedule), dtype=bool))
        unit = seen.unit if seen and seen.unit else _usual_unit(field, values, inches)
        if name in changed:
            cells[at][changed[name]] = None
        cells[at] = _mended(field, cells[at], values, inches, unit, voice)
        alone = bound_alone(headers[at], name, spellings[code.id])
        if not alone or (alone.unit != unit and name not in IDENTITY):
            kept = headers[at] if alone and not alone.stated else name
            headers[at] = f"{kept} [{unit.symbol(voice.lang)}]" if unit.name else kept
    _keep_invalid(results, cells[places["code"]])
    fields = {at: name for name, at in places.items()}
    own = [OwnColumn(fields.get(at), header, cells[at]) for at, header in enumerate(headers) if header != UNANSWERED]
    questions = open_questions(schedule)
    return own if questions is None else [*own, OwnColumn(None, UNANSWERED, questions)]


def _usual_unit(field: Field, values: Array, inches: Mask) -> Unit:
    """Of a column that the user did not have."""
    all_in_inches = inches.any() and inches[~pd.isna(values)].all()
    return shown_unit(field.unit.dimension, "us") if all_in_inches else field.unit


def _mended(field: Field, cells: Objects, values: Array, inches: Mask, unit: Unit, voice: Voice) -> Objects:
    if field.type in ("number", "count"):
        return _as_numbers(cells, values, inches, unit, voice)
    if field.type == "lines":
        return _lines(cells, values, unit)
    unset = _blank(cells) & ~pd.isna(values)
    answers = voice.show(True), voice.show(False)
    cells[unset] = np.where(values[unset], *answers) if field.type == "yes/no" else values[unset]
    return cells


def _blank(cells: Objects) -> Mask:
    codes, distinct = pd.factorize(cells)
    return np.array([*(not text_of(cell) for cell in distinct), True])[codes]


def _readings(cell: object) -> list[float]:
    """What a bare number may mean, with either decimal mark."""
    text = re.sub(r"\s", "", text_of(cell)).replace("−", "-")
    found = []
    if _PLAIN_NUMBER.fullmatch(text):
        for spelt in (text.replace(",", ""), text.replace(".", "").replace(",", ".")):
            with suppress(ValueError):
                found.append(float(spelt))
    return found


def _reading(cell: object, value: float, unit: Unit) -> float | None:
    return next((number for number in _readings(cell) if math.isclose(number * unit.size, value)), None)


def _as_numbers(cells: Objects, values: Floats, inches: Mask, unit: Unit, voice: Voice) -> Objects:
    """Numbers in place of their text, so that Excel can sort them and no decimal mark is in doubt."""
    pairs = pd.factorize(cells)[0].astype(np.int64) * (len(cells) + 1) + pd.factorize(values)[0]
    _, firsts, places = np.unique(pairs, return_index=True, return_inverse=True)

    def mended(row: int) -> object:
        cell, value = cells[row], float(values[row])
        text = "" if cell is None else text_of(cell)
        if math.isnan(value):
            return cell
        if (number := _reading(cell, value, unit)) is not None:
            return number
        if text and not (_readings(cell) or is_either_way(text, ",") or is_either_way(text, ".")):
            return cell  # a word, a fraction, or a number with its own unit
        if inches[row] == unit.imperial:
            return float(f"{value / unit.size:.{_DIGITS}g}")
        other = shown_unit(unit.dimension, "us" if inches[row] else "si")
        return f"{number_text(value / other.size, voice)} {other.symbol()}"

    return objects([mended(row) for row in firsts.tolist()])[places]


def number_text(value: float, voice: Voice) -> str:
    """With a fourth decimal where three could be taken for a thousand."""
    text = np.format_float_positional(value, _DIGITS + 1, fractional=False, trim="-").replace(".", voice.decimal_mark)
    return f"{text}0" if is_either_way(text, voice.decimal_mark) else text


def _lines(cells: Objects, values: Objects, unit: Unit) -> Objects:
    """A group is kept as typed where that says what was read, and is otherwise written out in the header's unit."""
    mended: dict[object, object] = {}
    for row in np.flatnonzero(~pd.isna(values)).tolist():
        key = (cells[row], values[row])
        if key not in mended:
            typed = "" if cells[row] is None else text_of(cells[row])
            written = values[row].written(lambda length: number_text(length / unit.size, Voice()))
            mended[key] = cells[row] if re.findall(r"[^\s|]+", typed) == re.findall(r"[^\s|]+", written) else written
        cells[row] = mended[key]
    return cells


def _keep_invalid(results: Results, codes: Objects) -> None:
    """Shifted cells, a load with no joint and a number in doubt would look sound here, so their code is queried."""
    for row, problems in results.schedule.problems.items():
        if any(
            found.field in (None, "id") or found.cell == SET or found.message.key == _IN_DOUBT for found in problems
        ):
            codes[row] = f"{codes[row] if isinstance(codes[row], str) else ''} ?".strip()
