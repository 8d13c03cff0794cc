"""The library that the server answers from: all that it keeps between requests."""

import threading
from contextlib import suppress
from pathlib import Path

from ..audit.opening import open_sound_library
from ..library.folders import files_in, parts_of, stray_workbooks
from ..library.library import Library


class Shelf:
    """Opens the library again when its files change, so that a table saved in Excel is in force at the next check."""

    def __init__(self, folder: Path | None) -> None:
        self.folder, self._lock = folder, threading.Lock()
        self._state = self._stamps()
        self._library = open_sound_library(folder)

    def library(self) -> Library:
        with self._lock:
            if (state := self._stamps()) != self._state:
                self._library, self._state = open_sound_library(self.folder), state
            return self._library

    def _stamps(self) -> dict[Path, tuple[int, int]]:
        stamps = {}
        own = [path for _, path in files_in(parts_of(self.folder))] if self.folder else []
        for path in (*own, *(stray_workbooks(self.folder) if self.folder else ())):
            with suppress(OSError):  # Excel saves by way of files that are gone at once
                stamps[path] = path.stat().st_mtime_ns, path.stat().st_size
        return stamps
