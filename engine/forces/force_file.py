"""One file of forces: whose it is, and the sets that count at each station of each member."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..basics.arrays import Array, Indices, Mask
from ..basics.errors import WeldcodeError
from ..basics.messages import Message, message
from ..basics.words import fold
from ..library.library import Library
from ..schedule.finding.table import shortened
from ..schedule.grid import Sheet
from ..schedule.model import ReadOptions, ScheduleFile
from ..schedule.opening.named_cells import open_frame
from ..schedule.opening.open_file import open_sheets
from .cases import Cases, cases_of, counted, left_out, listed, without_halves
from .ends import places_of, refuse_reordered, stopping_short
from .headings import Head, match_headers, top_rows
from .losses import TELLING, cut_line, other_sheet, refuse_struck
from .model import BETWEEN, COMPONENTS, END, Member, Origin, Reading, Sets, texts_of
from .model_sheets import Model
from .programs import Program, is_edited, named_program, programs_of
from .tables import MEASURED, Table, TableReader, head_of, lacking, matches, stacked

_FRAME_NAME = "DataFrame"


@dataclass(frozen=True)
class ForceFile:
    reading: Reading
    origins: Sequence[Origin]
    members: Sequence[Member]  # with those of the model that have no forces
    cases: Cases
    expected: Indices  # the cases that every station must have
    sets: Sets  # by member, then place, then station
    halved: Sets  # envelopes that lack their Max or their Min
    unheard: Sequence[str]  # what --cases names, and it does not have
    declared: Sequence[str]  # the design combinations that its model lists
    notices: Sequence[Message]


def sheets_of(given: ScheduleFile | pd.DataFrame, encoding: str | None, programs: Mapping[str, Program]) -> list[Sheet]:
    if isinstance(given, pd.DataFrame):
        return [open_frame(_FRAME_NAME, given)]

    def known(cells: Sequence[str]) -> int:
        if not any(cell[:1].isalpha() for cell in cells[-3:]) and not fold(cells[0][:1]).isalpha():
            return 0
        return max(
            len(match_headers([[cell.strip()] for cell in cells], one.columns, MEASURED)) for one in programs.values()
        )

    return open_sheets(given, encoding, known)


def read_force_file(given: ScheduleFile | pd.DataFrame, library: Library, options: ReadOptions) -> ForceFile:
    name, programs = given.name if isinstance(given, ScheduleFile) else _FRAME_NAME, programs_of(library)
    sheets = sheets_of(given, options.encoding, programs)
    key, heads, notices = _recognised(name, sheets, programs, options.program)
    program = programs[key]
    refuse_struck(name, sheets, [sheet for sheet, _ in heads])
    notices += [notice for sheet, head in heads for notice in (*sheet.notices, *cut_line(name, sheet, head))]
    model = Model(name, sheets, program)
    tables = [TableReader(name, sheet, head, program, options.decimal).read() for sheet, head in heads]
    del sheets, heads
    for table in (table for table in tables if program.case_is_the_sheet and not len(table.rows)):
        raise WeldcodeError("forces.no_rows", file=", ".join(filter(None, (name, table.origin.sheet))))
    if not (tables := [table for table in tables if len(table.rows)]):
        raise WeldcodeError("forces.no_rows", file=name)
    texts = stacked(tables)
    members, of_member = _members(texts, model)
    cases = cases_of(texts, program, model.categories)
    chosen, unheard = counted(name, cases, options.cases)
    sets, spots, short = _sets(tables, texts, members, of_member, cases, program)
    notices += short
    rows = slice(None) if chosen.all() else chosen[cases.codes]
    sets, halved = without_halves(
        sets if chosen.all() else sets.take(chosen[cases.codes]), cases.halves[rows], spots[rows]
    )
    edited = is_edited(library, key)
    reading = Reading(
        file=name,
        program=key,
        title=dict(program.title.items()),
        tried=program.tried_on_a_real_export and not edited,
        edited=edited,
        is_plain=program.also_a_schedule,
        headers={name: header for table in tables for name, header in table.origin.headers.items()},
        tension=program.tension,
        stations=program.stations,
        row_count=len(of_member),
        member_count=int(of_member.max()) + 1,
        counted=listed(cases, chosen),
        left_out=left_out(cases, chosen),
    )
    expected = np.flatnonzero(chosen & (cases.kinds != "governing"))
    order = np.lexsort((np.where(sets.places == BETWEEN, sets.stations, 0.0), sets.members * 3 + sets.places))
    origins = [table.origin for table in tables]
    design = [
        one for rule in program.cases if (rule.column, rule.kind) == ("category", "design") for one in rule.matches
    ]
    declared = [case for case, category in model.categories.items() if matches(category, design)]
    return ForceFile(reading, origins, members, cases, expected, sets.take(order), halved, unheard, declared, notices)


def _recognised(
    file: str, sheets: Sequence[Sheet], known: dict[str, Program], named: str | None
) -> tuple[str, list[tuple[Sheet, Head]], list[Message]]:
    programs = named_program(known, named) if named else known
    tops = [top_rows(sheet) for sheet in sheets]
    heads = {
        key: [(sheet, head) for sheet, rows in zip(sheets, tops, strict=True) if (head := head_of(rows, program))]
        for key, program in programs.items()
    }
    whole = {key: [one for one in found if not lacking(one[1].columns, programs[key])] for key, found in heads.items()}
    if len(keys := [key for key, found in whole.items() if found]) > 1:
        raise WeldcodeError("forces.which_program", file=file, programs=keys)
    if keys:
        read = [sheet for sheet, _ in whole[keys[0]]]
        others = [(sheet.name, rows) for sheet, rows in zip(sheets, tops, strict=True) if sheet not in read]
        notices = [told for name, rows in others for told in other_sheet(file, name, rows, programs[keys[0]], known)]
        return keys[0], whole[keys[0]], notices
    near = [
        (len(head.columns), key, [programs[key].columns[name][0] for name in lacking(head.columns, programs[key])])
        for key in programs
        for _, head in heads[key]
        if len(head.columns.keys() & {*COMPONENTS}) >= TELLING
    ]
    for program in programs.values():
        if any(holds_reactions([[cell] for cell in row], program) for rows in tops for row in rows):
            raise WeldcodeError("forces.reactions", file=file)
    if near:
        _, key, lacked = max(near, key=lambda one: (-len(one[2]), one[0]))
        raise WeldcodeError("forces.nearly_known", file=file, program=programs[key].title, headers=lacked)
    raise WeldcodeError("forces.unknown_layout", file=file, programs=[program.title for program in programs.values()])


def holds_reactions(spellings: Sequence[Sequence[str]], program: Program) -> bool:
    return any(len(match_headers(spellings, names, names)) == len(names) for names in program.reactions)


def _members(texts: Mapping[str, pd.Categorical], model: Model) -> tuple[list[Member], Array]:
    """In the order of the table."""
    codes, used = pd.factorize(texts["member"].codes)
    names, firsts = texts_of(texts["member"])[used].tolist(), np.unique(codes, return_index=True)[1]
    members = [model.member(name) for name in dict.fromkeys([*names, *model.member_names])]
    for key in ("label", "storey"):
        for member, text in zip(members, texts[key][firsts].tolist() if key in texts else (), strict=False):
            setattr(member, key, text)
    return members, codes


def _sets(
    tables: Sequence[Table],
    texts: Mapping[str, pd.Categorical],
    members: Sequence[Member],
    of_member: Array,
    cases: Cases,
    program: Program,
) -> tuple[Sets, Array, list[Message]]:
    """Every row as a set; a number for each distinct station; and any notice of members that stop short."""
    forces, rows, stations = (
        np.concatenate([getattr(table, part) for table in tables], axis=-1) for part in ("forces", "rows", "stations")
    )
    origins = np.repeat(np.arange(len(tables), dtype=np.int32), [len(table.rows) for table in tables])
    lengths = np.array([member.length or np.nan for member in members])
    places = places_of(of_member, texts["station"], stations, lengths, program)
    spots = texts["station"].codes if np.isnan(stations).any() else pd.factorize(stations)[0]
    short, alone = stopping_short(of_member, spots, stations, lengths)
    if alone:
        places[short[of_member] & (places == END)] = BETWEEN
    if program.stations == "node":
        refuse_reordered(of_member, cases.codes, places, lambda at: tables[origins[at]].origin.row(int(rows[at])))
    flipped: Mask | bool = places != END if program.tension == "positive at the end" else program.tension == "negative"
    forces[0] = np.where(flipped, 0.0 - forces[0], forces[0])
    sets = Sets(
        forces=forces,
        rows=np.broadcast_to(rows.astype(np.int32), forces.shape),
        origins=origins,
        members=of_member.astype(np.int32),
        cases=cases.codes.astype(np.int32),
        places=places,
        stations=stations,
        extremes=np.zeros(len(rows), dtype=np.int8),
    )
    sets = replace(sets, stations=stations * np.nan) if program.stations == "number" else sets
    names = shortened([members[at].name for at in np.flatnonzero(short).tolist()])
    told = message(f"forces.{'stops' if alone else 'may_stop'}_short", file=tables[0].origin.file, names=names)
    return sets, spots, [told] if short.any() else []
