"""The answers in a library's folder of sheets."""

from pathlib import PurePosixPath

from ...basics.cache import content_hash, remembered
from ...basics.messages import Fault, Location, message
from ..source import Source
from .model import Answer

# Anything else, such as a scan of the signed sheet, is only kept.
_OTHER_SPREADSHEETS = (".xls", ".xlsm", ".xlsb", ".ods", ".csv", ".numbers")


def answers_in(source: Source) -> tuple[list[Answer], list[Fault]]:
    key = ("confirmations", content_hash(source.confirmations))
    return remembered(key, lambda: _read(source), lambda found: not found[1], source.folder)


def objected_codes(source: Source) -> set[str]:
    return (
        {answer.subject.code for answer in answers_in(source)[0] if answer.objects} if source.confirmations else set()
    )


def _read(source: Source) -> tuple[list[Answer], list[Fault]]:
    from .sheets import read_answers

    answers, faults = [], []
    for path, content in sorted(source.confirmations.items()):
        suffix = PurePosixPath(path).suffix.lower()
        if suffix == ".xlsx":
            found, wrong = read_answers(path, content)
            answers += found
            faults += wrong
        elif suffix in _OTHER_SPREADSHEETS:
            faults.append(Fault(Location(path), message("confirming.not_xlsx")))
    return answers, faults
