"""What a joint's other load cases add to a page that works only the governing one."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from ...evaluation.results import Results
from ...evaluation.status import Status
from ...evaluation.verdicts import Verdict
from ...library.model import Code, Quantity
from .outline import Line

_UNMET = (Status.FAIL, Status.WARNING)
_MOST_CASES = 6


class OtherCases:
    def __init__(self, results: Results, governing: int) -> None:
        ranked, joints = results.worst_first, results.joint_numbers
        self._results, self._rows = results, ranked[joints[ranked] == joints[governing]]  # the governing one first
        self._statuses = {name: each[self._rows] for name, each in results.statuses.items() if len(self._rows) > 1}

    @cached_property
    def unmet(self) -> dict[int, list[str]]:
        """The checks that fail or warn only in other load cases, each by the worst such case."""
        found: dict[int, list[str]] = {}
        for name, statuses in self._statuses.items():
            if place := np.isin(statuses, _UNMET).argmax():
                found.setdefault(int(self._rows[place]), []).append(name)
        return found

    @cached_property
    def notable(self) -> list[int]:
        """The worst case of each kind that the governing one does not speak for, however many cases there are."""
        verdicts, used = self._results.verdicts[self._rows], self._results.utilisations[self._rows]
        kinds = [verdicts == verdict for verdict in (Verdict.INVALID, Verdict.INCOMPLETE)]
        kinds += [each == status for each in self._statuses.values() for status in (*_UNMET, Status.UNKNOWN)]
        places = {int(each.argmax()) for each in (*kinds, np.nan_to_num(used, nan=-1.0))}
        return [int(self._rows[place]) for place in sorted(places - {0})]

    def checks_of_their_own(self, code: Code | None) -> list[Quantity]:
        """Those that only other load cases call for, as one for fatigue does."""
        judged = {
            name for name, each in self._statuses.items() if not each[0] and np.isin(each, (Status.PASS, *_UNMET)).any()
        }
        return [check for check in code.checks if check.name in judged] if code else []


def worst_of_the_rest(shown: list[Line], cases: list[Line]) -> list[Line]:
    """The worst few, and any that has something new to say. Each reason is given once."""
    told, found = {"", *(line.reason for line in shown)}, list[Line]()
    for case in (case for case in cases if all(case.row != line.row for line in shown)):
        if len(found) < _MOST_CASES or case.reason not in told:
            found.append(replace(case, reason="") if case.reason in told else case)
            told.add(case.reason)
    return found
