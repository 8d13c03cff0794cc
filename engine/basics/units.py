"""Dimensions and units. Inside the engine every number is in N, mm and degrees."""

import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache

from .built_in import LANGUAGES
from .yaml_text import yaml_beside

_BASE_UNITS = ("N", "mm", "°", "%", "°C")


@dataclass(frozen=True)
class Dimension:
    """Powers of force, length, angle, percentage and temperature."""

    powers: tuple[Fraction, ...]

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        # Fractions are slow to hash, and every number that is shown looks up its unit.
        return hash(self.powers)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other ** Fraction(-1)

    def __pow__(self, exponent: Fraction) -> "Dimension":
        return Dimension(tuple(power * exponent for power in self.powers))

    def __str__(self) -> str:
        if self == STRESS:
            return "MPa"
        parts = zip(_BASE_UNITS, self.powers, strict=True)
        return "·".join(unit if power == 1 else f"{unit}^{power}" for unit, power in parts if power) or "-"


RATIO = Dimension((Fraction(0),) * len(_BASE_UNITS))
FORCE, LENGTH, ANGLE, PERCENTAGE, TEMPERATURE = (
    Dimension(tuple(Fraction(unit == base) for unit in _BASE_UNITS)) for base in _BASE_UNITS
)
AREA = LENGTH * LENGTH
MOMENT = FORCE * LENGTH
LINE_FORCE = FORCE / LENGTH
STRESS = FORCE / AREA

KINDS = {
    "ratio": RATIO,
    "percentage": PERCENTAGE,
    "angle": ANGLE,
    "temperature": TEMPERATURE,
    "length": LENGTH,
    "area": AREA,
    "volume": AREA * LENGTH,
    "inertia": AREA * AREA,
    "force": FORCE,
    "moment": MOMENT,
    "line_force": LINE_FORCE,
    "stress": STRESS,
}


@dataclass(frozen=True)
class Unit:
    name: str
    dimension: Dimension
    size: float  # in N, mm and degrees
    symbols: tuple[tuple[str, str], ...] = ()
    imperial: bool = False

    def symbol(self, lang: str = "en") -> str:
        symbols = dict(self.symbols)
        return symbols.get(lang, symbols.get("en", self.name))


def _factors(text: str) -> list[str]:
    # Look-alike letters are not folded here: a Cyrillic Н is a newton, a Latin H is not.
    text = unicodedata.normalize("NFKC", text).casefold()
    return [part for part in re.split(r"(?<=\w)[-x×](?=\w)|[\s*·⋅•∙.^]", text) if part]


@cache
def _spellings() -> dict[str, Unit]:
    found: dict[str, Unit] = {}
    for name, entry in yaml_beside(__file__).items():
        symbols = {lang: entry[lang] for lang in LANGUAGES if lang in entry}
        unit = Unit(name, KINDS[entry["kind"]], float(entry["size"]), tuple(symbols.items()), "imperial" in entry)
        found |= {"".join(_factors(text)): unit for text in (name, *symbols.values(), *entry.get("also", ()))}
    return found


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    """The unit that a text spells, in any language and letter case. `тсм` is тс·м, the larger of its readings."""
    known, factors = _spellings(), _factors(text)
    found = known.get("".join(factors))
    if len(factors) == 2 and all(factor in known for factor in factors):
        first, second = (known[factor] for factor in factors)
        if (first.dimension, second.dimension) == (FORCE, LENGTH):
            return known.get("".join(_factors(f"{first.name}*{second.name}")))
        return found if found and found.dimension == first.dimension * second.dimension else None
    return found


def units_of(dimension: Dimension) -> list[Unit]:
    return [unit for unit in dict.fromkeys(_spellings().values()) if unit.dimension == dimension]


# The units that each system shows; a dimension not listed is shown in N and mm.
UNIT_SYSTEMS = {
    "si": ("mm", "mm2", "mm3", "mm4", "kN", "kN*m", "N/mm", "MPa"),
    "kn-cm": ("cm", "cm2", "cm3", "cm4", "kN", "kN*cm", "kN/cm", "kN/cm2"),
    "kgf": ("cm", "cm2", "cm3", "cm4", "tf", "tf*m", "kgf/cm", "kgf/cm2"),
    "us": ("in", "in2", "in3", "in4", "kip", "kip*in", "kip/in", "ksi"),
}


@cache
def shown_unit(dimension: Dimension, system: str = "si") -> Unit:
    candidates = units_of(dimension)
    preferred = [unit for unit in candidates if unit.name in UNIT_SYSTEMS[system]]
    return (preferred or candidates or [Unit(str(dimension), dimension, 1.0)])[0]


@dataclass(frozen=True)
class Amount:
    """A number in N, mm and degrees, which a message shows in the reader's units."""

    value: float
    dimension: Dimension = RATIO
