"""A code's cases, worked out once; a mutant works out again only what it changes."""

from collections import Counter
from functools import cache

import numpy as np
import pandas as pd
from mutate_joint import bare_joint, check_at, joint_of, named_by, value_at

from weldcode.evaluation.columns import EVERY_ROW, NO_ROW
from weldcode.evaluation.evaluation import Evaluation
from weldcode.evaluation.matcher import PLAIN, find_matcher
from weldcode.evaluation.verdicts import Block
from weldcode.evaluation.welds import Welds, evaluation_of
from weldcode.language import tree
from weldcode.library.model import POINT_COUNT, WELD_COUNT
from weldcode.schedule.model import Columns, ReadOptions, ScheduleFile
from weldcode.schedule.read import read_schedule

from expectations import differences
from support import csv_bytes, schedules_of

_COUNTS = frozenset({WELD_COUNT, POINT_COUNT})


class Trial:
    def __init__(self, library, code_id, cases):
        groups = schedules_of(cases)
        files = (ScheduleFile("cases.csv", csv_bytes([case["row"] for case in group])) for group in groups)
        schedules = [read_schedule(file, library, ReadOptions()) for file in files]
        self.cases = [case for group in groups for case in group]
        self.unreadable = np.array([bool(each.problems.get(row)) for each in schedules for row in range(len(each))])
        self.code = library.code(code_id)
        self.sound = evaluation_of(self.code, _joined([each.columns for each in schedules]), find_matcher(PLAIN))
        self.named = [named_by(case, self.code) for case in self.cases]
        self.order = _counts_first(self.code)
        labels = Counter(each.label for each in self.order if each.role == "check")
        self.expecting = {}
        for quantity in self.order:
            key = "checks" if quantity.role == "check" else "values"
            if quantity.role != "note" and (key == "values" or labels[quantity.label] == 1):
                joints = [case.get(key, {}).get(quantity.label) is not None for case in self.cases]
                self.expecting[quantity.name] = key, np.array(joints)

    def failing(self):
        """The cases that fail with nothing changed."""
        return [case["name"] for case in self._failing(Block(self.sound, self.unreadable), EVERY_ROW)]

    def catcher(self, mutant):
        """A case that fails under this mutant, or None."""
        change = _Change(self.sound, mutant)
        if mutant.comparisons:
            change.touch(self.sound, _unlike(*map(self.sound.expression, mutant.comparisons)))
            if not change.joints.any():
                return None
        for quantity in self.order:
            if quantity.name in mutant.roots or not quantity.uses.isdisjoint(change.changed):
                joints = change.work_again(quantity)
                if quantity.name in _COUNTS and joints.any():
                    return self._afresh(change)
                if quantity.name in self.expecting and (case := self._expects_otherwise(change, quantity, joints)):
                    return case
        if not change.joints.any():
            return None
        return next(self._failing(_Judged(change, self.unreadable), change.joints), None)

    def _places(self, joints):
        return np.flatnonzero(np.broadcast_to(joints, len(self.cases))).tolist()

    def _failing(self, block, joints):
        for joint in self._places(joints):
            if any(differences(self.cases[joint], joint_of(block, joint, self.named[joint]))):
                yield self.cases[joint]

    def _afresh(self, change):
        """With other welds, the rows of the sound evaluation no longer fit."""
        evaluation = evaluation_of(change.code, self.sound.columns, self.sound.matcher)
        return next(self._failing(Block(evaluation, self.unreadable), EVERY_ROW), None)

    def _expects_otherwise(self, change, quantity, joints):
        """Most mutants show in the first thing that they change, and the rest of the joint is not needed."""
        (key, expecting), own = self.expecting[quantity.name], change.owner_of(quantity)
        for joint in self._places(joints & expecting):
            case, rows = self.cases[joint], own.layout.rows_of(joint)
            part = {key: {quantity.label: case[key][quantity.label]}, "tolerance": case.get("tolerance", 1e-3)}
            if key == "values":  # which weld governs is not known yet
                found = [value_at(own, quantity.name, row) for row in rows]
            else:
                found = _perhaps_worst([check_at(own, quantity, row) for row in rows])
            if all(any(differences(part, {**bare_joint(None), key: {quantity.label: each}})) for each in found):
                return case
        return None


def _perhaps_worst(checks):
    greatest = max(each["utilisation"] or 0 for each in checks)
    return [each for each in checks if each["status"] != "pass" or each["utilisation"] in (None, greatest)]


def _counts_first(code):
    """The quantities, each after all that it uses; those that say how many rows a joint has come first."""
    first = set(_COUNTS)
    for name, quantity in reversed(code.quantities.items()):
        if name in first:
            first |= quantity.uses
    return sorted(code.quantities.values(), key=lambda quantity: quantity.name not in first)


def _joined(parts):
    def join(kind, blank):
        names = {name for part in parts for name in getattr(part, kind)}
        return {
            name: np.concatenate([np.asarray(getattr(part, kind).get(name, [blank] * part.size)) for part in parts])
            for name in names
        }

    words = {name: pd.Categorical(column) for name, column in join("words", None).items()}
    size = sum(part.size for part in parts)
    return Columns(size, join("numbers", np.nan), words, join("lines", None), join("inches", False))


def _unlike(one, other):
    return (one != other) & ~(np.isnan(one) & np.isnan(other)) if one.dtype == np.float64 else one != other


@cache
def _owners(node):
    return frozenset(part.owner for part in node.walk() if isinstance(part, tree.Lookup | tree.Constant))


class _Change:
    """A mutant's evaluation of the joints and of their welds, and how far the change has spread."""

    def __init__(self, sound, mutant):
        self.mutant, self.code = mutant, mutant.apply()
        self.reached, self.changed, self.joints = set(), set(), NO_ROW
        if isinstance(sound, Welds):
            self.of_joints = _ChangedJoints(self, sound.source, self.code, sound.columns, sound.matcher)
            self.of_welds = _ChangedWelds(self, sound, self.of_joints, sound.layout)
        else:
            self.of_joints = self.of_welds = _ChangedJoints(self, sound, self.code, sound.columns, sound.matcher)

    def owner_of(self, quantity):
        return self.of_welds if quantity.of_a_weld else self.of_joints

    def touch(self, evaluation, rows):
        joints = evaluation.layout.any(rows)
        self.joints = self.joints | joints
        return joints

    def work_again(self, quantity):
        """The joints where this quantity now has another result."""
        self.reached.add(quantity.name)
        own, rows = self.owner_of(quantity), NO_ROW
        for old, new in zip(own.sound.outcome(quantity.name).result, own.outcome(quantity.name).result, strict=True):
            rows = rows | _unlike(old, new)
        if rows.any():
            self.changed.add(quantity.name)
        return self.touch(own, rows)

    def reaches(self, node):
        return not node.names.isdisjoint(self.changed) or self.mutant.table in _owners(node)


class _Changed:
    """An evaluation that takes from the sound one whatever the mutant has not reached."""

    def __init__(self, change, sound, *arguments):
        super().__init__(*arguments)
        self.change, self.sound = change, sound
        own = self.expression
        own.__class__ = _reusing(type(own))
        own.change, own.sound, own.vocabulary = change, sound.expression, sound.expression.vocabulary

    def decided(self, name):
        return super().decided(name) if name in self.change.reached else self.sound.decided(name)

    def outcome(self, name):
        return super().outcome(name) if name in self.change.reached else self.sound.outcome(name)

    def conflicts(self):
        kept = {name: rows for name, rows in self.sound.conflicts().items() if name not in self.change.reached}
        return kept | super().conflicts()


class _ChangedJoints(_Changed, Evaluation):
    pass


class _ChangedWelds(_Changed, Welds):
    pass


@cache
def _reusing(expressions):
    class Reusing(expressions):
        def __call__(self, node):
            if not self.change.reaches(node):
                return self.sound(node)
            found = super().__call__(node)
            if found.dtype == np.int8:
                # Another clause may hold, or another input be asked for, with the result unchanged.
                self.change.touch(self, _unlike(found, self.sound(node)))
            return found

        def hits(self, node):
            mutant = self.change.mutant
            moved = mutant.table == node.owner and (mutant.kind != "value" or node.at_least)
            return (
                super().hits(node) if moved or any(map(self.change.reaches, node.arguments)) else self.sound.hits(node)
            )

    return Reusing


class _Judged(Block):
    """Supposes blank cells, which takes a whole evaluation, only for the joints that the mutant has touched."""

    def __init__(self, change, unreadable):
        self.touched = change.joints
        super().__init__(change.of_welds, unreadable)

    def _notes_of(self, outcome):
        for clause, joints in super()._notes_of(outcome):
            yield clause, joints & self.touched if outcome == "suppose" else joints
