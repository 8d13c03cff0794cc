"""Binding the columns of a table to the fields of a code, or refusing a header that is in doubt."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...basics.errors import WeldcodeError
from ...basics.messages import Message, message
from ...basics.units import FORCE, RATIO, UNIT_SYSTEMS, Unit, shown_unit, units_of
from ...library.model import Field
from ..notation.numbers import spelt_unit, symbols
from ..notation.vocabulary import any_of
from .answers import IGNORE, IGNORED, Answer, one_line, to_type
from .headers import FORCE_OR_YIELD, Headers, Match, bare_name, group_units, is_numeric, lone_unit, parted, scale_in

_UNITS_OFFERED = 4
_LABELS = ("id", "case")
_GROUP_LOADS = {"Mx", "My", "Mz", "at_x", "at_y", "at_z"}


@dataclass(frozen=True)
class Heading:
    """The header of one column, which may take several rows."""

    cell: str
    name: str
    above: str = ""  # a header over several columns
    unit: str = ""  # from a row of units
    label: str = ""  # the shortest way in which `--column` can name it: its header, or `K:K`
    answer: Answer | None = None
    extreme: str = ""  # "max" or "min" of the load that `bare`, under `group`, names
    bare: str = ""
    group: str = ""
    over: str = ""  # what stands over it, though that may be no part of the header
    maybe_symbol: bool = False  # its `unit` may be the symbol of its field
    no_field: bool = False  # its cells show that it is not the field whose name it has

    @property
    def text(self) -> str:
        return f"{self.name}, {self.unit}" if self.unit else self.name

    @property
    def ignored(self) -> bool:
        return bool(self.answer and not self.answer.field)

    def match(self, headers: Headers) -> Match | None:
        if self.answer:
            return Match((name,)) if (name := self.answer.field) and name in headers.fields else None
        if self.no_field:
            return None
        if self.extreme:
            return headers.match(self.bare)
        whole = headers.match(f"{self.above} {self.name}") if self.above else None
        return whole if whole and (not whole.unit or lone_unit(whole.unit)) else headers.match(self.name)


@dataclass(frozen=True)
class Bound:
    place: int
    field: Field
    stated: Unit | None  # the unit that the header names

    @property
    def unit(self) -> Unit:
        return self.stated or self.field.unit


def answered(headings: Sequence[Heading], headers: Headers) -> list[Heading]:
    """With their labels, and the user's answers. A header that is no field may be named without its unit."""
    keys = [(one_line(one.text), one_line(f"{one.above} {one.text}")) for one in headings]
    uses, found = Counter(key for own in keys for key in set(own)), []
    for one, own in zip(headings, keys, strict=True):
        label = next((key for key in own if one.name and uses[key] == 1), one.label)
        bare = [] if not headers.answers or one.match(headers) or bare_name(one.name) in uses else [bare_name(one.name)]
        answers = (headers.answers[key] for key in (label, *own[::-1], *bare) if key in headers.answers)
        said = Answer(label, None) if one.name.endswith(IGNORED) else None
        found.append(replace(one, label=label, answer=next(answers, said)))
    return found


def _hint(heading: Heading, *answers: str) -> Message | str:
    """The options that would settle a refusal. A header that `--set` gave has none."""
    options = " / ".join(to_type(heading.label, answer) for answer in answers)
    return message("schedule.or_give", options=options) if heading.label else ""


def unit_hint(heading: Heading, field: Field) -> Message | str:
    """An option for each likely unit."""
    usual = [field.unit, *(shown_unit(field.unit.dimension, system) for system in UNIT_SYSTEMS)]
    names = [*dict.fromkeys(unit.name or "-" for unit in usual)][:_UNITS_OFFERED]
    return _hint(heading, *(f"{field.name} [{name}]" for name in names), IGNORE)


def scale_hint(heading: Heading, field: Field, text: str) -> Message | str:
    """Only a unit that takes the scale in is offered: tf for `kgf×10³`."""
    scale = scale_in(text) or ""
    unit = next(filter(None, map(lone_unit, reversed(re.split(r"[\s,]+", text.replace(scale, " "))))), None)
    if unit and re.search(rf"(?i)(?:10\^?[³3]|1000|1e\+?3|{any_of('thousands')})$", scale):
        for other in units_of(field.unit.dimension):
            if other.dimension == unit.dimension and math.isclose(other.size, 1000 * unit.size):
                return _hint(heading, f"{field.name} [{other.name}]")
    return ""


def bind(headings: Sequence[Heading], headers: Headers) -> dict[str, Bound]:
    matches = {place: found for place, heading in enumerate(headings) if (found := heading.match(headers))}
    others = {found.names[0] for found in matches.values() if len(found.names) == 1}
    bound: dict[str, Bound] = {}
    for place, found in matches.items():
        heading, names = headings[place], found.names
        unit = _stated_unit(heading, found, [headers.fields[name] for name in names])
        if unit:
            names = tuple(name for name in names if headers.fields[name].unit.dimension == unit.dimension)
        if names == FORCE_OR_YIELD:
            names = _force_or_yield(heading, headings, others)
        if len(names) > 1:
            raise WeldcodeError(
                "schedule.header_in_doubt",
                cell=heading.cell,
                header=heading.text,
                fields=names,
                hint=_hint(heading, *names),
            )
        if earlier := bound.get(names[0]):
            first = headings[earlier.place]
            if {first.extreme, heading.extreme} == {"max", "min"}:  # they are to be two load cases
                continue
            old, new = (headers.rank(names[0], one.name) for one in (first, heading))
            old, new = (-1 if one.answer else rank for one, rank in ((first, old), (heading, new)))
            if names[0] in _LABELS and old != new:  # a second label changes no number, and is carried as unused
                bound[names[0]] = earlier if old < new else Bound(place, earlier.field, unit)
                continue
            both = {"first": first.text, "first_cell": first.cell, "second": heading.text, "second_cell": heading.cell}
            options = " / ".join(to_type(one.label, IGNORE) for one in (first, heading))
            hint = message("schedule.or_give", options=options) if heading.label else ""
            raise WeldcodeError("schedule.two_columns", field=names[0], hint=hint, **both)
        bound[names[0]] = Bound(place, headers.fields[names[0]], unit)
    return bound


def bound_alone(header: str, name: str, headers: Headers) -> Bound | None:
    """None if the header names this field only with the help of its neighbours, or of a header above it."""
    try:
        return bind([Heading("", header)], headers).get(name)
    except WeldcodeError:
        return None


def _stated_unit(heading: Heading, found: Match, fields: list[Field]) -> Unit | None:
    dimensions = {field.unit.dimension for field in fields if is_numeric(field)}
    below = heading.unit if dimensions and not (heading.maybe_symbol and found.unit) else ""
    written = [text for text in (found.unit, below) if text]
    if heading.answer and heading.answer.unit is not None:
        written = [heading.answer.unit or "-"]
    elif heading.answer and dimensions - {RATIO}:
        written += filter(None, [parted(heading.name)[1]])
    units = [lone_unit(text) or (spelt_unit(text) if dimensions == {FORCE} else None) for text in written]
    where = {
        "cell": heading.cell,
        "header": heading.text,
        "field": fields[0].name,
        "hint": unit_hint(heading, fields[0]),
    }
    if (found.maybe_symbol or (heading.maybe_symbol and below)) and not (heading.answer and heading.answer.unit):
        options = (f"{fields[0].name} [{name}]" for name in (fields[0].unit.name, written[0]))
        raise WeldcodeError("schedule.symbol_or_unit", unit=written[0], **where | {"hint": _hint(heading, *options)})
    for text, unit in zip(written, units, strict=True):
        if scale := scale_in(text):
            hint = scale_hint(heading, fields[0], text)
            raise WeldcodeError("schedule.scaled", title=text, unit=scale, **where | {"hint": hint})
        if unit is None or unit.dimension not in dimensions:
            known = [symbols(unit) for unit in units_of(fields[0].unit.dimension) if unit.name]
            key = "header_takes_no_unit" if not known else "header_wrong_unit" if unit else "header_unknown_unit"
            # With a unit of another kind it is hardly that field; and "per side" or "total" must not be dropped.
            where |= {"hint": _hint(heading, IGNORE)}
            raise WeldcodeError(f"schedule.{key}", unit=text, units=known, **where)
    if len(set(units)) > 1:
        raise WeldcodeError("schedule.header_two_units", **where)
    if units or not dimensions - {RATIO}:
        return units[0] if units else None
    shared = group_units(heading.group if heading.extreme else heading.above)
    fitting = {unit for unit in shared if unit and unit.dimension in dimensions}
    # Under "Forces, tf" a moment is hardly in kN·m.
    foreign = any(unit is None or (fields[0].essential and unit != shown_unit(unit.dimension)) for unit in shared)
    if len(fitting) > 1 or (foreign and not fitting):
        raise WeldcodeError("schedule.group_unit", above=heading.above, **where)
    return next(iter(fitting), None)


def _force_or_yield(heading: Heading, headings: Sequence[Heading], others: set[str]) -> tuple[str, ...]:
    """`Fy` with no unit is a force, except beside `fu` with no `Fx` or `Fz`."""
    beside_fu = any(re.match(r"fu(?![^\W_])", other.name, re.IGNORECASE) for other in headings)
    if not beside_fu or others & {"Fx", "Fz", "yield1"}:
        return FORCE_OR_YIELD[:1]
    # Taken for a strength, the only force on a group would be lost.
    if others & _GROUP_LOADS or (others & {"lines", "shape"} and "N" not in others):
        raise WeldcodeError(
            "schedule.force_or_yield", cell=heading.cell, header=heading.text, hint=_hint(heading, *FORCE_OR_YIELD)
        )
    return FORCE_OR_YIELD[1:]
