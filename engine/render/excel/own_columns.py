"""The user's columns, mended so that they mean the same without the rest of their file and the command's options."""

import math
import re
from contextlib import suppress

import numpy as np
import pandas as pd

from ...basics.arrays import Floats, Mask, Objects
from ...basics.units import Unit, units_of
from ...evaluation.results import Results
from ...library.model import Field
from ...schedule.accounting.open_questions import UNANSWERED, open_questions
from ...schedule.cells.filling import IDENTITY
from ...schedule.columns.binding import bound_alone
from ...schedule.columns.headers import Headers
from ...schedule.grid import objects, text_of
from ...schedule.model import SET
from ...schedule.notation.numbers import is_either_way

_CELLS_TRIED = 50
_PLAIN_NUMBER = re.compile(r"-?[\d.,]*\d[\d.,]*(?:[eE][-+]?\d+)?")
_IN_DOUBT = "schedule.either_way"


def own_columns(results: Results) -> list[tuple[str | None, str, Objects]]:
    """The field, header and cells of each; a field that only an option gave comes last."""
    schedule, read = results.schedule, results.schedule.columns
    headers = [str(header) for header in schedule.original.columns]
    cells = [schedule.original.iloc[:, at].to_numpy(dtype=object, copy=True) for at in range(len(headers))]
    places = dict(schedule.headers)
    identities = {"id": schedule.ids, "case": schedule.cases, "code": np.asarray(schedule.codes, dtype=object)}
    words = {name: np.asarray(column, dtype=object) for name, column in read.words.items()}
    known = {**identities, **read.numbers, **words, **read.lines}
    codes = [*results.codes.values(), results.library.common]
    spellings = {code.id: Headers(code.fields) for code in codes}
    for name, values in known.items():
        if name not in places:
            if name not in ("id", "code") and pd.isna(values).all():
                continue
            places[name] = len(headers)
            headers.append(name)
            cells.append(np.full(len(schedule), None, dtype=object))
        code, at = next(code for code in codes if name in code.fields), places[name]
        field, bound = code.fields[name], bound_alone(headers[at], name, spellings[code.id])
        stated = bound.unit if bound else None
        inches = read.inches.get(name, np.zeros(len(schedule), dtype=bool))
        unit = stated or field.unit
        if field.type in ("number", "count"):
            unit = _unit_in_force(cells[at], values, inches, unit)
            cells[at] = _as_numbers(cells[at], values, inches, unit)
        elif field.type == "lines":
            unit, cells[at] = _lines(cells[at], values, unit)
        else:
            unset = _blank(cells[at]) & ~pd.isna(values)
            cells[at][unset] = np.where(values[unset], "yes", "no") if field.type == "yes/no" else values[unset]
        if unit != stated and not (name in IDENTITY and stated):
            headers[at] = _header(field, unit)
    _keep_invalid(results, cells[places["code"]])
    fields = {at: name for name, at in places.items()}
    own = [(fields.get(at), header, cells[at]) for at, header in enumerate(headers) if header != UNANSWERED]
    questions = open_questions(schedule)
    return own if questions is None else [*own, (None, UNANSWERED, questions)]


def _header(field: Field, unit: Unit) -> str:
    return f"{field.name} [{unit.symbol()}]" if unit.name else field.name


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


def _unit_in_force(cells: Objects, values: Floats, inches: Mask, stated: Unit) -> Unit:
    """The unit that bare numbers were read in, which a header above several columns may have given."""
    rows = np.flatnonzero(~np.isnan(values) & ~_blank(cells))
    rows = rows[np.unique(pd.factorize(cells[rows])[0], return_index=True)[1]].tolist()
    bare = (row for row in rows if not re.search(r"[^\d\s.,/eE+−¼-¾⅐-⅞-]", text_of(cells[row])))
    tried = [row for row, _ in zip(bare, range(_CELLS_TRIED), strict=False)]

    def fits(unit: Unit, row: int) -> bool:
        if _readings(cells[row]):
            return _reading(cells[row], values[row], unit) is not None
        return bool(unit.imperial == inches[row])  # a fraction

    return next((unit for unit in (stated, *units_of(stated.dimension)) if all(fits(unit, at) for at in tried)), stated)


def _as_numbers(cells: Objects, values: Floats, inches: Mask, unit: Unit) -> Objects:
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
            return float(f"{value / unit.size:.15g}")
        other = next(other for other in units_of(unit.dimension) if other.imperial == inches[row])
        return f"{_unambiguous(value / other.size)} {other.symbol()}"

    return objects([mended(row) for row in firsts.tolist()])[places]


def _unambiguous(number: float) -> str:
    text = f"{number:.15g}"
    return f"{text}0" if is_either_way(text, ".") else text


def _lines(cells: Objects, values: Objects, stated: Unit) -> tuple[Unit, Objects]:
    """A group is kept as typed where that says what was read, and is otherwise written out in the header's unit."""
    mended: dict[object, object] = {}
    for row in np.flatnonzero(~pd.isna(values)).tolist():
        key = (cells[row], values[row])
        if key not in mended:
            typed = "" if cells[row] is None else text_of(cells[row])
            written = values[row].written(lambda length: _unambiguous(length / stated.size))
            mended[key] = cells[row] if re.findall(r"[^\s|]+", typed) == re.findall(r"[^\s|]+", written) else written
        cells[row] = mended[key]
    return stated, cells


def _keep_invalid(results: Results, codes: Objects) -> None:
    """Shifted cells, a load with no joint and a number in doubt would look sound here, so their code is queried."""
    for row, problems in results.schedule.problems.items():
        if any(
            found.field in (None, "id") or found.cell == SET or found.message.key == _IN_DOUBT for found in problems
        ):
            codes[row] = f"{codes[row] if isinstance(codes[row], str) else ''} ?".strip()
