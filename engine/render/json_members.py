"""What JSON says of member forces. It says nothing of them in a review that has none."""

from typing import Any

from ..basics.arrays import finite
from ..evaluation.results import Results
from ..evaluation.verdicts import Verdict
from ..explanation.members import by_members
from ..forces.model import ENDS, MemberSchedule


def json_station(schedule: MemberSchedule, row: int) -> dict[str, Any]:
    return {
        "element": schedule.element(row),
        "end": schedule.end(row),
        "station": finite(float(schedule.sets.stations[row])),
        "envelope": {1: "max", -1: "min"}.get(int(schedule.sets.extremes[row])),
        "source": schedule.source(row),
    }


def json_forces(results: Results) -> dict[str, Any]:
    if (found := by_members(results)) is None:
        return {}
    schedule, members = found.schedule, found.schedule.members

    def at(row: int) -> dict[str, Any]:
        verdict, used = Verdict(results.verdicts[row]).word, finite(float(results.utilisations[row]))
        return {
            "case": schedule.load_cases[row],
            **json_station(schedule, row),
            "verdict": verdict,
            "utilisation": used,
        }

    files = [
        {
            "file": reading.file,
            "program": reading.program,
            "tried_on_a_real_export": reading.tried,
            "columns": dict(reading.headers),
            "cases": list(reading.counted),
            "cases_left_out": {reason: list(names) for reason, names in reading.left_out.items()},
        }
        for reading in schedule.readings
    ]
    joints = [
        {
            "id": schedule.ids[row],
            **at(row),
            "failing": found.failing(row),
            "members": [*map(at, found.of(row).tolist())],
        }
        for row in results.governing_rows.tolist()
    ]
    ends = [{"element": members[member].name, "end": ENDS[end]} for member, end in schedule.half_covered.items()]
    uncovered = [members[member].name for member in schedule.uncovered]
    return {"forces": {"files": files, "joints": joints, "members_not_covered": uncovered, "ends_not_covered": ends}}
