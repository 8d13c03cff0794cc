"""Standard output and error that no command has to guard: it runs to its end, whoever stops reading."""

import errno
import io
import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO

from ..basics.errors import WeldcodeError
from .stopping import Stopped


class _Guarded:
    """After a write fails, the rest is dropped. Left to themselves, Typer and Rich exit with 1 on a closed pipe."""

    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream or io.StringIO()  # None: it was closed before the start
        self._dropping = stream is None
        self.fault: OSError | None = None
        if isinstance(stream, io.TextIOWrapper):
            # A Windows console takes Unicode whatever its code page, but a pipe or file there would get the legacy one.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        try:
            self._stream.write(text[:0] if self._dropping else text)
        except OSError as error:
            self._give_up(error)
        return len(text)

    def writelines(self, pieces: Iterable[str]) -> None:
        for piece in pieces:
            self.write(piece)
            if self._dropping:
                return

    def flush(self) -> None:
        try:
            self._stream.flush()
        except OSError as error:
            self._give_up(error)

    def _give_up(self, error: OSError) -> None:
        if not self._dropping and not self._reader_left(error):
            self.fault = error
        self._dropping = True
        # Python flushes once more as it exits, and makes the status 120 if that fails.
        with suppress(OSError), io.FileIO(os.devnull, "w") as nowhere:
            os.dup2(nowhere.fileno(), self._stream.fileno())

    def _reader_left(self, error: OSError) -> bool:
        if error.errno == errno.EINVAL:  # as Windows reports a closed pipe
            return not stat.S_ISREG(os.fstat(self._stream.fileno()).st_mode)
        return isinstance(error, ConnectionError)


# A server's thread may still be in print() when a guard is taken off, and Python 3.11 crashes if it is freed then.
_kept: dict[str, _Guarded] = {}


@contextmanager
def messages_guarded() -> Iterator[None]:
    """A message that cannot be shown is lost, and changes nothing."""
    messages = _kept["stderr"] = _Guarded(sys.stderr)
    with redirect_stderr(messages):
        yield


@contextmanager
def result_guarded() -> Iterator[None]:
    """A reader may leave early; but a result cut short in any other way, as by a full disk, is an error."""
    output = _kept["stdout"] = _Guarded(sys.stdout)
    try:
        with redirect_stdout(output):
            yield
    except Stopped:
        raise  # with no flush, which would wait for a reader that has paused
    except (Exception, SystemExit) as ending:
        output.flush()
        if output.fault and isinstance(ending, SystemExit):
            raise WeldcodeError("files.cannot_print", cause=output.fault.strerror or str(output.fault)) from None
        raise
