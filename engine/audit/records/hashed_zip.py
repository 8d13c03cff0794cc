"""A zip file with a list of its members' hashes. It is read in memory, and never unpacked to disk."""

import hashlib
import re
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from io import BytesIO
from pathlib import Path

from ...basics import limits
from ...basics.archives import write_archive
from ...basics.errors import WeldcodeError
from ...basics.files import replacing

CONTENTS = "record.json"
HASHES = "SHA256SUMS"  # in the form that `sha256sum -c` checks
_LINE = re.compile(r"([0-9a-f]{64}) [ *](.+)")
_ESCAPING = re.compile(r"^/|^[A-Za-z]:|(^|/)\.\.(/|$)")


@dataclass(frozen=True)
class Archive:
    name: str
    files: Mapping[str, bytes] = field(repr=False)
    fingerprint: str  # of the list of hashes, and so of all that it lists
    altered: Mapping[str, str]  # path → changed, added or removed


def write_hashed_zip(path: Path, files: Mapping[str, bytes]) -> str:
    """The same files always give the same bytes. Returns the archive's fingerprint."""
    hashes = "".join(f"{_hash(files[member])}  {member}\n" for member in sorted(files)).encode()
    with replacing(path) as scratch:
        write_archive(scratch, {**files, HASHES: hashes}, zipfile.ZIP_DEFLATED)
        # What could not be opened again must not be written.
        limits.refuse_large(str(path), scratch.stat().st_size, limits.FILE_BYTES)
        limits.refuse_large_archive(str(path), scratch.read_bytes(), limits.UNPACKED_BYTES)
    return _hash(hashes)


def read_members(name: str, content: bytes) -> dict[str, bytes]:
    limits.refuse_large(name, len(content), limits.FILE_BYTES)
    if not content.startswith(b"PK"):
        raise WeldcodeError("audit.not_a_record", file=name)
    try:
        limits.refuse_large_archive(name, content, limits.UNPACKED_BYTES)
        with zipfile.ZipFile(BytesIO(content)) as archive:
            return {member: archive.read(entry) for member, entry in _entries(name, archive).items()}
    except WeldcodeError:
        raise
    except Exception as error:  # a damaged zip can make the reader raise nearly anything
        raise WeldcodeError("audit.damaged", file=name) from error


def _entries(name: str, archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    entries: dict[str, zipfile.ZipInfo] = {}
    for entry in archive.infolist():
        member = entry.filename.replace("\\", "/")  # as some Windows tools write it
        if _ESCAPING.search(member):
            raise WeldcodeError("audit.unsafe_path", file=name, member=member)
        # Other methods can unpack to more than they declare.
        if member in entries or entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise WeldcodeError("audit.damaged_member", file=name, member=member)
        if not member.endswith("/"):
            entries[member] = entry
    return entries


def verify(name: str, members: Mapping[str, bytes]) -> Archive:
    lines = [_LINE.fullmatch(line) for line in members.get(HASHES, b"").decode(errors="replace").splitlines()]
    if not lines or not all(lines):
        raise WeldcodeError("audit.damaged_member", file=name, member=HASHES)
    listed = {line[2]: line[1] for line in lines if line}
    files = {member: content for member, content in members.items() if member != HASHES}
    altered = {
        member: "added" if member not in listed else "changed" if member in files else "removed"
        for member in sorted({*listed, *files})
        if member not in files or listed.get(member) != _hash(files[member])
    }
    return Archive(name, files, _hash(members[HASHES]), altered)


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
