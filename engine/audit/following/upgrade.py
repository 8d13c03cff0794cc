"""Rewriting a library's folder for this release."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ...basics.errors import WeldcodeError
from ...library.base import BASE, Conflict
from ...library.folders import parts_of, read_folders, write_members
from ...library.library import Library
from ...library.releases import this_release
from ...library.source import Source
from ...library.storage import members_of, source_from
from ..opening import open_followed, refuse_unsound
from ..standing import edited_codes, old_values, standing_of
from .follow import follow
from .referee import Choice


@dataclass(frozen=True)
class Upgrade:
    library: Library  # as it now stands
    made_from: str  # a release
    kept: Path | None  # the old library; None if there was nothing to rewrite
    decided: tuple[tuple[Conflict, Choice], ...]
    dropped: tuple[Conflict, ...]  # wording of the user's that could not stay

    @property
    def undecided(self) -> tuple[Conflict, ...]:
        return self.library.source.base.undecided if self.library.source.base else ()

    @property
    def edited_codes(self) -> list[str]:
        return edited_codes(self.library)

    @property
    def is_settled(self) -> bool:
        stale = any(standing_of(self.library, code_id).is_out_of_date for code_id in self.edited_codes)
        return not (stale or self.undecided or self.library.source.holds)


def upgrade(folder: Path, keep: list[str], take: list[str]) -> Upgrade:
    """`keep` and `take` are the numbers of conflicts, or `all`."""
    opened = refuse_unsound(open_followed(folder))
    source = opened.source
    if source.standalone:
        raise WeldcodeError("releases.upgrade_of_record", folder=str(folder))
    assert source.base and source.stored and source.stored.base
    made_from, doubted = source.stored.base.release, set() if "all" in keep else old_values(opened)
    said_once = tuple(each for each in source.base.undecided if each.kind == "dropped")
    # Followed once more, it keeps only the conflicts that can still be answered.
    source = _chosen(source, {})
    assert source.base is not None
    undecided = source.base.undecided
    choices = _choices(undecided, keep, take)
    source = _chosen(source, choices)
    assert source.base is not None
    meant = old_values(refuse_unsound(_as_written(source, folder))) - doubted
    source = replace(source, base=replace(source.base, kept=tuple(sorted({*source.base.kept, *meant}))))
    old, new = read_folders(parts_of(folder)), members_of(source)
    if BASE in old and source_from(old).base == source.base:
        new[BASE] = old[BASE]
    decided = [(each, choices[each.number]) for each in undecided if each.number in choices]
    kept = None if new == old else _rewrite(folder, old, new, made_from)
    return Upgrade(_as_written(source, folder), made_from, kept, tuple(decided), said_once)


def _as_written(source: Source, folder: Path) -> Library:
    return Library(replace(source, folder=folder, stored=replace(source, stored=None)))


def _chosen(source: Source, choices: Mapping[int, Choice]) -> Source:
    assert source.base is not None
    if not source.base.undecided:
        return source
    chosen = follow(source, source.base, this_release(), choices)
    if chosen.holds:
        raise WeldcodeError("releases.choice_misfit", reason=next(iter(chosen.holds.values()))[1].reason)
    return replace(chosen, held=source.held, confirmations=source.confirmations)


def _choices(undecided: tuple[Conflict, ...], keep: list[str], take: list[str]) -> dict[int, Choice]:
    """A number goes before `all`, so that one can keep all but a few."""
    known = {str(each.number): each for each in undecided}
    if unknown := [name for name in (*keep, *take) if name not in (*known, "all")]:
        raise WeldcodeError("releases.no_such_conflict", given=unknown[0])
    if both := sorted({*keep} & {*take}):
        raise WeldcodeError("releases.kept_and_taken", given=both[0])
    if by_hand := [name for name in take if name in known and known[name].kind != "value"]:
        raise WeldcodeError("releases.cannot_take", given=by_hand[0], file=known[by_hand[0]].file)
    choices: dict[int, Choice] = {}
    for name, conflict in known.items():
        if name in keep or ("all" in keep and name not in take):
            choices[conflict.number] = "keep"
        elif name in take or ("all" in take and conflict.kind == "value"):
            choices[conflict.number] = "take"
    return choices


def _rewrite(folder: Path, old: Mapping[str, bytes], new: Mapping[str, bytes], made_from: str) -> Path:
    for path in (folder / name for name in old if old[name] != new.get(name)):
        # Saved later, it would put the old values back as if they were edits.
        for lock in (f"~${path.name}", f".~lock.{path.name}#"):
            if path.with_name(lock).exists():
                raise WeldcodeError("releases.still_open", file=str(path), lock=lock)
    place = folder.resolve()
    names = (f"{place.name}-{made_from}" + f"-{number}" * (number > 1) for number in range(1, 1000))
    kept = next(path for path in map(place.with_name, names) if not path.exists())
    write_members(kept, {}, old)
    write_members(folder, old, new)
    return kept
