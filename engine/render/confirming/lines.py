"""A row of the sheet for each cell or clause, worded."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

import numpy as np

from ...audit.confirming.listing import Item
from ...audit.confirming.trials import ERROR, Flip, slips_of
from ...audit.index.index import CellUse, ClauseUse
from ...basics.bands import Band
from ...basics.voice import Voice
from ...basics.words import fold, in_sentence
from ...evaluation.results import Results
from ...evaluation.verdicts import Block, Verdict
from ...explanation.confirmations import said
from ...explanation.row import Row
from ...language import tree
from ...library.confirmations.model import Subject
from ...library.table import Cell, Table
from ..outline.basis import joints_of, title_of
from .in_words import Wording, column_title


@dataclass(frozen=True)
class Line:
    subject: Subject
    place: str
    what: str
    when: str
    value: float | str
    notes: str
    risk: str
    tone: str  # "fail" where a pass is at risk, "warning" where another verdict is
    joints: str
    source: str


def lines_of(results: Results, voice: Voice, flips: dict[Item, list[Flip]]) -> Iterator[Line]:
    first_rows = np.unique([item.use.rows[0] for item in flips]).astype(np.intp)
    places = {row: (block, at) for part, block in results.blocks(first_rows) for at, row in enumerate(part.tolist())}
    for item, found in flips.items():
        use, first = item.use, int(item.use.rows[0])
        view = _view(*places[first], use, voice)
        value: float | str
        if isinstance(use, ClauseUse):
            what, when, value, notes = _clause(use, view, results.schedule.ids[first])
            source = voice(f"words.{use.clause.trust}")
        else:
            what, when, value, notes = _cell(use, item.readers, view)
            source = f"{voice(f'words.{use.cell.trust}' if use.cell else '')}\n{use.where}"
        risks = [_flip(results, flip, voice) for flip in found]
        yield Line(
            item.subject,
            _place(item, voice),
            what,
            when,
            value,
            "\n".join(filter(None, (said(item.confirmation, voice), *notes))),
            "\n".join(risks) or ("" if slips_of(item) else voice("confirming.not_tried")),
            "" if not found else "fail" if found[0].was == Verdict.PASS else "warning",
            joints_of(results, voice, use.rows).text,
            source,
        )


def _view(block: Block, joint: int, use: ClauseUse | CellUse, voice: Voice) -> Row:
    """At the weld that governs, or else at one where the clause holds."""
    views = [Row(block.welds, int(at), voice) for at in (block.leading[joint], *block.layout.rows_of(joint))]
    return next(
        (view for view in views if isinstance(use, ClauseUse) and use.clause in view.holding(use.quantity.name)),
        views[0],
    )


def _place(item: Item, voice: Voice) -> str:
    """A table of another standard, such as a catalogue of sections, is looked for there."""
    use, ref = item.use, voice.reference(item.ref)
    if not (isinstance(use, CellUse) and use.table.keys) or "," in use.table.standard:
        return ref
    standard, own = fold(use.table.standard).rstrip("*"), fold(use.code.title.get("en", "")).rstrip("*")
    is_told = own.startswith(standard) or own in standard or fold(item.ref) in standard or standard in fold(item.ref)
    return ref if is_told else f"{voice.reference(use.table.standard)}, {ref}"


def _flip(results: Results, flip: Flip, voice: Voice) -> str:
    return voice(
        "confirming.flip",
        slip=voice(f"confirming.slip_{flip.slip}", percent=round(100 * ERROR)),
        was=voice(f"words.{flip.was.word}"),
        now=voice(f"words.{flip.now.word}"),
        joints=joints_of(results, voice, flip.rows).text,
    )


def _clause(use: ClauseUse, view: Row, joint: str) -> tuple[str, str, str, list[str]]:
    quantity, clause, voice, wording = use.quantity, use.clause, view.voice, Wording(view)
    notes = [wording.exceptions(quantity, clause), wording.legend((clause.formula, clause.condition))]
    if printed := wording.for_this_joint(quantity, clause):
        notes.insert(0, voice("confirming.for_joint", joint=joint, formula=printed))
    if clause.reading:
        notes.insert(0, voice("confirming.ours", text=view.fill_with_names(clause.reading)))
    return title_of(quantity, voice), wording.when(clause), wording.says(quantity, clause), notes


def _cell(use: CellUse, readers: Sequence[ClauseUse], view: Row) -> tuple[str, str, float | str, list[str]]:
    assert use.cell is not None
    voice, table, value, unit = view.voice, use.table, use.cell.value, use.table.columns[use.column].unit
    shown = (
        float(f"{value / unit.size:.12g}")
        if isinstance(value, float) and unit
        else "—"
        if value is None
        else voice.show(value)
    )
    in_unit = f", {unit.symbol(voice.lang)}" if unit and unit.symbol(voice.lang) else ""
    reader = readers[0] if readers else None
    if table.keys:
        name = column_title(use.code, table, use.column, voice)
        title = voice.text(table.title)
        return f"{title} — {name}{in_unit}" if name else title + in_unit, _keys(use, view), shown, []
    if reader is None:
        return voice.text(table.title) + in_unit, "", shown, [_note(table, use.cell, voice)]
    wording, quantity, clause = Wording(view, marked=next(iter(use.lookups))), reader.quantity, reader.clause
    parts = (part for node in (clause.formula, clause.condition) if node for part in tree.conjuncts(node))
    part = next(part for part in parts if any(each.source in use.lookups for each in part.walk()))
    if part is clause.formula and quantity.role != "check":
        where = ";\n".join(filter(None, (wording.says(quantity, clause), wording.when(clause))))
    else:
        where = wording.condition(part)
    if "[" not in where:  # it goes into a function of mechanics, whose arguments are not printed
        note = _note(table, use.cell, voice) or _note(table, use.cell, Voice()) or use.column.replace("_", " ")
        return voice.text(quantity.title) + in_unit, note, shown, []
    what = voice("confirming.number_in", title=voice.text(quantity.title) + in_unit)
    return what, where, shown, [_note(table, use.cell, voice), wording.legend([part])]


def _keys(use: CellUse, view: Row) -> str:
    """Each key by what is looked up with it."""
    voice, found = view.voice, []
    parts = (part for each in use.code.quantities.values() if not each.retired for part in each.walk())
    everywhere = [part for part in parts if isinstance(part, tree.Lookup) and part.owner == use.table.name]
    for at, (key, pattern, label) in enumerate(zip(use.table.keys, use.entry.patterns, use.entry.labels, strict=True)):
        if pattern is None:
            continue
        own, others = (_arguments(nodes, at) for nodes in (use.lookups.values(), everywhere))
        names = own or [key.name] * (key.name in use.code.quantities)
        titles, all_titles = ([view.title(name) for name in each] for each in (names, (*names, *others)))
        title = in_sentence(_shared(all_titles) or _shared(titles) or " / ".join(dict.fromkeys(titles)))
        if isinstance(pattern, Band):
            text = f"{label.replace('.', voice.decimal_mark)} {key.unit.symbol(voice.lang) if key.unit else ''}".strip()
        elif isinstance(pattern, frozenset):
            text = ", ".join(view.label(names[0] if names else "", word.strip()) for word in label.split(","))
        else:
            text = voice.show(pattern)
        found.append(f"{title}: {text}" if title else text)
    return ";\n".join(found)


def _arguments(nodes: Iterable[tree.Node], at: int) -> list[str]:
    keys = (node.arguments[at] for node in nodes if isinstance(node, tree.Lookup) and not node.at_least)
    return [key.name for key in keys if isinstance(key, tree.Name | tree.Probe)]


def _shared(titles: Sequence[str]) -> str:
    """Of "Thickness of part 1" and "Thickness of part 2", what they have in common."""
    columns = zip(*map(str.split, titles), strict=False)
    common = " ".join(words[0] for words in takewhile(lambda words: len(set(words)) == 1, columns))
    return common.rstrip(",")


def _note(table: Table, cell: Cell, voice: Voice) -> str:
    """A constant's note is for people, in English and then in Russian."""
    grid, row = table.grid, cell.where.order[2] - table.grid.first_row
    columns = (at for at, header in enumerate(grid.rows[0]) if fold(header.partition("\n")[0]) == "NOTE")
    text = next((grid.rows[row][at] for at in columns if 0 <= row < len(grid.rows)), "")
    parts = text.splitlines() if "\n" in text else text.split(" / ")
    return dict(zip(("en", "ru"), parts, strict=True)).get(voice.lang, "") if len(parts) == 2 else text
