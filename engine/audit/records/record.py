"""A review kept whole in one file. Every later release must open every format that was ever written."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from typing import Self

import pandas as pd
from pydantic import BaseModel, ConfigDict, TypeAdapter, model_validator

from ...basics import limits
from ...basics.catalogues import language_of
from ...basics.errors import WeldcodeError
from ...basics.files import refuse_missing_folder, refuse_overwriting
from ...basics.messages import Location
from ...basics.units import UNIT_SYSTEMS
from ...basics.voice import Voice
from ...evaluation.results import Results
from ...library import meaning
from ...library.library import Library
from ...library.meaning import Meaning, Statement, fingerprint_of, meaning_of
from ...library.releases import release_named, this_release
from ...library.source import built_in_files
from ...library.storage import members_of, source_from
from ...schedule.model import ReadOptions, ScheduleFile
from ...schedule.opening.open_file import load_file
from ..decisions import model as decisions_model
from ..decisions.model import Decisions
from ..departures import library_statement
from .hashed_zip import CONTENTS, Archive, read_members, verify, write_hashed_zip
from .kept_frame import frame_as_data, frame_from_data
from .outcomes import Outcomes, outcomes_of

FORMAT = 2
ANY_MATCHER = "any"  # they all give the same results, and so must give the same record
RESULTS, MEANING, _DECISIONS, _READ_ME = "results.json", "meaning.json", "decisions.json", "README.txt"

Given = ScheduleFile | pd.DataFrame
_StoredMeanings = dict[str, list[tuple[tuple[str, ...], object, Location, str]]]


class Contents(BaseModel):
    model_config = ConfigDict(arbitrary_types_allowed=True)

    format: int
    weldcode: str
    matcher: str
    fingerprint: str
    meaning_format: int
    codes: list[str]
    schedule: str  # its path in the archive
    schedule_name: str | None  # None for a DataFrame
    options: ReadOptions  # without the tables of forces
    forces: list[tuple[str, str | None]] = []  # the path and name of each, as for the schedule
    lang: str
    units: str
    title_block: dict[str, str]
    differs_from_built_in: str  # as it stood then, in the record's language
    own_reports: list[str]  # the templates and wording that were not the built-in ones

    @model_validator(mode="after")
    def _has_a_voice(self) -> Self:
        if not (self.lang == "en" or language_of(f"languages/{self.lang}.po")) or self.units not in UNIT_SYSTEMS:
            raise ValueError("an unknown language or system of units")
        return self


@dataclass(frozen=True)
class Record:
    archive: Archive
    contents: Contents

    @cached_property
    def library(self) -> Library:
        source = source_from(self.archive.files)
        # Format 1 names no base; its release is one that this one knows.
        base = source.base or (release_named(self.contents.weldcode) if self.contents.format == 1 else None)
        return Library(replace(source, standalone=True, base=base))

    def schedule(self) -> Given:
        return self._given(self.contents.schedule, self.contents.schedule_name)

    def options(self) -> ReadOptions:
        return replace(self.contents.options, forces=tuple(self._given(*each) for each in self.contents.forces))

    def _given(self, member: str, name: str | None) -> Given:
        with self._reading(member) as content:
            return frame_from_data(json.loads(content)) if name is None else ScheduleFile(name, content)

    def outcomes(self) -> Outcomes:
        with self._reading(RESULTS) as content:
            return Outcomes.model_validate(json.loads(content))

    def decisions(self) -> Decisions | None:
        if _DECISIONS not in self.archive.files:
            return None
        with self._reading(_DECISIONS) as content:
            stored = json.loads(content)
            if (found := stored["format"]) > decisions_model.FORMAT:
                raise WeldcodeError(
                    "decisions.newer", file=self.archive.name, found=found, known=decisions_model.FORMAT
                )
            return TypeAdapter(Decisions).validate_python(stored)

    def meanings(self) -> dict[str, Meaning]:
        """What the rules and tables said, by code; nothing if this release would put it another way."""
        if self.contents.meaning_format != meaning.FORMAT:
            return {}
        with self._reading(MEANING) as content:
            stored = TypeAdapter(_StoredMeanings).validate_python(json.loads(content))
        found: dict[str, Meaning] = {id: {each[0]: Statement(*each[1:]) for each in stored[id]} for id in stored}
        if fingerprint_of(found) != self.contents.fingerprint:
            raise WeldcodeError("audit.other_fingerprint", member=MEANING)
        return found

    @contextmanager
    def _reading(self, member: str) -> Iterator[bytes]:
        with _as_damage(self.archive.name, member):
            if member not in self.archive.files:
                raise WeldcodeError("audit.damaged_member", file=self.archive.name, member=member)
            yield self.archive.files[member]


@contextmanager
def _as_damage(name: str, member: str) -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError, LookupError, RecursionError) as error:
        raise WeldcodeError("audit.damaged_member", file=name, member=member) from error


def write_record(
    path: Path,
    results: Results,
    schedule: Given,
    options: ReadOptions,
    voice: Voice,
    title_block: Mapping[str, str],
    inputs: Iterable[Path] = (),
    decisions: Decisions | None = None,
) -> str:
    """`schedule` and `options` are those that the results were read from. Returns the record's fingerprint."""
    source = results.library.source
    refuse_bad_target(path, [*inputs, *source.paths()])
    member, name, content = _kept("schedule", schedule)
    forces = [_kept(f"forces/{number}", table) for number, table in enumerate(options.forces, 1)]
    meanings = {code_id: meaning_of(results.library, code_id) for code_id in sorted(results.codes)}
    contents = Contents(
        format=FORMAT,
        weldcode=version("weldcode"),
        matcher=ANY_MATCHER,
        fingerprint=results.fingerprint,
        meaning_format=meaning.FORMAT,
        codes=list(meanings),
        schedule=member,
        schedule_name=name,
        options=replace(options, forces=()),
        forces=[table[:2] for table in forces],
        lang=voice.lang,
        units=voice.units,
        title_block=dict(title_block),
        differs_from_built_in=library_statement(results, Voice(voice.lang)),
        own_reports=[own for own in source.under("reports", "") if source.files[own] != built_in_files().get(own)],
    )
    files = {
        **members_of(
            source if source.standalone else replace(source, base=source.base or this_release()), for_record=True
        ),
        member: content,
        **{path: table for path, _, table in forces},
        CONTENTS: _json(contents.model_dump(), indent=1),
        RESULTS: _json(outcomes_of(results)),
        MEANING: _json({code_id: _stored(said) for code_id, said in meanings.items()}),
        **({_DECISIONS: _json(asdict(decisions), indent=1)} if decisions else {}),
        _READ_ME: f"{Voice(voice.lang)('audit.read_me')}\n".encode(),
    }
    return write_hashed_zip(path, files)


def _kept(folder: str, given: Given) -> tuple[str, str | None, bytes]:
    if isinstance(given, ScheduleFile):
        return f"{folder}/{_safe(given.name)}", given.name, given.content
    return f"{folder}/frame.json", None, _json(frame_as_data(given))


def refuse_bad_target(path: Path, inputs: Iterable[Path]) -> None:
    """No suffix marks a record, so a slip could name any file. Only an earlier record is replaced."""
    refuse_overwriting(path, inputs)
    refuse_missing_folder(path)
    if path.is_dir() or (path.exists() and path.stat().st_size and not is_record(load_file(path))):
        raise WeldcodeError("audit.record_over_other", file=str(path))


def _stored(said: Meaning) -> list[object]:
    return [
        (key, each.says, {part: at for part, at in asdict(each.where).items() if at is not None}, each.written)
        for key, each in said.items()
    ]


def _json(content: object, indent: int | None = None) -> bytes:
    text = json.dumps(content, ensure_ascii=False, allow_nan=False, indent=indent, default=dict)  # models give pairs
    return f"{text}\n".encode(errors="backslashreplace")


def _safe(name: str) -> str:
    return re.sub(r"[^\w. ()+-]|^\.", "_", name) or "_"


def open_record(file: Path | ScheduleFile) -> Record:
    """Raises WeldcodeError for what is no record. An altered one opens, and its archive says what was altered."""
    if isinstance(file, Path):
        if not file.is_file():
            raise WeldcodeError("audit.no_record", file=str(file))
        file = load_file(file)
    members = read_members(file.name, file.content)
    if CONTENTS not in members:
        raise WeldcodeError("audit.not_a_record", file=file.name)
    with _as_damage(file.name, CONTENTS):
        stored = json.loads(members[CONTENTS])
        if stored["format"] > FORMAT:
            raise WeldcodeError("audit.newer_record", file=file.name, found=stored["format"], known=FORMAT)
        contents = Contents.model_validate(stored)
    record = Record(verify(file.name, members), contents)
    for member, content in record.library.source.own.items():
        limits.refuse_large(f"{file.name}: {member}", len(content), limits.LIBRARY_FILE_BYTES)
    return record


def is_record(file: ScheduleFile) -> bool:
    """Whether a file that may be a schedule or a record is the latter. A zip file lists its members at its end."""
    return file.content.startswith(b"PK") and bool(re.search(rb"PK\x01\x02.{42}record\.json", file.content, re.DOTALL))
