"""The file of decisions, which somebody may have open. It is never replaced under them, nor by anything less."""

import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from ...basics.errors import WeldcodeError
from ...basics.files import path_faults_worded, refuse_missing_folder, replacing
from ...basics.messages import Message, message
from ...basics.voice import Voice
from ...evaluation.results import Results
from ...schedule.model import ScheduleFile
from ...schedule.opening.open_file import load_file
from .model import Decisions
from .register import Register
from .updating import update
from .xlsx import is_untouched

_BESIDE, _KEPT = "updated", "kept"


@dataclass(frozen=True)
class Carried:
    decisions: Decisions
    written: Path | None  # None if the sheet was up to date
    notices: list[Message]


@path_faults_worded()
def refuse_bad_sheet(path: Path, others: Iterable[Path]) -> None:
    """Before any work is done. `others` are all else that the call reads or writes."""
    if path.suffix.lower() not in ((".xlsx", ".xlsm") if path.exists() else (".xlsx",)):
        raise WeldcodeError("decisions.not_xlsx", file=str(path))
    refuse_missing_folder(path)
    own = [path, *_beside(path)]
    for other in others:
        if any(
            one.resolve() == other.resolve() or (one.exists() and other.exists() and one.samefile(other)) for one in own
        ):
            raise WeldcodeError("decisions.also_other", file=str(path))
    if (file := _read(path)).content:
        Register(file)


@path_faults_worded()
def carry_sheet(path: Path, results: Results, voice: Voice) -> Carried:
    path = path.resolve() if path.is_symlink() else path
    file, notices = _read(path), []
    sides, as_left = {}, set()
    for side in _beside(path):
        try:
            if Register(found := load_file(side)).ledger.file == path.name and is_untouched(found.content):
                as_left.add(side)
            sides[side] = found
        except WeldcodeError as error:
            notices.append(message("decisions.side_unread", cause=error.message))
    updated = update(file if path.exists() else path.name, results, voice, list(sides.values()))
    notices += updated.notices
    written, hindrance = None, None
    if updated.is_changed:
        if not updated.is_whole and file.content:
            kept = _written(_free(path, _KEPT), file.content)
            notices.append(message("decisions.kept_copy", file=path.name, copy=kept.name))
        hindrance = _replace(path, file.content, updated.content)
        written = None if hindrance else path
    spent = [side for side, found in sides.items() if not _lock_of(side) and _read(side).content == found.content]
    untouched = [side for side in spent if side in as_left]
    if hindrance:
        written = _write_beside(path, untouched, updated.content)
        notices.append(message("decisions.written_beside", why=hindrance, file=path.name, beside=written.name))
    elif lock := _lock_of(path):
        notices.append(message("decisions.is_open", file=path.name, lock=lock.name))
    else:
        notices += _retire(path, sides, spent, untouched)
    return Carried(updated.decisions, written, notices)


def _read(path: Path) -> ScheduleFile:
    return load_file(path) if path.exists() else ScheduleFile(path.name, b"")


def _beside(path: Path) -> list[Path]:
    """The oldest first."""
    name = re.compile(rf"{re.escape(path.stem)}\.{_BESIDE}-(\d+){re.escape(path.suffix)}")
    numbered = {int(found[1]): each for each in path.parent.iterdir() if (found := name.fullmatch(each.name))}
    return [numbered[number] for number in sorted(numbered)]


def _free(path: Path, word: str) -> Path:
    return next(each for n in count(1) if not os.path.lexists(each := path.with_stem(f"{path.stem}.{word}-{n}")))


def _lock_of(path: Path) -> Path | None:
    """Excel's or LibreOffice's. Whoever holds it would later save over anything written now."""
    names = (f"~${path.name}", f".~lock.{path.name}#")
    return next((lock for name in names if os.path.lexists(lock := path.with_name(name))), None)


def _written(path: Path, content: bytes) -> Path:
    with replacing(path) as scratch:
        scratch.write_bytes(content)
        with suppress(OSError):  # it is new, or its drive has no modes
            shutil.copymode(path, scratch)
    return path


def _replace(path: Path, was: bytes, content: bytes) -> Message | None:
    """Or says why it must be left as it is."""
    if lock := _lock_of(path):
        return message("decisions.why_open", file=path.name, lock=lock.name)
    if _read(path).content != was:
        return message("decisions.why_saved", file=path.name)
    try:
        if path.exists():
            path.open("r+b").close()  # renaming over it would succeed even if it is read-only
        _written(path, content)
    except PermissionError:
        return message("decisions.why_locked", file=path.name)
    except WeldcodeError as error:
        if error.message.key != "files.locked":
            raise
        return message("decisions.why_locked", file=path.name)
    return None


def _write_beside(path: Path, untouched: list[Path], content: bytes) -> Path:
    for side in untouched[-1:]:
        with suppress(WeldcodeError):
            return _written(side, content)
    return _written(_free(path, _BESIDE), content)


def _retire(path: Path, sides: Iterable[Path], spent: list[Path], untouched: list[Path]) -> Iterator[Message]:
    """One that somebody saved may hold more than cells, so it is only renamed."""
    for side in sides:
        try:
            if side not in spent:
                raise PermissionError
            if side in untouched:
                side.unlink()
                yield message("decisions.side_joined", side=side.name, file=path.name)
            else:
                kept = side.rename(_free(path, _KEPT))
                yield message("decisions.side_kept", side=side.name, file=path.name, copy=kept.name)
        except OSError:
            yield message("decisions.side_open", side=side.name, file=path.name)
