"""How much room the blocks of a note take, in points, judged from the widths of Times and of Word's equations."""

from functools import lru_cache

from ...explanation.formula import Fenced, Formula, Power, Ratio, Root, Run
from .equations import width
from .model import LEAST_EQUATION_SIZE, MM, Block, Counter, Equation, Look, Paragraph, Picture, Row, Span, Table

TABLE_GAP = 6
_LINE, _SCRIPT, _WIDE_LETTER = 1.15, 0.6, 0.56  # of the type's size
_EQUATION_LINE, _FRACTION = 14.5, 13.5
_EMS = {
    letter: ems
    for letters, ems in {
        " \u00a0.,·|'’": 0.25,
        "ijlt:;/ії": 0.28,
        "frI()[]-!": 0.33,
        "sгзэJ": 0.4,
        "acezаетсвьяє": 0.45,
        "бдкийнпцъы=+−<>≤≥": 0.54,
        "wжмфю": 0.68,
        "mшщ%": 0.78,
        "MWЖМШЩЮ—→…": 0.95,
    }.items()
    for letter in letters
}


@lru_cache(maxsize=8192)
def _word_ems(text: str) -> tuple[float, ...]:
    return tuple(
        sum(_EMS.get(letter, 0.68 if letter.isupper() else 0.5) for letter in word) for word in text.split(" ")
    )


def height(block: Block, room: float, look: Look) -> float:
    """`room` is its width in mm."""
    match block:
        case Paragraph(style):
            lines = _lines(block, room * MM, look)
            return look.styles[style].before + lines * _LINE * look.size(style) + look.styles[style].after
        case Equation(style):
            lines_of = block.lines(max(look.size(style), LEAST_EQUATION_SIZE))
            return sum(_EQUATION_LINE + _stacked(line) for line in lines_of) + look.styles[style].after
        case Picture():
            return block.height * MM + 2
        case Table():
            return sum(row_height(row, block, look) for row in block.rows) + TABLE_GAP
    return 0


def row_height(row: Row, table: Table, look: Look) -> float:
    start, tallest = 0, 0.0
    for cell in row.cells:
        room = max(1, sum(table.widths[start : start + cell.span]) - 2 * table.margin / MM)
        start += cell.span
        gaps = (TABLE_GAP - 1) * sum(isinstance(block, Table) for block in cell.blocks)
        tallest = max(tallest, sum(height(block, room, look) for block in cell.blocks) - gaps)
    return tallest + 2 * max(0, table.padding - 0.6) + 0.5 * (table.rules != "none")


def _lines(paragraph: Paragraph, room: float, look: Look) -> int:
    size = look.size(paragraph.style)
    letters = sum(
        len(part.content) if isinstance(part, Span) and isinstance(part.content, str) else room
        for part in paragraph.parts
    )
    if letters * _WIDE_LETTER * size < room:
        return 1
    words = [0.0]
    for part in paragraph.parts:
        first, *rest = _widths(part, paragraph.style, look)
        words[-1] += first
        words += rest
    space, lines, used = 0.25 * size, 1, 0.0
    for word in words:
        if used and used + word > room:
            lines, used = lines + 1, 0
        lines += int(word // room)
        used += word % room + space
    return lines


def _widths(part: Span | Counter, around: str, look: Look) -> list[float]:
    if isinstance(part, Counter):
        return [look.size(around)]
    own = look.styles[part.style or around]
    size = (own.size or look.size(around)) * (1.07 if own.bold else 1)
    if not isinstance(part.content, str):
        return [size * width(part.content)]
    size *= _SCRIPT if part.setting.endswith("script") else 1
    return [size * ems for ems in _word_ems(part.content)]


def _stacked(formula: Formula) -> float:
    """What it adds to the height of a line."""
    match formula:
        case Run(parts):
            return max(map(_stacked, parts), default=0)
        case Fenced(body):
            return _stacked(body)
        case Root(body) | Power(body):
            return _stacked(body) + 2
        case Ratio(numerator, denominator):
            return _stacked(numerator) + _stacked(denominator) + _FRACTION
    return 0
