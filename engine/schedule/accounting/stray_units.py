"""A column's default unit holds only if nothing on the sheet names another."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...basics.arrays import Mask
from ...basics.errors import WeldcodeError
from ...basics.messages import message
from ...basics.units import AREA, FORCE, LENGTH, MOMENT, RATIO, STRESS, Dimension, Unit, find_unit, shown_unit, units_of
from ..cells.filling import Group
from ..columns.answers import IGNORE, to_type
from ..columns.binding import Bound, scale_hint, unit_hint
from ..columns.bookkeeping import among, is_result, words_of
from ..columns.headers import scale_in
from ..columns.roles import is_load
from ..doubts import Doubts
from ..finding.figures import figures, is_figure
from ..finding.table import Table
from ..model import Columns
from ..notation.numbers import symbols
from ..notation.vocabulary import any_of, is_one_of, quoted, spelt_units
from .open_questions import UNANSWERED

_MOST_CELLS, _MOST_NOTES = 50, 1000
_UNIT_HEADER = rf"(?<![^\W_]){any_of('unit_headers')}(?![^\W_])"
_WORD = re.compile(r"[^\W\d][\w/·*²³]*")
_TENS = re.compile(rf"(?:[,(\[]|\b{any_of('before_unit')}) ?(10+) ?({_WORD.pattern})")  # Forces, 10 kN
# Under "forces in tf" a moment is hardly in kN·m.
_FOLLOWS = {MOMENT: FORCE, AREA: LENGTH, AREA * LENGTH: LENGTH, AREA * AREA: LENGTH}


@dataclass(frozen=True)
class _Mention:
    text: str
    written: str
    dimension: Dimension
    unit: Unit | None  # None for one that is not known, or a multiple


def refuse_stray_units(table: Table, bound: dict[str, Bound]) -> None:
    everywhere = list(_on_the_sheet(table, {entry.place for entry in bound.values()}))
    bare = [entry for entry in bound.values() if not entry.stated and entry.unit.dimension != RATIO]
    for entry in bound.values():
        heading = table.headings[entry.place]
        if entry.unit.dimension == RATIO or (heading.answer and heading.answer.unit):
            continue  # a saved answer is held against the notes by `ask_about_other_units`
        own = [*_mentions(heading.above, True), *(_mentions(heading.name, True) if heading.answer else ())]
        for mention in [one for one in (*own, *everywhere) if one.dimension == RATIO or not entry.stated]:
            if _contradicts(mention, entry, [*own, *everywhere]) and table.columns[entry.place].filled.any():
                where = {"cell": heading.cell, "header": heading.text, "title": quoted(mention.text)}
                hint = unit_hint(heading, entry.field)
                if mention.unit and mention.dimension == entry.unit.dimension:
                    alike = [one for one in bare if one.unit == entry.unit] if mention in everywhere else [entry]
                    said, usual = (_options(table, alike, unit) for unit in (mention.unit, entry.unit))
                    hint = message("schedule.either_unit", options=said, others=usual)
                elif mention.dimension == RATIO and mention not in everywhere:
                    hint = scale_hint(heading, entry.field, mention.text)
                elif mention.dimension == RATIO:
                    hint = message("schedule.if_unscaled", options=_options(table, [entry], entry.unit))
                key = "schedule.scaled" if mention.dimension == RATIO else "schedule.unit_in_title"
                raise WeldcodeError(key, unit=mention.written, hint=hint, **where)


def ask_about_bare_loads(table: Table, group: Group, doubts: Doubts) -> None:
    """Beside `N, tf`, a `V` with no unit may be in tonnes too."""
    loads = [entry for entry in group.bound.values() if is_load(entry.field)]
    larger = [one for one in loads if one.stated and one.stated.size > one.field.unit.size]
    for entry in (entry for entry in loads if not entry.stated):
        kinds = (entry.unit.dimension, _FOLLOWS.get(entry.unit.dimension))
        if other := next((one for one in larger if one.unit.dimension in kinds), None):
            heading, column = table.headings[entry.place], table.columns[entry.place]
            hint = unit_hint(heading, entry.field)
            if other.unit.dimension == entry.unit.dimension:
                said, usual = (_options(table, [entry], unit) for unit in (other.unit, entry.unit))
                hint = message("schedule.either_unit", options=said, others=usual)
            rows = group.among(figures(column) & ~column.where(_WORD.search))
            where = {"cell": heading.cell, "header": heading.label, "other": table.headings[other.place].label}
            doubts.hold(heading.label, message("schedule.bare_load", hint=hint, **where), rows)


def ask_about_inch_loads(table: Table, group: Group, columns: Columns, doubts: Doubts) -> None:
    """In a row of inches, a load with no unit is hardly in kN. A metric row may have a plate or a leg in inches."""
    nowhere = np.zeros(len(table), dtype=bool)

    def has(dimension: Dimension, inches: bool) -> Mask:
        found = nowhere.copy()
        for name, numbers in columns.numbers.items():
            field = group.headers.fields.get(name)
            if field and field.unit.dimension == dimension and not is_load(field):
                found |= (numbers > 0) & (columns.inches.get(name, nowhere) == inches)
        return found

    loads = [entry for entry in group.bound.values() if is_load(entry.field)]
    if not columns.inches or any(one.stated and not one.stated.imperial for one in loads):
        return
    in_inches = (has(LENGTH, True) & ~has(LENGTH, False)) | columns.inches.get("length", nowhere)
    in_inches &= ~has(STRESS, False)
    named = {one.unit for remark in table.remarks for one in _mentions(remark.text, False, remark.on_cover)}
    for entry in (entry for entry in loads if not entry.stated and entry.unit not in named):
        heading, column = table.headings[entry.place], table.columns[entry.place]
        rows = group.among(in_inches & figures(column) & ~column.where(_WORD.search))
        units = [unit for unit in units_of(entry.unit.dimension) if unit.imperial and unit.name.startswith("k")]
        options = " / ".join(_options(table, [entry], unit) for unit in (*units, entry.unit))
        question = message("schedule.bare_beside_inches", cell=heading.cell, header=heading.label, options=options)
        doubts.hold(heading.label, question, rows)


def ask_about_other_units(table: Table, group: Group, doubts: Doubts) -> None:
    """A note that names a larger unit than a load's header does, or than an answer saved from another file."""
    loads = [entry for entry in group.bound.values() if is_load(entry.field) and entry.stated]
    for remark in (one for one in table.remarks if loads and not (one.ignored or one.on_cover)):
        mentions = list(_mentions(remark.text, False))
        for entry in (entry for entry in loads if entry.unit not in {one.unit for one in mentions}):
            heading = table.headings[entry.place]
            if heading.answer and heading.answer.unit and not heading.answer.saved:
                continue
            for one in mentions:
                is_larger = one.unit is None or (one.unit.size > entry.unit.size)
                is_anothers = any(other.unit == one.unit for other in loads)
                if one.dimension == entry.unit.dimension and is_larger and not is_anothers:
                    key = (
                        "schedule.against_answer"
                        if heading.answer and heading.answer.unit
                        else "schedule.against_header"
                    )
                    where = {"text": remark.label, "where": remark.where, "column": heading.label}
                    units = {"unit": one.written, "own": symbols(entry.unit)}
                    question = message(key, ignore=to_type(remark.label, IGNORE), **where, **units)
                    doubts.hold(remark.label, question, group.among(figures(table.columns[entry.place])))


def _options(table: Table, entries: list[Bound], unit: Unit) -> str:
    return " ".join(to_type(table.headings[one.place].label, f"{one.field.name} [{unit.name}]") for one in entries)


def _contradicts(mention: _Mention, entry: Bound, mentions: list[_Mention]) -> bool:
    if mention.dimension == RATIO:
        return is_load(entry.field)
    if mention.dimension == entry.unit.dimension:
        return mention.unit != entry.unit
    follows = _FOLLOWS.get(entry.unit.dimension) == mention.dimension and mention.unit != shown_unit(mention.dimension)
    return follows and not any(other.unit == entry.unit for other in mentions)


def _on_the_sheet(table: Table, taken: set[int]) -> Iterator[_Mention]:
    for remark in table.remarks:
        if not remark.ignored:
            yield from _mentions(remark.text, False, remark.on_cover)
    for place, (heading, column) in enumerate(zip(table.headings, table.columns, strict=True)):
        if heading.name == UNANSWERED or is_result(heading):
            continue
        if place in taken or heading.ignored or among(words_of(heading.name), "masses", "weights", "other_units"):
            continue
        if re.search(_UNIT_HEADER, heading.name, re.IGNORECASE) and not among(words_of(heading.name), "ends"):
            for text in column.texts[:_MOST_CELLS]:
                yield from _mentions(f"{heading.name}: {text}", True)
            continue
        # A title may stand in the row of headers, and a note on units in any cell.
        notes = [text for text in column.texts[:_MOST_NOTES] if text and not is_figure(text)]
        for text in dict.fromkeys(notes if any(map(is_figure, column.texts[:_MOST_CELLS])) else [heading.name, *notes]):
            alone = re.fullmatch(rf"[(\[]?(?:{any_of('before_unit')} )?([a-zа-я]{{2,6}}|т)[.)\]]?", text)
            if _is_measured(text) or (alone and _unit_in(alone[1])):
                yield from _mentions(text, bool(alone), True)


def _mentions(text: str, of_columns: bool, on_cover: bool = False) -> Iterator[_Mention]:
    """The units that a text declares. `of_columns` if all of it is about what columns hold."""
    for sentence in re.split(r"[;\n]|(?<=\w\w)\.\s+(?=[A-ZА-ЯІЇЄ\d])", re.sub(r"\b(т|кг)\. ?с\b", r"\1с", text)):
        start, measured, other = 0, of_columns, False
        scale, is_money = scale_in(sentence), among(words_of(sentence), "ends", "other_units")
        if (tens := _TENS.search(sentence)) and (of_columns or _is_measured(sentence[: tens.start(1)])):
            meant = _unit_in(tens[2])
            scale = tens[1] if meant and meant[0] in (FORCE, MOMENT) and (of_columns or tens[0][0] != ",") else scale
        if scale and (_is_measured(sentence) or not (on_cover or is_money)):
            yield _Mention(text, scale, RATIO, None)
        for found in _WORD.finditer(sentence):
            if not (meant := _unit_in(found[0])):
                continue
            before, after = sentence[: found.start()], sentence[found.end() :]
            subject = sentence[start : found.start()]
            if _is_measured(subject):
                measured, other = True, False
            elif among(words_of(subject[-100:]), "masses", "weights", "levels"):
                measured, other = False, True
            if _declares(found[0], before, after, measured, on_cover):
                start = found.end()
                yield from [] if other else [_Mention(text, found[0], *meant)]


def _is_measured(text: str) -> bool:
    return bool(re.search(rf"\b{any_of('measured')}", text, re.IGNORECASE))


def _unit_in(word: str) -> tuple[Dimension, Unit | None] | None:
    spelt = [name for pattern, name in spelt_units().items() if re.fullmatch(pattern, word.casefold())]
    if spelt == ["force"]:
        return FORCE, None
    unit = find_unit(spelt[0] if spelt else word)
    return (unit.dimension, unit) if unit and unit.name else None


def _declares(word: str, before: str, after: str, measured: bool, on_cover: bool) -> bool:
    """Not the unit of one figure, as of a 20 t crane, nor a word that only looks like a unit: "см. лист 3"."""
    if re.search(r"(?<![^\s(=\d.,/x×х+-])\d[\d.,]* ?$", before[-30:]) and not re.search(r"^\s*\d+[.)] $", before):
        return False
    if re.match(r"-\d", after):
        return False
    if on_cover and (not measured or re.match(r"[\s:=)\]]+\d", after)):
        return False
    closes = re.match(r"\.?\s*(?:[,;)\]]|$)", after)
    after_in = re.search(rf"\b{any_of('before_unit')}\s+$", before[-10:], re.IGNORECASE)
    marked = after_in or re.search(r"[,(\[:=–—-]\s*$", before[-10:])
    if after[:1] == "." and not closes and len(word) < 3 and not (after_in and len(word) > 1):
        return False
    if len(word) == 1:
        return bool(
            measured and (after_in or word in "kK" or is_one_of(word, "mass_units")) and (closes or after_in)
        ) or (not before.strip() and not after.strip() and is_one_of(word, "mass_units"))
    if is_one_of(word, "only_after_in"):
        return bool(measured and after_in)
    if is_one_of(word, "before_unit"):
        return bool(measured and closes)
    return bool(
        measured
        or (marked and not re.fullmatch("[A-Z]{2}", word))
        or word.islower()
        or not (before + after).strip()
        or len(word) > 3
    )
