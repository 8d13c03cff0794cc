"""Two sets of changes to one sequence, such as a template's lines, side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher


@dataclass(frozen=True)
class Stretch:
    was: Sequence[str]
    yours: Sequence[str]
    release: Sequence[str]

    @property
    def agreed(self) -> Sequence[str] | None:
        """None where both changed it, each in their own way."""
        if self.yours in (self.was, self.release):
            return self.release
        if self.release == self.was:
            return self.yours
        if not self.was:  # both added something at one place
            return [*self.yours, *self.release]
        if len(self.was) == len(self.yours) == len(self.release):  # or changed neighbours
            items = list(zip(self.was, self.yours, self.release, strict=True))
            if all(len({*versions}) < 3 for versions in items):
                return [release if yours == was else yours for was, yours, release in items]
        return None


def stretches(was: Sequence[str], yours: Sequence[str], release: Sequence[str]) -> Iterator[Stretch]:
    """Items that both kept, each as a stretch of its own, and whatever lies between them."""
    in_yours, in_release = _kept(was, yours), _kept(was, release)
    anchors = [(at, in_yours[at], in_release[at]) for at in sorted(in_yours.keys() & in_release.keys())]
    sides, starts = (was, yours, release), (0, 0, 0)
    for ends in (*anchors, (len(was), len(yours), len(release))):
        if ends != starts:
            yield Stretch(*(side[start:end] for side, start, end in zip(sides, starts, ends, strict=True)))
        if kept := was[ends[0] : ends[0] + 1]:
            yield Stretch(kept, kept, kept)
        starts = ends[0] + 1, ends[1] + 1, ends[2] + 1


def _kept(old: Sequence[str], new: Sequence[str]) -> dict[int, int]:
    blocks = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
    return {block.a + step: block.b + step for block in blocks for step in range(block.size)}
