"""A whole schedule, judged block by block. Only small columns are kept; a joint is worked out again to be explained."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from ..basics.arrays import Array, Floats, Indices, Mask, Objects, keep_freed_memory
from ..basics.collector import collector_paused
from ..basics.units import UNIT_SYSTEMS
from ..library.library import Library
from ..library.meaning import fingerprint_of, meaning_of
from ..library.model import Code
from ..schedule.model import Schedule
from .caveats import Caveat, caveats_of
from .columns import either
from .evaluation import Evaluation
from .extremes import with_worse_extremes
from .guards import COVERAGE
from .matcher import Matcher, default_matcher
from .stated import STATED_VALUES, StatedBlock, with_statements
from .status import Status
from .steady import evaluation_in_runs
from .telling import all_speak, telling_rows
from .varied import VariedWelds
from .verdicts import Block, Verdict

# Large enough to hide Python's overhead, small enough for a block's columns to stay in memory.
BLOCK_ROWS = 100_000

Progress = Callable[[int], None]
Caveats = dict[tuple[str, Caveat], Mask]


@dataclass(frozen=True, eq=False)
class Results:
    schedule: Schedule
    library: Library
    matcher: Matcher
    codes: Mapping[str, Code]  # those that the rows use
    verdicts: Array  # Verdict
    utilisations: Floats  # NaN for none; infinite for a strength check that fails outright
    governing: Objects  # a check's name, or None
    statuses: Mapping[str, Array]  # Status, by check
    governing_clauses: Array  # the place, among its check's clauses, of the one that holds; -1 for none
    caveats_by_row: Caveats | None = None  # if they were found as the rows were judged
    kept: list[tuple[Indices, Block]] = field(default_factory=list, init=False)  # the block of a single row

    def __len__(self) -> int:
        return len(self.schedule)

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint_of({code_id: meaning_of(self.library, code_id) for code_id in self.codes})

    @cached_property
    def joint_numbers(self) -> Indices:
        """Rows that share an id are load cases of one joint."""
        return pd.factorize(self.schedule.ids)[0]

    @cached_property
    def worst_first(self) -> Indices:
        return np.lexsort((-np.nan_to_num(self.utilisations, nan=-1.0), -self.verdicts))

    @cached_property
    def governing_rows(self) -> Indices:
        """The row that governs each joint, worst joint first."""
        _, first = np.unique(self.joint_numbers[self.worst_first], return_index=True)
        return self.worst_first[np.sort(first)]

    @cached_property
    def telling_rows(self) -> Indices | None:
        return telling_rows(self.schedule, lambda: self.worst_first)

    @cached_property
    def caveats(self) -> Caveats:
        """By code, the passing rows that each is said of. Those of a joint's other cases are said of its first too."""
        found = {key: rows.copy() for key, rows in (self.caveats_by_row or {}).items()}
        passing, telling = self.verdicts == Verdict.PASS, self.telling_rows
        if self.caveats_by_row is None:
            asked = np.flatnonzero(passing) if telling is None else telling[passing[telling]]
            for part, block in self.blocks(None if len(asked) == len(self) else asked):
                _add_caveats(found, len(self), part, block)
        if len(self.governing_rows) < len(self):
            first = self.governing_rows if self.telling_rows is None else slice(None)
            for rows in found.values():
                of_joint = np.bincount(self.joint_numbers[rows], minlength=len(self.governing_rows)) > 0
                rows[first] = of_joint[self.joint_numbers[first]] & passing[first]
        return found

    def counts(self) -> dict[str, int]:
        """How many joints have each verdict."""
        found = np.bincount(self.verdicts[self.governing_rows], minlength=len(Verdict))
        return {verdict.word: int(found[verdict]) for verdict in Verdict}

    @property
    def natural_units(self) -> str:
        """A schedule written in inches is answered in inches."""
        inches = [column for column in self.schedule.columns.inches.values() if column.any()]
        return "us" if inches and np.logical_or.reduce(inches).mean() > 0.5 else next(iter(UNIT_SYSTEMS))

    def blocks(self, rows: Indices | None = None) -> Iterator[tuple[Indices, Block]]:
        """These rows, or all, worked out again. A row with no code is in no block."""
        if self.kept and (rows is None or len(rows) == 1):
            return iter(self.kept)
        return _blocks(self.schedule, self.codes, self.matcher, rows)

    def evaluations(self, rows: Indices | None = None) -> Iterator[tuple[Indices, Evaluation]]:
        """The same rows, not judged, so that only what is asked of them is worked out."""
        return _evaluations(self.schedule, self.codes, self.matcher, rows)


@collector_paused()
def evaluate(
    schedule: Schedule,
    library: Library,
    matcher: Matcher | None = None,
    progress: Progress | None = None,
    *,
    with_caveats: bool = False,
    keep: bool = False,
) -> Results:
    """A caller that will show the caveats spares a second evaluation by saying so.

    One that has a single row, and will ask much about it from one thread, may have its block kept.
    """
    size, matcher = len(schedule), matcher or default_matcher()
    if size > BLOCK_ROWS // 10:
        keep_freed_memory()
    schedule = with_worse_extremes(schedule, lambda variant: evaluate(variant, library, matcher))
    used = np.flatnonzero(np.bincount(schedule.codes.codes + 1)[1:])
    codes = {code_id: library.code(code_id) for code_id in schedule.codes.categories[used]}
    verdicts = np.full(size, Verdict.INVALID, dtype=np.int8)
    utilisations, governing = np.full(size, np.nan), np.empty(size, dtype=object)  # of None
    statuses: dict[str, Array] = {}
    clauses = np.full(size, -1, dtype=np.int16)
    caveats: Caveats | None = {} if with_caveats and all_speak(schedule) else None
    kept: list[tuple[Indices, Block]] = []
    for rows, block in _blocks(schedule, codes, matcher, None):
        place = slice(None) if len(rows) == size else rows
        verdicts[place] = block.verdicts
        utilisations[place], positions = block.worst
        governing[place] = np.array([*(check.name for check in block.code.checks), None], dtype=object)[positions]
        clauses[place] = block.governing_clauses
        for name, found in _statuses(block):
            if found.any():
                statuses.setdefault(name, np.zeros(size, dtype=np.int8))[place] = found * ~block.invalid
        if caveats is not None:
            _add_caveats(caveats, size, rows, block)
        if keep and size == 1:
            kept.append((rows, block))
        if progress:
            progress(len(rows))
    results = Results(schedule, library, matcher, codes, verdicts, utilisations, governing, statuses, clauses, caveats)
    results.kept.extend(kept)
    return results


def _add_caveats(found: Caveats, size: int, part: Indices, block: Block) -> None:
    for caveat, rows in caveats_of(block).items():
        found.setdefault((block.code.id, caveat), np.zeros(size, dtype=bool))[part] = rows


def _statuses(block: Block) -> Iterator[tuple[str, Array]]:
    for check in block.code.checks:
        found = block.status(check.name)
        yield check.name, found * (found != Status.UNKNOWN.value) if check.kind == "advice" else found
    if isinstance(block, StatedBlock):
        yield STATED_VALUES, block.statements.statuses
    if block.guards:
        yield COVERAGE, either(*block.guards.values()) * np.int8(Status.UNKNOWN)


def _blocks(
    schedule: Schedule, codes: Mapping[str, Code], matcher: Matcher, rows: Indices | None
) -> Iterator[tuple[Indices, Block]]:
    unreadable = np.zeros(len(schedule), dtype=bool)
    unreadable[[row for row, problems in schedule.problems.items() if problems]] = True
    for part, welds in _evaluations(schedule, codes, matcher, rows):
        doubts = {name: filled[part] for name, (_, filled) in schedule.doubts.items()}
        yield part, with_statements(Block(welds, unreadable[part], doubts))


def _evaluations(
    schedule: Schedule, codes: Mapping[str, Code], matcher: Matcher, rows: Indices | None
) -> Iterator[tuple[Indices, Evaluation]]:
    for code_id, code in codes.items():
        of_code = schedule.codes.codes == schedule.codes.categories.get_loc(code_id)
        chosen = np.flatnonzero(of_code) if rows is None else rows[of_code[rows]]
        for start in range(0, len(chosen), BLOCK_ROWS):
            yield from _in_pieces(schedule, code, matcher, chosen[start : start + BLOCK_ROWS], rows is None)


def _in_pieces(
    schedule: Schedule, code: Code, matcher: Matcher, part: Indices, in_order: bool
) -> Iterator[tuple[Indices, Evaluation]]:
    """Of these joints together, unless their welds make too many rows."""
    whole = in_order and len(part) == len(schedule)
    welds = evaluation_in_runs(code, schedule.columns if whole else schedule.columns.take(part), matcher)
    most = BLOCK_ROWS * (3 if isinstance(welds, VariedWelds) else 1)  # those have fewer columns of full length
    if welds.layout.is_one_each or welds.layout.ends[-1] <= most:
        yield part, welds
        return
    for piece in np.split(part, np.flatnonzero(np.diff(welds.layout.starts // most)) + 1):
        yield piece, evaluation_in_runs(code, schedule.columns.take(piece), matcher)
