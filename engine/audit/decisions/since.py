"""What has changed in a joint, or in the rules, since a row of the sheet showed it."""

import math
from collections.abc import Iterator
from functools import cache

from ...basics.errors import Message, message
from ...basics.voice import Voice
from ...library.model import ONLY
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
        cells, case = self._sum(finding.joint), self._cells.schedule.cases[finding.row]
        if cells not in self._ledger.cells and self._room:
            rows, self._room = self._cells.rows_of(finding.joint).tolist(), self._room - 1
            rows = rows if len(rows) <= _MOST_CASES_KEPT else [finding.row]
            self._ledger.cells[cells] = [(self._cells.schedule.cases[row], self._cells.values(row)) for row in rows]
        return Basis(cells, finding.grounds, finding.utilisation, case)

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
        if basis.case is not None and basis.case not in self._cases(joint):
            return "case_removed"
        if (check := check_of(topic)) and not findings.concerns(check, joint) and self._is_narrowed(basis, joint):
            return "unchecked"
        return "mended"

    def _is_narrowed(self, basis: Basis, joint: int) -> bool:
        """A check may cease to concern a joint because of a better design, or because it was given less to go on."""
        pairs = [(old, self._cells.values(row)) for old, row in self._paired(basis, joint) if old and row is not None]
        return not pairs or any(
            old.keys() - new.keys() or {"code", ONLY} & {*differing(old, new)} for old, new in pairs
        )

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
        cells, found = self._cells, {}
        for old, row in self._paired(basis, joint):
            new = old if row is None else cells.values(row)
            for name in differing(old, new) if row is not None else ():
                before, after = values_apart(old.get(name), new.get(name), cells.fields.get(name), voice)
                said = {"name": cell_title(name, cells.fields, voice), "old": before, "new": after}
                where = cells.address(row, name) if row is not None else None
                key = "revisions.cell_at" if where and where != SET else "revisions.cell"
                found.setdefault((name, before, after), message(key, where=where, **said))  # type: ignore[var-annotated]
        had, has = {case for case, _ in self._ledger.cells.get(basis.cells, [])}, self._cases(joint)
        told = list(found.values())
        if gone := sorted(filter(None, had - has)):
            told.append(message("decisions.cases_gone", cases=gone))
        if had and len(has) <= _MOST_CASES_KEPT and (come := sorted(filter(None, has - had))):
            told.append(message("decisions.cases_come", cases=come))
        return told or [message("decisions.joint_changed")]

    def _other_result(self, basis: Basis, now: Finding, voice: Voice) -> Message:
        had, has = (self._ledger.grounds.get(key, {}) for key in (basis.grounds, now.grounds))
        if refs := sorted({voice.reference(ref) for key, (ref, _) in has.items() if ref and key not in had}):
            return message("decisions.other_clauses", refs=refs)
        return message("decisions.rules_changed")
