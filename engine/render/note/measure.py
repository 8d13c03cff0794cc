"""How much room the blocks of a note take, in points, judged from the widths of the letters of Times."""

from dataclasses import dataclass
from functools import lru_cache

from ...explanation.formula import Fenced, Formula, Power, Ratio, Root, Run
from .equations import width
from .model import MM, Block, Counter, Equation, Look, Paragraph, Picture, Row, Span, Table

TABLE_GAP = 6
_LINE, _SCRIPT, _WIDE_LETTER = 1.15, 0.6, 0.56  # of the type's size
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


@dataclass(frozen=True)
class Printer:
    """What differs between the programs that set a note."""

    narrowness: float  # of its equations, beside `equations.width`
    least_equation_size: float
    equation_line: float  # of that size
    fraction: float  # what one adds to a line, likewise
    less_padding: float  # taken from a table's, where lines of text are taller
    rule: float  # the height that a table's line takes
    fullest: float  # how much of a page a sheet may take by this estimate

    def equation_lines(self, equation: Equation, look: Look) -> tuple[Formula, ...]:
        return equation.lines(self.narrowness * self._equation_size(equation, look))

    def _equation_size(self, equation: Equation, look: Look) -> float:
        return max(look.size(equation.style), self.least_equation_size)

    def height(self, block: Block, room: float, look: Look) -> float:
        """`room` is its width in mm."""
        match block:
            case Paragraph(style):
                lines = _lines(block, room * MM, look)
                return look.styles[style].before + lines * _LINE * look.size(style) + look.styles[style].after
            case Equation(style):
                ems = sum(self.equation_line + self._stacked(line) for line in self.equation_lines(block, look))
                return ems * self._equation_size(block, look) + look.styles[style].after
            case Picture():
                return block.height * MM + 2
            case Table():
                return sum(self.row_height(row, block, look) for row in block.rows) + TABLE_GAP
        return 0

    def row_height(self, row: Row, table: Table, look: Look) -> float:
        tallest = 0.0
        for cell in row.cells:
            gap = (TABLE_GAP - 1) * isinstance(cell.blocks[-1], Table)
            tallest = max(tallest, sum(self.height(block, cell.room, look) for block in cell.blocks) - gap)
        return tallest + 2 * max(0, table.padding - self.less_padding) + self.rule * (table.rules != "none")

    def _stacked(self, formula: Formula) -> float:
        match formula:
            case Run(parts):
                return max(map(self._stacked, parts), default=0)
            case Fenced(body):
                return self._stacked(body)
            case Root(body) | Power(body):
                return self._stacked(body) + 0.2
            case Ratio(numerator, denominator):
                return self._stacked(numerator) + self._stacked(denominator) + self.fraction
        return 0


TYPST = Printer(
    narrowness=0.85, least_equation_size=0, equation_line=1.45, fraction=1.25, less_padding=0, rule=0, fullest=1.01
)
# LibreOffice sets every equation in larger type than it is given, and breaks none.
WORD = Printer(
    narrowness=1, least_equation_size=10.5, equation_line=1.4, fraction=1.3, less_padding=0.6, rule=0.5, fullest=0.98
)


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
