"""From the drafts of one thing's clauses to clauses: parsed, cited, and ranked by what overrides what."""

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from ..basics.messages import Fault, Location, message
from ..language import tree
from ..language.checker import unknown_name
from ..language.parser import ExpressionFault, parse
from .drafts import OUTCOME_KEYS, WORDED_KEYS, ClauseDraft, Draft
from .model import Clause, Outcome

GIVEN = "given"
_OUTCOMES = {
    "input": ("value", "word", "stated", "unknown"),
    "value": ("value", "word", "stated", "unknown"),
    "check": ("check", "exempt", "fail", "warn", "unknown"),
    "note": ("remark", "not_checked", "invalid", "suppose"),
}


class ClauseBuilder:
    def __init__(self, faults: list[Fault], former_ids: Mapping[str, list[str]]) -> None:
        self.faults, self.former_ids = faults, former_ids
        self.places: dict[str, Location] = {}
        # Every expression of each thing with its line, and whether it must be a condition.
        self.expressions: dict[str, list[tuple[tree.Node, Location, bool]]] = {}
        self.unreadable: set[str] = set()

    def build(self, draft: Draft) -> tuple[Clause, ...]:
        self.expressions[draft.name] = []
        clauses = [self._clause(draft, clause) for clause in draft.clauses]
        shift = int(draft.role == "input")
        ranks = self._ranks(draft)
        clauses = [
            replace(clause, outranks=frozenset(position + shift for position in rank))
            for clause, rank in zip(clauses, ranks, strict=True)
        ]
        if shift:
            when, formula = tree.Probe("given", draft.name), tree.Probe("entered", draft.name)
            rest = frozenset(at for at, clause in enumerate(clauses, start=1) if not clause.stated_by)
            clauses.insert(0, Clause(GIVEN, draft.where, "schedule", None, "given", None, when, formula, outranks=rest))
        every = frozenset(range(len(clauses)))
        return tuple(
            replace(clause, outranks=every - {at}) if clause.stated_by else clause for at, clause in enumerate(clauses)
        )

    def _clause(self, owner: Draft, draft: ClauseDraft) -> Clause:
        text, where = draft.text, draft.spot.at()
        if self.places.setdefault(draft.id, where) != where or draft.id in (GIVEN, "all"):
            self._fault(where, "id_taken", id=draft.id, other=self.places[draft.id])
        if not draft.ref:
            self._fault(where, "no_citation", id=draft.id)
        elif not draft.trust and not text.assume and draft.ref != "definition":
            self._fault(where, "no_trust", id=draft.id)
        keys = [key for key in OUTCOME_KEYS if getattr(text, key) is not None]
        if len(keys) != 1 or keys[0] not in _OUTCOMES[owner.role]:
            self._fault(where, "one_outcome", id=draft.id, choices=_OUTCOMES[owner.role])
            self.unreadable.add(owner.name)
            keys = ["unknown"]
        key, result = keys[0], getattr(text, keys[0])
        formula: tree.Node | None = None
        if key in ("value", "check"):
            formula = self._parse(owner, result, draft.spot.at(key), condition=key == "check")
        elif key == "word":
            formula = tree.Word(result)
            self.expressions[owner.name].append((formula, draft.spot.at(key), False))
        when = self._parse(owner, text.when, draft.spot.at("when"), condition=True) if text.when is not None else None
        if key == "stated":
            formula = self._parse(owner, f"entered({result})", draft.spot.at(key), condition=False)
            when = tree.all_of(self._parse(owner, f"given({result})", draft.spot.at(key), condition=True), when)
        supposed = [(name, self._supposed(source, draft.spot.at(key))) for name, source in (text.suppose or {}).items()]
        likely = [self._supposed(source, draft.spot.at("else_likely")) for source in draft.else_likely]
        return Clause(
            draft.id,
            where,
            draft.ref or "",
            draft.trust,
            cast(Outcome, "value" if key in ("word", "stated") else key),
            tree.all_of(*(self._parse(owner, source, place, condition=True) for source, place in draft.scope)),
            when,
            formula,
            result if key in WORDED_KEYS else None,
            cast("dict[str, str] | None", text.note),
            cast("dict[str, str] | None", text.reading),
            bool(text.assume),
            needs=tuple(text.needs),
            covers=tuple(text.covers),
            supposed=tuple((name, node) for name, node in supposed if node),
            safe=text.assume == "safe" or bool(text.else_likely and not likely),
            named=text.assume == "named",
            else_likely=tuple(filter(None, likely)),
            stated_by=text.stated,
            advised=text.advised,
            former_ids=tuple(self.former_ids.get(draft.id, ())),
        )

    def _supposed(self, source: str, where: Location) -> tree.Node | None:
        try:
            node = parse(source)
        except ExpressionFault as fault:
            self.faults.append(Fault(where, fault.message))
            return None
        return tree.Word(node.name) if isinstance(node, tree.Name) else node

    def _parse(self, owner: Draft, source: str, where: Location, condition: bool) -> tree.Node | None:
        try:
            node = parse(source)
        except ExpressionFault as fault:
            self.faults.append(Fault(where, fault.message))
            self.unreadable.add(owner.name)
            return None
        self.expressions[owner.name].append((node, where, condition))
        return node

    def _ranks(self, owner: Draft) -> list[set[int]]:
        drafts = owner.clauses
        positions = {draft.id: position for position, draft in enumerate(drafts)}
        former = [(old, at) for at, draft in enumerate(drafts) for old in self.former_ids.get(draft.id, ())]
        named: list[set[int]] = []
        for draft in drafts:
            ids = [other for other in draft.text.overrides if other not in ("all", *dict(former))]
            for other in (other for other in ids if other not in positions):
                fault = unknown_name("unknown_clause", other, positions, thing=owner.name)
                self.faults.append(Fault(draft.spot.at("overrides"), fault.message))
            renamed = {at for old, at in former if old in draft.text.overrides}
            named.append({positions[other] for other in ids if other in positions} | renamed)
        ranks = _closure(named)
        tiers = [
            2 if draft.text.stated else -1 if draft.text.otherwise else int("all" in draft.text.overrides)
            for draft in drafts
        ]
        # A clause that names one of a higher tier is an exception to it, and stays above it.
        ranks = _closure(
            [
                rank | {other for other, tier in enumerate(tiers) if tier < tiers[own] and own not in ranks[other]}
                for own, rank in enumerate(ranks)
            ]
        )
        if circle := [drafts[own] for own, rank in enumerate(ranks) if own in rank]:
            self._fault(circle[0].spot.at("overrides"), "override_cycle", ids=[draft.id for draft in circle])
        return ranks

    def _fault(self, where: Location, key: str, /, **values: object) -> None:
        self.faults.append(Fault(where, message(f"rulesets.{key}", **values)))


def _closure(direct: list[set[int]]) -> list[set[int]]:
    reached = [set(rank) for rank in direct]
    for middle, beyond in enumerate(reached):
        for rank in reached:
            if middle in rank:
                rank |= beyond
    return reached
