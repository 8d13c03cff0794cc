"""The files of a library: a user's own, over the built-in ones."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

from ..basics.built_in import LIBRARY_FOLDERS, built_in_folder
from ..basics.cache import content_hash
from ..basics.catalogues import Catalogues, catalogues_in
from .base import BASE, Base, Hold
from .folders import CASES, HELD, read_folders

PLAN = "rulesets/sizing.yaml"  # what sizing tries: it belongs to no code
PROGRAMS = "rulesets/programs"  # how analysis programs lay out their tables of forces


@dataclass(frozen=True, eq=False)
class Source:
    """Files by their path, such as `tables/snip-ii-23-81.xlsx`. They are read once, so a review sees one state."""

    own: Mapping[str, bytes] = field(default_factory=dict)
    folder: Path | None = None
    # A record holds every file that it needs, and must not pick up those of a later release.
    standalone: bool = False
    base: Base | None = None
    # Whole libraries on older bases, by the name of their folder. Each base says what runs from there.
    held: Mapping[str, "Source"] = field(default_factory=dict)
    stored: "Source | None" = None  # what lies on disk, if these files are that brought up to this release
    # Engineers' sheets, by their path. They follow no release, and are no part of what the rules say.
    confirmations: Mapping[str, bytes] = field(default_factory=dict)

    @cached_property
    def files(self) -> Mapping[str, bytes]:
        return self.own if self.standalone else {**built_in_files(), **self.laid_over}

    @cached_property
    def laid_over(self) -> Mapping[str, bytes]:
        """Its own files, and any folder of templates that it holds on an old base."""
        held = ((part, path) for part in self.holds for path in self.of(part).own if path.rpartition("/")[0] == part)
        return {**self.own, **{path: self.of(part).own[path] for part, path in held}}

    @property
    def unedited(self) -> Mapping[str, bytes]:
        """What the files would be without the user's edits."""
        return self.base.files if self.standalone and self.base else built_in_files()

    @cached_property
    def catalogues(self) -> Catalogues:
        """Its own go over those that it was made from, so they need hold only what the user changed or added."""
        return catalogues_in({} if self.standalone and not self.base else self.unedited, self.files)

    @cached_property
    def holds(self) -> dict[str, tuple[str, Hold]]:
        """For each part that stays on an old base: the name of the library that holds it, and why."""
        found = ((name, hold) for name, held in self.held.items() if held.base for hold in held.base.holds)
        return {hold.part: (name, hold) for name, hold in found}

    def of(self, part: str) -> "Source":
        """The files that a code, or a folder of templates, runs from."""
        return self.held[self.holds[part][0]] if part in self.holds else self

    @cached_property
    def rules_hash(self) -> str:
        """Of every file that a code could read."""
        rules = {path: content for path, content in self.files.items() if not path.startswith("reports/")}
        return content_hash(rules | {part: self.of(part).rules_hash.encode() for part in self.holds})

    @cached_property
    def code_ids(self) -> list[str]:
        """Those that its own files define, held or not."""
        paths = (path.split("/") for path in self.under("rulesets", "/code.yaml"))
        return [parts[1] for parts in paths if len(parts) == 3]

    def under(self, folder: str, *suffixes: str) -> list[str]:
        return sorted(path for path in self.files if path.startswith(f"{folder}/") and path.lower().endswith(suffixes))

    def paths(self) -> list[Path]:
        """Where the files lie on disk, so that no output is written over one."""
        stored = self.stored or self
        names = [*stored.own, *stored.confirmations, BASE]
        names += [f"{HELD}/{name}/{path}" for name, held in stored.held.items() for path in (*held.own, BASE)]
        own = [*(self.folder / name for name in names), *(self.folder / CASES).rglob("*")] if self.folder else []
        own += built_in_folder(CASES).glob("*")
        return own + [
            built_in_folder(path.partition("/")[0]).joinpath(path.partition("/")[2]) for path in built_in_files()
        ]


def is_program(path: str) -> bool:
    return path.startswith(f"{PROGRAMS}/") and path.lower().endswith((".yaml", ".yml"))


@cache
def built_in_files() -> Mapping[str, bytes]:
    return read_folders({name: built_in_folder(name) for name in LIBRARY_FOLDERS})
