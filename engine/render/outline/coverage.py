"""A standard's paragraphs on welds, and what becomes of each, in the reader's words."""

from collections import Counter
from dataclasses import dataclass

from ...basics.voice import Voice
from ...language.tree import Truth
from ...library.model import Code, Paragraph, Quantity
from ..templating.plain import Plain

# From the most that the rules do to the least. `lost`: a library has taken away all that checked it.
FATES = ("checked", "in_part", "on_the_drawing", "out_of_scope", "lost")


@dataclass(frozen=True)
class Checker(Plain):
    name: str
    title: str


@dataclass(frozen=True)
class Requirement(Plain):
    ref: str
    says: str
    trust: str  # empty, or a key of the wording `words`
    fate: str  # one of FATES
    checked_by: tuple[Checker, ...]
    concerns: str  # the condition under which it must be seen on the drawing; empty if always, or never
    reason: str  # why it is out of scope


@dataclass(frozen=True)
class CoverageOutline(Plain):
    read_in: str
    counts: dict[str, int]  # by fate
    count_line: str
    requirements: tuple[Requirement, ...]  # in the standard's order


def outline_coverage(code: Code, voice: Voice) -> CoverageOutline:
    requirements = [_requirement(paragraph, code, voice) for paragraph in code.coverage.paragraphs]
    found = Counter(requirement.fate for requirement in requirements)
    counts = {fate: found[fate] for fate in FATES if found[fate]}
    said = [f"{voice(f'coverage.{fate}')} {count}" for fate, count in counts.items()]
    count_line = voice("coverage.counts", count=len(requirements), fates=said) if said else voice("coverage.no_list")
    return CoverageOutline(voice.text(code.coverage.read_in), counts, count_line, (*requirements, *_own(code, voice)))


def _requirement(paragraph: Paragraph, code: Code, voice: Voice) -> Requirement:
    checkers = _checkers(paragraph, code)
    if paragraph.out_of_scope:
        fate = "out_of_scope"
    elif paragraph.concerns:
        fate = "in_part" if checkers else "on_the_drawing"
    else:
        fate = "checked" if checkers else "lost"
    return Requirement(
        ref=voice.reference(paragraph.ref),
        says=voice.text(paragraph.says),
        trust=paragraph.trust or "",
        fate=fate,
        checked_by=tuple(Checker(each.name, voice.text(each.title)) for each in checkers),
        concerns=paragraph.concerns.source if paragraph.concerns and not isinstance(paragraph.concerns, Truth) else "",
        reason=voice.text(paragraph.out_of_scope),
    )


def _checkers(paragraph: Paragraph, code: Code) -> list[Quantity]:
    """As the paragraph names them. The values of a whole file only lead up to these, and would bury them."""
    owners = {clause.id: each for each in code.quantities.values() for clause in each.clauses} | dict(code.quantities)
    named = [owners[name] for name in paragraph.names if name in owners]
    by_file = (each for id, each in owners.items() if id in paragraph.clauses)
    return list(dict.fromkeys(named or by_file))


def _own(code: Code, voice: Voice) -> list[Requirement]:
    """A library's clauses that stand under no paragraph."""
    found = dict(code.unnamed_clauses())
    says = voice("coverage.own")
    return [
        Requirement(
            clause.ref, says, clause.trust or "", "checked", (Checker(each.name, voice.text(each.title)),), "", ""
        )
        for each, clause in found.items()
    ]
