"""The block of labels and values at the top of a sheet."""

import re
from dataclasses import dataclass, replace

from ...basics.built_in import LANGUAGES
from ...basics.messages import Text
from ...basics.words import fold, nearest
from ..table import Column
from .cells import is_note, split_header, unknown_word
from .sheet import Row, Sheet, Written, distinct

TITLES = {lang: "Title" if lang == "en" else f"Title ({lang})" for lang in LANGUAGES}
# The label, the field of a key that it sets, and the words that it may say.
POLICIES = {
    "Between bands": ("between", ("next", "previous", "unknown")),
    "Below the first band": ("below", ("first", "unknown")),
    "Above the last band": ("above", ("last", "unknown")),
}
LABELS = ("Name", *TITLES.values(), "Standard", "Edition", "Table", "Source", "Trust", "Keys", *POLICIES)
_BY_FOLD = {fold(label): label for label in LABELS}


@dataclass
class Heading:
    sheet: Sheet
    cells: dict[str, Written | None]  # by label; None where the value is blank
    end: int | None = None  # the first row of headers

    def text(self, label: str) -> str:
        cell = self.cells.get(label)
        return cell.text if cell else ""

    def items(self, label: str) -> list[str]:
        return [item.strip() for item in re.split(r"[,;\n]", self.text(label)) if item.strip()]

    @property
    def title(self) -> Text:
        return {lang: self.text(label) for lang, label in TITLES.items() if self.text(label)}

    def key_named(self, name: str) -> str | None:
        keys = self.items("Keys")
        return name if name in keys else next((key for key in keys if fold(key) == fold(name)), None)

    def report_missing(self, cited: bool) -> None:
        sheet = self.sheet
        for label in ("Name", *(("Standard", "Table", "Trust") if cited else ())):
            if not self.text(label):
                sheet.fault(sheet.where, "workbooks.missing_heading", label=label)
        untitled = () if any(map(self.text, TITLES.values())) else ("Title",)
        for label in (*untitled, "Edition", "Source") if cited else ():
            if not self.text(label):
                sheet.warn(sheet.where, "workbooks.missing_heading", label=label)

    def with_policies(self, keys: dict[str, Column]) -> tuple[dict[str, Column], set[str]]:
        """The keys with their treatment of values outside the bands, and those whose gaps are declared."""
        keys, declared = dict(keys), set()
        banded = [name for name, key in keys.items() if key.unit]
        for label, (setting, words) in POLICIES.items():
            if (cell := self.cells.get(label)) is None:
                continue
            for item in self.items(label):
                written, _, word = (part.strip() for part in item.rpartition(":"))
                name = self.key_named(written)
                policy = next((known for known in words if fold(known) == fold(word)), None)
                if not written:
                    self.sheet.fault(cell.where, "workbooks.policy_form", text=item, example=words[0])
                elif name is None or name not in banded:
                    unknown_word(self.sheet, cell, "workbooks.unknown_band_key", written, banded)
                elif policy is None:
                    unknown_word(self.sheet, cell, "workbooks.unknown_word", word, words)
                elif (setting, name) in declared:
                    self.sheet.fault(cell.where, "workbooks.repeated", name=name)
                else:
                    keys[name] = replace(keys[name], **{setting: policy})  # type: ignore[arg-type]
                declared.add((setting, name))
        return keys, {name for setting, name in declared if setting == "between" and name}


def read_heading(sheet: Sheet) -> Heading:
    heading = Heading(sheet, {})
    for number, row in sheet.rows.items():
        first, *rest = distinct(row)
        if all(cell.row < number for cell in row.values()):
            continue
        label = _BY_FOLD.get(fold(first.text.rstrip(":")))
        if label and label not in heading.cells and not _heads_constants(row):
            heading.cells[label] = rest[0] if rest and sheet.usable(rest[0]) else None
        elif is_note(first.text) and len(rest) < 2:
            continue
        elif _heads_columns(heading, row, label):
            heading.end = number
            break
        elif label:
            sheet.fault(first.where, "workbooks.repeated", name=label)
        elif rest or nearest(first.text, LABELS):  # any other lone text is a caption
            unknown_word(sheet, first, "workbooks.unknown_heading", first.text, LABELS)
    return heading


def _heads_constants(row: Row) -> bool:
    return len({"NAME", "VALUE", "UNIT"} & {fold(split_header(cell)[0]) for cell in row.values()}) > 1


def _heads_columns(heading: Heading, row: Row, label: str | None) -> bool:
    headers = [split_header(cell) for cell in distinct(row)]
    if _heads_constants(row) or heading.key_named(headers[0][0]):
        return True
    if label or nearest(headers[0][0], LABELS, cutoff=0.8):
        return False
    return len(headers) > 2 or any(
        heading.key_named(name) or (kind is not None and name.isidentifier()) for name, kind in headers
    )
