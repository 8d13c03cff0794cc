"""What a comparison says, in any format."""

from dataclasses import dataclass
from importlib.metadata import version

from ...audit.departures import departs, library_statement
from ...basics.arrays import Indices
from ...basics.voice import Voice
from ...basics.words import in_sentence
from ...comparison.comparison import Comparison
from ...comparison.differences import ComparedRow, Difference, compared_rows
from ...explanation.model import CheckStep, ValueStep
from ..outline.outline import Line, lines_of
from ..templating.plain import Plain

_MOST_CAUSES = 6


@dataclass(frozen=True)
class Side(Plain):
    """One check or value under one code."""

    shown: str  # a value or a utilisation; may be empty for a check
    status: str  # of a check, else empty
    utilisation: float | None
    ref: str
    trust: str
    why: str
    cell: str  # of the table that holds the value, or empty


@dataclass(frozen=True)
class Contrast(Plain):
    name: str
    title: str
    decisive: bool
    sides: tuple[Side | None, ...]  # by code; None where it plays no part


@dataclass(frozen=True)
class Pairing(Plain):
    """A row of the schedule under every code."""

    row: int
    id: str
    case: str
    changed: bool  # its verdict depends on the code
    lines: tuple[Line, ...]
    checks: tuple[Contrast, ...] = ()
    values: tuple[Contrast, ...] = ()

    @property
    def causes(self) -> list[Contrast]:
        """The few differences to name in one line."""
        decisive = [[found for found in kind if found.decisive] for kind in (self.checks, self.values)]
        return [*decisive[0][:_MOST_CAUSES], *decisive[1][:_MOST_CAUSES]]


@dataclass(frozen=True)
class CodeColumn(Plain):
    id: str
    title: str
    edition: str
    fingerprint: str
    counts: dict[str, int]  # of joints, by verdict
    departures: str  # how its rules differ from the built-in ones; empty if they do not


class ComparisonOutline(Plain):
    def __init__(self, comparison: Comparison, voice: Voice) -> None:
        self._comparison, self._voice = comparison, voice
        first = comparison.reviews[0]
        self.schedule, self.row_count = comparison.schedule.name, len(first)
        self.matcher, self.version = first.matcher.name, version("weldcode")
        self.with_cases = any(comparison.schedule.cases)
        self.codes = [
            CodeColumn(
                code.id,
                voice.text(code.title),
                voice.text(code.edition),
                review.fingerprint,
                review.counts(),
                library_statement(review, voice) if departs(review) else "",
            )
            for code, review in zip(comparison.codes, comparison.reviews, strict=True)
        ]
        changed, joints = comparison.changed_joints, len(first.governing_rows)
        self.conclusion = voice(
            "comparison.changed" if changed else "comparison.unchanged", count=changed, joints=joints
        )
        self.deciding = [
            voice(
                "comparison.deciding",
                code=code.title,
                check=in_sentence(voice.text(code.quantities[name].title)),
                count=count,
            )
            for code, name, count in comparison.deciding_checks()
        ]
        self.cautions = [voice("comparison.load_factors"), *map(voice.say, comparison.substitutions)]
        self.cautions += [f"{code.title}: {code.departures}" for code in self.codes if code.departures]
        self.notices = [voice.say(notice) for notice in comparison.notices]


def pairings(comparison: Comparison, voice: Voice, rows: Indices, most_explained: int) -> list[Pairing]:
    """These rows, of which the first so many have their differences named."""
    explained = compared_rows(comparison, voice, rows[:most_explained].tolist())
    found = []
    for lines in zip(*(lines_of(review, voice, rows) for review in comparison.reviews), strict=True):
        line, compared = lines[0], next(explained, ComparedRow((), (), ()))
        checks, values = (tuple(map(_contrast, kind)) for kind in (compared.checks, compared.values))
        found.append(Pairing(line.row, line.id, line.case, bool(comparison.changed[line.row]), lines, checks, values))
    return found


def _contrast(difference: Difference) -> Contrast:
    sides = tuple(_side(step) if step else None for step in difference.steps)
    return Contrast(difference.name, difference.first.title, difference.decisive, sides)


def _side(step: CheckStep | ValueStep) -> Side:
    ref, trust = step.ref if step.trust else "", step.trust or ""
    if isinstance(step, ValueStep):
        cell = str(step.cells[0].where) if step.cells and step.cells[0].shown == step.shown else ""
        return Side(step.shown, "", None, ref, trust, step.why, cell)
    shown = step.row.voice.utilisation(step.utilisation) if step.utilisation is not None else ""
    return Side(shown, step.status, step.utilisation, step.ref, trust, step.why, "")


def side_in_brief(side: Side | None, voice: Voice) -> str:
    if side is None:
        return "–"
    if side.shown == "?":
        return side.why
    status = voice(f"words.{side.status}") if side.status and not (side.status == "pass" and side.shown) else ""
    text = " ".join(filter(None, (status, side.shown)))
    return f"{text} ({side.ref})" if side.ref else text


def contrast_in_brief(contrast: Contrast, voice: Voice) -> str:
    return f"{contrast.title}: {' | '.join(side_in_brief(side, voice) for side in contrast.sides)}"
