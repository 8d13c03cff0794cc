"""The base of a library: the release that it was made from, and what is still unsettled between the two."""

import json
import re
import zipfile
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from io import BytesIO
from typing import Literal

from ..basics import limits
from ..basics.archives import write_archive
from ..basics.errors import WeldcodeError
from ..basics.messages import Text

FORMAT = 1
BASE = "base.zip"
_CONTENTS = "base.json"

# value: both changed it. overridden: an own clause hides a changed one. formula: it reads a changed cell.
# bypassed: a new formula does without an edited cell. alias: an own spelling hides a new one.
# dropped: wording with a gap that the program no longer fills, which cannot hold.
ConflictKind = Literal["value", "overridden", "formula", "bypassed", "alias", "dropped"]


@dataclass(frozen=True)
class Conflict:
    """Something that the user and a release both changed. The user's holds until they choose."""

    kind: ConflictKind
    file: str
    key: tuple[str, ...]  # the same for as long as it is about the same thing
    about: str
    was: str
    yours: str
    release: str
    number: int = 0  # it never changes, so that a list printed earlier can still be answered


@dataclass(frozen=True)
class Hold:
    """A code, or a folder of templates, that stays on its old base."""

    part: str  # a code's id, or a path under reports/
    reason: Text = field(hash=False)


@dataclass(frozen=True)
class Base:
    release: str
    files: Mapping[str, bytes] = field(repr=False, hash=False)
    undecided: tuple[Conflict, ...] = ()
    holds: tuple[Hold, ...] = ()
    kept: tuple[str, ...] = ()  # edits that are meant, although they say just what an earlier release said

    @property
    def order(self) -> tuple[int, ...]:
        return tuple(map(int, re.findall(r"\d+", self.release)[:3]))


def packed(base: Base, beside: Mapping[str, bytes] | None = None) -> bytes:
    """With `beside` it goes in a record: it leaves out the files that lie there too, and no compressor shapes it."""
    same = sorted(path for path, content in base.files.items() if beside and beside.get(path) == content)
    contents = {
        "format": FORMAT,
        "release": base.release,
        "undecided": [*map(asdict, base.undecided)],
        "holds": [*map(asdict, base.holds)],
        "kept": sorted(base.kept),
        "beside": same,
    }
    members = {path: base.files[path] for path in base.files.keys() - same}
    members[_CONTENTS] = json.dumps(contents, ensure_ascii=False, indent=1).encode()
    write_archive(content := BytesIO(), members, zipfile.ZIP_DEFLATED if beside is None else zipfile.ZIP_STORED)
    return content.getvalue()


def unpacked(name: str, content: bytes, beside: Mapping[str, bytes]) -> Base:
    try:
        limits.refuse_large_archive(name, content, limits.LIBRARY_UNPACKED_BYTES)
        with zipfile.ZipFile(BytesIO(content)) as archive:
            contents = json.loads(archive.read(_CONTENTS))
            if contents["format"] > FORMAT:
                raise WeldcodeError("releases.newer_base", file=name, found=contents["format"], known=FORMAT)
            files = {path: archive.read(path) for path in archive.namelist() if path != _CONTENTS}
        files |= {path: beside[path] for path in contents["beside"] if path in beside}
        if not all(map(_is_plain, [*files, contents["release"]])):
            raise ValueError("an upgrade would write outside the library")
        return Base(
            contents["release"],
            files,
            tuple(Conflict(**each | {"key": tuple(each["key"])}) for each in contents["undecided"]),
            tuple(Hold(**each) for each in contents["holds"]),
            tuple(contents.get("kept", ())),
        )
    except WeldcodeError:
        raise
    except Exception as error:  # a damaged zip can make the reader raise nearly anything
        raise WeldcodeError("releases.damaged_base", file=name) from error


def _is_plain(path: str) -> bool:
    return all(re.fullmatch(r"[^.\\:][^\\:]*", part) for part in path.split("/"))
