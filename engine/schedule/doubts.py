"""Questions to the user, each with the rows that it holds back."""

from dataclasses import dataclass, field

from ..basics.arrays import Mask
from ..basics.messages import Message

_MOST = 100


@dataclass
class Doubts:
    """`held` is `Schedule.doubts`."""

    held: dict[str, tuple[Message, Mask]] = field(default_factory=dict)
    notices: list[Message] = field(default_factory=list)

    def hold(self, label: str, question: Message, rows: Mask) -> None:
        """Whatever else these rows say. The quotation marks keep the key from being a field's name."""
        self.hold_if_blank(f"«{label}»", question, rows)

    def hold_if_blank(self, name: str, question: Message, rows: Mask) -> None:
        """Only where that field is blank, and its being so mattered."""
        if rows.any():
            if name not in self.held and len(self.held) >= _MOST:
                name = "…"  # each question costs a pass over the rows, and a file may raise thousands
            first, earlier = self.held.get(name, (question, rows))
            self.held[name] = first, earlier | rows
            self.notices += [question] * (len(self.notices) < _MOST and question not in self.notices)
