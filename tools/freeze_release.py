"""The released program, and the folder that is filled with what it makes."""

import csv
import io
import json
import lzma
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

SNIP = "snip-ii-23-81"

# As plain a joint as there is, so that no correction of the rules is likely to touch it.
LAP = {
    "id": "W1", "code": SNIP, "weld": "fillet", "joint": "lap", "t1": 10, "t2": 12, "steel": "С245", "leg": 8,
    "length": 200, "runs": 2, "angle": 0, "N": 250, "process": "manual", "consumable": "Э46", "climate": "II5",
}  # fmt: skip
THIN = LAP | {"id": "W2", "t1": 6, "t2": 8, "leg": 7, "N": 150}
HEAVY = LAP | {"id": "W3", "N": 400}
EVERY_VERDICT = [
    LAP | {"case": "snow", "remark of ours": "see drawing 7"},
    LAP | {"case": "wind", "N": 600},
    THIN,
    LAP | {"id": "W4", "consumable": ""},
    LAP | {"id": "W5", "t2": "thick"},
]
TITLE_BLOCK = {
    "project": "Cold store",
    "prepared_by": "Design office",
    "checked_by": "Review desk",
    "date": "2026-12-18",
}
TITLE_OPTIONS = [part for name, text in TITLE_BLOCK.items() for part in (f"--{name.replace('_', '-')}", text)]


class Done(NamedTuple):
    status: int
    out: str
    err: str


@dataclass(frozen=True)
class Release:
    program: Path
    folder: Path
    work: Path  # for what is not kept

    def __post_init__(self) -> None:
        self.folder.mkdir()
        self.work.mkdir()

    def run(self, *arguments: str | Path) -> Done:
        done = subprocess.run([self.program, *arguments], capture_output=True, encoding="utf-8")
        return Done(done.returncode, done.stdout, done.stderr)

    @property
    def version(self) -> str:
        return self.run("--version").out.split()[-1]

    def must(self, *arguments: str | Path) -> str:
        done = self.run(*arguments)
        if done.status == 2:
            raise SystemExit(f"{arguments}: {done.err}")
        return done.out

    def json(self, *arguments: str | Path) -> Any:
        return json.loads(self.must(*arguments, "--json"))

    def place(self, name: str) -> Path:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        return self.folder / name

    def keep(self, name: str, data: object) -> None:
        packed = name.endswith(".xz")
        content = f"{json.dumps(data, ensure_ascii=False, indent=None if packed else 1)}\n".encode()
        self.place(name).write_bytes(lzma.compress(content) if packed else content)


def csv_bytes(rows: Sequence[Mapping[str, object]], encoding: str = "utf-8") -> bytes:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(header for row in rows for header in row)), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue().encode(encoding)
