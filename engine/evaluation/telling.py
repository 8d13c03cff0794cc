"""The rows that speak for a large frame when a report lists what its verdicts rest on. Every row is still judged."""

from collections.abc import Callable

import numpy as np
import pandas as pd

from ..basics.arrays import Indices
from ..forces.model import of_members
from ..schedule.model import Schedule

_ALL_SPEAK = 20_000


def all_speak(schedule: Schedule) -> bool:
    return of_members(schedule) is None or len(schedule) <= _ALL_SPEAK


def telling_rows(given: Schedule, ranked: Callable[[], Indices]) -> Indices | None:
    """The worst row at each end of each member, and each joint's extremes of every force. None stands for all rows."""
    if all_speak(given) or (schedule := of_members(given)) is None:
        return None
    sets, joints, worst_first = schedule.sets, schedule.typical_rows, ranked()
    ends = (joints.astype(np.int64) * (len(schedule.members) + 1) + sets.members + 1) * 3 + sets.places
    worst = worst_first[~pd.Series(ends[worst_first]).duplicated().to_numpy()]
    forces = pd.DataFrame(np.nan_to_num(sets.forces).T).groupby(joints)
    found: Indices = np.union1d(worst, [forces.idxmax(), forces.idxmin()])
    return found
