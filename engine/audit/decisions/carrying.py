"""A ledger brought up to a new revision.

A row never gains a joint, and a decision holds only for the joints that its row showed as open, exactly as they were.
Whatever it does not cover is raised in a new row, so the program never has to clear a cell that somebody filled.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from heapq import nsmallest

from ...basics.errors import WeldcodeError
from ...basics.voice import Voice
from ..revisions.cells import UNMARKED, digest
from .findings import KINDS, Finding, Findings, kind_of
from .history import History, names_of
from .ledger import CLOSED, OPEN, UNSETTLED, Entry, Ledger, Member
from .model import Answer, Decision
from .since import Since

DESIGNS_IN_A_ROW = 6  # joints with the same cells count as one
_ROWS_OF_LIKE_FINDINGS = 20  # the last takes all the rest
_MARKS_KEPT, _MARKS_THAT_TELL = 200, 5
_MOST_TOLD = 8


@dataclass(frozen=True)
class _Place:
    entry: Entry
    member: Member


class Carrying:
    def __init__(self, ledger: Ledger, findings: Findings, history: History, next_number: Callable[[], str]) -> None:
        self.ledger, self.findings, self.history, self._next_number = ledger, findings, history, next_number
        self.since = Since(ledger, findings)
        self.homes: dict[tuple[str, str], list[Entry]] = {}  # by topic and joint: the rows in which it is open
        self._events: dict[tuple[Entry, str], list[Member]] = {}
        self._whys: dict[int, dict[str, str]] = {}

    def carry(self, file: str) -> None:
        self._begin_revision(file)
        places: dict[tuple[str, str], list[_Place]] = {}
        for entry in self.ledger.entries:
            for member in entry.members:
                places.setdefault((entry.topic, member.key), []).append(_Place(entry, member))
        keys, homeless = self.findings.cells.keys, []
        for finding in self.findings.each.values():
            held = places.pop((finding.topic, keys[finding.joint]), [])
            if not self._settle(finding, held):
                homeless.append((finding, held))
        for (topic, _), held in places.items():
            for place in held:
                self._move(place, self.since.fate(place.member, topic))
        for (entry, event), members in self._events.items():
            self.history.add(entry, partial(self._event, event, members))
        self._raise(homeless)

    def _begin_revision(self, file: str) -> None:
        ledger, marks = self.ledger, [key for key in self.findings.joint_of if not key.startswith(UNMARKED)]
        if len(ledger.marks) >= _MARKS_THAT_TELL and self.findings.joint_of.keys().isdisjoint(ledger.marks):
            schedule = self.findings.results.schedule.name
            raise WeldcodeError("decisions.other_project", file=file, schedule=schedule, marks=sorted(ledger.marks)[:3])
        ledger.marks = nsmallest(_MARKS_KEPT, marks, key=digest)
        ledger.revision += ledger.fingerprint != self.findings.fingerprint
        ledger.fingerprint = self.findings.fingerprint

    def _settle(self, finding: Finding, held: list[_Place]) -> bool:
        """Finds the rows that it is open in, if any can have it."""
        undecided = [place for place in held if not place.entry.answer.ruling]
        present = [place for place in undecided if not place.entry.deleted] or undecided
        homes = (
            [place for place in held if self._covers(place, finding)]
            or [place for place in present if place.member.fate == OPEN]
            or present[-1:]
        )
        for place in held:
            member = place.member
            if not any(place is home for home in homes):
                left = "returned" if member.was_closed else "lapsed" if member.ruling else "moved"
                self._move(place, left)
                continue
            if member.fate == OPEN and not self.since.is_same(member.basis, finding):
                self._note(place, "changed")
            self._move(place, OPEN)
            member.basis = self.since.basis(finding)
        self.homes[finding.topic, self.findings.cells.keys[finding.joint]] = [place.entry for place in homes]
        return bool(homes)

    def _covers(self, place: _Place, finding: Finding) -> bool:
        member, ruling = place.member, place.entry.answer.ruling
        return bool(ruling and member.ruling == ruling and not member.was_closed) and self.since.is_same(
            member.basis, finding
        )

    def _move(self, place: _Place, fate: str) -> None:
        member = place.member
        if (joint := self.findings.joint_of.get(member.key)) is not None:
            member.id = self.findings.results.schedule.ids[self.findings.cells.first_rows[joint]]
        if fate != member.fate:
            self._note(place, fate if fate != OPEN else "holds_again" if place.entry.answer.ruling else "reopened")
        member.fate, member.was_closed = fate, member.was_closed or fate in CLOSED

    def _note(self, place: _Place, event: str) -> None:
        """Why is worked out now, while the member still has its old basis."""
        members = self._events.setdefault((place.entry, event), [])
        members.append(place.member)
        if len(members) <= _MOST_TOLD:
            self._whys[id(place.member)] = self.history.words(partial(self.since.why, place.member, place.entry.topic))

    def _event(self, event: str, members: list[Member], voice: Voice) -> str:
        by_why: dict[str, list[Member]] = {}
        for member in members:
            by_why.setdefault(self._whys.get(id(member), {}).get(voice.lang, ""), []).append(member)
        joints = "; ".join(names_of(own, voice, 20) + (f" ({why})" if why else "") for why, own in by_why.items())
        return f"{voice(f'decisions.state_{event}')}: {joints}"

    def _raise(self, homeless: list[tuple[Finding, list[_Place]]]) -> None:
        groups: dict[tuple[str, tuple[str, ...], Entry | None, str], list[Finding]] = {}
        results = self.findings.results
        homeless.sort(key=lambda pair: (KINDS.index(kind_of(pair[0].topic)), -(pair[0].utilisation or 0), pair[0].row))
        for finding, held in homeless:
            earlier, fate = (held[-1].entry, held[-1].member.fate) if held else (None, "")
            groups.setdefault((finding.topic, finding.likeness, earlier, fate), []).append(finding)
        for (topic, _, earlier, fate), like in groups.items():
            for part in self._rows_of(like):
                keys = [self.findings.cells.keys[each.joint] for each in part]
                members = [
                    Member(key, results.schedule.ids[each.row], self.since.basis(each), was_closed=fate == "returned")
                    for key, each in zip(keys, part, strict=True)
                ]
                name = f"{digest(repr((topic, self.ledger.fingerprint, len(self.ledger.entries), keys[0]))):x}"
                entry = Entry(name, self._next_number(), topic, self.ledger.revision, members)
                self.ledger.entries.append(entry)
                self.homes |= {(topic, key): [entry] for key in keys}
                self.history.add(entry, partial(self._origin, earlier, fate, set(keys)))

    def _origin(self, earlier: Entry | None, fate: str, keys: set[str], voice: Voice) -> str:
        if earlier is None:
            return voice("decisions.raised", file=self.findings.results.schedule.name)
        members = [member for member in earlier.members if member.key in keys]
        return voice("decisions.raised_from", number=earlier.number, event=self._event(fate, members, voice))

    def _rows_of(self, like: list[Finding]) -> Iterator[list[Finding]]:
        designs: dict[int, int] = {}
        rows: dict[int, list[Finding]] = {}
        for finding in like:
            nth = designs.setdefault(int(self.findings.cells.joint_sums[finding.joint]), len(designs))
            rows.setdefault(min(nth // DESIGNS_IN_A_ROW, _ROWS_OF_LIKE_FINDINGS - 1), []).append(finding)
        return iter(rows.values())

    def decisions(self) -> list[Decision]:
        """Those that hold, and then those that have lapsed while their finding is not settled."""
        holding, lapsed = [], []
        for entry in self.ledger.entries:
            if entry.answer.ruling and (joints := [member.id for member in entry.members if member.fate == OPEN]):
                holding.append(Decision(entry.number, entry.requirement, joints, entry.answer))
            gone = [each for each in entry.members if each.ruling and each.fate in ("lapsed", "returned", *UNSETTLED)]
            by_why: dict[tuple[Answer, tuple[tuple[str, str], ...]], list[str]] = {}
            for nth, member in enumerate(gone):
                assert member.ruling is not None
                why = self.history.words(partial(self._why_lapsed, member, entry.topic, nth < 10 * _MOST_TOLD))
                by_why.setdefault((member.ruling, tuple(why.items())), []).append(member.id)
            lapsed += [
                Decision(entry.number, entry.requirement, ids, ruling, dict(why))
                for (ruling, why), ids in by_why.items()
            ]
        return holding + lapsed

    def _why_lapsed(self, member: Member, topic: str, in_full: bool, voice: Voice) -> str:
        if member.fate == "returned":
            return voice("decisions.came_back")
        return (self.since.why(member, topic, voice) if in_full else "") or voice("decisions.something_changed")
