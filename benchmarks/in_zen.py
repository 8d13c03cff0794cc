"""The same tables and formulas as a decision graph of zen-engine."""

import json
import math
from itertools import pairwise

import numpy as np
import zen

from weldcode.basics.bands import Band
from weldcode.library.model import Code
from weldcode.schedule.model import Columns

from .answers import Answers
from .tables import limits_of, rules_of

_ALLOYED = "consumable == 'Св-08Г2С' and leg <= {alloyed_leg} and min([yield1, yield2]) >= {alloyed_yield}"
# A node's table, the expression of each key, and the name that each wanted column takes.
_TABLES = [
    ("steels", ["steel", "'plate'", "t1"], {"Ryn": "yield1", "Run": "tensile1", "Ry": "ry1"}),
    ("steels", ["steel2", "'plate'", "t2"], {"Ryn": "yield2", "Run": "tensile2", "Ru": "ru2"}),
    ("consumable_kinds", ["consumable"], {"covered": "covered", "cored": "cored"}),
    ("regions", ["climate"], {"cold": "cold"}),
    ("penetration", ["process", "wire", "position", "leg"], {"beta_f": "deep_f", "beta_z": "deep_z"}),
    ("manual_legs", ["max([t1, t2])"], {"leg_min": "manual_leg"}),
    ("consumables", [f"({_ALLOYED}) ? 'Э60' : consumable"], {"Rwun": "rwun", "Rwf": "rwf"}),
    ("minimum_legs", ["max([yield1, yield2])", "max([t1, t2])"], {"leg_min": "least_leg"}),
    ("advised_legs", ["process", "false", "max([yield1, yield2])", "max([t1, t2])"], {"leg_min": "advised_leg"}),
]
_FORMULAS = {
    "rwz": "{Rwz_ratio} * min([tensile1, tensile2])",
    "shallow": "deep_f == null or (process != 'manual' and (covered or cored))"
    " or max([yield1, yield2]) > {deep_penetration_yield}",
    "beta_f": "$.shallow ? {shallow_beta_f} : deep_f",
    "run": "max([length - {end_loss}, 0])",
    "flank_limit": "{flank_ratio} * $.beta_f * leg",
    "too_long": "joint == 'lap' and angle < 90 and $.run > $.flank_limit",
    "mean": "abs(N) / (runs * $.run)",
    "stress": "$.mean / leg * (sine ^ 2 + (1 - sine ^ 2) * ($.too_long ? $.run / $.flank_limit : 1) ^ 2) ^ 0.5",
    "utilisation": "max(["
    "$.stress / ($.beta_f * rwf * (cold and rwun <= {cold_weld_metal} ? {cold_gamma_wf} : {gamma_wf})),"
    "$.stress / (($.shallow ? {shallow_beta_z} : deep_z) * $.rwz * (cold ? {cold_gamma_wz} : {gamma_wz})),"
    "joint == 'tee' and N > 0 and angle > 0 and tensile1 > tensile2"
    " ? N * sine / ({z_fillets} / 2 * $.beta_f * leg * length * runs * {Rth_ratio} * ru2) : 0])",
    "fails": "$.utilisation > 1 or leg > {max_leg_ratio} * min([t1, t2]) or leg < least_leg"
    " or (process == 'manual' and leg < manual_leg) or $.run < max([{shortest_run_legs} * leg, {shortest_run}])",
    "warns": "$.too_long or rwf <= $.rwz or (process == 'manual') != covered"
    " or (joint == 'tee' and leg > {groove_advised_leg}) or leg < (advised_leg ?? 0)"
    " or (joint == 'tee' and (2 * $.mean) ^ 2 * (3 - 2 * sine ^ 2) > (ry1 * t1) ^ 2)",
}


class InZen:
    """The graph and the requests are made before the clock starts, and so is the sine, which zen-engine lacks."""

    def __init__(self, code: Code, columns: Columns) -> None:
        self.engine = zen.ZenEngine({"loader": {"type": "static", "content": {"fillets": _graph(code)}}})
        fields = {name: np.nan_to_num(column).tolist() for name, column in columns.numbers.items()}
        fields |= {name: list(column) for name, column in columns.words.items()}
        fields["sine"] = np.sin(np.radians(columns.numbers["angle"])).tolist()
        rows = (dict(zip(fields, row, strict=True)) for row in zip(*fields.values(), strict=True))
        self.requests = [{"key": "fillets", "context": row} for row in rows]

    def __call__(self) -> list[dict]:
        return self.engine.evaluate_batch(self.requests)


def zen_answers(responses: list[dict]) -> Answers:
    found = [response["data"]["result"] for response in responses]
    return Answers(*(np.array([each[name] for each in found]) for name in ("fails", "warns", "utilisation")))


def _graph(code: Code) -> dict:
    limits = limits_of(code)
    formulas = [{"id": name, "key": name, "value": text.format(**limits)} for name, text in _FORMULAS.items()]
    nodes = [
        _node("inputNode", "joint", {}),
        *(_table(code, *table, limits) for table in _TABLES),
        _node("expressionNode", "checks", {"expressions": formulas}),
        _node("outputNode", "answers", {}),
    ]
    # A chain measured quicker than tables side by side.
    edges = [{"id": one["id"], "sourceId": one["id"], "targetId": other["id"]} for one, other in pairwise(nodes)]
    return {"nodes": nodes, "edges": edges}


def _node(kind: str, name: str, content: dict) -> dict:
    return {"id": name, "name": name, "type": kind, "content": content}


def _table(code: Code, name: str, keys: list[str], wanted: dict[str, str], limits: dict[str, object]) -> dict:
    rules = [
        {f"key{at}": _test(pattern) for at, pattern in enumerate(rule.patterns)}
        | {column: json.dumps(rule.values[column]) for column in wanted}
        for rule in rules_of(code, name)
    ]
    content = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": f"key{at}", "name": key, "field": key.format(**limits)} for at, key in enumerate(keys)],
        "outputs": [{"id": column, "name": column, "field": field} for column, field in wanted.items()],
        "rules": rules,
    }
    return _node("decisionTableNode", " ".join(wanted.values()), content)


def _test(pattern: object) -> str:
    if isinstance(pattern, Band):
        low = f"{'>=' if pattern.low_closed else '>'} {pattern.low}" if math.isfinite(pattern.low) else ""
        high = f"{'<=' if pattern.high_closed else '<'} {pattern.high}" if math.isfinite(pattern.high) else ""
        return " and ".join(filter(None, (low, high)))
    if isinstance(pattern, frozenset):
        return ", ".join(f"'{word}'" for word in sorted(pattern))
    return "" if pattern is None else json.dumps(pattern)
