"""What the verdicts of all rows rest on, found by column and worded once."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...basics.arrays import Indices, Mask
from ...basics.voice import Voice
from ...basics.words import in_sentence
from ...evaluation.results import Results
from ...evaluation.status import Status
from ...evaluation.verdicts import Block
from ...explanation.drawing import on_the_drawing
from ...explanation.formula import plain
from ...explanation.row import Row
from ...explanation.spread import fill_for_all
from ...explanation.typeset import Typesetter
from ...language import tree
from ...language.checker import is_zero
from ...language.types import TruthType
from ...library.model import Clause, Quantity
from ..templating.sandbox import Plain

MOST_NAMED = 30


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
    unverified: list[Finding]  # tables, then clauses
    not_checked: list[Finding]
    on_the_drawing: list[Finding]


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
                group = voice.text(block.code.title), key._replace(text="") if key.kind == "unverified" else key
                found.setdefault(group, []).append(chosen)
                texts.setdefault(group, {})[key.text] = None
    basis = Basis([], [], [], [], [])
    for (code, key), parts in found.items():
        joints = joints_of(results, voice, np.concatenate(parts))
        getattr(basis, key.kind).append(Finding(code, key.title, "; ".join(texts[code, key]), key.ref, joints))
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
            if clause.trust == "unverified":
                yield _Key("unverified", voice("report.clause"), in_sentence(title_of(quantity, voice)), ref), rows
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
    for source, rows in block.usage.lookups.items():
        node = block.usage.nodes[source]
        table = block.code.tables[node.owner]
        title, ref = voice.text(table.title), voice.reference(table.ref)
        unverified = _Key("unverified", title, str(table.where), ref)
        if isinstance(node, tree.Constant):
            if (cell := table.entries[0].cells[node.column]).trust == "unverified":
                yield unverified, rows
                yield unverified._replace(text=f"{node.column} ({cell.where.cell})"), rows
            continue
        hits = block.welds.expression.hits(node)
        doubtful = np.zeros(len(hits.matches), dtype=bool)
        for place, match in enumerate(hits.matches):
            if match.entry < 0:
                continue
            entry = table.entries[match.entry]
            doubtful[place] = entry.cells.get(node.column, table).trust == "unverified"
            for position, how in match.placed:
                text = voice(f"report.placed_{how}", key=table.keys[position].name, band=entry.labels[position])
                yield _Key("readings", title, text, ref), rows & (hits.rows == place)
        yield unverified, rows & doubtful[hits.rows]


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
