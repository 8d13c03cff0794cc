"""What the verdicts of all rows rest on, found by column and worded once."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from ...basics.arrays import Indices, Mask
from ...basics.voice import Voice
from ...basics.words import capitalised, in_sentence, natural_order
from ...evaluation.columns import EVERY_ROW, NO_ROW
from ...evaluation.results import Results
from ...evaluation.status import Status
from ...evaluation.verdicts import Block
from ...explanation.confirmations import is_doubtful, only_reads, said
from ...explanation.drawing import on_the_drawing
from ...explanation.formula import plain
from ...explanation.row import Row
from ...explanation.spread import fill_for_all
from ...explanation.typeset import Typesetter
from ...language import tree
from ...language.checker import is_zero
from ...language.types import TruthType
from ...library.confirmations.model import Confirmation
from ...library.model import Clause, Quantity
from ...library.table import Cell, Table
from ..templating.plain import Plain

MOST_NAMED = 30
_BY_PLACE = ("unverified", "confirmed", "lapsed", "disputed")


@dataclass(frozen=True)
class Joints(Plain):
    count: int
    ids: tuple[str, ...]  # the first few, in the schedule's order
    text: str  # "all joints", or "T1, T2 and 40 more"
    every: bool = False  # `text` names the joints left out, not those of `ids`


@dataclass(frozen=True)
class Finding(Plain):
    code: str  # its title
    title: str
    text: str
    ref: str
    joints: Joints


@dataclass(frozen=True)
class Basis(Plain):
    assumptions: list[Finding]
    readings: list[Finding]
    unverified: list[Finding]  # tables, then clauses; but not those that an engineer has confirmed
    not_checked: list[Finding]
    on_the_drawing: list[Finding]
    # Each is titled by who answered and to what effect, and its text names the cells and clauses.
    confirmed: list[Finding]
    lapsed: list[Finding]  # or made against another edition
    disputed: list[Finding]
    secondary: list[str]  # for each code, a sentence that cites what is only restated elsewhere, and not confirmed


class _Key(NamedTuple):
    kind: str
    title: str
    text: str
    ref: str


def basis_of(results: Results, voice: Voice) -> Basis:
    texts: dict[tuple[str, _Key], dict[str, None]] = {}
    found: dict[tuple[str, _Key], list[Indices]] = {}
    for rows, block in results.blocks(results.telling_rows):
        of_welds = (*_of_tables(block, voice), *_of_clauses(block, voice), *_unjudged(block, voice))
        for key, mask in (*((key, block.layout.any(mask)) for key, mask in of_welds), *_drawn(block, voice)):
            if len(chosen := rows[np.broadcast_to(mask & ~block.invalid, len(rows))]):
                # What is unverified is listed by its place in the standard, which is how a reviewer will confirm it.
                group = voice.text(block.code.title), key._replace(text="") if key.kind in _BY_PLACE else key
                found.setdefault(group, []).append(chosen)
                texts.setdefault(group, {})[key.text] = None
    basis = Basis(*([] for _ in fields(Basis)))
    restated: dict[str, list[str]] = {}
    for (code, key), parts in found.items():
        if key.kind == "secondary":
            restated.setdefault(code, []).append(key.ref)
            continue
        joints = joints_of(results, voice, np.concatenate(parts))
        getattr(basis, key.kind).append(Finding(code, key.title, "; ".join(texts[code, key]), key.ref, joints))
    basis.confirmed.sort(key=lambda each: (each.code, each.title, natural_order(each.ref)))
    for code, refs in restated.items():
        listed = "; ".join(sorted(filter(None, refs), key=natural_order))
        basis.secondary.append(voice("report.secondary", code=code, refs=listed))
    return basis


def joints_of(results: Results, voice: Voice, rows: Indices) -> Joints:
    total = len(results.governing_rows)
    row_of = np.full(total, -1)
    row_of[results.joint_numbers[rows]] = rows
    named = row_of[row_of >= 0]
    ids = tuple(results.schedule.ids[named[:MOST_NAMED]])
    if len(named) == total > 1:
        return Joints(total, ids, voice("report.all_joints"), every=True)
    if 0 < total - len(named) <= min(MOST_NAMED, total // 4):
        spared = np.sort(results.governing_rows[row_of[results.joint_numbers[results.governing_rows]] < 0])
        return Joints(len(named), ids, voice("report.all_but", ids=tuple(results.schedule.ids[spared])), every=True)
    left = len(named) - len(ids)
    return Joints(len(named), ids, voice("report.and_more", ids=ids, count=left) if left else voice.show(ids))


def title_of(quantity: Quantity, voice: Voice) -> str:
    """Away from a joint, the bare title of a condition would read as a statement that it holds."""
    title = voice.text(quantity.title)
    is_condition = quantity.role == "value" and isinstance(quantity.type, TruthType)
    return voice("report.condition", title=title) if is_condition else title


def _of_clauses(block: Block, voice: Voice) -> Iterator[tuple[_Key, Mask]]:
    for quantity in block.code.quantities.values():
        for position, clause in enumerate(quantity.clauses):
            rows = block.usage.held(quantity.name, position)
            if not rows.any():
                continue
            view = Row(block.welds, int(rows.argmax()), voice)
            title, ref = view.title(quantity.name), voice.reference(clause.ref)
            if clause.assumption and not _is_no_load(view, quantity, clause):
                yield _Key("assumptions", title, _assumed(view, quantity, clause), ""), rows
            if clause.stated_by:
                yield _Key("assumptions", title, voice("stated.as_stated"), ""), rows
            if clause.reading:
                yield _Key("readings", title, fill_for_all(view, clause.reading, rows), ref), rows
            named = in_sentence(title_of(quantity, voice))
            if clause.confirmation:
                yield _answered(clause.confirmation, named, ref, voice), rows
            if clause.trust == "unverified" and not _is_confirmed(clause):
                unconfirmed = rows & _unconfirmed(block, quantity, clause)
                yield _Key("unverified", voice("report.clause"), named, ref), unconfirmed
            if clause.trust == "secondary" and not _is_confirmed(clause):
                yield _Key("secondary", "", "", ref), rows & _unconfirmed(block, quantity, clause)
            if clause.outcome == "not_checked" and clause.text:
                yield _Key("not_checked", title, fill_for_all(view, clause.text, rows), ref), rows


def _drawn(block: Block, voice: Voice) -> Iterator[tuple[_Key, Mask]]:
    for paragraph, joints in on_the_drawing(block):
        yield _Key("on_the_drawing", voice.reference(paragraph.ref), voice.text(paragraph.says), ""), joints


def _unjudged(block: Block, voice: Voice) -> Iterator[tuple[_Key, Mask]]:
    for check in block.code.checks:
        if check.kind == "advice":
            ref = voice.reference(check.clauses[0].ref)
            key = _Key("not_checked", voice.text(check.title), voice("report.advice_unjudged"), ref)
            yield key, block.welds.status(check.name) == Status.UNKNOWN


def _of_tables(block: Block, voice: Voice) -> Iterator[tuple[_Key, Mask]]:
    told = {
        source for source, node in block.usage.nodes.items() if _has_news(block.code.tables[node.owner], node.column)
    }
    for node, entry, rows in block.usage.entries_read(told):
        table = block.code.tables[node.owner]
        cell, ref = table.entries[entry].cells.get(node.column), voice.reference(table.ref)
        if cell and cell.confirmation:
            for subject in (in_sentence(voice.text(table.title)), f"{cell.where.sheet}!{cell.where.cell}"):
                yield _answered(cell.confirmation, subject, ref, voice), rows
        if cell and cell.trust == "secondary" and table.keys and not _is_confirmed(cell):
            yield _Key("secondary", "", "", ref), rows
        if (cell or table).trust == "unverified" and not (cell and _is_confirmed(cell)):
            unverified = _Key("unverified", voice.text(table.title), str(table.where), ref)
            yield unverified, rows
            if cell and isinstance(node, tree.Constant):
                yield unverified._replace(text=f"{node.column} ({cell.where.cell})"), rows
    for source, rows in block.usage.lookups.items():
        if isinstance(lookup := block.usage.nodes[source], tree.Lookup):
            yield from _placed(block, lookup, rows, voice)


def _has_news(table: Table, column: str) -> bool:
    """A column that was read in the standard, and that nobody answered for, need not be gone through row by row."""
    cells = (entry.cells.get(column) for entry in table.entries)
    return any(is_doubtful((cell or table).trust) or (cell and cell.confirmation) for cell in cells)


def _placed(block: Block, node: tree.Lookup, rows: Mask, voice: Voice) -> Iterator[tuple[_Key, Mask]]:
    table, hits = block.code.tables[node.owner], block.welds.expression.hits(node)
    for place, match in enumerate(hits.matches):
        for position, how in match.placed if match.entry >= 0 else ():
            band = table.entries[match.entry].labels[position]
            text = voice(f"report.placed_{how}", key=table.keys[position].name, band=band)
            key = _Key("readings", voice.text(table.title), text, voice.reference(table.ref))
            yield key, rows & (hits.rows == place)


def _answered(confirmation: Confirmation, subject: str, ref: str, voice: Voice) -> _Key:
    kind = "confirmed" if confirmation.is_confirmed else "disputed" if confirmation.holds_joints else "lapsed"
    text = said(confirmation, voice)
    return _Key(kind, capitalised(text), subject, ref)


def _is_confirmed(part: Cell | Clause) -> bool:
    return bool(part.confirmation and part.confirmation.is_confirmed)


def _unconfirmed(block: Block, quantity: Quantity, clause: Clause) -> Mask:
    """Every row, but for those in which a clause does no more than read confirmed cells."""
    if not (block.code.confirmations and clause.formula and only_reads(block.code, quantity, clause)):
        return EVERY_ROW
    found, sources = NO_ROW, {part.source for part in clause.formula.walk()}
    for node, entry, rows in block.usage.entries_read(sources):
        cell = block.code.tables[node.owner].entries[entry].cells.get(node.column)
        if not (cell and (_is_confirmed(cell) or not is_doubtful(cell.trust))):
            found = found | rows
    return found


def _is_no_load(view: Row, quantity: Quantity, clause: Clause) -> bool:
    """A blank load that counts as nothing. The joints list them; here a dozen would bury what matters."""
    field = view.code.fields.get(quantity.name)
    return bool(field and field.essential and clause.safe and clause.formula and is_zero(clause.formula))


def _assumed(view: Row, quantity: Quantity, clause: Clause) -> str:
    assert clause.formula is not None
    if isinstance(clause.formula, tree.Name):
        return view.voice("report.same_as", name=in_sentence(view.title(clause.formula.name)))
    if clause.formula.names:
        return view.voice("report.taken_as", formula=plain(Typesetter(view, numbers=False)(clause.formula)))
    return view.shown(quantity.name)
