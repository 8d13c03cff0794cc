"""What has changed in a joint, or in the rules, since a row of the sheet showed it."""

import math
from collections.abc import Iterator
from functools import cache

from ...basics.messages import Message, message
from ...basics.voice import Voice
from ...evaluation.status import Status
from ...library.model import ONLY
from ...schedule.columns.roles import is_load
from ...schedule.model import SET
from ..revisions.cells import Value, cell_title, differing, values_apart
from .findings import Finding, Findings, check_of
from .grounds import changed_grounds
from .ledger import Basis, Ledger, Member, Rows

# Beyond these a change is still noticed, but its cell is not named.
_MOST_JOINTS_KEPT, _MOST_CASES_KEPT = 3000, 20
_MOST_REASONS = 6


class Since:
    def __init__(self, ledger: Ledger, findings: Findings) -> None:
        self._ledger, self._findings, self._cells = ledger, findings, findings.cells
        self._room = _MOST_JOINTS_KEPT
        self._rules = cache(self._changed_rules)
        self._cases = cache(lambda joint: set(self._cells.schedule.cases[self._cells.rows_of(joint)].tolist()))
        ledger.grounds |= findings.grounds

    def basis(self, finding: Finding) -> Basis:
        cells, rows, cases = self._sum(finding.joint), self._cells.rows_of(finding.joint), self._cells.schedule.cases
        if cells not in self._ledger.cells and self._room:
            kept = rows.tolist() if len(rows) <= _MOST_CASES_KEPT else [finding.row]
            self._ledger.cells[cells] = [(cases[row], self._cells.values(row)) for row in kept]
            self._room -= 1
        return Basis(
            cells, finding.grounds, finding.utilisation, len(rows), tuple(cases[finding.rows[:_MOST_CASES_KEPT]])
        )

    def _sum(self, joint: int) -> str:
        return f"{self._cells.joint_sums[joint]:x}"

    def is_same(self, basis: Basis, finding: Finding) -> bool:
        same_result = math.isclose(basis.utilisation or 0, finding.utilisation or 0, rel_tol=1e-6)
        return same_result and (basis.cells, basis.grounds) == (self._sum(finding.joint), finding.grounds)

    def fate(self, member: Member, topic: str) -> str:
        """Of a finding that is no longer made. It is mended only if the joint can be seen to meet the requirement."""
        findings, basis = self._findings, member.basis
        if (joint := findings.joint_of.get(member.key)) is None:
            return "removed"
        if not findings.is_judged(joint):
            return "unjudged"
        if basis.cells == self._sum(joint):
            return "withdrawn"
        if self._has_lost_a_case(basis, joint):
            return "case_removed"
        if (check := check_of(topic)) and self._escapes(check, basis, joint):
            return "unchecked"
        return "mended"

    def _escapes(self, check: str, basis: Basis, joint: int) -> bool:
        """It has not been seen to meet the requirement: it is let off, has lost a load, or gives less to go on."""
        statuses = self._findings.statuses(check, joint)
        pairs = [(old, self._cells.values(row)) for old, row in self._paired(basis, joint) if old and row is not None]
        emptied = {name for old, new in pairs for name in old.keys() - new.keys()}
        if Status.PASS in statuses:
            return any(is_load(self._cells.fields[name]) for name in emptied & self._cells.fields.keys())
        recoded = any({"code", ONLY} & {*differing(old, new)} for old, new in pairs)
        return Status.EXEMPT in statuses or not pairs or bool(emptied) or recoded

    def _has_lost_a_case(self, basis: Basis, joint: int) -> bool:
        """One in which it was found. Rows with no name can only be counted."""
        is_shorter = len(self._cells.rows_of(joint)) < basis.rows
        return any(case not in self._cases(joint) if case else is_shorter for case in basis.cases)

    def _paired(self, basis: Basis, joint: int) -> Iterator[tuple[dict[str, Value], int | None]]:
        """Each load case that was kept and has changed, with its row now."""
        kept: Rows = self._ledger.cells.get(basis.cells, [])
        cases, rows = self._cells.schedule.cases, self._cells.rows_of(joint)
        for case, old in kept:
            named = rows[cases[rows] == case].tolist() if len(rows) + len(kept) > 2 else rows.tolist()
            now = {row: self._cells.values(row) for row in named[:_MOST_CASES_KEPT]}
            if old not in now.values():
                yield old, min(now, key=lambda row: len(differing(old, now[row])), default=None)

    def why(self, member: Member, topic: str, voice: Voice) -> str:
        basis, joint = member.basis, self._findings.joint_of.get(member.key)
        if joint is None:
            return "" if member.is_marked else voice("decisions.unmarked_gone")
        found = self._changed_cells(basis, joint, voice) if basis.cells != self._sum(joint) else []
        found += self._rules(basis.grounds, voice)
        if not found and (now := self._findings.each.get((topic, joint))) and not self.is_same(basis, now):
            found = [self._other_result(basis, now, voice)]
        said = list(dict.fromkeys(map(voice.say, found)))
        text, left = "; ".join(said[:_MOST_REASONS]), len(said) - _MOST_REASONS
        return voice("report.and_more", ids=text, count=left) if left > 0 else text

    def _changed_rules(self, grounds: str, voice: Voice) -> list[Message]:
        return changed_grounds(self._ledger.grounds.get(grounds, {}), self._findings.results.library, voice)

    def _changed_cells(self, basis: Basis, joint: int, voice: Voice) -> list[Message]:
        cells = self._cells
        found: dict[tuple[str, str, str], Message] = {}
        for old, row in self._paired(basis, joint):
            if row is None:
                continue
            for name in differing(old, new := cells.values(row)):
                before, after = values_apart(old.get(name), new.get(name), cells.fields.get(name), voice)
                said = {"name": cell_title(name, cells.fields, voice), "old": before, "new": after}
                where = voice("decisions.by_default") if (address := cells.address(row, name)) == SET else address
                told = message("revisions.cell_at" if where else "revisions.cell", where=where, **said)
                found.setdefault((name, before, after), told)
        return [*found.values(), *self._changed_cases(basis, joint)] or [message("decisions.joint_changed")]

    def _changed_cases(self, basis: Basis, joint: int) -> Iterator[Message]:
        kept, size = self._ledger.cells.get(basis.cells, []), len(self._cells.rows_of(joint))
        had, has = {case for case, _ in kept}, self._cases(joint)
        if len(kept) == basis.rows and size <= _MOST_CASES_KEPT and all(had | has):
            yield from [message("decisions.cases_gone", cases=sorted(map(str, had - has)))] if had - has else []
            yield from [message("decisions.cases_come", cases=sorted(has - had))] if has - had else []
        elif size != basis.rows:
            yield message("decisions.cases_counted", old=basis.rows, new=size)

    def _other_result(self, basis: Basis, now: Finding, voice: Voice) -> Message:
        had, has = (self._ledger.grounds.get(key, {}) for key in (basis.grounds, now.grounds))
        if refs := sorted({voice.reference(ref) for key, (ref, _) in has.items() if ref and key not in had}):
            return message("decisions.other_clauses", refs=refs)
        return message("decisions.rules_changed")
