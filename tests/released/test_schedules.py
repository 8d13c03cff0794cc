"""The schedules that a release shipped or wrote are still read whole, and keep their names and verdicts."""

from contextlib import chdir
from functools import cache
from typing import NamedTuple

import pytest

from released.frozen import RELEASES, each, label, load
from released.joints import changes, unanswered, unread
from released.shapes import lost, shape_of
from support import run


class Correction(NamedTuple):
    example: str  # its name in schedules.json
    joint: str
    old: str
    new: str  # the same verdict, if only a utilisation was corrected
    utilisation: float | None  # the new one, to three decimals
    clause: str  # of the standard, which makes the correction right
    case: str | None = None


# By release: the joints that it got wrong.
CORRECTIONS = {
    "0.1.0": [
        # Base metal in tension was held to its shear strength, and took the gain of the instantaneous centre.
        Correction("aisc.csv", "Inclined gusset", "pass", "pass", 0.768, "J4.1, J4.2"),
        Correction("aisc.csv", "Seat plate", "pass", "pass", 0.669, "J4.1, J4.2"),
        Correction("aisc.csv", "Bracket elastic", "fail", "fail", 1.433, "J4.1, J4.2"),
        Correction("aisc.csv", "Bracket by centre", "pass", "pass", 0.795, "J2.4(a), J4.2"),
    ],
}

every_schedule = pytest.mark.parametrize(("release", "name"), each("schedules.json"), ids=label)
every_release = pytest.mark.parametrize("release", RELEASES, ids=label)


@cache
def checked(release, name):
    with chdir(release):
        done = run("check", *load(release / "schedules.json")[name], "--json")
    assert done.status != 2, done.err
    return done.json


def then_and_now(release, name):
    return load(release / "results.json.xz")[name]["joints"], checked(release, name)["joints"]


@every_schedule
def test_every_row_and_cell_is_read_as_it_was(release, name):
    assert unread(*then_and_now(release, name)) == []


@every_schedule
def test_every_name_of_a_joint_still_answers(release, name):
    assert unanswered(*then_and_now(release, name)) == []


@every_release
def test_the_json_keeps_its_shape(release):
    released = load(release / "results.json.xz")
    now = shape_of(checked(release, name) for name in released)
    assert lost(shape_of(released.values()), now, excused=["$.notices[]"]) == []


@every_schedule
def test_verdicts_and_utilisations_hold_unless_corrected(release, name):
    listed = {(entry.joint, entry.case): entry for entry in CORRECTIONS.get(release.name, ()) if entry.example == name}
    faults = []
    for old, new in zip(*then_and_now(release, name), strict=True):
        entry, found = listed.pop((old["id"], old["case"]), None), changes(old, new)
        now = old["verdict"], new["verdict"], new["utilisation"] and round(new["utilisation"], 3)
        if entry is None:
            faults += found
        elif not found:
            faults.append(f"nothing is corrected by {entry}")
        elif (entry.old, entry.new, entry.utilisation) != now:
            faults.append(f"{now} is not what is said by {entry}")
    assert faults + [f"no joint for {entry}" for entry in listed.values()] == []


def test_each_correction_names_a_schedule_once_and_gives_its_clause():
    entries = [(release, entry) for release, listed in CORRECTIONS.items() for entry in listed]
    known = {(release.name, name) for release, name in each("schedules.json")}
    assert [entry for release, entry in entries if (release, entry.example) not in known or not entry.clause] == []
    assert len({(release, entry.example, entry.joint, entry.case) for release, entry in entries}) == len(entries)
