"""Choosing the sheet of joints, and joining the sheets of load cases to it."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ...basics import limits
from ...basics.errors import WeldcodeError
from ...basics.messages import Message, message
from ...basics.units import FORCE, MOMENT
from ...basics.words import fold
from ..columns.binding import Heading, bind
from ..columns.bookkeeping import is_bookkeeping, is_symbol, unit_of
from ..columns.headers import Headers, is_numeric, lone_unit
from ..columns.roles import is_load
from ..grid import Column, Sheet, refuse_large_sheet
from ..model import Problem
from .cutting import cover_remarks, cut_table
from .figures import figures, is_figure
from .layout import Layout, filled_rows, find_layout
from .load_cases import LoadCases
from .remarks import remark
from .table import Table, shortened
from .turned import fields_down, turned

_FEWEST_FIELDS = 3  # in a sheet that rivals a fuller one
_DESCRIBING = {"weld", "leg", "throat", "t1", "designation", "weld_size"}


def choose_table(
    file: str, sheets: Sequence[Sheet], wanted: str | None, headers: Headers, guides: Collection[Sheet]
) -> Table:
    """`guides` are a blank workbook's own sheets, which are read only if one is asked for."""
    sheets = upright(sheets, headers, guides)
    named = _named(file, sheets, wanted) if wanted and any(sheet.name for sheet in sheets) else None
    own = [sheet for sheet in sheets if sheet not in guides or sheet is named or len(sheets) == 1]
    layouts = {sheet: found for sheet in own if (found := find_layout(sheet, headers, prefix_of(sheet, sheets)))}
    if not layouts or (named is not None and named not in layouts):
        empty = not any(len(filled_rows(sheet)) for sheet in ([named] if named is not None else sheets))
        key = "empty" if empty else "one_column" if any(_is_unsplit(sheet, headers) for sheet in own) else "no_headers"
        raise WeldcodeError(f"schedule.{key}", file=file)
    filled = [sheet for sheet, layout in layouts.items() if filled_rows(sheet)[-1] > layout.last]
    shown = [sheet for sheet in filled if not sheet.hidden] or filled
    loads = [sheet for sheet in shown if _holds_loads(layouts[sheet], headers) and sheet is not named]
    rivals = [named] if named is not None else [sheet for sheet in shown if sheet not in loads] or loads
    if not rivals:
        raise WeldcodeError("schedule.no_rows", file=file)
    main = max(rivals, key=lambda sheet: len(layouts[sheet].fields))
    rivals = [sheet for sheet in rivals if sheet is main or _is_table(layouts[sheet])]
    if len(rivals) > 1:
        raise WeldcodeError("schedule.several_sheets", file=file, sheets=[sheet.name for sheet in rivals])
    loads = [sheet for sheet in loads if sheet is not main]
    if named is not None and any(_is_load(name, headers) for name in layouts[main].fields):
        loads = []
    used = [main, *loads]
    joints, *cases = (cut_table(sheet, layouts[sheet], headers, prefix_of(sheet, sheets)) for sheet in used)
    if not len(joints):
        raise WeldcodeError("schedule.no_rows", file=file)
    notices = []
    if left := [
        sheet.name
        for sheet in sheets
        if sheet not in used and len(filled_rows(sheet)) and not (sheet.hidden and sheet in guides)
    ]:
        notices.append(message("schedule.sheets_skipped", sheet=main.name, sheets=shortened(left)))
    if loads:
        notices.append(message("schedule.joined", sheet=main.name, sheets=[sheet.name for sheet in loads]))
        joints = _join(file, joints, _stack([_marked(one, headers) for one in cases], loads, headers), headers)
    covers = [sheet for sheet in own if sheet not in used and not sheet.hidden and not _is_table(layouts.get(sheet))]
    remarks = [*joints.remarks, *(note for sheet in covers for note in cover_remarks(sheet, headers))]
    if named is None:
        aside = [sheet for sheet in filled if sheet not in used and _adds_numbers(sheet, layouts[sheet], headers)]
        aside += [
            sheet
            for sheet in own
            if sheet not in (*used, *aside) and not (sheet in layouts and layouts[sheet].fields & {"id", *_DESCRIBING})
            if _has_numbers_by_marks(sheet, joints, headers)
        ]
        remarks += [replace(remark(sheet.name, f"{sheet.name}!", headers), whole_sheet=True) for sheet in aside]
    return replace(joints, notices=[*notices, *joints.notices], remarks=remarks)


def upright(sheets: Sequence[Sheet], headers: Headers, guides: Collection[Sheet]) -> Sequence[Sheet]:
    """With a joint to a row. Beside a real table, a sheet that names fields down a column is only a cover."""
    own = [sheet for sheet in sheets if sheet not in guides]
    down = {sheet: count for sheet in own if (count := fields_down(sheet, headers)) > _FEWEST_FIELDS}
    layouts = {sheet: find_layout(sheet, headers, "") for sheet in own if down}
    lying = [sheet for sheet, count in down.items() if not (found := layouts[sheet]) or count > 2 * len(found.fields)]
    if any(
        _is_table(found) and not _holds_loads(found, headers)
        for sheet, found in layouts.items()
        if found and sheet not in lying
    ):
        return sheets
    return [turned(sheet) if sheet in lying else sheet for sheet in sheets]


def _adds_numbers(sheet: Sheet, layout: Layout, headers: Headers) -> bool:
    """Whether a sheet that is not read gives numbers for joints that it does not describe."""
    if "id" not in layout.fields or layout.fields & _DESCRIBING:
        return False
    rows = (filled := filled_rows(sheet))[filled > layout.last]
    return any(
        figures(column.take(rows)).any()
        for one, column in zip(layout.headings, sheet.columns, strict=True)
        if (
            is_numeric(headers.fields[found.names[0]])
            if (found := one.match(headers))
            else one.name and not is_bookkeeping(one)
        )
    )


def _has_numbers_by_marks(sheet: Sheet, joints: Table, headers: Headers) -> bool:
    """The same of a sheet that is known only by the joints' marks, down a column or along a row."""
    entry = bind(joints.headings, headers).get("id")
    marks = (
        {fold(text) for text in joints.columns[entry.place].texts if text and not is_figure(text)} if entry else set()
    )
    if not marks or not sheet.columns:
        return False
    for side in (sheet, turned(sheet)) if len(sheet) <= limits.SCHEDULE_COLUMNS else (sheet,):
        marked = [column.where(lambda text: fold(text) in marks) for column in side.columns]
        rows = np.flatnonzero(np.logical_or.reduce(marked) if marked else [])
        for column in side.columns if len(rows) else ():
            above = (column.text(row) for row in reversed(range(rows[0])))
            header = next((text for text in above if text and not is_figure(text) and not lone_unit(text)), "")
            if header and figures(column.take(rows)).any() and not is_bookkeeping(Heading("", header)):
                return True
    return False


def _marked(loads: Table, headers: Headers) -> Table:
    return LoadCases(loads, {entry.place: entry.field for entry in bind(loads.headings, headers).values()}).marked()


def _is_table(layout: Layout | None) -> bool:
    return layout is not None and len(layout.fields) >= _FEWEST_FIELDS


def _is_unsplit(sheet: Sheet, headers: Headers) -> bool:
    """Excel puts each line in one cell when a text file's separator is not that of its locale."""
    rows = filled_rows(sheet)
    return len(rows) > 0 and headers.count(re.split(r"[,;\t]", sheet.row(rows[0])[0])[:100]) >= _FEWEST_FIELDS


def prefix_of(sheet: Sheet, sheets: Sequence[Sheet]) -> str:
    return f"{sheet.name}!" if sum(bool(other.columns) for other in sheets) > 1 else ""


def _named(file: str, sheets: Sequence[Sheet], wanted: str) -> Sheet:
    found = [sheet for sheet in sheets if sheet.name == wanted] or [s for s in sheets if fold(s.name) == fold(wanted)]
    if len(found) != 1:
        raise WeldcodeError("schedule.no_such_sheet", file=file, sheet=wanted, sheets=[sheet.name for sheet in sheets])
    return found[0]


def _is_load(name: str, headers: Headers) -> bool:
    return is_load(headers.fields[name])


def _may_be_load(heading: Heading, has_cases: bool) -> bool:
    unit = unit_of(heading)
    is_like_one = has_cases or is_symbol(heading) or (unit is not None and unit.dimension in (FORCE, MOMENT))
    return is_like_one and not is_bookkeeping(heading)


def _holds_loads(layout: Layout, headers: Headers) -> bool:
    """A sheet of load cases names joints and loads, but neither the kind of weld nor its size."""
    describes = layout.fields & _DESCRIBING
    unread = [one for one in layout.headings if one.name and not one.match(headers)]
    strays = "id" in layout.fields and any(_may_be_load(one, "case" in layout.fields) for one in unread)
    return not describes and (strays or any(_is_load(name, headers) for name in layout.fields))


def _stack(tables: list[Table], sheets: list[Sheet], headers: Headers) -> Table:
    """Sheets of loads as one table. With several, a sheet that names no case is a case itself."""
    first, titles = tables[0], [[(one.text, one.above) for one in table.headings] for table in tables]
    if len(tables) == 1:
        return first
    if any(other != titles[0] for other in titles):
        raise WeldcodeError("schedule.load_sheets_differ", sheets=[sheet.name for sheet in sheets])
    headings = list(first.headings)
    columns = [Column.stacked(parts) for parts in zip(*(table.columns for table in tables), strict=True)]
    if "case" not in bind(headings, headers):
        headings.append(Heading("", "case", label="case"))
        columns.append(Column.stacked([Column.repeating(s.name, len(t)) for s, t in zip(sheets, tables, strict=True)]))
    starts = np.cumsum([0, *map(len, tables)])

    def address(row: int, column: int) -> str | None:
        nth = int(starts.searchsorted(row, side="right")) - 1
        return tables[nth].address(row - starts[nth], column) if column < len(first.columns) else None

    notices: list[Message] = [notice for table in tables for notice in table.notices]
    remarks = [remark for table in tables for remark in table.remarks]
    return Table(headings, columns, np.concatenate([table.numbers for table in tables]), address, (), notices, remarks)


def _join(file: str, joints: Table, loads: Table, headers: Headers) -> Table:
    """A row for each load case, in the order of the joints. No joint and no load is left out."""
    own, other = bind(joints.headings, headers), bind(loads.headings, headers)
    key = other.get("id") or other.get("joint")  # frame programs head the mark "Joint"
    if "id" not in own or key is None:
        raise WeldcodeError("schedule.join_needs_id", file=file)
    id_place = own["id"].place
    marks, wanted = joints.columns[id_place], loads.columns[key.place]
    joint_texts, load_texts = marks.texts[marks.codes], wanted.texts[wanted.codes]
    if not set(wanted.texts) <= set(marks.texts) and len(set(map(fold, marks.texts))) == len(set(marks.texts)):
        joint_texts, load_texts = (np.array([*map(fold, c.texts)], dtype=object)[c.codes] for c in (marks, wanted))
    left = pd.DataFrame({"id": joint_texts, "joint": np.arange(len(joints))})
    right = pd.DataFrame({"id": load_texts, "load": np.arange(len(loads))})
    twice = left["id"][left["id"].duplicated() & marks.filled]
    if len(twice):
        raise WeldcodeError("schedule.join_repeated_id", cell=joints.address(int(twice.index[0]), id_place))
    left.loc[~marks.filled, "id"] = "\n"  # a blank mark joins nothing
    pairs = left.merge(right, on="id", how="outer").sort_values(["joint", "load"])
    joint_rows, load_rows = (pairs[name].fillna(-1).to_numpy(dtype=np.intp) for name in ("joint", "load"))

    # A column that the joints' sheet has but leaves empty gives way to the one beside the loads.
    empty = {own[name].place for name in own.keys() & other.keys() if not joints.columns[own[name].place].filled.any()}
    if both := [name for name in own if name in other and own[name].place not in empty and other[name] is not key]:
        cells = [table.headings[found[both[0]].place].cell for table, found in ((joints, own), (loads, other))]
        raise WeldcodeError("schedule.join_overlap", field=both[0], cells=cells)
    sources = [(joints, joint_rows, place) for place in range(len(joints.columns)) if place not in empty - {id_place}]
    sources += [(loads, load_rows, place) for place in range(len(loads.columns)) if place != key.place]
    refuse_large_sheet(file, len(pairs), len(sources))
    ids = Column.stacked([marks, wanted]).take(np.where(joint_rows < 0, len(joints) + load_rows, joint_rows))
    strays = np.flatnonzero(joint_rows < 0)

    def address(row: int, column: int) -> str | None:
        table, rows, place = sources[column]
        return table.address(int(rows[row]), place) if rows[row] >= 0 else None

    def stray(nth: int) -> Problem:
        row = int(load_rows[strays[nth]])
        cause = "schedule.no_such_joint" if wanted.text(row) else "schedule.loads_without_mark"
        return Problem("id", loads.address(row, key.place), message(cause, text=wanted.text(row)))

    return Table(
        [table.headings[place] for table, _, place in sources],
        [
            ids if table is joints and place == id_place else table.columns[place].take(rows)
            for table, rows, place in sources
        ],
        np.where(joint_rows < 0, loads.numbers[load_rows], joints.numbers[joint_rows]),
        address,
        [(strays, stray)],
        [*joints.notices, *loads.notices],
        [*joints.remarks, *loads.remarks],
    )
