"""The SNiP's checks of plain fillet runs, written straight in NumPy. It keeps no reasons, and knows no unknowns."""

import math
from itertools import product
from types import SimpleNamespace

import numpy as np

from weldcode.basics.arrays import NOISE
from weldcode.basics.bands import Band
from weldcode.library.model import Code
from weldcode.schedule.model import Columns

from .answers import Answers
from .tables import Rule, limits_of, rules_of


class Grid:
    """A table spread out, before the clock starts, over every class of its keys: a look-up is one index."""

    def __init__(self, rules: list[Rule], *words: list[object] | None) -> None:
        """For each key, the words that its codes stand for; None for a number."""
        self.fences = [None if known else _fences(rules, key) for key, known in enumerate(words)]
        axes = [known or [-math.inf, *fences] for known, fences in zip(words, self.fences, strict=True)]
        hits = [next((rule for rule in rules if all(map(_fits, rule.patterns, keys))), None) for keys in product(*axes)]
        self.sizes = [len(axis) for axis in axes]
        self.values = {
            name: np.array([rule.values[name] if rule else None for rule in hits], dtype=float)
            for name in rules[0].values
        }

    def __call__(self, wanted: list[str], *keys: np.ndarray) -> list[np.ndarray]:
        index = np.zeros(len(keys[0]), np.intp)
        for key, fences, size in zip(keys, self.fences, self.sizes, strict=True):
            index *= size
            index += key if fences is None else sum((key >= fence).view(np.int8) for fence in fences)
        return [self.values[name].take(index) for name in wanted]


def _fences(rules: list[Rule], key: int) -> list[float]:
    """The least number of each class."""
    bands = [band for rule in rules if isinstance(band := rule.patterns[key], Band)]
    ends = [(band.low, band.low_closed) for band in bands] + [(band.high, not band.high_closed) for band in bands]
    return sorted({end if within else end + 1e-9 for end, within in ends if math.isfinite(end)})


def _fits(pattern: object, value: object) -> bool:
    if isinstance(pattern, Band):
        return bool(pattern.holds(max(value, 1e-9)))
    return value in pattern if isinstance(pattern, frozenset) else pattern in (None, value)


class InNumpy:
    def __init__(self, code: Code, columns: Columns) -> None:
        words = {name: list(column.categories) for name, column in columns.words.items()}
        self.words, self.limits = words, SimpleNamespace(**limits_of(code))
        self.rows = SimpleNamespace(**columns.numbers, **{name: column.codes for name, column in columns.words.items()})
        self.steel = Grid(rules_of(code, "steels"), words["steel"], ["plate"], None)
        self.steel2 = Grid(rules_of(code, "steels"), words["steel2"], ["plate"], None)
        self.metal = Grid(rules_of(code, "consumables"), [*words["consumable"], "Э60"])
        self.kind = Grid(rules_of(code, "consumable_kinds"), words["consumable"])
        self.region = Grid(rules_of(code, "regions"), words["climate"])
        self.penetration = Grid(rules_of(code, "penetration"), words["process"], None, words["position"], None)
        self.least_leg = Grid(rules_of(code, "minimum_legs"), None, None)
        self.manual_leg = Grid(rules_of(code, "manual_legs"), None)
        self.advised_leg = Grid(rules_of(code, "advised_legs"), words["process"], [False], None, None)

    def _is(self, name: str, word: str) -> np.ndarray:
        return getattr(self.rows, name) == self.words[name].index(word)

    def __call__(self) -> Answers:
        row, limits, noise = self.rows, self.limits, 1 + NOISE
        tee, manual = self._is("joint", "tee"), self._is("process", "manual")
        thinner, thicker = np.minimum(row.t1, row.t2), np.maximum(row.t1, row.t2)
        yield1, tensile1, ry1 = self.steel(["Ryn", "Run", "Ry"], row.steel, 0, row.t1)
        yield2, tensile2, ru2 = self.steel2(["Ryn", "Run", "Ru"], row.steel2, 0, row.t2)
        strongest = np.maximum(yield1, yield2)

        alloyed = self._is("consumable", "Св-08Г2С") & (row.leg <= limits.alloyed_leg)
        alloyed &= np.minimum(yield1, yield2) >= limits.alloyed_yield
        rwun, rwf = self.metal(["Rwun", "Rwf"], np.where(alloyed, len(self.words["consumable"]), row.consumable))
        rwz = limits.Rwz_ratio * np.minimum(tensile1, tensile2)
        covered, cored = (flags > 0 for flags in self.kind(["covered", "cored"], row.consumable))
        cold = self.region(["cold"], row.climate)[0] > 0
        gamma_wf = np.where(cold & (rwun <= limits.cold_weld_metal), limits.cold_gamma_wf, limits.gamma_wf)
        gamma_wz = np.where(cold, limits.cold_gamma_wz, limits.gamma_wz)

        beta_f, beta_z = self.penetration(["beta_f", "beta_z"], row.process, row.wire, row.position, row.leg)
        shallow = np.isnan(beta_f) | (~manual & (covered | cored)) | (strongest > limits.deep_penetration_yield)
        beta_f = np.where(shallow, limits.shallow_beta_f, beta_f)
        beta_z = np.where(shallow, limits.shallow_beta_z, beta_z)

        run = np.maximum(row.length - limits.end_loss, 0)
        flank_limit = limits.flank_ratio * beta_f * row.leg
        too_long = ~tee & (row.angle < 90) & (run > flank_limit * noise)
        sine, mean = np.sin(np.radians(row.angle)), np.abs(row.N) / (row.runs * run)
        along = (1 - sine * sine) * np.where(too_long, run / flank_limit, 1) ** 2
        stress = mean * np.sqrt(sine * sine + along) / row.leg
        utilisation = np.maximum(stress / (beta_f * rwf * gamma_wf), stress / (beta_z * rwz * gamma_wz))
        pulled = tee & (row.N > 0) & (row.angle > 0) & (tensile1 > tensile2)
        z_area = limits.z_fillets / 2 * beta_f * row.leg * row.length * row.runs
        through = row.N * sine / (z_area * limits.Rth_ratio * ru2)
        utilisation = np.maximum(utilisation, through * pulled)

        fails = (utilisation > noise) | (row.leg > limits.max_leg_ratio * noise * thinner)
        fails |= row.leg < self.least_leg(["leg_min"], strongest, thicker)[0]
        fails |= manual & (row.leg < self.manual_leg(["leg_min"], thicker)[0])
        fails |= run < np.maximum(limits.shortest_run_legs * row.leg, limits.shortest_run)
        warns = too_long | (rwf <= rwz * noise) | (manual != covered) | (tee & (row.leg > limits.groove_advised_leg))
        warns |= row.leg < self.advised_leg(["leg_min"], row.process, 0, strongest, thicker)[0]
        warns |= tee & (2 * mean * np.sqrt(3 - 2 * sine * sine) > ry1 * noise * row.t1)
        return Answers(fails, warns, utilisation)
