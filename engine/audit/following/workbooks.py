"""A user's workbook brought up to a release. The release's changes are written into it, so all else in it stays."""

from collections.abc import Mapping
from functools import cached_property

from ...basics.errors import LibraryError
from ...basics.messages import Fault, Location, message
from .book import Book
from .data import shown
from .pages import Content, Page, pages_of
from .referee import Referee, Subject
from .sheet_plan import Misfit, plan_for
from .tables import TableMerge

Pages = Mapping[str, Page]


class WorkbookMerge:
    def __init__(self, referee: Referee, subject: Subject, content: bytes, yours: Pages) -> None:
        self.referee, self.subject, self.content, self.yours = referee, subject, content, yours
        self.wanted = {name: page.content for name, page in yours.items()}

    @cached_property
    def book(self) -> Book:
        try:
            return Book(self.content)
        except Exception as error:  # its cells were read, but the writer needs its styles and drawings too
            where = Location(self.subject.file.removeprefix("tables/"))
            raise LibraryError([Fault(where, message("workbooks.unreadable"))]) from error

    def merged(self, was: Pages, release: Pages) -> bytes | None:
        """Tables that only the user has stay as they are. None if the result could not be written."""
        for name in {**was, **release}:
            self._carry(name, was.get(name), self.yours.get(name), release.get(name))
        self._note_stale_formulas()
        if not self.book.is_rewritten:
            return self.content
        saved = self.book.saved()
        found = pages_of(self.subject.target, saved)
        return saved if found and {name: page.content for name, page in found.items()} == self.wanted else None

    def _carry(self, name: str, was: Page | None, yours: Page | None, release: Page | None) -> None:
        if yours is None:
            if release and not was:
                self.book.add(release)
                self.wanted[name] = release.content
        elif release is None:
            if was and yours.content.lines != was.content.lines:
                self.referee.lose(self.subject.file, "table_gone", table=name)
            self.book.retire(yours, keep=not _is_unwritten(yours, was))
            del self.wanted[name]
        elif was is None and yours.content.lines != release.content.lines:
            self.referee.lose(self.subject.file, "table_name_taken", table=name)
            self._write(name, release.content, was, yours, release)
        else:
            old = (was or release).content
            merge = TableMerge(self.referee, self.subject.under(name), old, yours.content, release.content)
            self._write(name, merge.merged(), was, yours, release)

    def _write(self, name: str, wanted: Content, was: Page | None, yours: Page, release: Page) -> None:
        """Into the user's sheet if it has room, and else into a copy of the release's."""
        self.wanted[name] = wanted
        try:
            self.book.apply(yours.title, plan_for(yours, wanted))
        except Misfit:
            title = self.book.add(release, instead_of=yours, keep_old=not _is_unwritten(yours, was))
            try:
                self.book.apply(title, plan_for(release, wanted))
            except Misfit:
                self.referee.lose(self.subject.file, "table_reshaped", table=name)
                self.wanted[name] = release.content

    def _note_stale_formulas(self) -> None:
        """A formula gives the value that Excel saved, however the cells that it reads have changed since."""
        for name, content in self.wanted.items():
            for line in content.lines.values():
                for column, value in ((column, value) for column, value in line.values.items() if value.place):
                    assert value.place is not None
                    read = self.book.changes_under(value.place)
                    was, now = (
                        ", ".join(f"{'!'.join(cell)} = {_shown(self.book.changed[cell][side])}" for cell in read)
                        for side in (0, 1)
                    )
                    subject = self.subject.under(name, line.name, column, "formula", about="!".join(value.place))
                    self.referee.release_wins(subject, (was, str(value), now), bool(read), "formula")


def _shown(value: object) -> str:
    return f"{value:.12g}" if isinstance(value, float) else shown(value)


def _is_unwritten(yours: Page, was: Page | None) -> bool:
    """Not even a note of the user's is on it."""

    def texts(page: Page) -> set[tuple[int, int, str]]:
        return {(cell.row, cell.column, cell.text) for row in page.sheet.rows.values() for cell in row.values()}

    return was is not None and texts(yours) == texts(was)
