"""Two libraries compared by meaning, and what the difference does to a schedule."""

import codecs
import hashlib
import json
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...basics.arrays import Indices, Mask
from ...basics.built_in import LANGUAGES
from ...basics.errors import WeldcodeError
from ...basics.messages import Location
from ...basics.voice import Voice
from ...basics.yaml_text import YamlFault, read_yaml
from ...evaluation.results import Results, evaluate
from ...forces.read import read_joints
from ...library.library import Library
from ...library.loader import manifest_path
from ...library.meaning import Key, Statement, meaning_of
from ...library.source import PLAN, is_program
from ...schedule.model import ReadOptions
from ..lint.reports import report_faults
from ..records.record import Given
from .blame import responsible
from .changes import Change, find_changes
from .two_sides import Side, TwoSides, unlike


@dataclass(frozen=True)
class Effects:
    old: Results
    new: Results
    rows: Indices  # whose verdict or utilisation changes, in the schedule's order
    causes: dict[Change, Mask]  # over `rows`

    def causes_at(self, place: int) -> list[Change]:
        return [change for change, rows in self.causes.items() if rows[place]]

    @property
    def verdict_changes(self) -> Mask:
        found: Mask = self.old.verdicts[self.rows] != self.new.verdicts[self.rows]
        return found


@dataclass(frozen=True)
class Diff:
    changes: list[Change]
    effects: Effects | None  # None without a schedule


def diff(
    old: Library,
    new: Library,
    schedule: Given | Path | None = None,
    options: ReadOptions | None = None,
    codes: Collection[str] | None = None,
) -> Diff:
    """With `codes`, no others are compared but those that the schedule uses."""
    reviews = [
        evaluate(read_joints(schedule, library, options or ReadOptions()), library)
        for library in (old, new)
        if schedule is not None
    ]
    wanted = (
        {*old.code_ids, *new.code_ids} if codes is None else {*codes, *(id for each in reviews for id in each.codes)}
    )
    changes: dict[str, Change] = {}
    for code_id in sorted(wanted):
        for change in _code_changes(old, new, code_id):
            # Codes that share a file share its changes.
            changes.setdefault(_signature(change), change).codes.append(code_id)
    found = sorted(changes.values(), key=_order) + find_changes(_outside_codes(old, new), _outside_codes(new, old))
    return Diff(found, effects_of(reviews[0], reviews[1], found) if reviews else None)


def _code_changes(old: Library, new: Library, code_id: str) -> list[Change]:
    if (code_id in old.code_ids) != (code_id in new.code_ids):
        whole: dict[Key, Statement] = {("codes", code_id): Statement(code_id, Location(manifest_path(code_id)))}
        return find_changes(whole, {}) if code_id in old.code_ids else find_changes({}, whole)
    # Loading takes most of the time, so it is spared where the other side can only read the same files.
    one, other = (new, old) if new.source.own else (old, new)
    files, others = one.source.of(code_id).files, other.source.of(code_id).files
    if files == others or (
        others.keys() <= files.keys() and all(files[path] == others.get(path) for path in one.code(code_id).files)
    ):
        return []
    return find_changes(meaning_of(old, code_id), meaning_of(new, code_id))


def _signature(change: Change) -> str:
    sides = ((change.old, change.old_keys), (change.new, change.new_keys))
    return repr([[(key, said[key]) for key in keys] for said, keys in sides])


def _order(change: Change) -> tuple[object, ...]:
    """Workbooks first, and each file from its top."""
    return change.where.sheet is None, change.where.order, change.key


def _outside_codes(library: Library, other: Library) -> dict[Key, Statement]:
    """Of the files that differ: wording key by key, and templates, layouts and the plan of sizing whole."""
    found: dict[Key, Statement] = {}
    files, others = library.source.files, other.source.files
    retranslated = library.source.catalogues != other.source.catalogues
    programs = filter(is_program, {*files, *others})
    for path in sorted({PLAN, *programs, *library.source.under("reports", ""), *other.source.under("reports", "")}):
        topic = path.removeprefix("reports/wording/").removesuffix(".yaml")
        if files.get(path) == others.get(path) and not (retranslated and path.startswith("reports/wording/")):
            continue
        faults = (fault for side in (files, others) for fault in report_faults(path, side.get(path, b"")))
        if path == f"reports/wording/{topic}.yaml" and all(fault.warning for fault in faults):
            lines = read_yaml(files.get(path, b"").decode("utf-8-sig")).lines
            for name, text in Voice(own_files=files).topic(topic).items():
                built_in = {lang: text[lang] for lang in text if lang in LANGUAGES}
                found["wording", f"{topic}.{name}"] = Statement(built_in, Location(path, lines.get((name,))))
        elif path in files:
            found["file", path] = Statement(hashlib.sha256(_bare(path, files[path])).hexdigest()[:12], Location(path))

    return found


def _bare(path: str, content: bytes) -> bytes:
    """Without what an editor may change in saving it."""
    if path.endswith(".yaml"):
        with suppress(YamlFault, UnicodeDecodeError):
            return json.dumps(read_yaml(content.decode("utf-8-sig")).data, sort_keys=True).encode()
    return content.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n")


def effects_of(old: Results, new: Results, changes: list[Change]) -> Effects:
    if len(old) != len(new):
        raise WeldcodeError("audit.other_rows", file=new.schedule.name, old=len(old), new=len(new))
    rows = np.flatnonzero(unlike((old.verdicts, old.utilisations), (new.verdicts, new.utilisations)))
    causes = {change: np.zeros(0, dtype=bool) for change in changes}
    for change, part in _causes(old, new, rows, changes):
        if not len(causes[change]):
            causes[change] = np.zeros(len(rows), dtype=bool)
        causes[change][np.searchsorted(rows, part)] = True
    return Effects(old, new, rows, {change: found for change, found in causes.items() if found.any()})


def _causes(old: Results, new: Results, rows: Indices, changes: list[Change]) -> Iterator[tuple[Change, Indices]]:
    for code_id in {**old.codes, **new.codes}:
        own = [change for change in changes if code_id in change.codes]
        was, now = (np.asarray(each.schedule.codes[rows].isin([code_id])) for each in (old, new))
        for change in own:
            if change.key in (("codes", code_id), ("code", "aliases"), ("code", "title")):
                yield change, rows[was != now]
        for (part, before), (_, after) in zip(old.blocks(rows[was & now]), new.blocks(rows[was & now]), strict=True):
            old_side = Side(before, meaning_of(old.library, code_id), old.schedule)
            new_side = Side(after, meaning_of(new.library, code_id), new.schedule)
            for change, blamed in responsible(TwoSides(old_side, new_side, part, own)).items():
                yield change, part[np.broadcast_to(blamed, part.shape)]
