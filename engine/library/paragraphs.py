"""A code's list of its standard's paragraphs, gathered from its files and tied to its clauses."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import cast

from ..basics.messages import Fault, Text, message
from ..language.checker import Checker
from ..language.parser import ExpressionFault, parse
from ..language.tree import Node
from ..language.types import TruthType
from .drafts import Spot
from .model import Clause, Coverage, Paragraph, Quantity
from .quantities import AlreadyReported
from .schema import ParagraphText, RulesetText


def build_coverage(
    rulesets: Iterable[tuple[RulesetText, Spot]],
    quantities: Mapping[str, Quantity],
    checker: Checker,
    faults: list[Fault],
) -> Coverage:
    """The standard's own list comes first. Another file may add paragraphs, or names to one that is there."""
    paragraphs: dict[str, Paragraph] = {}
    read_in: Text | None = None
    for ruleset, file in sorted(rulesets, key=lambda found: not found[0].read_in):
        read_in = read_in or cast("Text | None", ruleset.read_in)
        for ref, text in ruleset.paragraphs.items():
            if ref in paragraphs and text.model_fields_set == {"checked_by"}:
                paragraphs[ref] = replace(paragraphs[ref], names=(*paragraphs[ref].names, *text.checked_by))
            elif ref in paragraphs:
                said = message("rulesets.name_taken", name=ref, other=paragraphs[ref].where)
                faults.append(Fault(file.at("paragraphs", ref), said))
            else:
                trust = text.trust or (ruleset.trust or {}).get("other")
                paragraphs[ref] = _paragraph(ref, text, trust, file.under("paragraphs", ref), checker, faults)
    named = _clauses_by_name(quantities)
    return Coverage(read_in, tuple(_tied(paragraph, named) for paragraph in paragraphs.values()))


def _paragraph(
    ref: str, text: ParagraphText, trust: str | None, spot: Spot, checker: Checker, faults: list[Fault]
) -> Paragraph:
    says, reason = cast(Text, text.says or {}), cast("Text | None", text.out_of_scope)
    if not says:
        faults.append(Fault(spot.at(), message("rulesets.missing_key", name="says")))
    if bool(text.checked_by or text.on_the_drawing) == bool(reason):
        faults.append(Fault(spot.at(), message("rulesets.paragraph_fate", ref=ref)))
    concerns: Node | None = None
    try:
        if text.on_the_drawing:
            concerns = parse(text.on_the_drawing)
            checker.require(concerns, TruthType())
    except ExpressionFault as fault:
        faults.append(Fault(spot.at("on_the_drawing"), fault.message))
    except AlreadyReported:
        concerns = None
    return Paragraph(ref, spot.at(), says, trust, tuple(text.checked_by), concerns, reason)


def _clauses_by_name(quantities: Mapping[str, Quantity]) -> dict[str, list[tuple[Quantity, Clause]]]:
    named: dict[str, list[tuple[Quantity, Clause]]] = {}
    for quantity in quantities.values():
        named.setdefault(quantity.name, [])
        for clause in (clause for clause in quantity.clauses if clause.outcome != "given"):
            # A requirement is always named by itself; only what leads up to one may go by its file.
            paths = _paths(clause.where.file) if quantity.role in ("input", "value") else ()
            for name in {quantity.name, clause.id, *clause.former_ids, *paths}:
                named.setdefault(name, []).append((quantity, clause))
    return named


def _paths(file: str) -> Iterator[str]:
    path = file.removeprefix("rulesets/")
    yield from (path, path.rpartition(".")[0])
    while path := path.rpartition("/")[0]:
        yield path


def _tied(paragraph: Paragraph, named: Mapping[str, list[tuple[Quantity, Clause]]]) -> Paragraph:
    """A name that a library has taken away is no fault of loading: the paragraph then says that it lost it."""
    clauses = [found for name in paragraph.names for found in named.get(name, ())]
    return replace(
        paragraph,
        clauses=frozenset(clause.id for _, clause in clauses),
        lost=tuple(name for name in paragraph.names if name not in named),
    )
