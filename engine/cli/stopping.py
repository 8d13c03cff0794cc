"""A request to stop unwinds the command as Ctrl+C does, so that its scratch files and folders are removed."""

import atexit
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]


class Stopped(SystemExit):
    """Its code is what a shell reports for the signal."""


@contextmanager
def stopping_cleanly() -> Iterator[None]:
    received: list[int] = []

    def stop(number: int, _frame: object) -> None:
        if not received:  # a closing terminal signals twice, which must not cut the cleaning short
            received.append(number)
            raise Stopped(128 + number)

    def end_by_signal() -> None:
        """A service manager takes that for a clean stop. On Windows the status would be 3, which is a verdict."""
        if sys.platform != "win32":
            signal.signal(received[0], signal.SIG_DFL)
            signal.raise_signal(received[0])

    # Under nohup a hang-up is ignored, and stays so.
    ours = [number for number in _SIGNALS if signal.getsignal(number) == signal.SIG_DFL]
    if threading.current_thread() is not threading.main_thread():
        ours = []
    # Registered first, it runs last: after tempfile has removed the folders that a server's threads still hold.
    atexit.register(end_by_signal)
    for number in ours:
        signal.signal(number, stop)
    try:
        yield
    finally:
        if not received:
            atexit.unregister(end_by_signal)
            for number in ours:
                signal.signal(number, signal.SIG_DFL)
