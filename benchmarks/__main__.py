"""`python -m benchmarks [PART ...]` prints the table of docs/speed.md, and exits with 1 if a target is missed."""

import argparse
import os
import platform
import sys
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from . import in_memory, processes
from .bench import RELEASED, Bench
from .timing import Figure

# Processes come first, while this one is still small: each is charged with its parent's peak of memory.
_PARTS = {
    part.__name__: part
    for part in (
        processes.csv,
        processes.first_run,
        processes.million,
        processes.cases,
        processes.size,
        processes.json,
        processes.pdf,
        processes.html,
        processes.form,
        processes.frame,
        in_memory.fillets,
        in_memory.groups,
    )
}


def _line(figure: Figure) -> str:
    ours, theirs = (
        f"{seconds:#.3g}".rstrip(".") + " s" if seconds else "" for seconds in (figure.seconds, figure.their_seconds)
    )
    mark = {True: ": met", False: ": **missed**", None: ""}[figure.met]
    return f"| {figure.work} | {ours} | {figure.against} | {theirs} | {figure.outcome}{mark} |"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(_PARTS)}; all by default")
    parser.add_argument("--released", metavar="PYTHON", help=f"of an install of {RELEASED}, to spare making one")
    given = parser.parse_args()
    asked = given.parts or _PARTS
    if unknown := set(asked) - set(_PARTS):
        parser.error(f"no part is called {', '.join(sorted(unknown))}")
    packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "pandas", "zen-engine", "ezweld"))
    print(f"{platform.machine()}, {os.cpu_count()} cores; Python {platform.python_version()}, {packages}")
    print("\n| Work | weldcode | Against | Its time | Result |\n|---|--:|---|--:|---|", flush=True)
    missed = False
    with TemporaryDirectory() as folder:
        # Both sides run from compiled modules, as they do once installed.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ |= {"PYTHONPYCACHEPREFIX": f"{folder}/compiled", "WELDCODE_CACHE": f"{folder}/cache"}
        bench = Bench(Path(folder), given.released)
        for part in (part for name, part in _PARTS.items() if name in asked):
            for figure in part(bench):
                print(_line(figure), flush=True)
                missed |= figure.met is False
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
