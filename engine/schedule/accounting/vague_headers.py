"""Headers that name a field in one office and bookkeeping in another: `Количество`, `Участок`, `Position`."""

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...basics.messages import message
from ..cells.filling import Group
from ..columns.answers import IGNORE, to_type
from ..columns.binding import Heading, bind
from ..columns.headers import Headers, bare_name
from ..doubts import Doubts
from ..finding.table import Table
from ..model import Columns
from ..notation.vocabulary import count_is_plain_in, is_one_of
from .shared_headers import is_of_kind

COUNT = "count"


def without_bookkeeping(table: Table, headers: Headers, defaults: Mapping[str, str]) -> Table:
    """`Участок` is a segment only beside a pitch or with a unit, and `Position` over whole numbers numbers parts."""
    bound, headings = bind(table.headings, headers), list(table.headings)
    has_pitch = ("pitch" in bound and table.columns[bound["pitch"].place].filled.any()) or any(
        found and found.names == ("pitch",) for found in map(headers.match, defaults)
    )
    for name in bound.keys() & {"segment", "position"}:
        heading, cells = headings[place := bound[name].place], table.columns[place].joined
        if name == "segment":
            is_other = not (has_pitch or bound[name].stated or re.search(r"\d ?(?:[^\W\d]{2}|\")", cells))
        else:
            is_other = bool(re.fullmatch(r"[\d\n]*", cells) and cells.strip())
        if is_other and not heading.answer and is_one_of(heading.name, "also_bookkeeping"):
            headings[place] = replace(heading, no_field=True)
    for place, heading in enumerate(headings):  # too small for a member in mm², so it is asked about
        is_bare = heading.text == "Area" and not (heading.above or heading.answer)
        if is_bare and re.fullmatch(r"(?:\n\d{0,2})+", table.columns[place].joined):
            headings[place] = replace(heading, no_field=True)
    return replace(table, headings=headings)


def is_vague_count(heading: Heading) -> bool:
    """The field's own name is not vague, but its title may as well count the assemblies to be made."""
    return not re.match(rf"{COUNT}\b", heading.name) and is_one_of(bare_name(heading.name), "also_bookkeeping")


def ask_about_count(table: Table, group: Group, columns: Columns, doubts: Doubts) -> None:
    entry = group.bound.get(COUNT)
    if entry is None or (heading := table.headings[entry.place]).answer or not is_vague_count(heading):
        return
    counts, every = columns.numbers[COUNT], np.arange(len(table))
    plain = np.logical_or.reduce([is_of_kind(kind, columns, every) for kind in count_is_plain_in()])
    if "section" in group.bound:  # 2L100×10 says the same
        plain |= (counts == 2) & table.columns[group.bound["section"].place].where(re.compile(r"2 ?[^\d.,x×х ]").match)
    options = {"answer": to_type(heading.label, COUNT), "ignore": to_type(heading.label, IGNORE)}
    question = message("schedule.count_or_quantity", header=heading.label, cell=heading.cell, **options)
    doubts.hold(heading.label, question, group.among((counts > 1) & table.columns[entry.place].filled & ~plain))
