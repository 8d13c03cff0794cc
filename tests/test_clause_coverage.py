"""Every clause decides something in some worked case."""

from functools import cache

import pytest

from weldcode.library.library import open_library
from weldcode.library.model import POINT_COUNT, WELD_COUNT

from support import case_files, results_of, schedules_of


@cache
def clauses_that_held(code_id):
    cases = [case for cases in case_files().values() for case in cases if case["row"]["code"] == code_id]
    return {
        (clause.where.file, clause.id)
        for group in schedules_of(cases)
        for _, block in results_of([case["row"] for case in group]).blocks()
        for name, quantity in block.code.quantities.items()
        for position, clause in enumerate(quantity.clauses)
        if held(block, name, position).any()
    }


def held(block, name, position):
    """No check names a supposition, or the counts that give a joint its rows."""
    if name in (WELD_COUNT, POINT_COUNT) or block.code.quantities[name].clauses[position].outcome == "suppose":
        return block.welds.decided(name).holding(position)
    return block.usage.held(name, position)


@pytest.mark.parametrize("code_id", open_library().code_ids)
def test_every_clause_holds_in_some_case(code_id):
    """A clause that several codes share may hold under any of them."""
    library = open_library()
    clauses = [clause for quantity in library.code(code_id).quantities.values() for clause in quantity.clauses]
    deciding = (each for each in clauses if each.outcome != "given" and "released-names" not in each.where.file)
    idle = {(clause.where.file, clause.id) for clause in deciding}
    for other in dict.fromkeys([code_id, *library.code_ids]):
        if idle and library.load(other)[0]:
            idle -= clauses_that_held(other)
    assert not idle, "\n".join(f"{file}: {clause}" for file, clause in sorted(idle))
