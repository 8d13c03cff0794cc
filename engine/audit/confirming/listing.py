"""The cells and clauses that a review's verdicts rest on and that nobody has read in the standard, in its order."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ...basics.words import natural_order
from ...evaluation.results import Results
from ...explanation.confirmations import is_doubtful, only_reads
from ...language import tree
from ...library.confirmations.model import Confirmation, Subject
from ...library.confirmations.subjects import cell_subject, clause_subject
from ...library.model import Clause, Code
from ..index.index import CellUse, ClauseUse, build_index

_PLACE = re.compile(r"(?:Table )?[^\s,;]*\d[^\s,;*]*")


@dataclass(frozen=True, eq=False)
class Item:
    use: ClauseUse | CellUse
    ref: str  # where to look in the standard
    readers: tuple[ClauseUse, ...] = ()  # of a cell

    @property
    def subject(self) -> Subject:
        use = self.use
        if isinstance(use, ClauseUse):
            return clause_subject(use.code, use.quantity, use.clause)
        return cell_subject(use.code, use.table, use.entry, use.column)

    @property
    def confirmation(self) -> Confirmation | None:
        part = self.use.clause if isinstance(self.use, ClauseUse) else self.use.cell
        return part.confirmation if part else None

    @property
    def is_open(self) -> bool:
        return not (self.confirmation and self.confirmation.is_answered)


def items_of(results: Results, everything: bool = False) -> list[Item]:
    """With `everything`, also what lies only under warnings and remarks."""
    index = build_index(results, results.telling_rows, verdicts_only=not everything)
    ranked: list[tuple[tuple[object, ...], Item]] = []
    for number, code in enumerate(results.codes.values()):
        clauses = [use for use in index.clauses if use.code is code]
        cells = [use for use in index.cells if use.code is code and use.cell and is_doubtful(use.cell.trust)]
        ranked += (((number, *rank), item) for rank, item in _ranked(code, clauses, cells))
    return [item for _, item in sorted(ranked, key=lambda each: each[0])]


def _ranked(code: Code, clauses: list[ClauseUse], cells: list[CellUse]) -> Iterator[tuple[tuple[object, ...], Item]]:
    """Within a paragraph each clause is followed by its constants, and tables come last, row by row."""
    places = {clause: at for at, clause in enumerate(each for one in code.quantities.values() for each in one.clauses)}

    def rank_of(clause: Clause) -> tuple[object, ...]:
        return _paragraph(code, clause.ref, {clause.id}), natural_order(clause.ref), 0, places[clause]

    for use in clauses:
        if is_doubtful(use.clause.trust) and not only_reads(code, use.quantity, use.clause):
            yield (*rank_of(use.clause), -1), Item(use, use.clause.ref)
    for at, cell in enumerate(cells):
        readers = _readers(cell, clauses)
        cited = [use for use in readers if use.clause.trust]
        if cited and not cell.table.keys:
            yield (*rank_of(cited[0].clause), at), Item(cell, cited[0].clause.ref, readers)
            continue
        naming = {use.clause.id for use in clauses if cell.table.name in code.tables_read(use.quantity)}
        table = list(code.tables).index(cell.table.name)
        column = list(cell.table.columns).index(cell.column)
        row = next(place for place, entry in enumerate(cell.table.entries) if entry is cell.entry)
        rank = (_paragraph(code, cell.table.ref, naming), natural_order(cell.table.ref), 1 + table, row, column)
        yield rank, Item(cell, cell.table.ref, readers)


def _readers(cell: CellUse, clauses: list[ClauseUse]) -> tuple[ClauseUse, ...]:
    """Those that held and take it into a formula come first; one that only asks about it may not have held."""

    def reads(node: tree.Node | None) -> bool:
        return node is not None and any(part.source in cell.lookups for part in node.walk())

    found = [use for use in clauses if reads(use.clause.formula)]
    found += [use for use in clauses if reads(use.clause.condition)]
    code = cell.code
    others = (
        ClauseUse(code, quantity, clause)
        for quantity in code.quantities.values()
        for clause in quantity.clauses
        if not quantity.retired and reads(clause.condition)
    )
    return tuple(dict.fromkeys(found)) or tuple(others)


def _paragraph(code: Code, ref: str, clause_ids: set[str]) -> int:
    """The one that the citation names; failing that, the first that is checked by any of these clauses."""
    paragraphs, cited = code.coverage.paragraphs, _PLACE.findall(ref)[:1] or [ref]
    fits = [
        (cited[0] in (_PLACE.findall(each.ref) or [each.ref]), bool(each.clauses & clause_ids)) for each in paragraphs
    ]
    return fits.index(best) if any(best := max(fits, default=(False, False))) else len(paragraphs)
