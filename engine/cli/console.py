"""Standard output carries the result alone; messages and progress go to standard error."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ..basics.words import printable

if TYPE_CHECKING:
    from rich.console import Console

FINE, FOUND, UNUSABLE, UNSURE = 0, 1, 2, 3


def tell(text: str) -> None:
    print(printable(text), file=sys.stderr)


def show(text: str) -> None:
    print(printable(text))


def rich_console() -> "Console":
    from rich.console import Console

    # A pipe has no width to wrap to.
    width = None if sys.stdout.isatty() else 1000
    return Console(width=width, markup=False, emoji=False, highlight=False)


@contextmanager
def progress(label: str, total: int | None = None) -> Iterator[Callable[[int], None]]:
    """A bar that goes away when the work is done. Only a terminal gets one; it pulses until some is done."""
    if not sys.stderr.isatty():
        yield lambda _done: None
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress, TimeElapsedColumn

    columns = (*Progress.get_default_columns()[:-1], TimeElapsedColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(escape(label), total=None)
        yield lambda done: bar.update(task, total=total, advance=done)
