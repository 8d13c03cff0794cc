"""The blocks of a note as WordprocessingML."""

from collections.abc import Iterator, Mapping
from itertools import count
from xml.sax.saxutils import escape

from ...explanation.formula import Symbol
from .measure import WORD
from .model import (
    MM,
    Block,
    Cell,
    Contents,
    Counter,
    Equation,
    Look,
    Note,
    PageBreak,
    Paragraph,
    Picture,
    Setting,
    Span,
    Style,
    Table,
)
from .omml import omml
from .pages import heading_pages

_FIELDS = {"page": "PAGE", "pages": "NUMPAGES"}
_TAB = "<w:r><w:tab/></w:r>"
_CONTENTS = '<w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/></w:docPartObj></w:sdtPr>'
_EMU = 36_000  # in a millimetre
_SIDES = {
    "none": (),
    "rows": ("top", "bottom", "insideH"),
    "all": ("top", "left", "bottom", "right", "insideH", "insideV"),
}
# Word joins two tables that touch, and ends every cell with a paragraph.
_GAP = '<w:p><w:pPr><w:spacing w:before="0" w:after="0" w:line="{}" w:lineRule="exact"/></w:pPr></w:p>'


def twips(length: float) -> int:
    return round(20 * MM * length)


def style_id(look: Look, name: str) -> str:
    plain = name.replace(" ", "")
    return plain if plain.isascii() and plain.isalnum() else f"Style{list(look.styles).index(name)}"


def lettering(style: Style, fonts: str = "", setting: Setting = "") -> str:
    slant = "<w:i/>" * (style.italic or setting == "italic")
    colour = f'<w:color w:val="{style.colour}"/>' if style.colour else ""
    size = f'<w:sz w:val="{round(2 * style.size)}"/>' if style.size else ""
    shift = f'<w:vertAlign w:val="{setting}"/>' * setting.endswith("script")
    return f"<w:rPr>{fonts}{'<w:b/>' * style.bold}{slant}{colour}{size}{shift}</w:rPr>"


def _run(text: str, properties: str) -> str:
    return f'<w:r>{properties}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>' if text else ""


def _mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def _field_start(instruction: str) -> str:
    return (
        f'{_mark("begin")}<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>{_mark("separate")}'
    )


class Body:
    def __init__(self, note: Note, images: Mapping[Picture, str]) -> None:
        self._note = note
        self._look, self._images, self._headings = note.look, images, note.headings
        self._numbers = {id(heading): number for number, heading in enumerate(self._headings, 1)}
        self._anchors = {heading.anchor: self._numbers[id(heading)] for heading in self._headings if heading.anchor}
        self._drawings = count(1)

    def story(self, blocks: tuple[Block, ...], gap: int = 120) -> Iterator[str]:
        for before, block in zip((None, *blocks), blocks, strict=False):
            match block:
                case Paragraph():
                    yield self._paragraph(block, isinstance(before, PageBreak))
                case Equation(style):
                    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
                    for line in WORD.equation_lines(block, self._look):
                        equation = omml(line, self._look.size(style))
                        yield self._p(style, f"<m:oMathPara>{left}{equation}</m:oMathPara>")
                case Picture():
                    yield self._p("Cell", self._drawing(block), '<w:jc w:val="center"/>')
                case Table():
                    yield '<w:p><w:r><w:br w:type="page"/></w:r></w:p>' * isinstance(before, PageBreak)
                    yield (self._table(block) if block.rows else "") + _GAP.format(gap)
                case Contents(levels):
                    yield self._contents(levels)
        if not blocks:
            yield "<w:p/>"

    def _p(self, style: str, content: str, properties: str = "") -> str:
        return f'<w:p><w:pPr><w:pStyle w:val="{style_id(self._look, style)}"/>{properties}</w:pPr>{content}</w:p>'

    def _paragraph(self, paragraph: Paragraph, new_page: bool) -> str:
        content = self._parts(paragraph)
        if number := self._numbers.get(id(paragraph)):
            start = f'<w:bookmarkStart w:id="{number}" w:name="_Toc{number}"/>'
            content = f'{start}{content}<w:bookmarkEnd w:id="{number}"/>'
        return self._p(paragraph.style, content, "<w:pageBreakBefore/>" * new_page)

    def _parts(self, paragraph: Paragraph) -> str:
        return "".join(self._part(part, paragraph.style) for part in paragraph.parts)

    def _part(self, part: Span | Counter, around: str) -> str:
        if isinstance(part, Counter):
            return f"{_field_start(_FIELDS[part.name])}<w:r><w:t>1</w:t></w:r>{_mark('end')}"
        style = self._look.styles[part.style] if part.style else Style()
        if isinstance(part.content, Symbol):  # in running text, where it takes the size of its neighbours
            base, subscript = lettering(style, setting="italic"), lettering(style, setting="subscript")
            return _run(part.content.base, base) + _run(part.content.subscript, subscript)
        if not isinstance(part.content, str):
            return omml(part.content, style.size or self._look.size(around))
        run = _run(part.content, lettering(style, setting=part.setting))
        return self._link(self._anchors[part.to], run) if part.to in self._anchors else run

    @staticmethod
    def _link(number: int, content: str) -> str:
        return f'<w:hyperlink w:anchor="_Toc{number}">{content}</w:hyperlink>'

    def _contents(self, levels: int) -> str:
        """A field that Word can make again, holding what it would make; its page numbers are estimated until then."""
        entries = []
        for heading, page in zip(self._headings, heading_pages(self._note), strict=True):
            if heading.level <= levels:
                number = self._numbers[id(heading)]
                folio = _field_start(f"PAGEREF _Toc{number} \\h") + _run(str(page), "") + _mark("end")
                entries.append((heading.level, self._link(number, f"{self._parts(heading)}{_TAB}{folio}")))
        start, last = _field_start(f'TOC \\o "1-{levels}" \\h \\z \\u'), len(entries) - 1
        paragraphs = "".join(
            self._p(f"toc {level}", start * (at == 0) + entry + _mark("end") * (at == last))
            for at, (level, entry) in enumerate(entries)
        )
        return f"<w:sdt>{_CONTENTS}<w:sdtContent>{paragraphs}</w:sdtContent></w:sdt>" if entries else ""

    def _table(self, table: Table) -> str:
        line = f'w:val="single" w:sz="4" w:space="0" w:color="{self._look.rule}"'
        borders = "".join(f"<w:{side} {line}/>" for side in _SIDES[table.rules])
        padding = max(0, table.padding - WORD.less_padding)
        margins = "".join(
            f'<w:{side} w:w="{round(20 * points)}" w:type="dxa"/>'
            for side, points in (("top", padding), ("left", table.margin), ("bottom", padding), ("right", table.margin))
        )
        widths = list(map(twips, table.widths))
        rows = []
        for row in table.rows:
            remaining = iter(widths)
            cells = "".join(self._cell(cell, sum(next(remaining) for _ in range(cell.span))) for cell in row.cells)
            rows.append(
                f"<w:tr><w:trPr>{'<w:cantSplit/>' * row.whole}{'<w:tblHeader/>' * row.head}</w:trPr>{cells}</w:tr>"
            )
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        return (
            f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
            f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
            f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
        )

    def _cell(self, cell: Cell, width: int) -> str:
        span = f'<w:gridSpan w:val="{cell.span}"/>' * (cell.span > 1)
        fill = f'<w:shd w:val="clear" w:color="auto" w:fill="{cell.fill}"/>' if cell.fill else ""
        content = "".join(self.story(cell.blocks, gap=20))
        return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{span}{fill}</w:tcPr>{content}</w:tc>'

    def _drawing(self, picture: Picture) -> str:
        size = f'cx="{round(_EMU * picture.width)}" cy="{round(_EMU * picture.height)}"'
        number = next(self._drawings)
        return (
            f'<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr id="{number}" name="{number}"/><a:graphic>'
            '<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
            f'<pic:nvPicPr><pic:cNvPr id="{number}" name="{number}"/><pic:cNvPicPr/></pic:nvPicPr>'
            f'<pic:blipFill><a:blip r:embed="{self._images[picture]}"/><a:stretch><a:fillRect/></a:stretch>'
            f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )
