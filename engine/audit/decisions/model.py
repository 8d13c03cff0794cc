"""What a sheet of decisions says of one review: all that reports show and records keep."""

from dataclasses import dataclass, field, fields
from functools import cached_property

FORMAT = 1

Words = dict[str, str]  # by language


@dataclass(frozen=True)
class Answer:
    """What people typed in a row."""

    reply: str = ""
    decision: str = ""
    grounds: str = ""
    name: str = ""
    date: str = ""

    @property
    def ruling(self) -> "Answer | None":
        """Without the designer's reply, which decides nothing. None if nothing was decided."""
        return Answer("", self.decision, self.grounds, self.name, self.date) if self.decision else None


ANSWER_PARTS = tuple(each.name for each in fields(Answer))


@dataclass(frozen=True)
class Remark:
    """A row of the sheet, in the language in which it was last worded."""

    number: str
    state: str
    kind: str
    joints: dict[str, list[str]]  # by what has become of them
    requirement: str
    clause: str
    wrong: str
    remedy: str
    answer: Answer


@dataclass(frozen=True)
class Decision:
    number: str  # of its remark
    requirement: Words
    joints: list[str]
    answer: Answer
    lapsed: Words | None = None  # why it no longer holds for them


@dataclass(frozen=True)
class Decisions:
    file: str
    revision: int
    remarks: list[Remark]
    decisions: list[Decision]
    notices: list[Words] = field(default_factory=list)  # what in the sheet was not as expected
    format: int = FORMAT

    @cached_property
    def by_joint(self) -> dict[str, list[Decision]]:
        found: dict[str, list[Decision]] = {}
        for decision in self.decisions:
            for joint in decision.joints:
                found.setdefault(joint, []).append(decision)
        return found
