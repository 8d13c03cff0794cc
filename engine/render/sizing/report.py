"""What sizing found, for the terminal and as JSON."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from rich.console import Console
from rich.text import Text

from ...audit.departures import departs, library_statement
from ...basics.voice import Voice
from ...basics.words import printable
from ...sizing.proposals import OUTCOMES, Proposal, Sizing
from ..json_joints import json_joints
from ..json_report import json_heading, with_joints
from ..json_text import extended
from ..text.tables import VERDICT_STYLES, bare_table, print_table, stacked

_MOST_JOINTS = 200
_MASS_DIGITS = 3


def sizing_json(sizing: Sizing, voice: Voice) -> Iterator[str]:
    """The JSON of `check` on the schedule as given, with each joint's proposal on every one of its load cases."""
    results = sizing.results
    totals = {
        name: mass if count else None
        for name, (mass, count) in (("weld_metal_kg", sizing.mass), ("added_kg", sizing.added_mass))
    }
    heading = json_heading(results, voice) | {"sizing": {"for": sizing.aim, "density": sizing.density, **totals}}
    joints = (
        extended(joint, **_json_proposal(sizing.proposals[number]))
        for joint, number in zip(json_joints(results, voice), results.joint_numbers, strict=True)
    )
    return with_joints(heading, joints)


def _json_proposal(proposal: Proposal) -> dict[str, Any]:
    fix, obstacle = proposal.fix, proposal.obstacle
    details: dict[str, Any] = {"outcome": proposal.outcome}
    if fix:
        details |= {
            "utilisation": fix.utilisation,
            "governing": fix.governing.label if fix.governing else None,
            "emptied": [field.name for field in fix.emptied],
            "omitted": [field.name for field in fix.omitted],
            "new_warnings": [check.label for check in fix.warnings],
            "not_judged": [note.label for note in fix.unjudged],
            "weld_metal_kg": proposal.mass,
            "added_kg": proposal.added_mass,
        }
    if proposal.instead:
        details["instead"] = [other.cells for other in proposal.instead]
    if obstacle:
        details |= {"colliding": list(obstacle.colliding), "missing": list(obstacle.missing)}
    return {"proposal": fix.cells if fix else None, "reason": obstacle.reason if obstacle else None, "sizing": details}


def print_sizing(sizing: Sizing, voice: Voice, console: Console) -> None:
    """Joints keep the schedule's order; of a long one, those with no proposal are the first to be shown."""
    ids, proposals = sizing.ids, sizing.proposals
    shown = sorted(sorted(range(len(proposals)), key=lambda number: -proposals[number].verdict)[:_MOST_JOINTS])
    fixes = [(number, fix) for number in shown if (fix := proposals[number].fix)]
    table = bare_table()
    for key in ("explain.joint", "sizing.proposal"):
        table.add_column(voice(key), overflow="fold")
    figures = ("explain.utilisation", "sizing.mass", "sizing.added_mass")[: None if sizing.mass[1] else 1]
    for key in figures:
        table.add_column(stacked(voice(key)), justify="right", overflow="fold")
    for number, fix in fixes:
        mass, added = proposals[number].mass, proposals[number].added_mass
        cells = (
            "–" if fix.utilisation is None else voice.utilisation(fix.utilisation),
            "–" if mass is None else voice.number(mass, _MASS_DIGITS),
            "–" if added is None else "+" * (added > 0) + voice.number(added, _MASS_DIGITS),
        )
        table.add_row(Text(printable(ids[number])), Text(proposals[number].say(voice)), *cells[: len(figures)])
    if fixes:
        print_table(table, console)
    if idle := [ids[number] for number in shown if proposals[number].outcome == "nothing_to_size"]:
        console.print(Text(printable(f"\n{voice('sizing.left_as_they_are', ids=idle)}")))
    for outcome in ("impossible", "unknown"):
        others = bare_table(show_header=False)
        others.add_column(overflow="fold")
        others.add_column(overflow="fold")
        for number in shown:
            if (obstacle := proposals[number].obstacle) and proposals[number].outcome == outcome:
                style = VERDICT_STYLES[obstacle.verdict.word]
                others.add_row(Text(printable(ids[number]), style), Text(printable(proposals[number].say(voice))))
        if others.row_count:
            console.print(Text(f"\n{voice(f'sizing.heading_{outcome}')}", "bold"))
            print_table(others, console)
    if left := len(proposals) - len(shown):
        console.print(Text(voice("sizing.more_joints", count=left)))
    if departs(sizing.results):
        console.print(Text(printable(f"\n{library_statement(sizing.results, voice)}"), "yellow"))
    console.print(Text("\n" + "\n".join(_totals(sizing, voice)), "bold"))


def _totals(sizing: Sizing, voice: Voice) -> Iterator[str]:
    counts = Counter(proposal.outcome for proposal in sizing.proposals)
    parts = [voice(f"sizing.count_{outcome}", count=counts[outcome]) for outcome in OUTCOMES if counts[outcome]]
    yield voice("explain.joints", joints=len(sizing.proposals), counts=parts)
    (mass, weighed), (added, compared) = sizing.mass, sizing.added_mass
    if weighed:
        yield voice("sizing.total_mass", mass=voice.number(mass, _MASS_DIGITS), count=weighed)
    if compared:
        key = "sizing.total_added" if added > 0 else "sizing.total_saved"
        yield voice(key, mass=voice.number(abs(added), _MASS_DIGITS), count=compared)
