"""How every command's tables look in a terminal."""

import re

from rich.console import Console
from rich.table import Table

VERDICT_STYLES = {"pass": "green", "fail": "bold red", "incomplete": "yellow", "invalid": "magenta"}


def bare_table(show_header: bool = True) -> Table:
    return Table(box=None, pad_edge=False, header_style="bold", show_header=show_header)


def stacked(heading: str) -> str:
    """A heading of long words over a column of short numbers, a word to a line."""
    return re.sub(r"(?<=\w{6}) (?=\w{6})", "\n", heading)


def print_table(table: Table, console: Console) -> None:
    """Without the spaces that pad its last column, which a file or a pipe has no use for."""
    if console.is_terminal:
        console.print(table)
        return
    with console.capture() as captured:
        console.print(table)
    console.file.write("".join(f"{line.rstrip()}\n" for line in captured.get().splitlines()))
