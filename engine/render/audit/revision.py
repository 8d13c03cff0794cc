"""What changed between two revisions, in words: for a terminal and for a page."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rich.console import Console
from rich.text import Text

from ...audit.departures import cautions
from ...audit.diff.change_text import describe
from ...audit.diff.changes import Change
from ...audit.revisions.by_joint import JointChange, joint_changes
from ...audit.revisions.cells import Cells, cell_title, shortened, values_apart
from ...audit.revisions.revision import REASONS, CellChange, Revision, RowChange
from ...basics.voice import Voice
from ...basics.words import in_sentence, printable
from ...evaluation.guards import COVERAGE
from ...evaluation.stated import STATED_VALUES
from ...evaluation.status import Status
from ...library.source import Source
from ..outline.decisions import decision_notes
from .diff import outcome_of, print_changes
from .listing import print_rows, shown_utilisation, utilisations_apart

_MOST_IN_A_TERMINAL, _MOST_ON_A_PAGE = 100, 2000
_MOST_ROWS, _MOST_CELLS, _MOST_NAMES = 20, 30, 6  # of one joint


@dataclass(frozen=True)
class RevisionDocument:
    revision: Revision
    voice: Voice
    cautions: tuple[str, ...] = ()  # whatever of the library is out of date or undecided

    @cached_property
    def joints(self) -> list[JointChange]:
        return joint_changes(self.revision)

    @cached_property
    def numbers(self) -> dict[Change, int]:
        return {change: number for number, change in enumerate(self.revision.changes, start=1)}

    @cached_property
    def counts(self) -> dict[str, int]:
        old, new = self.revision.old.results, self.revision.new.results
        found = Counter(joint.action for joint in self.joints)
        both = (each for each in self.joints if each.old is not None and each.new is not None)
        return {action: found[action] for action in ("added", "removed", "changed")} | {
            "same": len(new.governing_rows) - found["added"] - found["changed"],
            "verdicts": sum(bool(old.verdicts[each.old] != new.verdicts[each.new]) for each in both),
        }

    @cached_property
    def asides(self) -> list[str]:
        """What differs besides the joints and the rules."""
        return list(_asides(self.revision, self.voice))

    @cached_property
    def warnings(self) -> list[str]:
        found = list(self.cautions)
        for side in (self.revision.old, self.revision.new):
            if side.record and side.record.archive.altered:
                found.append(
                    self.voice("audit.record_altered", file=side.name, files=list(side.record.archive.altered))
                )
            elif side.is_unreproduced:
                found.append(self.voice("revisions.unreproduced", file=side.name))
        return found

    @property
    def notices(self) -> list[str]:
        """What was skipped or decided in reading each side."""
        old, new = sides = self.revision.old, self.revision.new
        found = [f"{side.name}: {self.voice.say(notice)}" for side in sides for notice in side.results.schedule.notices]
        for one, other in ((old, new), (new, old)):
            if one.record and not other.record and any(vars(one.options).values()):
                found.append(self.voice("revisions.inherited", file=other.name, record=one.name))
        return found

    @property
    def summary(self) -> list[str]:
        revision, voice = self.revision, self.voice
        if not (revision.differs or self.asides or len(self.warnings) > len(self.cautions)):
            return [voice("audit.no_difference"), *self.cautions]
        joints = voice("revisions.counts", **self.counts) if self.joints else voice("revisions.no_joint_changed")
        count = len(revision.changes)
        return [
            joints,
            voice("revisions.rules_differ", count=count) if count else voice("revisions.same_rules"),
            *self.warnings,
        ]


def revision_document(revision: Revision, lang: str, units: str | None) -> RevisionDocument:
    """In the built-in wording, since a record's own could say anything."""
    voice = Voice(lang, units or revision.new.results.natural_units)
    plain = [side for side in (revision.old, revision.new) if not side.record]
    said = (text for side in plain for text in cautions(side.library, side.results.codes, voice))
    return RevisionDocument(revision, voice, tuple(dict.fromkeys(said)))


def _asides(revision: Revision, voice: Voice) -> Iterator[str]:
    blank = voice("revisions.blank")
    for name, (old, new) in revision.options.items():
        yield voice("revisions.option", name=voice(f"revisions.option_{name}"), old=old or blank, new=new or blank)
    for key, names in zip(("covered", "uncovered"), revision.uncovered, strict=True):
        if names:
            yield voice(f"revisions.{key}", names=shortened(names, voice, 30))
    old_record, new_record = revision.old.record, revision.new.record
    if not (old_record and new_record):
        return
    blocks = old_record.contents.title_block, new_record.contents.title_block
    for key in {**blocks[0], **blocks[1]}:
        was, now = (block.get(key) or blank for block in blocks)
        if was != now and key in voice.topic("report"):
            yield voice("revisions.option", name=voice(f"report.{key}"), old=was, new=now)
    before, after = (
        [(note.joints, note.text) for note in decision_notes(each.decisions(), voice)]
        for each in (old_record, new_record)
    )
    for key, notes, others in (("decision_gone", before, after), ("decision_come", after, before)):
        yield from (voice(f"revisions.{key}", joints=note[0], text=note[1]) for note in notes if note not in others)


def revision_outline(document: RevisionDocument, most_joints: int = _MOST_ON_A_PAGE) -> dict[str, Any]:
    """All that is shown, in words: what html/revision.html.j2 is given."""
    revision, voice = document.revision, document.voice
    changes = [
        vars(describe(change, voice)) | {"number": number, "where": str(change.where), "codes": ", ".join(change.codes)}
        for change, number in document.numbers.items()
    ]
    return {
        "title": voice("audit.diff_title", old=revision.old.name, new=revision.new.name),
        "summary": document.summary,
        "asides": document.asides,
        "changes": changes,
        "joints": [_joint(document, joint, changes) for joint in document.joints[:most_joints]],
        "joints_left": len(document.joints[most_joints:]),
    }


def _name(side: Cells, row: int, voice: Voice) -> str:
    name = str(side.schedule.ids[row])
    return name if side.marked[side.joints[row]] else voice("revisions.row", number=name)


def _joint(document: RevisionDocument, joint: JointChange, changes: list[dict[str, Any]]) -> dict[str, Any]:
    revision, voice = document.revision, document.voice
    sides = [
        (side, row) for side, row in ((revision.before, joint.old), (revision.after, joint.new)) if row is not None
    ]
    outcomes = [outcome_of(side.results, row) for side, row in sides]
    used = [each["utilisation"] for each in outcomes]
    is_moved = len(used) == 2 and not (None not in used and abs(used[0] - used[1]) < 1e-9)
    shown = (
        utilisations_apart(used[0], used[1], voice) if is_moved else [shown_utilisation(each, voice) for each in used]
    )
    rows = [revision.row_change(place) for place in joint.changed[:_MOST_ROWS]]
    reasons = {reason for row in rows for reason in row.reasons}
    if joint.action == "changed" and (joint.added or joint.removed):
        reasons.add("forces" if any(side.options.forces for side in (revision.old, revision.new)) else "design")
    cells, rules = _cells(rows, revision, voice), dict.fromkeys(change for row in rows for change in row.rules)
    return {
        "name": " → ".join(dict.fromkeys(_name(side, row, voice) for side, row in sides)),
        "action": joint.action,
        "verdicts": list(dict.fromkeys(each["verdict"] for each in outcomes)),
        "shown": list(dict.fromkeys(shown)),
        "utilisation": used[-1],
        "reasons": [voice(f"revisions.reason_{reason}") for reason in REASONS if reason in reasons],
        "cells": cells[:_MOST_CELLS],
        "causes": [changes[document.numbers[change] - 1] for change in rules],
        "notes": [*_notes(document, joint, rows, len(cells[_MOST_CELLS:]))],
    }


def _cells(rows: list[RowChange], revision: Revision, voice: Voice) -> list[dict[str, str]]:
    """A change that several load cases share is told once. Of a table's forces, only those of the worst case."""
    fields = revision.before.fields | revision.after.fields
    found: dict[tuple[str, str, str], list[tuple[RowChange, CellChange]]] = {}
    for row in rows:
        for cell in (cell for cell in row.cells if cell.reason != "forces" or row is rows[0]):
            found.setdefault((cell.name, str(cell.old), str(cell.new)), []).append((row, cell))
    told = []
    for (row, cell), *others in found.values():
        old, new = values_apart(cell.old, cell.new, fields.get(cell.name), voice)
        case = revision.after.schedule.cases[row.new] if not others and cell.name != "case" else None
        title = cell_title(cell.name, fields, voice) + (f" ({case})" if case else "")
        where = shortened(
            list(dict.fromkeys(filter(None, map(_where, [cell, *(each for _, each in others)])))), voice, 3
        )
        told.append({"title": title, "old": old, "new": new, "where": where})
    return told


def _where(cell: CellChange) -> str:
    return " → ".join(dict.fromkeys(filter(None, (cell.old_cell, cell.new_cell))))


def _notes(document: RevisionDocument, joint: JointChange, rows: list[RowChange], cells_left: int) -> Iterator[str]:
    revision, voice = document.revision, document.voice
    if joint.twin is not None:
        other = revision.before if joint.action == "added" else revision.after
        yield voice(f"revisions.twin_{joint.action}", name=_name(other, joint.twin, voice))
    if joint.action != "changed":
        return
    for key, side, own in (("cases_gone", revision.before, joint.removed), ("cases_come", revision.after, joint.added)):
        if own:
            yield voice(
                f"decisions.{key}",
                cases=shortened([case or "–" for case in side.schedule.cases[own]], voice, _MOST_NAMES),
            )
    if cells_left or len(joint.changed) > len(rows) or (len(rows) > 1 and "forces" in rows[-1].reasons):
        yield voice("revisions.rows_changed", count=len(joint.changed))
    checks: dict[tuple[Status, Status], dict[str, None]] = {}
    for name, statuses in (each for row in rows for each in row.checks.items()):
        checks.setdefault(statuses, {})[_check_title(name, revision, voice)] = None
    for statuses, titles in checks.items():
        said = (voice(f"words.{each.word}") if each else voice("explain.does_not_concern") for each in statuses)
        yield f"{shortened([*titles], voice, 3)}: {' → '.join(said)}"
    if rows and rows[0].rules and {"design", "forces", "options"} & {*rows[0].reasons} and revision.on_old:
        was, alone = (outcome_of(results, rows[0].old) for results in (revision.old.results, revision.on_old.new))
        if was != alone:
            shown = utilisations_apart(was["utilisation"], alone["utilisation"], voice)[1]
            yield voice("revisions.rules_alone", verdict=voice(f"words.{alone['verdict']}"), utilisation=shown)


def _check_title(name: str, revision: Revision, voice: Voice) -> str:
    if name in (COVERAGE, STATED_VALUES):
        return in_sentence(voice("trace.coverage" if name == COVERAGE else "stated.title"))
    codes = (code for side in (revision.new, revision.old) for code in side.results.codes.values())
    return in_sentence(next(voice.text(code.quantities[name].title) for code in codes if name in code.quantities))


def print_revision(document: RevisionDocument, console: Console) -> None:
    voice, outline = document.voice, revision_outline(document, _MOST_IN_A_TERMINAL)
    print_changes(outline["changes"], console)
    if outline["asides"]:
        console.print(Text(printable("\n".join([*outline["asides"], ""]))), soft_wrap=True)
    rows = []
    for joint in outline["joints"]:
        cells = (
            voice("revisions.cell_at" if cell["where"] else "revisions.cell", name=cell["title"], **cell)
            for cell in joint["cells"]
        )
        rows.append(
            (
                joint["name"],
                " → ".join(voice(f"words.{verdict}") for verdict in joint["verdicts"]),
                " → ".join(joint["shown"]),
                ", ".join(joint["reasons"]) or voice(f"revisions.{joint['action']}"),
                "\n".join(
                    [*cells, *(f"{cause['number']}. {cause['about']}" for cause in joint["causes"]), *joint["notes"]]
                ),
            )
        )
    print_rows(
        console, voice, ("joint", "verdict", "utilisation", "cause", "change"), rows, left=outline["joints_left"]
    )
    console.print(Text(printable("\n".join(outline["summary"])), "bold"))


def revision_html(document: RevisionDocument) -> str:
    from ..templating.templates import Templates

    # Neither side's templates: they are among the things compared.
    return Templates(Source(), document.voice).page("html/revision.html.j2", **revision_outline(document))
