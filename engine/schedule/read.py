"""Reading a schedule: a file or a DataFrame in, typed columns out."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

from ..basics.arrays import Objects
from ..basics.errors import WeldcodeError
from ..basics.messages import Message, message
from ..library.library import Library
from .accounting.open_questions import UNANSWERED, ask_again
from .accounting.shared_headers import refuse_bare_sizes, where_they_matter
from .accounting.stray_numbers import ask_about_remarks, ask_about_sizes
from .accounting.stray_units import (
    ask_about_bare_loads,
    ask_about_inch_loads,
    ask_about_other_units,
    refuse_stray_units,
)
from .accounting.told import all_headers, answers_of, refuse_idle_answers, saved_header, told_notices
from .accounting.unread_columns import UnreadColumns
from .accounting.vague_headers import ask_about_count, without_bookkeeping
from .cells.column import Elsewhere
from .cells.designations import bind_designations
from .cells.filling import IDENTITY, Filling, Group, faulty_rows
from .cells.supply import supply
from .columns.binding import Bound, bind
from .columns.headers import Headers
from .columns.roles import is_load
from .doubts import Doubts
from .finding.extremes import unfolded
from .finding.load_cases import LoadCases, ask_about_cases
from .finding.sheets import choose_table
from .finding.table import Table, shortened
from .grid import Column, Percent, WithUnit, objects
from .model import SET, ReadOptions, Schedule, ScheduleFile, categorical
from .notation.known_words import choices_of, flaw
from .notation.numbers import Marks, find_marks, is_either_way
from .notation.vocabulary import Spellings
from .opening.named_cells import open_frame
from .opening.open_file import load_file, open_sheets
from .opening.stamp import read_stamps
from .problems import Batch, Problems
from .seen import columns_seen

_FRAME_NAME = "DataFrame"
_DECIMAL_POINT = re.compile(r"\d\.(?:\d\d?|\d{4,})(?!\d)|\d{4}\.\d|(?<!\d)0\.\d")


def read_schedule(source: Path | ScheduleFile | pd.DataFrame, library: Library, options: ReadOptions) -> Schedule:
    """A file that cannot be read is a WeldcodeError; a cell that cannot be is a problem of its row."""
    try:
        return _read(source, library, options)
    except MemoryError:
        pass  # so that what the attempt held is freed first
    raise WeldcodeError("schedule.no_memory", file=_FRAME_NAME if isinstance(source, pd.DataFrame) else source.name)


def _read(source: Path | ScheduleFile | pd.DataFrame, library: Library, options: ReadOptions) -> Schedule:
    if options.decimal not in (None, ".", ","):
        raise WeldcodeError("schedule.wrong_decimal", mark=options.decimal)
    common = Headers(library.common.fields, answers_of(options, library))
    defaults = {_identity(header, common): text for header, text in options.defaults.items()}
    name, table, stamped_code = _open(source, options, common)
    named_code = options.code or defaults.get("code") or stamped_code
    default_code = library.code(named_code).id if named_code else None
    refuse_idle_answers(table, options)
    table = without_bookkeeping(table, common, defaults)
    in_use = _headers_in_use(table, common, default_code, options.force_code, library)
    seen = columns_seen(table.headings, table.columns, in_use)
    table = _in_load_cases(name, table, in_use)
    shared = bind(table.headings, common)

    code_column = None if options.force_code and default_code else shared.get("code")
    codes, code_problems = _codes(name, table, code_column, default_code, library)
    groups = _groups(table, codes, library, Group(None, np.flatnonzero(codes.codes < 0), common, shared))
    bind_designations(table, groups)
    marks, mark_notices = _marks(table, groups, options.decimal)
    filling = Filling(table, marks, other_codes_words(library))
    for group in groups:
        refuse_stray_units(table, group.bound)
        filling.read_cells(group)
    filling.read_defaults(groups, defaults)

    ids, id_problems = _names(table, shared.get("id"), defaults.get("id"))
    cases, case_problems = _names(table, shared.get("case"), defaults.get("case"))
    blank = np.flatnonzero(pd.isna(ids))
    ids[blank] = objects([*map(str, table.numbers[blank].tolist())])
    places = {field: entry.place for group in groups for field, entry in group.bound.items()}
    taken = {entry.place for group in groups for entry in group.bound.values()}
    taken |= {place for place, heading in enumerate(table.headings) if heading.name == UNANSWERED}
    bound_by_code = [group.bound for group in groups if group.code] + [shared]  # a row with no code has position -1
    columns, drawn, drawn_notices = supply(table, groups, filling, library)
    unread = [*filling.problems, *refuse_bare_sizes(table, groups, columns)]
    cell_problems, cell_notices = where_they_matter(unread, columns)
    cell_notices += drawn_notices
    from_defaults, positions = filling.from_defaults, codes.codes

    def cell(row: int, field: str) -> str | None:
        if (place := drawn.place(row, field)) is not None:
            return table.address(row, place)
        if field in from_defaults and from_defaults[field][row]:
            return SET
        entry = bound_by_code[positions[row]].get(field)
        return table.address(row, entry.place) if entry else None

    doubts = Doubts()
    UnreadColumns(table, groups, common, cache(lambda: all_headers(library)), options.force_code).ask(doubts)
    ask_about_cases(table, {e.place: e.field for group in groups for e in group.bound.values()}, from_defaults, doubts)
    for group in groups:
        ask_about_count(table, group, columns, doubts)
        ask_about_bare_loads(table, group, doubts)
        ask_about_inch_loads(table, group, columns, doubts)
        ask_about_other_units(table, group, doubts)
        ask_about_sizes(table, group, columns, cell, doubts)
        ask_about_remarks(table, group, library.code(group.code) if group.code else library.common, columns, doubts)
    ask_again(table, common.answers, doubts)

    return Schedule(
        name=name,
        ids=ids,
        cases=cases,
        codes=codes,
        columns=columns,
        original=_original(table),
        cell=cell,
        headers=places,
        problems=Problems([*table.problems, *id_problems, *case_problems, code_problems, *cell_problems]),
        doubts=doubts.held,
        unused=tuple(dict.fromkeys(saved_header(h) for n, h in enumerate(table.headings) if h.name and n not in taken)),
        notices=(
            *table.notices,
            *told_notices(table),
            *mark_notices,
            *doubts.notices,
            *cell_notices,
            *_repeats(ids, cases),
        ),
        drawn=drawn,
        seen=seen,
    )


def _headers_in_use(table: Table, common: Headers, code: str | None, forced: bool, library: Library) -> list[Headers]:
    """The common ones first."""
    entry = None if forced else bind(table.headings, common).get("code")
    named = {code, *map(library.find_code, filter(None, table.columns[entry.place].texts if entry else ()))}
    return [common, *(Headers(library.code(id).fields) for id in library.code_ids if id in named)]


def _in_load_cases(file: str, table: Table, headers: list[Headers]) -> Table:
    """With a whole row for each load case of each joint."""
    common = headers[0]
    fields = {entry.place: entry.field for each in headers for entry in bind(table.headings, each).values()}
    for place, heading in enumerate(table.headings):
        if heading.extreme and (found := heading.match(common)):
            fields[place] = common.fields[found.names[0]]
    table = LoadCases(LoadCases(table, fields).marked(), fields).described()
    return unfolded(file, table, fields, common)


def _identity(header: str, common: Headers) -> str:
    """The field's own name for a header of `id`, `case` or `code`."""
    found = common.match(header)
    return found.names[0] if found and found.names[0] in IDENTITY else header


def _open(
    source: Path | ScheduleFile | pd.DataFrame, options: ReadOptions, common: Headers
) -> tuple[str, Table, str | None]:
    """The name, the joints, and the code that a blank workbook was made for."""
    if isinstance(source, pd.DataFrame):
        name, sheets = _FRAME_NAME, [open_frame(_FRAME_NAME, source)]
    else:
        file = source if isinstance(source, ScheduleFile) else load_file(Path(source))
        name, sheets = file.name, open_sheets(file, options.encoding, common.count)
    stamps = read_stamps(name, sheets)
    return name, choose_table(name, sheets, options.sheet, common, stamps), next(iter(stamps.values()), None)


def _codes(
    file: str, table: Table, entry: Bound | None, default: str | None, library: Library
) -> tuple[pd.Categorical, Batch]:
    column = table.columns[entry.place] if entry else Column.repeating("", len(table))
    if default is None and not column.filled.any():
        raise WeldcodeError("schedule.no_code", file=file, codes=library.code_ids)
    found = [library.find_code(text) if text else default for text in column.texts]
    faults = {
        place: flaw(text)
        or message(f"schedule.{'unknown' if text else 'blank'}_code", text=text, codes=library.code_ids)
        for place, text in enumerate(column.texts)
        if found[place] is None
    }
    codes = categorical(objects(found)).take(column.codes)
    return codes, faulty_rows(
        table, "code", entry.place if entry else None, np.arange(len(table)), column.codes, faults
    )


def _groups(table: Table, codes: pd.Categorical, library: Library, codeless: Group) -> list[Group]:
    groups = []
    for position, code in enumerate(codes.categories):
        headers = Headers(library.code(code).fields)
        groups.append(Group(code, np.flatnonzero(codes.codes == position), headers, bind(table.headings, headers)))
    return [*groups, codeless] if len(codeless.rows) else groups


def _marks(table: Table, groups: list[Group], decimal: str | None) -> tuple[Marks, list[Message]]:
    bound = [entry for group in groups for entry in group.bound.values()]
    places = sorted({entry.place for entry in bound if entry.field.type in ("number", "count")})
    text = "\n".join(table.columns[place].typed for place in places)
    marks = find_marks(text, decimal, table.separator)
    # In newtons, 640.000 is more likely a load with its thousands grouped than one given to three decimals.
    loads = [e for e in bound if is_load(e.field) and not e.unit.imperial]
    small = [e.place for e in loads if e.unit.size * 100 < e.field.unit.size]
    if not decimal and marks.point and any(is_either_way(table.columns[place].typed, ".") for place in small):
        marks = marks if _DECIMAL_POINT.search(text) else replace(marks, point=None)
    for mark, parts_decimals in ((",", marks.comma), (".", marks.point)):
        if parts_decimals is False and not decimal and (found := is_either_way(text, mark)):
            return marks, [message("schedule.thousands", text=found[0], whole=found[0].replace(mark, ""))]
    return marks, []


def other_codes_words(library: Library) -> Elsewhere:
    @cache
    def choices(name: str) -> Mapping[str, Spellings[str]]:
        if name in library.common.fields and library.common.fields[name].choices:
            return {}  # the same under every code
        codes = [code for code, _ in map(library.load, library.code_ids) if code and name in code.fields]
        return {code.id: choices_of(code.fields[name]) for code in codes}

    return lambda name, text: [code for code, known in choices(name).items() if known.find(text)]


def _names(table: Table, entry: Bound | None, default: str | None) -> tuple[Objects, list[Batch]]:
    """The text of `id` or `case` in each row."""
    if entry is None:
        return np.full(len(table), default, dtype=object), []
    column = table.columns[entry.place]
    suspects = [place for place, text in enumerate(column.texts) if text[:1] == "#"] if "#" in column.joined else []
    faults = {place: wrong for place in suspects if (wrong := flaw(column.texts[place]))}
    problems = faulty_rows(table, entry.field.name, entry.place, np.arange(len(table)), column.codes, faults)
    return np.where(column.texts.astype(bool), column.texts, objects([default]))[column.codes], [problems]


def _repeats(ids: Objects, cases: Objects) -> list[Message]:
    if len(set(ids)) == len(ids):
        return []
    repeated = ids[pd.DataFrame({"id": ids, "case": cases}, dtype=object).duplicated().to_numpy()]
    return [message("schedule.repeated_ids", ids=shortened(pd.unique(repeated).tolist()))] if len(repeated) else []


def _original(table: Table) -> pd.DataFrame:
    def cells(column: Column) -> Objects:
        distinct = np.where(column.cells == "", objects([None]), column.cells)
        if {Percent, WithUnit} & set(map(type, distinct.tolist())):
            distinct = objects([str(cell) if isinstance(cell, Percent | WithUnit) else cell for cell in distinct])
        return distinct[column.codes]

    frame = pd.DataFrame(dict(enumerate(map(cells, table.columns))), dtype=object, copy=False)
    frame.columns = pd.Index([*map(saved_header, table.headings)], dtype=object)
    return frame
