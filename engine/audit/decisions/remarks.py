"""Findings worded as remarks that can be sent to the designer: with no names of rules, fields or options."""

import re
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass

import pandas as pd

from ...basics.voice import Voice
from ...basics.words import capitalised, in_sentence
from ...evaluation.guards import COVERAGE
from ...explanation.joints import trace_joints
from ...explanation.members import without_forces
from ...explanation.model import CheckStep, JointTrace
from ...forces.model import of_members
from ...sizing.fixes import find_fixes
from ..revisions.cells import shortened
from .carrying import DESIGNS_IN_A_ROW
from .findings import FAIL, INCOMPLETE, INVALID, STATED, Finding, Findings, check_of, kind_of
from .history import History, names_of
from .ledger import OPEN, Entry, Member

_MOST_ROWS_FIXED = 3000  # a fix is tried on every load case of its joint
_MOST_NAMES = 12
_MOST_CELLS = 5
_CITATIONS = re.compile(r"; |, (?=[^\d]{0,10}\d[\d.]*[*.]|[A-ZА-Я]|табл)")  # but not "Table 1, note 4"
_WITH_AN_OPTION = re.compile(r"(?<=[.;?]) (?:(?![.;?] ).)*?--[a-z].*", re.DOTALL)  # from its sentence to the end


@dataclass(frozen=True)
class _Design:
    """The joints of a remark that have the same cells, and one that speaks for them."""

    finding: Finding
    members: list[Member]


def word_remarks(entries: Iterable[Entry], findings: Findings, history: History, voice: Voice) -> None:
    """Of those that are open. The others keep the words that their decisions were made on."""
    designs = {entry: found for entry in entries if (found := _designs(entry, findings))}
    shown = [design.finding for own in designs.values() for design in own[:DESIGNS_IN_A_ROW]]
    rows = sorted({finding.row for finding in shown})
    traces = dict(zip(rows, trace_joints(findings.results, voice, rows), strict=True))
    wording = _Wording(findings, traces, _fixes(shown, findings, voice), voice)
    for entry, own in designs.items():
        entry.worded = wording.remark(own)
        entry.requirement = history.words(lambda each: _requirement(own[0].finding, findings, each))  # noqa: B023


def _designs(entry: Entry, findings: Findings) -> list[_Design]:
    """The worst first."""
    found: dict[str, _Design] = {}
    for member in (member for member in entry.members if member.fate == OPEN):
        key = member.key if entry.topic == INVALID else member.basis.cells  # a slip is told by its address
        if key not in found:
            found[key] = _Design(findings.each[entry.topic, findings.joint_of[member.key]], [])
        found[key].members.append(member)
    return sorted(found.values(), key=lambda design: -(design.finding.utilisation or 0))


def _fixes(shown: list[Finding], findings: Findings, voice: Voice) -> dict[str, list[str]]:
    rows, left = {}, _MOST_ROWS_FIXED
    for finding in (each for each in shown if kind_of(each.topic) == FAIL):
        if finding.joint not in rows and (count := len(findings.cells.rows_of(finding.joint))) <= left:
            rows[finding.joint], left = finding.row, left - count
    found = find_fixes(findings.results, rows.values()) if rows else {}
    return {joint: [in_sentence(_with_asides(fix.say(voice))) for fix in fixes] for joint, fixes in found.items()}


def _with_asides(text: str) -> str:
    what, _, rest = text.partition("; ")
    return f"{what} ({rest})" if rest else what


def _requirement(finding: Finding, findings: Findings, voice: Voice) -> str:
    if finding.topic in (INCOMPLETE, INVALID, STATED):
        return voice(f"decisions.requirement_{finding.topic}")
    code = findings.results.codes[str(findings.results.schedule.codes[finding.row])]
    title = voice.text(code.quantities[check_of(finding.topic)].title)
    return _without_names(title, code.fields)


def _without_names(text: str, fields: Container[str]) -> str:
    return re.sub(r" \((\w+)\)", lambda found: "" if found[1] in fields else found[0], text)


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?", "!")) else f"{text}."


class _Wording:
    def __init__(
        self, findings: Findings, traces: dict[int, JointTrace], fixes: dict[str, list[str]], voice: Voice
    ) -> None:
        self.findings, self.traces, self.fixes, self.voice = findings, traces, fixes, voice

    def remark(self, designs: list[_Design]) -> dict[str, str]:
        shown, rest = (
            designs[:DESIGNS_IN_A_ROW],
            [one for design in designs[DESIGNS_IN_A_ROW:] for one in design.members],
        )
        refs: dict[str, dict[str, None]] = {}
        wrong, remedy = [], []
        for design in shown:
            joint = self.traces[design.finding.row]
            steps = list(self._steps(design.finding, joint))
            cited = refs.setdefault(self.voice.text(joint.code.title), {}) if joint.code else {}
            cited |= {ref: None for step in steps for ref in _CITATIONS.split(step.ref) if re.search(r"\d", ref)}
            wrong.append((self._in_words(self._wrong(design.finding, joint, steps), joint), design.members))
            remedy.append((self._remedy(design.finding, joint), design.members))
        more = [self.voice("decisions.like_them", count=len(rest))] if rest else []
        return {
            "clause": "\n".join(", ".join([code, *cited]) for code, cited in refs.items()),
            "wrong": "\n".join([*self._lines(wrong, always_named=True), *more]),
            "remedy": "\n".join(self._lines(remedy, always_named=bool(rest))),
        }

    def _lines(self, said: list[tuple[str, list[Member]]], always_named: bool) -> Iterator[str]:
        by_text: dict[str, list[Member]] = {}
        for text, members in said:
            by_text.setdefault(text, []).extend(members)
        for text, members in by_text.items():
            named = always_named or len(by_text) > 1
            yield f"{names_of(members, self.voice, _MOST_NAMES)}: {text}" if named else capitalised(text)

    def _steps(self, finding: Finding, joint: JointTrace) -> Iterator[CheckStep]:
        for name, step in joint.checks.items():
            is_own = (step.quantity.name if step.quantity else name) == check_of(finding.topic)
            if is_own or (finding.topic == INCOMPLETE and step.status == "unknown"):
                yield step

    def _wrong(self, finding: Finding, joint: JointTrace, steps: list[CheckStep]) -> str:
        voice = self.voice
        if finding.topic == INVALID:
            parts = ["; ".join(self._problems(joint))]
        elif finding.topic != INCOMPLETE:
            used = [voice("sizing.at", value=voice.utilisation(finding.utilisation))] if finding.utilisation else []
            parts = [
                "; ".join([*(step.why for step in steps), *used]),
                *(note for step in steps for note in step.notes),
            ]
        elif without_forces(self.findings.results, finding.rows[:1]):
            parts = [voice("forces.row_without_forces", row=joint.case)]
        else:
            parts = ["; ".join(self._unknowns(steps))]
        parts += self._cases(finding, joint)
        return " ".join(_sentence(part) for part in parts if part)

    def _cases(self, finding: Finding, joint: JointTrace) -> Iterator[str]:
        count, voice = len(finding.rows), self.voice
        if joint.case or count > 1:
            key = "in_case" if count == 1 else "in_cases" if joint.case else "in_rows"
            yield voice(f"decisions.{key}", case=joint.case, count=count)
        if count > 1 and (frame := of_members(self.findings.results.schedule)):
            names = [frame.members[each].name for each in pd.unique(frame.sets.members[finding.rows]) if each >= 0]
            yield voice("decisions.in_members", names=shortened(names, voice, _MOST_NAMES)) if names else ""

    def _unknowns(self, steps: list[CheckStep]) -> Iterator[str]:
        by_why: dict[str, list[str]] = {}
        for step in steps:
            titles = by_why.setdefault(_without_options(step.why), [])
            titles += [in_sentence(step.title)] if step.name != COVERAGE else []
        for why, titles in by_why.items():
            yield self.voice("decisions.cannot_check", checks=titles, why=why) if titles else why

    def _problems(self, joint: JointTrace) -> Iterator[str]:
        fields = self.findings.cells.fields
        for problem in joint.problems[:_MOST_CELLS]:
            title = in_sentence(self.voice.text(fields[problem.field].title)) if problem.field in fields else ""
            where = self.voice("decisions.cell", cell=problem.cell) if problem.cell and "--" not in problem.cell else ""
            place = ", ".join(filter(None, (title, where)))
            yield " — ".join(filter(None, (place, _without_options(problem.text))))

    def _remedy(self, finding: Finding, joint: JointTrace) -> str:
        voice, kind = self.voice, kind_of(finding.topic)
        if kind == FAIL and (fixes := self.fixes.get(joint.id)) is not None:
            if fixes:
                return _sentence(f"; {voice('trace.or')} ".join(fixes))
            return voice(f"decisions.remedy_{'together' if self.findings.failures[finding.joint] > 1 else 'none'}")
        if kind == INCOMPLETE and joint.missing and joint.view:
            return voice(
                "decisions.remedy_missing", names=[in_sentence(joint.view.title(name)) for name in joint.missing]
            )
        doubts = self.findings.results.schedule.doubts.values()
        is_asked = kind == INCOMPLETE and any(rows[finding.row] for _, rows in doubts)
        return voice("decisions.remedy_question" if is_asked else f"decisions.remedy_{kind}")

    def _in_words(self, text: str, joint: JointTrace) -> str:
        """A trace puts a column's name after its title, and a clause's text may name a column."""
        fields = joint.code.fields if joint.code else {}
        titles = {name: in_sentence(self.voice.text(field.title)) for name, field in fields.items()}
        text = _without_names(text, titles)
        return re.sub(
            r"(?<![\w“«])[a-z]\w+_[a-z]\w+",
            lambda found: self.voice("web.quoted", text=titles[found[0]]) if found[0] in titles else found[0],
            text,
        )


def _without_options(text: str) -> str:
    """What to type at the command line is no concern of the designer's."""
    return _WITH_AN_OPTION.sub("", text).rstrip(".;")
