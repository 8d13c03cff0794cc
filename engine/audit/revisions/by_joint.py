"""A revision's rows gathered by joint, since one joint may have thousands of load cases."""

from dataclasses import dataclass, field

import numpy as np

from ...basics.arrays import Indices
from .cells import Cells
from .revision import Revision


@dataclass
class JointChange:
    old: int | None  # its governing rows; None on the side that lacks it
    new: int | None
    changed: list[int] = field(default_factory=list)  # places among the pairs, the worst now first
    added: list[int] = field(default_factory=list)  # rows
    removed: list[int] = field(default_factory=list)
    twin: int | None = None  # a row of a joint that came or went with the very same cells: it may be only a new mark

    @property
    def action(self) -> str:
        return "added" if self.old is None else "removed" if self.new is None else "changed"


def joint_changes(revision: Revision) -> list[JointChange]:
    """What no longer passes first, and changes that no check reads last."""
    before, after, pairs = revision.before, revision.after, revision.pairs
    old_rows, new_rows = _governing(before), _governing(after)
    later = dict(zip(before.joints[pairs.old].tolist(), after.joints[pairs.new].tolist(), strict=True))
    numbers = {key: number for number, key in enumerate(after.keys.tolist())}
    later |= {
        number: numbers[key]
        for number, key in enumerate(before.keys.tolist())
        if before.marked[number] and key in numbers
    }
    earlier = {new: old for old, new in later.items()}
    found: dict[tuple[int | None, int | None], JointChange] = {}

    def of(old: int | None, new: int | None) -> JointChange:
        if (old, new) not in found:
            found[old, new] = JointChange(
                None if old is None else old_rows[old], None if new is None else new_rows[new]
            )
        return found[old, new]

    rank = np.argsort(after.results.worst_first)
    changed = revision.changed[np.argsort(rank[pairs.new[revision.changed]])]
    for place, new in zip(changed.tolist(), after.joints[pairs.new[changed]].tolist(), strict=True):
        of(earlier[new], new).changed.append(place)
    for row, new in zip(pairs.added.tolist(), after.joints[pairs.added].tolist(), strict=True):
        of(earlier.get(new), new).added.append(row)
    for row, old in zip(pairs.removed.tolist(), before.joints[pairs.removed].tolist(), strict=True):
        of(old, later.get(old)).removed.append(row)
    gone = {before.joint_sums[old]: each for (old, new), each in found.items() if old is not None and new is None}
    for (was, now), each in found.items():
        if was is None and now is not None and (twin := gone.pop(after.joint_sums[now], None)):
            each.twin, twin.twin = twin.old, each.new
    return sorted(found.values(), key=lambda each: _gravity(each, revision))


def _governing(cells: Cells) -> list[int]:
    rows: Indices = cells.results.governing_rows
    return list(rows[np.argsort(cells.joints[rows])].tolist())


def _gravity(joint: JointChange, revision: Revision) -> tuple[bool, bool, int, int]:
    old = -1 if joint.old is None else int(revision.old.results.verdicts[joint.old])
    new = -1 if joint.new is None else int(revision.new.results.verdicts[joint.new])
    is_slight = not (joint.added or joint.removed or revision.weighty[joint.changed].any())
    return is_slight, old == new, -new, joint.new if joint.new is not None else joint.old or 0
