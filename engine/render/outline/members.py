"""What a report says of the members that its joints stand for."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...basics.voice import Voice
from ...evaluation.results import Results
from ...evaluation.verdicts import Verdict
from ...explanation.members import ByMembers, by_members
from ...forces.model import COMPONENTS, ENDS, Reading
from ..sketch.frame import frame_drawing
from ..sketch.member_chart import member_chart
from ..templating.plain import Plain
from .joint import Fact

_MOST_CHARTS = 60
_MOST_NAMED = 300
_LIGHT = 0.5  # of the utilisation that governs


@dataclass(frozen=True)
class MemberLine(Plain):
    """A joint over its members."""

    row: int  # that governs
    id: str
    verdict: str
    utilisation: float | None
    shown: str
    members: int
    failing: int
    tally: str  # so many of so many fail
    member: str
    end: str
    case: str
    source: str  # the row of the table of forces


@dataclass(frozen=True)
class Chart(Plain):
    row: int
    id: str
    svg: str
    text: str


@dataclass(frozen=True)
class ForceTable(Plain):
    file: str
    facts: tuple[Fact, ...]
    caution: str  # if its layout is untried


class Members(Plain):
    def __init__(self, found: ByMembers, voice: Voice) -> None:
        self._found, self._voice, schedule = found, voice, found.schedule
        self.tables = [_table(reading, voice) for reading in schedule.readings]
        names = [schedule.members[member].shown for member in schedule.uncovered]
        ends = [
            f"{schedule.members[member].shown} – {voice(f'forces.{ENDS[end]}')}"
            for member, end in schedule.half_covered.items()
        ]
        self.uncovered = [
            Fact(voice(f"forces.{key}", count=len(listed)), _listing(listed, voice))
            for key, listed in (("members_uncovered", names), ("ends_uncovered", ends))
            if listed
        ]
        self.hint = voice("forces.say_takes") if found.has_untaken_forces else ""
        self.thinned = "" if found.results.telling_rows is None else voice("forces.thinned")

    @cached_property
    def lines(self) -> list[MemberLine]:
        """Worst first."""
        rows = self._found.results.governing_rows.tolist()
        return [member_line(self._found, row, self._voice) for row in rows if len(self._found.of(row))]

    @cached_property
    def charts(self) -> list[Chart]:
        """Of the worst joints that stand for several members."""
        lines = [line for line in self.lines if line.members > 1 and line.utilisation is not None][:_MOST_CHARTS]
        return [
            Chart(line.row, line.id, member_chart(self._found, line.row, self._voice), self._spread(line))
            for line in lines
        ]

    @cached_property
    def frame(self) -> str | None:
        """SVG, where the files give coordinates."""
        return frame_drawing(self._found, self._voice)

    def _spread(self, line: MemberLine) -> str:
        used = self._found.results.utilisations[self._found.of(line.row)]
        light = int((used <= _LIGHT * min(np.nanmax(used), 1.0)).sum())
        counts = {"members": line.members, "failing": line.failing, "light": light}
        if line.failing:
            return self._voice("forces.split_failing" if line.failing < line.members else "forces.all_fail", **counts)
        return (
            self._voice("forces.split_light", **counts)
            if 2 * light >= line.members and np.nanmax(used) > _LIGHT
            else ""
        )


def members_of(results: Results, voice: Voice) -> Members | None:
    return Members(found, voice) if (found := by_members(results)) else None


def member_line(found: ByMembers, row: int, voice: Voice) -> MemberLine:
    used = float(found.results.utilisations[row])
    members, failing = len(found.of(row)), found.failing(row)
    # Until something can be calculated, no member governs and none is known not to fail.
    judged = failing or not np.isnan(found.results.utilisations[found.of(row)]).all()
    governs = judged or found.schedule.source(row) is None or found.results.verdicts[row] == Verdict.INVALID
    return MemberLine(
        row=row,
        id=found.schedule.ids[row],
        verdict=Verdict(found.results.verdicts[row]).word,
        utilisation=None if np.isnan(used) else used,
        shown="–" if np.isnan(used) else voice.utilisation(used),
        members=members,
        failing=failing,
        tally=voice("forces.of", failing=failing if judged else "?", members=members),
        member=found.member(row) if governs else "–",
        end=found.end(row, voice) if governs else "",
        case=found.case(row, voice) if governs else "",
        source=(found.schedule.source(row) or "") if governs else "",
    )


def _listing(names: Sequence[str], voice: Voice) -> str:
    rest = [voice("schedule.and_more", count=len(names) - _MOST_NAMED)] if len(names) > _MOST_NAMED else []
    return voice.show([*names[:_MOST_NAMED], *rest])


def _table(reading: Reading, voice: Voice) -> ForceTable:
    state = "edited" if reading.edited else "tried" if reading.tried else "plain" if reading.is_plain else "untried"
    columns = [voice("brief.read_from", field=name, header=reading.headers.get(name, 0)) for name in COMPONENTS]
    said = {
        "layout": voice(f"forces.is_{state}", program=reading.title),
        "size": voice("forces.rows_and_members", rows=reading.row_count, members=reading.member_count),
        "columns": f"{voice.show(columns)}; {voice('forces.tension_' + reading.tension.split()[-1])}",
        "ends": voice(f"forces.ends_by_{reading.stations.split()[0]}"),
    }
    facts = [Fact(voice(f"forces.fact_{key}"), text) for key, text in said.items()]
    for key, names in {"counted": reading.counted, **reading.left_out}.items():
        facts.append(Fact(voice(f"forces.cases_{key}", count=len(names)), _listing(names, voice) or "–"))
    caution = voice(f"forces.layout_{state}", program=reading.title) if state in ("edited", "untried") else ""
    return ForceTable(reading.file, tuple(facts), caution)
