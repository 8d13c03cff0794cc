"""Which load cases of a file count, and the sets of forces that its envelopes stand for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..basics.arrays import Array, Mask, Objects
from ..basics.errors import WeldcodeError
from ..schedule.finding.table import shortened
from ..schedule.grid import objects
from .model import Sets, coded, texts_of
from .naming import Names
from .programs import Program
from .tables import matching, paired

_COUNTED = ("design", "governing")
_MAX, _MIN, _EITHER = 1, 2, 3  # as bits: a row of magnitudes is both halves of its envelope


@dataclass(frozen=True)
class Cases:
    codes: Array  # of each row
    names: Objects
    kinds: Objects  # a rule's kind, or "unmarked"
    halves: Array  # of each row: which half of an envelope it is, or 0


def cases_of(texts: Mapping[str, pd.Categorical], program: Program, categories: Mapping[str, str]) -> Cases:
    names, halves = _without_envelopes(texts, program)
    columns = {**texts, "category": coded(objects([categories.get(name, "") for name in texts_of(names)]), names.codes)}
    rules = np.full(len(names), len(program.cases))
    for at, rule in reversed(list(enumerate(program.cases))):
        if rule.column in columns:
            rules[matching(columns[rule.column], rule.matches)] = at
    names = paired(coded(objects([*(rule.prefix for rule in program.cases), ""]), rules), names, " ")
    if "step" in texts:
        modes = np.array([*(rule.kind == "mode" for rule in program.cases), False])[rules]
        names = paired(
            names, coded(objects([*texts_of(texts["step"]), ""]), np.where(modes, -1, texts["step"].codes)), " #"
        )
    kinds = coded(objects([*(rule.kind for rule in program.cases), "unmarked"]), rules)
    codes, pairs = pd.factorize(names.codes.astype(np.int64) * len(kinds.categories) + kinds.codes)
    name, kind = np.divmod(pairs, len(kinds.categories))
    return Cases(codes, texts_of(names)[name], texts_of(kinds)[kind], halves)


def _without_envelopes(texts: Mapping[str, pd.Categorical], program: Program) -> tuple[pd.Categorical, Array]:
    names, halves = texts_of(texts["case"]).copy(), np.zeros(len(texts["case"]), dtype=np.int8)
    for envelope in (one for one in program.envelopes if one.column in texts and one.in_tables_without not in texts):
        column = texts[envelope.column]
        found = np.zeros(len(column.categories), dtype=np.int8)
        for half, endings in ((_MAX, envelope.max), (_MIN, envelope.min), (_EITHER, envelope.either)):
            for at, text in enumerate(texts_of(column)):
                for ending in (ending for ending in endings if text.casefold().endswith(ending.casefold())):
                    found[at] = half
                    if envelope.column == "case" and half != _EITHER:
                        names[at] = text[: -len(ending)].strip() or text
        halves |= found[column.codes]
    return coded(names, texts["case"].codes), halves


def counted(file: str, cases: Cases, patterns: Sequence[str]) -> tuple[Mask, list[str]]:
    """For each case, whether it counts; and what the patterns name in vain."""
    usable = cases.kinds != "mode"
    if not patterns:
        chosen = np.isin(cases.kinds, _COUNTED)
        if chosen.any() and "unmarked" not in cases.kinds:
            return chosen, []
        key = "unmarked" if "unmarked" in cases.kinds else "no_design" if usable.any() else "only_modes"
        raise WeldcodeError(f"forces.cases_{key}", file=file, cases=shortened(listed(cases, usable)))
    names = Names()
    for at in np.flatnonzero(usable).tolist():
        names.add(at, cases.names[at], cases.names[at].partition(" #")[0], cases.names[at].split()[0])
    found = [names.find(token) for pattern in patterns for token in names.tokens(pattern)]
    chosen = np.isin(np.arange(len(usable)), [at for one in found for at in one.found])
    return chosen, [token for one in found for token in one.absent]


def listed(cases: Cases, among: Mask) -> list[str]:
    return list(dict.fromkeys(cases.names[among].tolist()))


def left_out(cases: Cases, chosen: Mask) -> dict[str, list[str]]:
    reasons = np.where(np.isin(cases.kinds, ("service", "single", "mode")), cases.kinds, "not_named")
    return {reason: listed(cases, ~chosen & (reasons == reason)) for reason in dict.fromkeys(reasons[~chosen].tolist())}


def without_halves(sets: Sets, halves: Array, spots: Array) -> tuple[Sets, Sets]:
    """An envelope becomes two sets: each extreme of N, with the greatest magnitude of every other force.

    `spots` tells the stations of a member apart. Also returns a set for each envelope that lacks a half.
    """
    if not len(chosen := np.flatnonzero(halves)):
        return sets, sets.take(chosen)
    chosen = chosen[np.lexsort((spots[chosen], sets.cases[chosen], sets.members[chosen]))]
    part, halves = sets.take(chosen), halves[chosen]
    keys = np.array([part.members, part.cases, spots[chosen]])
    starts = np.flatnonzero(np.append(True, (keys[:, 1:] != keys[:, :-1]).any(axis=0)))

    def highest(scores: Array) -> Array:
        reaches = scores == np.repeat(np.maximum.reduceat(scores, starts), np.diff(starts, append=len(scores)))
        found: Array = np.minimum.reduceat(np.where(reaches, np.arange(len(scores)), len(scores)), starts)
        return found

    greatest = [highest(np.nan_to_num(np.abs(column))) for column in part.forces[1:]]
    extremes = []
    for sign in (1, -1):
        axial = np.where(halves == _EITHER, sign * np.abs(part.forces[0]), part.forces[0])
        picks = np.array([highest(sign * axial), *greatest])
        forces, rows = (np.take_along_axis(column, picks, axis=1) for column in (part.forces, part.rows))
        forces[0] = axial[picks[0]]
        extremes.append(
            replace(part.take(picks[0]), forces=forces, rows=rows, extremes=np.full(len(starts), sign, np.int8))
        )
    plain = np.ones(len(sets), dtype=bool)
    plain[chosen] = False
    lone = np.bitwise_or.reduceat(halves, starts) != _EITHER
    return Sets.joined([sets.take(plain), *extremes]), extremes[0].take(lone)
