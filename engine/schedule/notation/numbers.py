"""Numbers as people type them: `1 225,8`, `8 mm`, `5/16"`."""

import re
import unicodedata
from dataclasses import dataclass

from ...basics.messages import Message, message
from ...basics.units import LENGTH, PERCENTAGE, RATIO, Unit, find_unit
from .vocabulary import is_one_of, quoted, spelt_units

LARGEST = 1e30
_LONGEST = 80
_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑‒", "-") | {"⁄": "/", "’": "'", "′": "'"})
_TO_CYRILLIC = str.maketrans("acHkKMT", "асНкКМТ")
_FEET = re.compile(r"""(\d+) ?(?:'|ft)[ -]*(\d[\d ./-]*?) ?(?:"|”|''|in)""")
_FRACTION = re.compile(r"([-+]?)(?:(\d+)[ -])?(\d+) ?/ ?(\d+) ?(\D*)", re.ASCII)
_NUMBER = re.compile(r"([-+]?) ?([.,]?\d(?:[\d.,]|[ '](?=\d))*)([eEеЕ][-+]?\d{1,3})? ?(\D.*)?", re.ASCII)
_GROUPED = re.compile(r"[1-9]\d{0,2}([ ',.])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])(\d*))?")
_EITHER_WAY = r"[1-9]\d{0,2}%s\d{3}"
DATE = re.compile(r"\d{1,4}([-./])\d{1,2}\1\d{2,4}(?:[ T].*)?|\d{1,2}[-.][^\W\d]{3,4}\.?|[^\W\d]{3}[-.]\d\d|\d+:\d\d.*")


class Unreadable(Exception):
    """A cell that cannot be read, and why."""

    def __init__(self, key: str, /, text: str = "", **values: object) -> None:
        super().__init__(key)
        self.message: Message = message(key, text=quoted(text), **values)


@dataclass(frozen=True)
class Marks:
    """What a lone mark before three digits does in one file: True parts decimals, False thousands, None is open."""

    comma: bool | None = None
    point: bool | None = True


def find_marks(text: str, decimal: str | None = None, separator: str = "") -> Marks:
    """Judge `1,250` and `1.250` by the file's numbers, one a line, that can be read only one way."""
    if decimal:
        return Marks(decimal == ",", decimal == ".")
    doubtful_point = separator == ";" and "." in text  # semicolons part the cells where the point may group thousands
    if "," not in text and not doubtful_point:
        return Marks()

    def parts_decimals(mark: str) -> bool:
        before = rf"(?<![\d.,])0{mark}\d|\d{{4}}{mark}\d|\d[^\d\n{mark}]\d{{3}}{mark}\d"
        return bool(re.search(rf"(?m)^[^\n{mark}]*?(?:{before}|\d{mark}(?:\d\d?|\d{{4,}})(?!\d))[^\n.,]*$", text))

    comma = "," in text and parts_decimals(",")
    point = parts_decimals(r"\.") or bool(re.search(r",\d{3},\d{3}", text))
    if comma and not point:
        return Marks(True, False if re.search(r"\.\d{3}[,.]\d", text) else None)
    return Marks(False if point and not comma else None, None if doubtful_point and not point else True)


def is_either_way(text: str, mark: str) -> re.Match[str] | None:
    """The first number in a text whose mark may part decimals or thousands."""
    return re.search(rf"(?<![\d.,]){_EITHER_WAY % re.escape(mark)}(?![\d.,eE])", text)


def typed_unit(text: str) -> Unit | None:
    """Also a count's "pcs", and a Russian unit with a Latin look-alike in it."""
    if is_one_of(text, "no_unit"):
        return find_unit("")
    return find_unit(text) or (find_unit(text.translate(_TO_CYRILLIC)) if re.search("[а-яА-Я]", text) else None)


def spelt_unit(word: str) -> Unit | None:
    """A unit as notes spell it: `tonnes`, `метрах`."""
    names = (name for pattern, name in spelt_units().items() if re.fullmatch(pattern, word.casefold()))
    return find_unit(next(names, "?"))


def parse_amount(text: str, unit: Unit, marks: Marks) -> tuple[float, Unit]:
    """A number and its unit, which is the column's unless the cell names its own."""
    if len(text) > _LONGEST:
        raise Unreadable("schedule.not_a_number", text=text)
    plain = _plain(text)
    if (feet := _FEET.fullmatch(plain)) and unit.dimension == LENGTH:
        inches, inch = parse_amount(f"{feet[2]} in", unit, marks)
        return int(feet[1]) * 12 + inches, inch
    if fraction := _FRACTION.fullmatch(plain):
        sign, whole, above, below, written = fraction.groups()
        unit = _unit(text, written, unit)
        is_part = int(above) < int(below) or not whole
        if unit.dimension != LENGTH:  # under a load, 120/80 is its greatest and least value
            is_part = len(above) == 1 and int(above) < int(below) <= 16
        if not unit.imperial or not int(below) or not is_part:
            raise Unreadable("schedule.fraction", text=text)
        return (int(whole or 0) + int(above) / int(below)) * (-1 if sign == "-" else 1), unit
    found = _NUMBER.fullmatch(plain)
    digits = _digits(text, found[2], marks, bool(found[3])) if found else None
    if found is None or digits is None:
        raise _not_a_number(text)
    number = float(found[1] + digits + (f"e{found[3][1:]}" if found[3] else ""))
    if abs(number) > LARGEST:
        raise _not_a_number(text)
    if found[4] == "%" and unit.dimension == RATIO:
        return number / 100, unit
    return number, _unit(text, found[4], unit)


def _plain(text: str) -> str:
    if not text.isascii():
        text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text).replace("″", '"').replace("º", "°")
        # Powers stay as they are: 10² is not 102.
        parts = re.split(r"([²³¹⁰-₉①-⓿])", text)
        text = "".join(part if n % 2 else unicodedata.normalize("NFKC", part) for n, part in enumerate(parts))
    return " ".join(text.translate(_SIGNS).split()).removeprefix("'")


def _not_a_number(text: str) -> Unreadable:
    return Unreadable("schedule.date" if DATE.fullmatch(text) else "schedule.not_a_number", text=text)


def _digits(text: str, digits: str, marks: Marks, has_exponent: bool) -> str | None:
    """The digits with a decimal point and no grouping."""
    for mark, parts_decimals in ((",", marks.comma), (".", marks.point)):
        if not has_exponent and re.fullmatch(_EITHER_WAY % re.escape(mark), digits):
            if parts_decimals is None:
                raise Unreadable("schedule.either_way", text=text, whole=digits.replace(mark, ""))
            return digits.replace(mark, "." if parts_decimals else "")
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return digits.replace(grouped[1], "").replace(",", ".")
    return None


def _unit(text: str, written: str | None, unit: Unit) -> Unit:
    if not written or (unit.dimension == RATIO and is_one_of(written, "no_unit")):
        return unit
    if unit.name == "kip" and written in ("k", "K"):
        return unit
    found = typed_unit({"''": "in", "'": "ft"}.get(written, written))
    if found is None or found.dimension == RATIO:
        raise _not_a_number(text)
    if found.dimension != unit.dimension:
        key = "schedule.cell_unit" if unit.name else "schedule.cell_takes_no_unit"
        raise Unreadable(key, text=text, unit=symbols(unit))
    return found


def from_percent(share: float, unit: Unit) -> float:
    if unit.dimension not in (RATIO, PERCENTAGE):
        raise Unreadable("schedule.cell_unit", text=f"{share * 100:.12g}%", unit=symbols(unit))
    return share if unit.dimension == RATIO else float(f"{share * 100:.15g}")


def symbols(unit: Unit) -> dict[str, str]:
    return {"en": unit.name, **dict(unit.symbols)}
