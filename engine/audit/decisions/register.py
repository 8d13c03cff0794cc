"""An opened workbook of decisions: its ledger, and where each column and row has got to in people's hands."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NoReturn

from openpyxl.utils import get_column_letter

from ...basics.built_in import LANGUAGES
from ...basics.errors import WeldcodeError
from ...basics.messages import Message, message
from ...basics.voice import Voice
from ...basics.words import fold
from ...schedule.model import ScheduleFile
from ...schedule.opening.stamp import LEDGER_SHEET
from ..revisions.cells import OTHER, digest
from .blank import STAMP, WIDTHS, look_of
from .ledger import Entry, ledger_from, ledger_pieces
from .model import ANSWER_PARTS, FORMAT
from .xlsx import Book, Sheet

_HEADER_ROWS, _LEAST_HEADERS = 50, 4
# How much each unaltered cell says about which remark a row is. The number alone says too little: people renumber.
_WEIGHTS = {"wrong": 4, "joints": 3, "history": 2, "number": 2, "requirement": 1, "state": 1, "remedy": 1}
_ENOUGH = 5


def hash_of(text: str) -> str:
    """Spreadsheets differ over line ends and spaces."""
    return f"{digest(' '.join(text.split())):x}" if text.strip() else ""


def _stamped(book: Book) -> tuple[Sheet, int] | None:
    """The ledger's sheet and format. Only a workbook that holds the stamp has its sheets parsed."""
    if any(b"weldcode decisions" in content for name, content in book.members.items() if name.endswith(".xml")):
        for sheet in sorted(book.sheets, key=lambda sheet: sheet.name != LEDGER_SHEET):
            if found := STAMP.fullmatch(sheet.texts(1).get(1, "")):
                return sheet, int(found[1])
    return None


class Register:
    def __init__(self, file: ScheduleFile) -> None:
        self.name = file.name
        self.notices: list[Message] = []
        try:
            self._open(file)
        except (WeldcodeError, MemoryError):
            raise
        except Exception as error:  # a damaged workbook can make its readers raise nearly anything
            raise WeldcodeError("decisions.damaged", file=file.name) from error

    def _open(self, file: ScheduleFile) -> None:
        self.book = Book(file.name, file.content) if b"xl/workbook.xml" in file.content else _refuse(file)
        self._hidden, version = _stamped(self.book) or _refuse(file)
        if version > FORMAT:
            raise WeldcodeError("decisions.newer", file=file.name, found=version, known=FORMAT)
        self.ledger = ledger_from(self._hidden.texts(row).get(1, "") for row in [*self._hidden.filled_rows()][1:])
        self._find_columns()
        # By row and column, the text of each filled cell.
        self.cells = {row: self._texts(row) for row in self.sheet.filled_rows() if row > self.top}
        self.rows: dict[Entry, int] = {}
        self.copies: dict[Entry, Entry] = {}  # each with its original
        self._find_rows()

    def _find_columns(self) -> None:
        """By their headers in any language; one that was renamed, by the name that its header's cell was given."""
        known = {fold(Voice(lang)(f"decisions.head_{each}")): each for each in WIDTHS for lang in LANGUAGES}
        known |= {fold(header): column for column, header in self.ledger.headers.items() if header}
        cells = self.book.named_cells()
        named = {column: cells[f"weldcode_{column}"] for column in WIDTHS if f"weldcode_{column}" in cells}
        self.sheet, self.top = self._find_headers(known, list(named.values()))
        self.headers = self.sheet.texts(self.top)
        places = {column: at for column, (sheet, _, at) in named.items() if sheet == self.sheet.name}
        headed = [(known[fold(header)], place) for place, header in self.headers.items() if fold(header) in known]
        self.columns: dict[str, int] = {}
        for column, place in sorted(headed, key=lambda pair: places.get(pair[0]) != pair[1]):
            if self.columns.setdefault(column, place) != place:
                read, other = get_column_letter(self.columns[column]), get_column_letter(place)
                self.notice("header_twice", header=self.headers[place], read=read, other=other)
        # A program that moves columns without their names leaves all the names in doubt.
        if all(places.get(column, place) == place for column, place in self.columns.items()):
            self.columns |= {column: at for column, at in places.items() if at not in self.columns.values()}
        for place in range(1, self.sheet.last_column() + 1):
            if place not in self.columns.values():
                label = OTHER + self.headers.get(place, "")
                self.columns[label if label.strip() and label not in self.columns else f"{label} ({place})"] = place

    def _find_headers(self, known: dict[str, str], named: list[tuple[str, int, int]]) -> tuple[Sheet, int]:
        """The sheet may have been renamed or copied, and may have been given a title."""
        remarks = {entry.written.get("wrong") for entry in self.ledger.entries}
        found = []
        for sheet in (sheet for sheet in self.book.sheets if sheet is not self._hidden):
            for row in islice(sheet.filled_rows(), _HEADER_ROWS):
                texts = sheet.texts(row)
                headers = len({known.get(fold(text)) for text in texts.values()} - {None})
                names = sum(name[:2] == (sheet.name, row) and name[2] in texts for name in named)
                if max(headers, names) >= _LEAST_HEADERS and remarks.isdisjoint(map(hash_of, texts.values())):
                    found.append(((any(name[0] == sheet.name for name in named), headers), sheet, row))
        if not found:
            raise WeldcodeError("decisions.no_headers", file=self.name)
        _, chosen, top = max(found, key=lambda each: each[0])
        if others := list(dict.fromkeys(sheet.name for _, sheet, _ in found if sheet is not chosen)):
            self.notice("other_sheets", sheet=chosen.name, others=others)
        return chosen, top

    def notice(self, key: str, **values: object) -> None:
        self.notices.append(message(f"decisions.{key}", file=self.name, **values))

    def _texts(self, row: int) -> dict[str, str]:
        """A decision that is struck out is none."""
        texts = self.sheet.texts(row)
        if "decision" in self.columns and self.sheet.is_struck(row, self.columns["decision"]):
            texts.pop(self.columns["decision"], None)
        return {column: texts[place] for column, place in self.columns.items() if place in texts}

    def _find_rows(self) -> None:
        """A row that is like no remark is somebody's own, and is left alone."""
        by_hash: dict[tuple[str, str], list[Entry]] = {}
        for entry in self.ledger.entries:
            for column in ("wrong", "joints", "number"):
                by_hash.setdefault((column, entry.written.get(column, "")), []).append(entry)
        pairs = []
        for row, cells in self.cells.items():
            hashes = {column: hash_of(cells[column]) for column in _WEIGHTS if column in cells}
            for entry in dict.fromkeys(entry for pair in hashes.items() for entry in by_hash.get(pair, ())):
                same = [column for column, found in hashes.items() if entry.written.get(column) == found]
                if (score := sum(_WEIGHTS[column] for column in same)) >= _ENOUGH:
                    pairs.append((score, "wrong" in same, row, entry))
        best = {row: score for score, _, row, _ in sorted(pairs, key=lambda pair: pair[0])}
        pairs = [pair for pair in pairs if pair[0] == best[pair[2]]]
        taken: set[int] = set()
        for _, _, row, entry in sorted(pairs, key=lambda pair: (-pair[0], pair[3].deleted, pair[2])):
            if row not in taken and entry not in self.rows:
                self.rows[entry] = row
                taken.add(row)
        for _, same_words, row, entry in pairs:
            if row not in taken and same_words:
                self.ledger.entries.append(copy := copy_of(entry))
                self.rows[copy], self.copies[copy] = row, entry
                taken.add(row)

    def own_rows(self) -> Iterator[dict[str, str]]:
        """The cells of the rows that people added."""
        taken = set(self.rows.values())
        return (cells for row, cells in self.cells.items() if row not in taken and cells)

    def next_number(self) -> str:
        used = [*(entry.number for entry in self.ledger.entries), *(each.get("number", "") for each in self.own_rows())]
        return str(1 + max((int(each) for each in used if each.isdecimal() and len(each) < 10), default=0))

    def add_column(self, column: str, header: str) -> None:
        place = self.columns[column] = max(self.sheet.last_column(), *self.columns.values()) + 1
        self.headers[place] = header
        self.sheet.put(self.top, place, header, look_of(column, is_header=True), restyle=True)
        self.sheet.widen(place, WIDTHS.get(column, 20))

    def add_row(self) -> int:
        """Below all others, so that nothing moves from under a formula, a comment or a picture."""
        row = max([self.top, *self.cells]) + 1
        self.cells[row] = {}
        for column in (column for column in WIDTHS if column in self.columns):
            self.sheet.put(row, self.columns[column], "", look_of(column), restyle=True)
        self.sheet.show_row(row)
        return row

    def put(self, row: int, column: str, text: str) -> None:
        if column not in self.columns:
            self.add_column(column, column.strip())
        is_number = column == "number" and text.isascii() and text.isdecimal() and len(text) < 10
        self.sheet.put(row, self.columns[column], int(text) if is_number else text, look_of(column))
        self.cells[row][column] = text

    def saved(self) -> bytes | None:
        """None if nothing in it has changed."""
        self.ledger.file = self.name
        self.ledger.headers = {column: self.headers.get(self.columns[column], "") for column in WIDTHS}
        for column in WIDTHS:
            self.book.name_cell(f"weldcode_{column}", self.sheet, self.top, self.columns[column])
        pieces, rows = ledger_pieces(self.ledger), [*self._hidden.filled_rows()][1:]
        if pieces != [self._hidden.texts(row).get(1) for row in rows]:
            for row, piece in enumerate([*pieces, *[""] * (len(rows) - len(pieces))], 2):
                self._hidden.put(row, 1, piece, None)
        for sheet in (self.sheet, self._hidden):
            sheet.stretch()
        return self.book.saved() if self.book.changed else None


def copy_of(entry: Entry) -> Entry:
    members, history = [replace(member) for member in entry.members], list(entry.history)
    return replace(entry, members=members, history=history, written=dict(entry.written))


def is_peoples(column: str) -> bool:
    return column in ANSWER_PARTS or column.startswith(OTHER)


def _refuse(file: ScheduleFile) -> NoReturn:
    raise WeldcodeError("decisions.not_a_sheet", file=file.name)
