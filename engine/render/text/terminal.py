"""The summary of a review that a terminal shows."""

import math

from rich.console import Console
from rich.text import Text

from ...audit.departures import departs, library_statement
from ...basics.voice import Voice
from ...basics.words import printable
from ...evaluation.results import Results
from ...evaluation.verdicts import Verdict
from ...explanation.members import by_members
from ...explanation.summary import summarise
from .tables import VERDICT_STYLES, bare_table, print_table, stacked

_MOST_JOINTS = 40
_MOST_DEPARTURES = 20


def counts_line(results: Results, voice: Voice) -> str:
    counts = results.counts()
    found = [
        voice(f"explain.count_{verdict}", count=count)
        for verdict, count in counts.items()
        if count or verdict != "invalid"
    ]
    key = "explain.joints" if len(results.governing_rows) == len(results) else "explain.joints_and_cases"
    return voice(key, joints=len(results.governing_rows), rows=len(results), counts=found)


def print_summary(results: Results, voice: Voice, console: Console) -> None:
    schedule, rows = results.schedule, results.governing_rows[:_MOST_JOINTS]
    summary = summarise(results, voice, rows)
    members = by_members(results)
    with_cases = any(schedule.cases[rows]) and not members
    table = bare_table()
    for heading in ("joint", *(["case"] if with_cases else []), "verdict", "utilisation", "reason"):
        if heading == "utilisation":
            table.add_column(stacked(voice("explain.utilisation")), justify="right", overflow="fold")
        else:
            table.add_column(voice(f"explain.{heading}"), overflow="fold")
    for row, ref, reason in zip(rows, summary["ref"], summary["reason"], strict=True):
        verdict, utilisation = Verdict(results.verdicts[row]).word, results.utilisations[row]
        governing = (
            results.codes[schedule.codes[row]].quantities[results.governing[row]].title
            if results.governing[row]
            else None
        )
        table.add_row(
            Text(printable(schedule.ids[row])),
            *([Text(printable(schedule.cases[row] or ""))] if with_cases else []),
            Text(voice(f"words.{verdict}"), VERDICT_STYLES[verdict]),
            Text(voice.utilisation(utilisation) if math.isfinite(utilisation) else "–"),
            Text(printable(reason)) if reason else Text(f"{voice.text(governing)}, {ref}" if governing else "", "dim"),
        )
    print_table(table, console)
    if (left := len(results.governing_rows) - len(rows)) > 0:
        console.print(Text(voice("explain.more_joints", count=left)))
    if members:
        from .members import print_members  # with the outline of reports, which is slow to import

        print_members(members, rows.tolist(), voice, console)
    if departs(results):
        console.print(Text(printable(f"\n{library_statement(results, voice, _MOST_DEPARTURES)}"), "yellow"))
    console.print(Text(f"\n{counts_line(results, voice)}", "bold"))
