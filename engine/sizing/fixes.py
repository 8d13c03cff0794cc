"""The smallest single changes with which a failing joint would pass."""

from collections.abc import Iterable

import numpy as np

from ..basics.arrays import Array, Indices
from ..evaluation.columns import TRUE
from ..evaluation.results import Results
from ..evaluation.status import Status
from ..evaluation.verdicts import Verdict
from .confirming import confirmed
from .model import Fix
from .plan import Plan, Way, plan_of
from .search import Proof, Quest, proofs, quests, search, smallest
from .trials import Joints


def find_fixes(results: Results, rows: Iterable[int]) -> dict[str, list[Fix]]:
    """By the id of each failing joint that has one of these rows. The list is empty if no single change is enough."""
    joints, plan = Joints(results, np.fromiter(rows, dtype=np.intp)), plan_of(results.library)
    found = fixes_by_joint(joints, plan.fixes, plan)
    return {results.schedule.ids[joints.first_rows[number]]: fixes for number, fixes in found.items()}


def fixes_by_joint(joints: Joints, ways: list[Way], plan: Plan) -> dict[int, list[Fix]]:
    """Narrows the chosen joints to those that fail."""
    joints.chosen = joints.chosen[joints.greatest(joints.results.verdicts)[joints.chosen] == Verdict.FAIL]
    found: dict[int, list[Fix]] = {number: [] for number in joints.chosen.tolist()}
    for way in ways if found else ():
        suited = (joints.suit(way) == TRUE) & ~joints.invalid
        if len(way.cells) > 1:
            suited[
                [number for number, fixes in found.items() if any(fix.cells.keys() & way.cells for fix in fixes)]
            ] = False
        for quest in quests(joints, suited, way):
            for places, values, trials in _best(quest, plan):
                for number, fix in confirmed(quest.part(places), values, trials):
                    found[number].append(fix)
    return found


def _best(quest: Quest, plan: Plan) -> Iterable[Proof]:
    name, *paired = quest.way.cells
    if quest.joints.fields[name].type == "word":
        places, words = _mildest_word(quest, name)
        return [Proof(places, words, quest.attempt(places, words))] if len(places) else []
    if paired:
        found = smallest(quest, plan)
    else:
        steps = plan.values(name, quest.inches)
        present = np.nan_to_num(quest.joints.present(name)[quest.numbers])
        nearest_first = np.argsort(np.abs(steps - present[:, None]), axis=1, kind="stable")
        found = search(quest, steps[:, None], nearest_first[:, : plan.fix_reach])
    return proofs(quest, found)


def _mildest_word(quest: Quest, name: str) -> tuple[Indices, Array]:
    """Of the choices that pass, the one with the fewest warnings and then the least to spare."""
    joints = quest.joints
    codes = np.asarray(joints.schedule.codes[joints.first_rows[quest.numbers]], dtype=object)
    choices = {
        code.id: list(code.fields[name].choices) for code in joints.results.codes.values() if name in code.fields
    }
    places = np.repeat(np.arange(len(codes)), [len(choices.get(code, ())) for code in codes])
    words = np.array([word for code in codes for word in choices.get(code, ())], dtype=object)[:, None]
    if not len(places):
        return places, words
    trials = quest.attempt(places, words)
    warnings = np.sum([np.zeros(len(places)), *trials.with_status(Status.WARNING).values()], axis=0)
    ranked = np.lexsort((-np.nan_to_num(trials.results.utilisations[trials.governing_rows]), warnings))
    ranked = ranked[quest.passing(trials)[ranked]]
    solved, best = np.unique(places[ranked], return_index=True)
    return solved, words[ranked[best]]
