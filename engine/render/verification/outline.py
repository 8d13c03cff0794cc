"""What the record of a verification says, in any format."""

import platform
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from importlib.metadata import version

from ...audit.departures import cautions, following
from ...audit.diff.change_text import describe
from ...audit.standing import standing_of
from ...audit.verification.answers import AGREEMENTS, Answer
from ...audit.verification.book import KINDS
from ...audit.verification.examples import Example, Input
from ...audit.verification.verification import Verification
from ...basics.voice import Voice
from ...evaluation.matcher import default_matcher
from ...library.library import Library
from ...library.meaning import fingerprint_of, meaning_of
from ..templating.plain import Plain

_DIGITS = 6
TONES = {"agrees": "pass", "known": "warning", "differs": "fail"}


@dataclass(frozen=True)
class AnswerLine(Plain):
    title: str
    name: str
    expected: str
    ours: str
    difference: str
    tolerance: str
    result: str
    tone: str
    reason: str


@dataclass(frozen=True)
class Entry(Plain):
    anchor: str
    id: str
    title: str
    kind: str
    source: str
    inputs: list[str]  # those of every load case, then those of each
    note: str
    answers: list[AnswerLine]
    result: str
    tone: str


@dataclass(frozen=True)
class Chapter(Plain):
    title: str
    entries: list[Entry]


@dataclass(frozen=True)
class CodeLine(Plain):
    id: str
    title: str
    edition: str
    fingerprint: str
    edits: list[str]
    counts: Mapping[str, int]  # of published examples, by kind and by agreement; empty if it has none


@dataclass(frozen=True)
class Outline(Plain):
    conclusion: str
    tone: str
    facts: list[tuple[str, str]]
    prepared_by: str
    checked_by: str
    cautions: list[str]
    codes: list[CodeLine]
    total: Mapping[str, int]
    without_examples: str
    own_summary: str
    attention: list[Entry]  # whatever does not simply agree, the worst first
    published: list[Chapter]
    own: list[Chapter]


def outline_of(found: Verification, voice: Voice, title_block: Mapping[str, str]) -> Outline:
    library = found.library
    codes = [_code_line(library, code_id, found.published, voice) for code_id in library.code_ids]
    titles = {code.id: code.title for code in codes}
    published = _chapters("published", found.published, titles, voice)
    own = _chapters("own", found.own, titles, voice)
    entries = [entry for chapter in (*published, *own) for entry in chapter.entries]
    bare = [code.title for code in codes if not code.counts]
    return Outline(
        conclusion=conclusion(found, voice),
        tone="fail" if found.differing else "pass",
        facts=list(_facts(library, codes, voice, title_block)),
        prepared_by=title_block.get("prepared_by", ""),
        checked_by=title_block.get("checked_by", ""),
        cautions=[
            *cautions(library, library.code_ids, voice),
            *following(library, library.code_ids, voice),
            *(f"{fault.where}: {voice.say(fault.message)}" for fault in found.warnings),
        ],
        codes=codes,
        total=counts_of(found.published),
        without_examples=voice("verification.without_examples", codes="; ".join(bare)) if bare else "",
        own_summary=_own_summary(found.own, voice),
        attention=[entry for tone in ("fail", "warning") for entry in entries if entry.tone == tone],
        published=published,
        own=own,
    )


def conclusion(found: Verification, voice: Voice) -> str:
    counts = counts_of([*found.published, *found.own])
    key = "differ" if found.differing else "agree_but_known" if counts["known"] else "all_agree"
    return voice(f"verification.{key}", total=len(found.published) + len(found.own), **counts)


def counts_of(examples: Sequence[Example]) -> dict[str, int]:
    found = Counter(key for example in examples for key in (example.origin.kind, example.agreement))
    return {key: found[key] for key in (*KINDS, *AGREEMENTS)}


def _own_summary(own: Sequence[Example], voice: Voice) -> str:
    return voice("verification.own_counts", total=len(own), **counts_of(own)) if own else voice("verification.no_own")


def _facts(
    library: Library, codes: Sequence[CodeLine], voice: Voice, title_block: Mapping[str, str]
) -> Iterator[tuple[str, str]]:
    yield from ((voice(f"report.{key}"), title_block[key]) for key in ("project", "date") if title_block.get(key))
    yield voice("report.program"), f"weldcode {version('weldcode')}"
    system = f"{platform.system()} {platform.machine()}, Python {platform.python_version()}"
    yield voice("verification.system"), f"{system}, {default_matcher().name}"
    folder, edited = library.source.folder, [code.title for code in codes if code.edits]
    state = voice("verification.edited", codes="; ".join(edited)) if edited else voice("verification.unedited")
    yield voice("report.library"), f"{folder}. {state}" if folder else voice("verification.built_in")
    yield voice("report.fingerprint"), library_fingerprint(library)


def library_fingerprint(library: Library, *code_ids: str) -> str:
    """The one that a report on joints of these codes bears; with none named, of all."""
    return fingerprint_of({code_id: meaning_of(library, code_id) for code_id in code_ids or library.code_ids})


def _code_line(library: Library, code_id: str, published: Sequence[Example], voice: Voice) -> CodeLine:
    code, edits = library.code(code_id), standing_of(library, code_id).edits
    said = [voice("verification.own_code")] if edits is None else [describe(edit, voice).line for edit in edits]
    examples = [example for example in published if example.code == code_id]
    counts = counts_of(examples) if examples else {}
    fingerprint = library_fingerprint(library, code_id)
    return CodeLine(code_id, voice.text(code.title), voice.text(code.edition), fingerprint, said, counts)


def _chapters(part: str, examples: Sequence[Example], titles: Mapping[str, str], voice: Voice) -> list[Chapter]:
    chapters: dict[str, list[Entry]] = {code_id: [] for code_id in titles}
    for number, example in enumerate(examples, 1):
        chapters.setdefault(example.code, []).append(entry_of(example, part, number, voice))
    return [Chapter(titles.get(code_id, code_id), entries) for code_id, entries in chapters.items() if entries]


def entry_of(example: Example, part: str, number: int, voice: Voice) -> Entry:
    origin, is_own = example.origin, part == "own"
    notes = [voice.text(origin.note), voice("verification.from_edits") * example.agrees_when_unedited]
    return Entry(
        anchor=f"{part}-{number}",
        id=example.id,
        title=voice.text(origin.title),
        kind=example.file if is_own else voice(f"verification.kind_{origin.kind}"),
        source=voice.text(origin.source),
        inputs=_inputs(example.inputs),
        note=" ".join(filter(None, notes)),
        answers=[_answer_line(answer, voice) for answer in example.answers],
        result=voice(f"verification.{example.agreement}"),
        tone=TONES[example.agreement],
    )


def _inputs(by_case: Mapping[str, list[Input]]) -> list[str]:
    def listed(inputs: Sequence[Input]) -> str:
        return "; ".join(f"{each.title}: {each.shown}{'†' * each.is_supplied}" for each in inputs)

    shared = [each for each in next(iter(by_case.values())) if all(each in other for other in by_case.values())]
    apart = {case: [each for each in inputs if each not in shared] for case, inputs in by_case.items()}
    return [listed(shared), *(f"{case} — {listed(inputs)}" for case, inputs in apart.items() if inputs)]


def _answer_line(answer: Answer, voice: Voice) -> AnswerLine:
    def shown(value: float | str | None, digits: int) -> str:
        if isinstance(value, float):
            return f"{voice.number(value, digits)} {answer.unit.symbol(voice.lang) if answer.unit else ''}".strip()
        return "—" if value is None else voice.text(voice.topic("words").get(value)) or value

    difference = None if answer.difference is None else round(answer.difference, 2)
    return AnswerLine(
        title=", ".join(filter(None, (answer.title or answer.name, answer.case))),
        name=answer.name,
        expected=shown(answer.expected, _DIGITS),
        ours=shown(answer.ours, 4),
        difference="" if difference is None else f"{'+' * (difference > 0)}{voice.number(difference)} %",
        tolerance="" if answer.tolerance is None else f"±{voice.number(answer.tolerance)} %",
        result=voice(f"verification.{answer.agreement}"),
        tone=TONES[answer.agreement],
        reason=answer.reason,
    )
