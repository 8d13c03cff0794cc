"""What changed between two revisions, as JSON; and the files that it is saved as."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from ...audit.diff.changes import Change
from ...audit.revisions.cells import OTHER, Cells
from ...audit.revisions.revision import CellChange, Revision
from ...basics.files import replacing, write_text
from ..json_report import with_joints
from ..json_text import dumps
from .diff import FORMAT, json_change, outcome_of
from .revision import RevisionDocument, revision_html

_Causes = dict[Change, dict[str, Any]]


def revision_json(document: RevisionDocument) -> Iterator[str]:
    """All that a diff of two libraries has, with more. Its lists have an entry for each load case."""
    revision, voice = document.revision, document.voice
    changes = {change: {"number": number, **json_change(change, voice)} for change, number in document.numbers.items()}
    whole = {(joint.action, row) for joint in document.joints for row in (*joint.added, *joint.removed)}
    heading = {
        "format": FORMAT,
        "old": revision.old.name,
        "new": revision.new.name,
        "differs": revision.differs,
        "counts": document.counts,
        "changes": [*changes.values()],
        "options": [{"name": name, "old": old, "new": new} for name, (old, new) in revision.options.items()],
        "notices": [*document.warnings, *document.asides],
        "fingerprints": [revision.old.results.fingerprint, revision.new.results.fingerprint],
    }
    for action, side, rows in (
        ("added", revision.after, revision.pairs.added),
        ("removed", revision.before, revision.pairs.removed),
    ):
        heading[action] = [
            _named(side, row) | outcome_of(side.results, row) | {"whole_joint": (action, row) in whole}
            for row in rows.tolist()
        ]
    causes = {change: {part: said[part] for part in ("number", "text", "where")} for change, said in changes.items()}
    joints = chain(_changed(revision, causes), _removed_under_new_rules(revision, causes))
    return with_joints(heading, map(dumps, joints))


def _changed(revision: Revision, causes: _Causes) -> Iterator[dict[str, Any]]:
    for row in map(revision.row_change, revision.changed.tolist()):
        yield _named(revision.after, row.new) | {
            "old": outcome_of(revision.old.results, row.old),
            "new": outcome_of(revision.new.results, row.new),
            "causes": [causes[change] for change in row.rules],
            "reasons": row.reasons,
            "cells": [*map(_cell, row.cells)],
            "checks": {name: {"old": old.word, "new": new.word} for name, (old, new) in row.checks.items()},
            "removed": False,
        }


def _removed_under_new_rules(revision: Revision, causes: _Causes) -> Iterator[dict[str, Any]]:
    """`joints` has always held every row of the old schedule that the new rules judge otherwise."""
    if (effects := revision.on_old) is None:
        return
    for place in np.flatnonzero(np.isin(effects.rows, revision.pairs.removed)).tolist():
        row = int(effects.rows[place])
        yield _named(revision.before, row) | {
            "old": outcome_of(effects.old, row),
            "new": outcome_of(effects.new, row),
            "causes": [causes[change] for change in effects.causes_at(place)],
            "reasons": ["rules"],
            "cells": [],
            "checks": {},
            "removed": True,
        }


def _named(side: Cells, row: int) -> dict[str, Any]:
    return {"id": side.schedule.ids[row], "case": side.schedule.cases[row]}


def _cell(cell: CellChange) -> dict[str, Any]:
    is_other = cell.name.startswith(OTHER)
    named = {"field": None if is_other else cell.name, "header": cell.name.strip() if is_other else None}
    return named | {part: getattr(cell, part) for part in ("old", "new", "old_cell", "new_cell", "reason")}


def save_revision(document: RevisionDocument, path: Path) -> None:
    with replacing(path) as scratch:
        write_text(scratch, revision_json(document) if path.suffix.lower() == ".json" else [revision_html(document)])
