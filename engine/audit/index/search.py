"""The part of an index that a question names. A name that no code has is an error, not an empty answer."""

import re
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass

from ...basics.built_in import LANGUAGES
from ...basics.errors import WeldcodeError
from ...basics.messages import Location
from ...basics.voice import Voice, built_in_wording, released_wording
from ...basics.words import nearest
from ...library.model import Clause, Code, Quantity
from ...library.table import Entry, Table
from .index import Index

_ADDRESS = re.compile(r"(?:\[?([^!\[\]]+?\.xlsx)(?:\]|[,:!]\s*))?(.+)!([A-Z]{1,3}[0-9]+)", re.IGNORECASE)


@dataclass(frozen=True)
class _Question:
    about_clause: Callable[[Quantity, Clause], bool] = lambda *_: False
    about_cell: Callable[[Table, Entry, str], bool] = lambda *_: False


def search(
    index: Index,
    codes: Collection[Code],
    clauses: Iterable[str] = (),
    refs: Iterable[str] = (),
    cells: Iterable[str] = (),
    tables: Iterable[str] = (),
) -> Index:
    """What answers any of the questions."""
    questions = []
    for kind, texts, ask in (
        ("clause", clauses, _clause),
        ("ref", refs, _ref),
        ("cell", cells, _cell),
        ("table", tables, _table),
    ):
        for text in texts:
            questions.append(ask(text))
            if not any(_concerns(questions[-1], code) for code in codes):
                near = nearest(text, [name for code in codes for name in _names(kind, code)])
                key = "audit.no_such_near" if near else f"audit.no_such_{kind}"
                raise WeldcodeError(key, name=text, near=near, codes=[code.id for code in codes])
    return Index(
        [use for use in index.clauses if any(each.about_clause(use.quantity, use.clause) for each in questions)],
        [use for use in index.cells if any(each.about_cell(use.table, use.entry, use.column) for each in questions)],
    )


def _concerns(question: _Question, code: Code) -> bool:
    clauses = ((quantity, clause) for quantity in code.quantities.values() for clause in quantity.clauses)
    cells = ((table, entry, name) for table in code.tables.values() for entry in table.entries for name in entry.cells)
    return any(question.about_clause(*each) for each in clauses) or any(question.about_cell(*each) for each in cells)


def _names(kind: str, code: Code) -> list[str]:
    ids = [clause.id for quantity in code.quantities.values() for clause in quantity.clauses]
    return {"clause": ids, "table": list(code.tables)}.get(kind, [])


def _clause(name: str) -> _Question:
    """A clause's id, or all the clauses of a value or check; an auditor may well mean the standard's number."""
    if _bare(name)[:1].isdigit():
        return _ref(name)
    return _Question(lambda quantity, clause: name in (clause.id, *clause.former_ids, quantity.name, quantity.label))


def _ref(text: str) -> _Question:
    """`11.2` finds `11.2*` and `11.2.1`, but not `11.21`."""
    wanted = re.compile(rf"(?<![\w.]){re.escape(_bare(text))}(?!\w)")
    voices = [Voice(lang) for lang in LANGUAGES]
    found: dict[str, bool] = {}

    def cites(ref: str) -> bool:
        if ref not in found:
            spellings = [*(voice.reference(ref) for voice in voices), *released_wording(f"citations.{ref}").values()]
            found[ref] = any(wanted.search(_bare(spelling)) for spelling in spellings)
        return found[ref]

    return _Question(lambda _, clause: cites(clause.ref), lambda table, *_: cites(table.ref))


def _bare(ref: str) -> str:
    """Without its stars, and without the sign of a paragraph, which one person types and another does not."""
    signs = (sign for key in ("paragraphs", "paragraph") for sign in built_in_wording("citations")[key].values())
    unsigned = re.sub(rf"(?<!\w)(?:{'|'.join(map(re.escape, signs))})(?=\s*\S)", "", ref.casefold())
    return " ".join(unsigned.replace("*", "").split())


def _table(name: str) -> _Question:
    return _Question(
        about_cell=lambda table, *_: name.casefold() in (table.name.casefold(), str(table.where.sheet).casefold())
    )


def _cell(address: str) -> _Question:
    """A value's cell, or a key's cell, which stands for every row that it heads."""
    parts = _ADDRESS.fullmatch(address.strip().replace("$", ""))
    if not parts:
        raise WeldcodeError("audit.bad_cell", name=address)
    book, sheet, cell = (part.strip("' ").casefold() for part in parts.groups(""))

    def is_it(where: Location) -> bool:
        return (str(where.cell).casefold(), str(where.sheet).casefold()) == (
            cell,
            sheet,
        ) and where.file.casefold().endswith(book)

    def is_read(_: Table, entry: Entry, column: str) -> bool:
        return any(map(is_it, entry.key_cells)) or (column in entry.cells and is_it(entry.cells[column].where))

    return _Question(about_cell=is_read)
