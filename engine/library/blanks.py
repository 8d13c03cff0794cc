"""The kinds of joint for which a blank schedule is offered."""

from typing import Literal

from ..basics.errors import LibraryError
from ..basics.messages import Fault
from .schema import Names, Strict, Wording, read_model
from .source import Source, built_in_files

BLANKS = "reports/blank-schedules.yaml"


class Kind(Strict):
    title: Wording
    codes: Names
    columns: Names
    example: dict[str, str]


class Blanks(Strict):
    format: Literal["1"]
    first: Names
    last: Names
    either: list[Names]
    general: Names
    kinds: dict[str, Kind]

    def kinds_under(self, code_id: str) -> dict[str, Kind]:
        return {name: kind for name, kind in self.kinds.items() if code_id in kind.codes}


def blanks_of(source: Source) -> Blanks:
    faults: list[Fault] = []
    found = read_model(Blanks, BLANKS, source.files.get(BLANKS) or built_in_files()[BLANKS], faults)
    if found is None:
        raise LibraryError(faults)
    return found[0]
