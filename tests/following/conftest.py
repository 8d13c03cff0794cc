"""A small release, and a library made from it that meets a later one."""

from dataclasses import dataclass, replace

import pytest

from weldcode.audit.following.follow import follow
from weldcode.library.base import Base
from weldcode.library.library import Library
from weldcode.library.source import Source

from support import results_of
from toy_release import FILES, changed

JOINT = {"code": "works", "process": "manual", "steel": "A", "leg": 10, "length": 100, "N": 70}


@dataclass
class Followed:
    source: Source
    release: Base

    @property
    def library(self):
        return Library(replace(self.source, own={**self.release.files, **self.source.own}, standalone=True))

    @property
    def conflicts(self):
        return [(each.about, each.was, each.yours, each.release) for each in self.source.base.undecided]

    @property
    def reasons(self):
        return {part: hold.reason["en"] for part, (_, hold) in self.source.holds.items()}

    def value(self, name, **cells):
        ((_, block),) = results_of([JOINT | cells], self.library).blocks()
        return block.evaluation.value(name).item()

    def verdict(self, **cells):
        return ["pass", "incomplete", "invalid", "fail"][results_of([JOINT | cells], self.library).verdicts[0]]

    def text(self, path):
        return self.source.own[path].decode()

    def again(self, choices=None, edits=(), release=()):
        """Once it is upgraded: with some choices, further edits, or a further release."""
        own = changed({**self.release.files, **self.source.own}, edits)
        later = Base("3", changed(self.release.files, release)) if release else self.release
        return Followed(follow(Source(own, held=self.source.held), self.source.base, later, choices), later)


@pytest.fixture
def meet():
    """The user's edits and the release's, as `toy_release.changed` takes them."""

    def meeting(yours, release, base=()):
        old = Base("1", changed(FILES, base))
        new = Base("2", changed(old.files, release))
        return Followed(follow(Source(changed(old.files, yours)), old, new), new)

    return meeting
