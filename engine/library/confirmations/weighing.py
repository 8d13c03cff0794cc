"""A code with the engineers' answers laid on its cells and clauses. No value changes, and no trust mark."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cache

from ...basics.messages import Location
from ..model import Clause, Code, Quantity
from ..table import Table
from .editions import is_another_edition
from .model import Answer, Confirmation, State, Value
from .subjects import bare, clause_subject, keys_meet, keys_of

_Bearing = tuple[Answer, bool]  # and whether it is about this very row or clause, not one that took its place


def with_answers(code: Code, answers: Iterable[Answer], find_code: Callable[[str], str | None]) -> Code:
    own = [answer for answer in answers if answer.subject.code == code.id or _corrects_a_shared_cell(code, answer)]
    if not own:
        return code
    scales = _Scales(code, own, cache(lambda edition: is_another_edition(edition, code, find_code)))
    tables = {name: scales.table(table) for name, table in code.tables.items()}
    quantities = {name: scales.quantity(quantity) for name, quantity in code.quantities.items()}
    gone = [
        Confirmation("gone", answer, answer.where)
        for answer in own
        if answer not in scales.placed and answer.subject.code == code.id
    ]
    return replace(code.with_quantities(quantities), tables=tables, confirmations=(*scales.found, *gone))


def _corrects_a_shared_cell(code: Code, answer: Answer) -> bool:
    """One code's standard confirms nothing of another. But a cell that both read cannot be wrong for one alone."""
    table = code.tables.get(answer.subject.owner)
    return answer.objects and table is not None and table.where.file == answer.subject.workbook


class _Scales:
    def __init__(self, code: Code, answers: Sequence[Answer], is_of_another: Callable[[str], bool]) -> None:
        self.code, self.is_of_another = code, is_of_another
        self.answers: dict[tuple[str, str], list[Answer]] = {}
        for answer in answers:
            self.answers.setdefault((answer.subject.kind, answer.subject.owner), []).append(answer)
        self.found: list[Confirmation] = []
        self.placed: set[Answer] = set()

    def table(self, table: Table) -> Table:
        if not (answers := self.answers.get(("cell", table.name))):
            return table
        rows = [keys_of(entry) for entry in table.entries]
        bearing: dict[tuple[int, str], list[_Bearing]] = {}
        for answer in (answer for answer in answers if answer.subject.name in table.columns):
            keys = answer.subject.keys
            is_there = keys in rows
            for at in [rows.index(keys)] if is_there else (at for at, row in enumerate(rows) if keys_meet(keys, row)):
                bearing.setdefault((at, answer.subject.name), []).append((answer, is_there))
        entries = list(table.entries)
        for (at, column), found in bearing.items():
            cell = entries[at].cells[column]
            cell = replace(cell, confirmation=self._weigh(found, bare(cell.value), cell.where, table.ref))
            entries[at] = replace(entries[at], cells={**entries[at].cells, column: cell})
        return replace(table, entries=tuple(entries))

    def quantity(self, quantity: Quantity) -> Quantity:
        if not (answers := self.answers.get(("clause", quantity.name))):
            return quantity
        digests = {clause: clause_subject(self.code, quantity, clause).value for clause in quantity.clauses}
        bearing: dict[Clause, list[_Bearing]] = {}
        for answer in answers:
            same = [each for each in digests if digests[each] == answer.subject.value]
            same = same or [each for each in digests if answer.subject.name in (each.id, *each.former_ids)]
            # An objection must not be lost by giving its clause another id.
            for clause in same or (each for each in digests if answer.objects and each.trust):
                bearing.setdefault(clause, []).append((answer, bool(same)))
        weighed = {
            clause: replace(
                clause, confirmation=self._weigh(found, digests[clause], clause.where, clause.ref, bool(clause.reading))
            )
            for clause, found in bearing.items()
        }
        return replace(quantity, clauses=tuple(weighed.get(clause, clause) for clause in quantity.clauses))

    def _weigh(
        self, bearing: Sequence[_Bearing], value: Value, where: Location, ref: str, with_reading: bool = False
    ) -> Confirmation | None:
        """An objection outweighs any number of ticks. Of answers that agree, the last in the library is named."""
        by_state: dict[State, Answer] = {}
        for answer, is_its_own in bearing:
            self.placed.add(answer)
            state = self._state(answer, is_its_own, value)
            if answer.subject.code == self.code.id or state == "disputed":
                by_state[state] = answer
        for state in ("disputed", "confirmed", "reopened", "other_edition", "lapsed"):
            if state in by_state:
                against = by_state.get("confirmed") if state == "disputed" else None
                self.found.append(Confirmation(state, by_state[state], where, ref, against, with_reading))
                return self.found[-1]
        return None

    def _state(self, answer: Answer, is_its_own: bool, value: Value) -> State:
        if value in answer.vouched and is_its_own:
            return "other_edition" if self.is_of_another(answer.edition) else "confirmed"
        if value in answer.vouched or not answer.objects:
            return "lapsed"
        return "disputed" if is_its_own and (answer.vouched or value == answer.subject.value) else "reopened"
