"""A note as both printers take it. Lengths are in mm; sizes of type and spaces in points."""

from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from ...explanation.formula import Formula
from ...library.schema import Strict
from .equations import broken

MM = 72 / 25.4  # points

Setting = Literal["", "italic", "subscript", "superscript"]
Colour = Annotated[str, Field(pattern="^[0-9A-Fa-f]{6}$")]
_Space = Annotated[float, Field(ge=0, le=60)]


class Style(Strict):
    size: Annotated[float, Field(ge=4, le=72)] | None = None
    bold: bool = False
    italic: bool = False
    colour: Colour | None = None
    fill: Colour | None = None
    align: Literal["left", "center", "right"] = "left"
    before: _Space = 0
    after: _Space = 0
    keep: bool = False


class Page(Strict):
    width: Annotated[float, Field(ge=140, le=558)]
    height: Annotated[float, Field(ge=140, le=558)]
    left: _Space
    right: _Space
    top: _Space
    bottom: _Space

    @property
    def text_width(self) -> float:
        return self.width - self.left - self.right


class Look(Strict):
    """reports/note/styles.yaml."""

    format: Literal["1"]
    page: Page
    word_font: str
    rule: Colour
    styles: dict[str, Style]

    def size(self, style: str) -> float:
        return self.styles[style].size or self.styles["Normal"].size or 10


@dataclass(frozen=True)
class Span:
    content: str | Formula
    style: str | None = None
    to: str | None = None  # the anchor of a heading
    setting: Setting = ""


@dataclass(frozen=True)
class Counter:
    name: str  # "page" or "pages"


@dataclass(frozen=True)
class Paragraph:
    style: str
    parts: tuple[Span | Counter, ...]
    level: int = 0  # of a heading
    anchor: str | None = None


@dataclass(frozen=True)
class Equation:
    style: str
    formula: Formula
    room: float

    def lines(self, size: float) -> tuple[Formula, ...]:
        return broken(self.formula, max(8, self.room * MM / size))


@dataclass(frozen=True)
class Picture:
    svg: str
    width: float
    height: float


@dataclass(frozen=True)
class Cell:
    blocks: tuple["Block", ...]
    span: int
    fill: str | None
    room: float  # for its text


@dataclass(frozen=True)
class Row:
    cells: tuple[Cell, ...]
    head: bool
    whole: bool  # short enough to be kept on one page


@dataclass(frozen=True)
class Table:
    widths: tuple[float, ...]
    rows: tuple[Row, ...]
    rules: str  # "rows", "all" or "none"
    padding: float  # above and below a cell's text
    margin: float  # at its sides


@dataclass(frozen=True)
class Contents:
    levels: int


@dataclass(frozen=True)
class PageBreak:
    pass


Block = Paragraph | Equation | Picture | Table | Contents | PageBreak


@dataclass(frozen=True)
class Sheet:
    """Blocks that are to stand on one page."""

    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Note:
    title: str
    lang: str
    look: Look
    footer: tuple[Block, ...]
    parts: tuple[Block | Sheet, ...]

    @property
    def blocks(self) -> tuple[Block, ...]:
        return tuple(block for part in self.parts for block in (part.blocks if isinstance(part, Sheet) else (part,)))

    @property
    def headings(self) -> list[Paragraph]:
        return [block for block in self.blocks if isinstance(block, Paragraph) and block.level]
