"""Faults in the plan of sizing, which would otherwise show only when some joint has to be sized or fixed."""

from collections.abc import Iterator
from itertools import chain, product

from ...basics.errors import LibraryError
from ...basics.messages import Fault
from ...evaluation.matcher import PLAIN, find_matcher
from ...evaluation.welds import evaluation_of
from ...library.library import Library
from ...library.model import Code
from ...schedule.model import Columns
from ...sizing.formulas import Formulas
from ...sizing.plan import Plan, plan_of


def plan_faults(library: Library) -> Iterator[Fault]:
    """Those of its form, or else the first that it has under each code."""
    try:
        plan = plan_of(library)
    except LibraryError as error:
        yield from error.faults
        return
    for code in filter(None, (library.load(code_id)[0] for code_id in library.code_ids)):
        try:
            _try_on_a_blank_joint(plan, code)
        except LibraryError as error:
            yield from error.faults


def _try_on_a_blank_joint(plan: Plan, code: Code) -> None:
    formulas = Formulas(evaluation_of(code, Columns(1), find_matcher(PLAIN)), plan.kinds)
    for way in chain(*plan.sizes.values(), plan.fixes):
        if set(way.cells) <= code.fields.keys():
            formulas.holds(way.when)
            for cell, inches in product(way.cells, (False, True)):
                if code.fields[cell].type != "word":
                    plan.values(cell, inches)
    for formula in plan.lengths.values():
        formulas.length(formula)
    formulas.volume(plan.metal)
