"""What the user says a column is: `--column "HEADER=FIELD [unit]"`, and the file that keeps such answers."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ...basics.errors import WeldcodeError
from ..model import ScheduleFile

FORMAT = 1
IGNORE = "ignore"
IGNORED = "(ignored)"  # closes the header of such a column in the files that are written
_KIND = "weldcode reading"
ANY_FIELD = "FIELD"  # in a question, where only the user can tell which
TYPED = re.compile(r"""--column (?:"([^"]+)"|'((?:[^']|'\\'')+)'(?!\\))""")  # what `to_type` writes
_ANSWER = re.compile(r"([^\[\]]+?)\s*(?:\[([^\[\]]*)\])?")


@dataclass(frozen=True)
class Answer:
    key: str  # the header, as the user wrote it
    field: str | None  # None to ignore the column
    unit: str | None = None
    saved: bool = False  # perhaps given for another file


def one_line(header: str) -> str:
    return " ".join(header.split())


def parse_answers(answers: Mapping[str, str]) -> dict[str, Answer]:
    parsed = {}
    for header, text in answers.items():
        key, found = one_line(header), _ANSWER.fullmatch(one_line(text)[:200])
        if not (key and found):
            raise WeldcodeError("schedule.bad_answer", given=f"{header}={text}")
        parsed[key] = Answer(key, None if found[1].lower() == IGNORE else found[1], found[2])
    return parsed


def read_answers(typed: Iterable[str]) -> dict[str, str]:
    """A header may hold an equals sign; a field never does."""
    answers: dict[str, str] = {}
    for text in typed:
        header, _, answer = map(one_line, text.rpartition("="))
        if not (header and answer):
            raise WeldcodeError("schedule.bad_answer", given=text)
        if answers.setdefault(header, answer) != answer:
            raise WeldcodeError("schedule.answered_twice", header=header)
    return answers


def to_type(header: str, answer: str) -> str:
    """The option as a shell will pass it on unchanged."""
    text = f"{header}={answer}"
    quoted = "'" + text.replace("'", "'\\''") + "'" if re.search(r'["$`!\\]', text) else f'"{text}"'
    return f"--column {quoted}"


def from_typed(option: re.Match[str]) -> tuple[str, str]:
    """The header and the answer in a match of `TYPED`."""
    header, _, answer = (option[1] or option[2].replace("'\\''", "'")).rpartition("=")
    return header, answer


def saved_answers(file: ScheduleFile) -> dict[str, str]:
    try:
        stored = json.loads(file.content)
        if stored[_KIND] > FORMAT:
            raise WeldcodeError("schedule.newer_template", file=file.name)
        if stored.keys() == {_KIND, "columns"}:
            json.dumps(stored, ensure_ascii=False).encode()  # half a character could not be shown
            return {one_line(header): one_line(answer) for header, answer in stored["columns"].items()}
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
        pass
    raise WeldcodeError("schedule.not_a_reading", file=file.name)


def answers_as_text(answers: Mapping[str, str]) -> str:
    return json.dumps({_KIND: FORMAT, "columns": dict(answers)}, ensure_ascii=False, indent=2) + "\n"
