"""The published examples and a library's own cases, against this installation and that library."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...basics.built_in import built_in_folder
from ...basics.errors import LibraryError, WeldcodeError
from ...basics.messages import Fault
from ...basics.voice import Voice
from ...library.folders import CASES
from ...library.library import Library, built_in_library
from ...schedule.model import ScheduleFile
from .book import files_of
from .examples import Example, examples_in


@dataclass(frozen=True)
class Verification:
    library: Library
    published: list[Example]
    own: list[Example]  # whatever source they name, these are never counted as published
    warnings: Sequence[Fault]

    @property
    def differing(self) -> list[Example]:
        return [example for example in (*self.published, *self.own) if example.agreement == "differs"]


def verify(library: Library, voice: Voice) -> Verification:
    """A fault in the user's cases is an error. A published example that their library cannot run differs."""
    faults: list[Fault] = []
    own = [example for file in _own_files(library) for example in examples_in(file, library, voice, faults)]
    if errors := [fault for fault in faults if not fault.warning]:
        raise LibraryError(errors)
    published = [example for file in published_files() for example in _published(file, library, voice)]
    return Verification(library, published, own, faults)


def case_faults(library: Library) -> list[Fault]:
    """For lint: those of the library's own cases, or of the published ones if it is the built-in library."""
    faults: list[Fault] = []
    for file in _own_files(library) if library.source.folder else published_files():
        examples_in(file, library, Voice(), faults)
    return sorted({str(fault): fault for fault in faults}.values(), key=lambda fault: fault.where.order)


def published_files() -> list[ScheduleFile]:
    if files := files_of(built_in_folder(CASES)):
        return files
    raise WeldcodeError("verification.not_installed", folder=str(built_in_folder(CASES)))


def _own_files(library: Library) -> list[ScheduleFile]:
    return files_of(library.source.folder / CASES) if library.source.folder else []


def _published(file: ScheduleFile, library: Library, voice: Voice) -> Iterator[Example]:
    faults: list[Fault] = []
    examples = examples_in(file, library, voice, faults)
    differs = any(example.agreement == "differs" for example in examples)
    # A fault must not pass as agreement, as it would if it kept an example from being run.
    if (errors := [fault for fault in faults if not fault.warning]) and not differs:
        raise LibraryError(errors)
    unedited = examples_in(file, built_in_library(), voice, []) if differs and library.source.folder else []
    sound = {example.id for example in unedited if example.agreement != "differs"}
    for example in examples:
        yield replace(example, agrees_when_unedited=example.agreement == "differs" and example.id in sound)
