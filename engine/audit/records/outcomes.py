"""The results of a review as a record keeps them: by column, and in no language."""

import hashlib
import zlib
from typing import Self

import numpy as np
import pandas as pd
from pydantic import BaseModel, model_validator

from ...basics.arrays import Floats
from ...evaluation.results import Results
from ...evaluation.status import Status
from ...evaluation.verdicts import Verdict
from ...schedule.grid import text_of
from ...schedule.model import Schedule

# The letters belong to the record's format: they stay, however Status changes.
STATUS_WORDS = {"-": "none", "P": "pass", "E": "exempt", "W": "warning", "U": "unknown", "F": "fail"}
_DECIMALS = 10  # beyond them, processors differ


class CheckOutcomes(BaseModel):
    statuses: str  # a letter for each row
    utilisations: list[float | None] | None = None


class Outcomes(BaseModel):
    ids: list[str]
    cases: list[str | None]
    codes: list[str | None]
    verdicts: list[str]
    utilisations: list[float | None]
    governing: list[str | None]
    checks: dict[str, CheckOutcomes]
    # A changed cell changes the sums of its row and its column, which is how it is found.
    row_sums: list[int]
    column_sums: list[str]

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        columns = (self.cases, self.codes, self.verdicts, self.utilisations, self.governing, self.row_sums)
        sizes = {len(column) for column in columns}
        for check in self.checks.values():
            sizes |= {len(check.statuses), len(check.utilisations or check.statuses)}
        letters = {letter for check in self.checks.values() for letter in set(check.statuses)}
        if sizes != {len(self.ids)} or not letters <= STATUS_WORDS.keys():
            raise ValueError("columns of different lengths, or an unknown status")
        return self


def outcomes_of(results: Results) -> Outcomes:
    schedule, utilisations = results.schedule, _check_utilisations(results)
    letter_of = {word: letter for letter, word in STATUS_WORDS.items()}
    letters = np.array([letter_of[status.word] for status in Status], dtype="S1")
    checks = {
        name: CheckOutcomes.model_construct(
            statuses=letters[statuses].tobytes().decode(),
            utilisations=_listed(np.where(statuses, utilisations[name], np.nan)) if name in utilisations else None,
        )
        for name, statuses in sorted(results.statuses.items())
    }
    row_sums, column_sums = _sums(schedule)
    return Outcomes.model_construct(
        ids=schedule.ids.tolist(),
        cases=schedule.cases.tolist(),
        codes=np.array([*schedule.codes.categories, None], dtype=object)[schedule.codes.codes].tolist(),
        verdicts=np.array([verdict.word for verdict in Verdict], dtype=object)[results.verdicts].tolist(),
        utilisations=_listed(results.utilisations),
        governing=results.governing.tolist(),
        checks=checks,
        row_sums=row_sums,
        column_sums=column_sums,
    )


def _check_utilisations(results: Results) -> dict[str, Floats]:
    found: dict[str, Floats] = {}
    for rows, block in results.blocks():
        for name in (check.name for check in block.code.checks if check.kind == "strength"):
            if name in results.statuses:
                if name not in found:
                    found[name] = np.full(len(results), np.nan)
                found[name][rows] = block.utilisation(name)
    return found


def _listed(numbers: Floats) -> list[float | None]:
    listed = np.round(numbers, _DECIMALS).astype(object)
    listed[~np.isfinite(numbers)] = None
    return list(listed)


def _sums(schedule: Schedule) -> tuple[list[int], list[str]]:
    rows, columns = np.zeros(len(schedule), dtype="<u4"), []
    for place, header in enumerate(schedule.original.columns):
        positions, cells = pd.factorize(schedule.original.iloc[:, place])
        sums = [zlib.crc32(f"{header}\0{text_of(cell)}".encode(errors="replace")) for cell in cells]
        column = np.array([*sums, 0], dtype="<u4")[positions]
        rows += column
        columns.append(hashlib.sha256(column.tobytes()).hexdigest()[:16])
    return rows.tolist(), columns
