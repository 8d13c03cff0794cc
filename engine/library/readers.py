"""Which codes read a file, told from their code.yaml alone."""

from functools import cached_property
from pathlib import PurePosixPath

from .drawing import WORKBOOK
from .loader import read_manifest
from .source import Source


class Readers:
    def __init__(self, source: Source) -> None:
        self._source = source

    @cached_property
    def _claims(self) -> dict[str, set[str]]:
        claims: dict[str, set[str]] = {}
        for code_id in self._source.code_ids:
            claims[code_id] = {"rulesets", "tables"}  # one too faulty to tell may read any
            if manifest := read_manifest(self._source, code_id, []):
                claims[code_id] = {f"rulesets/{name.strip('/')}" for name in ("common", code_id, *manifest.include)}
                claims[code_id] |= {f"tables/{name}" for name in (code_id, f"{code_id}.xlsx", *manifest.workbooks)}
                claims[code_id].add(WORKBOOK)
        return claims

    def of(self, path: str) -> frozenset[str]:
        places = {path, *map(str, PurePosixPath(path).parents)}
        return frozenset(code_id for code_id, claimed in self._claims.items() if claimed & places)
