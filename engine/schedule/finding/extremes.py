"""A load in two columns, max and min, is two load cases. Several such loads are tried in every pairing."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd

from ...basics.errors import WeldcodeError
from ...basics.messages import message
from ...library.model import Field
from ..columns.binding import Heading, bind
from ..columns.headers import Headers
from ..grid import Column, objects, refuse_large_sheet
from .table import Table


def unfolded(file: str, table: Table, fields: Mapping[int, Field], headers: Headers) -> Table:
    pairs: dict[str, list[int]] = {}
    for place, field in fields.items():
        if table.headings[place].extreme:
            pairs.setdefault(field.name, []).append(place)
    if not (pairs := {name: places for name, places in pairs.items() if len(places) == 2}):
        return table
    for name, places in pairs.items():
        if len({bind([table.headings[place]], headers)[name].unit for place in places}) > 1:
            heading = table.headings[places[1]]
            raise WeldcodeError("schedule.header_two_units", cell=heading.cell, header=heading.label, hint="")
    refuse_large_sheet(file, len(table) << len(pairs), len(table.columns))
    choices = np.array([*product((0, 1), repeat=len(pairs))])
    wanted = np.ones((len(table), len(choices)), dtype=bool)
    for nth, (first, second) in enumerate(pairs.values()):
        has_first, has_second = table.columns[first].filled, table.columns[second].filled
        wanted &= np.column_stack([has_first | ~has_second, has_second])[:, choices[:, nth]]
    rows, picks = np.nonzero(wanted)
    longer = table.take(rows)
    columns, headings = list(longer.columns), list(longer.headings)
    taken = {places[0]: np.array(places)[choices[picks, nth]] for nth, places in enumerate(pairs.values())}
    for first, second in pairs.values():
        both = Column.stacked([table.columns[first], table.columns[second]])
        columns[first] = both.take(rows + len(table) * (taken[first] == second))
        headings[first] = replace(headings[first], name=headings[first].bare, above=headings[first].group, extreme="")
    names = [
        ", ".join(
            f"{name} {table.headings[at[pick]].extreme}" for (name, at), pick in zip(pairs.items(), choice, strict=True)
        )
        for choice in choices
    ]
    case = next((place for place, field in fields.items() if field.name == "case"), len(columns))
    if case == len(columns):
        columns.append(Column.repeating("", len(rows)))
        headings.append(Heading("", "case", label="case"))
    own = columns[case]
    codes, keys = pd.factorize(own.codes.astype(np.int64) * len(names) + picks)
    texts = [filter(None, (own.texts[key // len(names)], names[key % len(names)])) for key in keys.tolist()]
    columns[case] = Column(codes, objects([*map(", ".join, texts)]))
    kept = [place for place in range(len(columns)) if place not in {second for _, second in pairs.values()}]

    def address(row: int, column: int) -> str | None:
        place = int(taken[kept[column]][row]) if kept[column] in taken else kept[column]
        return longer.address(row, place) if place < len(table.columns) else None

    return replace(
        longer,
        headings=[headings[place] for place in kept],
        columns=[columns[place] for place in kept],
        address=address,
        overruled={kept.index(place): found for place, found in longer.overruled.items() if place in kept},
        notices=[*table.notices, message("schedule.extremes", fields=list(pairs))],
    )
