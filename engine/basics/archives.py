"""Zip files whose bytes depend on their members alone, on every system and at any time."""

import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import BinaryIO


def write_archive(target: Path | BinaryIO, members: Mapping[str, bytes], compression: int) -> None:
    with zipfile.ZipFile(target, "w") as archive:
        for name in sorted(members):
            entry = zipfile.ZipInfo(name)  # dated 1980
            entry.create_system, entry.external_attr = 3, 0o644 << 16
            archive.writestr(entry, members[name], compression)
