"""Checks with no files, against peers whose answers must be ours."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from weldcode.basics.units import find_unit
from weldcode.evaluation.results import evaluate
from weldcode.library.library import open_library
from weldcode.schedule.model import ReadOptions, ScheduleFile
from weldcode.schedule.read import read_schedule

from . import rows
from .answers import answers_of, assert_equal
from .bench import Bench
from .in_numpy import InNumpy
from .timing import Figure, best, faster, within

_FILLETS, _GROUPS, _SAMPLE = 100_000, 10_000, 100


def fillets(_bench: Bench) -> Iterator[Figure]:
    from .in_zen import InZen, zen_answers

    library, work = open_library(), f"{_FILLETS:,} fillet joints, in memory"
    code = library.code(rows.CODE)
    schedule = read_schedule(rows.fillets(_FILLETS), library, ReadOptions(code=code.id))
    (ours, results), (straight, answers) = best(
        40, lambda: evaluate(schedule, library), InNumpy(code, schedule.columns)
    )
    assert_equal(answers, answers_of(results))
    yield within(work, ours, "NumPy", straight, 3)
    ((zen, responses),) = best(2, InZen(code, schedule.columns))
    assert_equal(zen_answers(responses), answers_of(results))
    yield faster(work, ours, "zen-engine, in batch", zen, 50)


def groups(_bench: Bench) -> Iterator[Figure]:
    from ezweld import WeldGroup

    library, frame = open_library(), rows.groups(_GROUPS)
    file = ScheduleFile("groups.csv", frame.to_csv(index=False).encode())
    sample = frame.iloc[:: _GROUPS // _SAMPLE]
    (ours, results), (theirs, peaks) = best(
        3,
        lambda: evaluate(read_schedule(file, library, ReadOptions(code=rows.CODE)), library),
        lambda: [_peak(WeldGroup(), row) for _, row in sample.iterrows()],
    )
    ((_, block),) = results.blocks(sample.index.to_numpy())
    # It finds the force at the middle of short patches, and so falls a little short of that at a weld's end.
    np.testing.assert_allclose(peaks, block.evaluation.value("force_resultant"), rtol=0.01)
    work = f"{_GROUPS:,} weld groups, CSV text to verdicts"
    yield faster(work, ours, f"ezweld, scaled from {_SAMPLE}", theirs * _GROUPS / _SAMPLE, 100)


def _peak(group: object, row: pd.Series) -> float:
    """The greatest force on a group in N/mm, by ezweld. It is given inches, which its patches are sized for."""
    inch, kilonewton, moment = (find_unit(unit).size for unit in ("in", "kN", "kN*m"))
    for line in row["lines"].split("|"):
        x1, y1, x2, y2 = (float(number) / inch for number in line.split())
        group.add_line([x1, y1], [x2, y2], thickness=1)
    forces = [row[name] for name in ("Fx", "Fy", "Fz")]
    moments = [row[name] * moment / kilonewton / inch for name in ("Mx", "My", "Mz")]
    return group.solve(*forces, *moments)["v_resultant"].max() * kilonewton / inch
