"""Numbers outside the table that bear on its joints, and sizes inside it that no joint has."""

import re
from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd

from ...basics.arrays import Mask
from ...basics.messages import message
from ...basics.units import Amount
from ...language.tree import Constant, Number
from ...library.model import Code
from ..cells.filling import Group
from ..columns.answers import IGNORE, to_type
from ..columns.headers import FORCE_OR_YIELD, Headers
from ..columns.roles import is_factor
from ..doubts import Doubts
from ..finding.figures import names_a_load
from ..finding.prose import has_factor, loads_named, says_factored, says_per_part, says_service
from ..finding.table import Table, shortened
from ..model import Columns
from ..notation.vocabulary import alternatives

_CELLS_NAMED = 10
_STATED = re.compile(
    r"((?:[^\W\d][\w.]*[ ]+){0,3}[^\W\d]\w*)\s*([=:]?)\s*(?<![\w.,])([-+±−]?\d+(?:[.,]\d+)?)(?![.,]?\d)"
)
_OWN_UNIT = re.compile(r"[\d.,]+ ?[^\d\s.,]+")


def ask_about_remarks(table: Table, group: Group, code: Code, columns: Columns, doubts: Doubts) -> None:
    """A title such as "γc = 0.9" is not read, so it must not be passed over."""
    everywhere = group.among(np.ones(len(table), dtype=bool))
    reads = {field.name for field in code.read_fields()}
    for remark in (one for one in table.remarks if not one.ignored):
        where = {"where": remark.where, "text": remark.label, "ignore": to_type(remark.label, IGNORE)}
        if remark.whole_sheet:
            doubts.hold(remark.label, message("schedule.sheet_aside", **where), everywhere)
            continue
        if not remark.on_cover and says_per_part(remark.text):
            doubts.hold(remark.label, message("schedule.loads_per_part", **where), everywhere)
        if not remark.on_cover and says_service(remark.text) and says_factored(remark.text):
            blank = everywhere & pd.isna(columns.words.get("load_level", np.nan))
            doubts.hold(remark.label, message("schedule.level_aside", **where), blank)
        if not re.search(r"\d", remark.text):
            continue
        stated = dict(_stated(remark.text, group.headers, remark.on_cover))
        unread = [name for name in stated if group.headers.fields[name].essential and name not in reads]
        for name, number in stated.items():
            if name in unread or _is_assumed(code, name, _size(number)):
                continue
            blank = everywhere & ~_is_given(name, columns)
            doubts.hold_if_blank(name, message("schedule.stated_aside", field=name, number=number, **where), blank)
        others = set(loads_named(remark.text, group.headers)) - {
            _size(number) for name, number in stated.items() if is_factor(group.headers.fields[name])
        }
        has_load = not remark.on_cover and (names_a_load(remark.text) or others)
        factor_stated = any(is_factor(group.headers.fields[name]) for name in stated)
        if (
            (remark.stray_number and not stated)
            or has_load
            or unread
            or (has_factor(remark.text) and not factor_stated)
        ):
            doubts.hold(remark.label, message("schedule.number_aside", **where), everywhere)


def _size(number: str) -> float:
    return float(number.lstrip("-+±−").replace(",", "."))


def _is_given(name: str, columns: Columns) -> Mask:
    """In its own column; or, of a material's strength, by the material's name."""
    named = [other for names in alternatives() if name in names[1:] for other in names[:1] if other in columns.words]
    given = [~pd.isna(columns.words[other]) for other in named]
    found: Mask = np.logical_or.reduce([~np.isnan(columns.numbers.get(name, np.full(columns.size, np.nan))), *given])
    return found


def _is_assumed(code: Code, name: str, number: float) -> bool:
    """Whether the rules take this very factor for a blank, whatever the joint."""
    clauses = [clause for clause in code.quantities[name].clauses if clause.outcome != "given"]
    match [clause.formula for clause in clauses] if is_factor(code.fields[name]) else []:
        case [Number() as constant]:
            return constant.value == number
        case [Constant(owner, column)] if owner in code.tables:
            return code.tables[owner].entries[0].cells[column].value == number
    return False


def _stated(text: str, headers: Headers, on_cover: bool) -> Iterator[tuple[str, str]]:
    """The fields that a text gives a number for. Without an equals sign, only a factor's name is taken for one."""
    for phrase, sign, number in _STATED.findall(text):
        words = phrase.split()
        for found in filter(None, (headers.match(" ".join(words[start:])) for start in range(len(words)))):
            is_strength = found.names == FORCE_OR_YIELD and re.search(
                rf"{re.escape(number)} ?(?:ksi|psi|MPa|МПа|N/mm)", text
            )
            field = headers.fields[found.names[-1 if is_strength else 0]]
            if is_factor(field) or (sign == "=" and not on_cover and field.type in ("number", "count")):
                yield field.name, number
            break


def ask_about_sizes(
    table: Table, group: Group, columns: Columns, cell: Callable[[int, str], str | None], doubts: Doubts
) -> None:
    """The user vouches for a size by naming its unit, in the cell or in an answer."""
    for name, field in group.headers.fields.items():
        if field.believable is None or (values := columns.numbers.get(name)) is None:
            continue
        rows = group.among(~np.isnan(values) & ~field.believable.holds(values))
        if not rows.any() or (entry := group.bound.get(name)) is None:
            continue
        heading = table.headings[entry.place]
        rows &= table.columns[entry.place].filled & ~table.columns[entry.place].where(_OWN_UNIT.fullmatch)
        if rows.any() and not (heading.answer and heading.answer.unit is not None):
            found = np.flatnonzero(rows)
            question = message(
                "schedule.unbelievable",
                header=heading.label,
                cells=shortened([*dict.fromkeys(cell(row, name) for row in found[:_CELLS_NAMED].tolist())], len(found)),
                amount=Amount(float(values[found[0]]), field.unit.dimension),
                answer=to_type(heading.label, f"{name} [{entry.unit.name or '-'}]"),
            )
            doubts.hold(heading.label, question, rows)
