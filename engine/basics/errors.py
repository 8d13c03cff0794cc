"""The one error that users are shown."""

from collections.abc import Sequence

from .messages import Fault, Message
from .voice import Voice


class WeldcodeError(Exception):
    """A call, a file or a library that cannot be used. Its text says why."""

    def __init__(self, key: str, /, **values: object) -> None:
        super().__init__(key)
        self.message = Message(key, values)

    def __str__(self) -> str:
        return Voice().say(self.message)


class LibraryError(WeldcodeError):
    def __init__(self, faults: Sequence[Fault]) -> None:
        first = faults[0]
        key = "files.faulty_library" if len(faults) == 1 else "files.faulty_library_many"
        super().__init__(key, where=first.where, fault=first.message, count=len(faults))
        self.faults = list(faults)
