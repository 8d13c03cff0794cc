"""Processor time, which other work on the machine disturbs least. The best of several runs counts."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from weldcode.basics.limits import MEGABYTE


@dataclass(frozen=True)
class Figure:
    work: str
    seconds: float
    against: str = ""
    their_seconds: float | None = None
    outcome: str = ""
    met: bool | None = None  # None where there is no target


def faster(work: str, ours: float, against: str, theirs: float, times: int) -> Figure:
    return Figure(work, ours, against, theirs, f"{theirs / ours:.0f}× faster (aim {times}×)", theirs >= times * ours)


def within(work: str, ours: float, against: str, theirs: float, times: float) -> Figure:
    outcome = f"{ours / theirs:.2g}× the time (limit {times:.2g}×)"
    return Figure(work, ours, against, theirs, outcome, ours <= times * theirs)


def under(cost: "Cost", megabytes: int) -> Figure:
    outcome = f"{cost.megabytes:.0f} MB (limit {megabytes} MB)"
    return Figure("The same, peak memory", cost.seconds, outcome=outcome, met=cost.megabytes < megabytes)


def best(runs: int, *works: Callable[[], Any]) -> list[tuple[float, Any]]:
    """The least time and the answer of each. They take turns, so that a busy spell falls on all alike."""
    seconds: list[list[float]] = [[] for _ in works]
    answers: list[Any] = [None] * len(works)
    for _ in range(runs):
        for place, work in enumerate(works):
            answers[place] = None  # freeing it is no part of the work
            start = time.process_time()
            answers[place] = work()
            seconds[place].append(time.process_time() - start)
    return list(zip(map(min, seconds), answers, strict=True))


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Run:
    """A whole Python process."""

    arguments: list[object]
    python: str = sys.executable
    before: Callable[[], object] = lambda: None  # off the clock


def best_process(runs: int, *commands: Run) -> list[Cost]:
    """The same for processes."""
    costs = [[_process(command) for command in commands] for _ in range(runs)]
    return [min(of_command) for of_command in zip(*costs, strict=True)]


def _process(run: Run) -> Cost:
    run.before()
    command = [run.python, *map(str, run.arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as child:
        said = child.stderr.read().decode()
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode not in (0, 1, 3) or "Traceback" in said:  # 1: a joint fails; 3: one is incomplete
        raise RuntimeError(f"{command} ended with {child.returncode}: {said}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (MEGABYTE if sys.platform == "darwin" else 1024))
