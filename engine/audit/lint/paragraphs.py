"""Clauses that no paragraph of their standard names, and names that paragraphs give in vain."""

from collections.abc import Collection, Iterator

from ...basics.messages import Fault, message
from ...library.model import Code


def paragraph_faults(code: Code, own_files: Collection[str]) -> Iterator[Fault]:
    """A library's own clauses and deletions only draw a warning: they need not be the standard's."""
    for paragraph in code.coverage.paragraphs:
        for name in paragraph.lost:
            said = message("lint.paragraph_names_nothing", ref=paragraph.ref, name=name)
            yield Fault(paragraph.where, said, warning=bool(own_files))
    for quantity, clause in code.unnamed_clauses():
        said = message("lint.no_paragraph", id=clause.id, name=quantity.name, code=code.id)
        yield Fault(clause.where, said, warning=clause.where.file in own_files)
