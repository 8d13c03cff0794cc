"""From a library's template and styles to a note. What a template writes is only ever data for the two printers."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any
from xml.etree.ElementTree import Element, ParseError

from defusedxml.ElementTree import fromstring
from markupsafe import Markup
from pydantic import ValidationError

from ...basics.collector import collector_paused
from ...basics.errors import WeldcodeError
from ...basics.messages import Location, message
from ...basics.voice import Voice
from ...basics.yaml_text import YamlFault, read_yaml
from ...explanation.formula import Formula, Run, plain
from ...library.source import Source, built_in_files
from ..document import Document
from ..outline.brief import BriefOutline
from ..outline.joint import Item, JointOutline
from ..outline.outline import Outline
from ..outline.paper_voice import paper_voice
from ..templating.templates import Templates
from . import model
from .equations import chain
from .linear import linear

_TEMPLATE, _STYLES = "note/note.xml.j2", "reports/note/styles.yaml"
_OF_THE_FULL_NOTE = ("reports/note/joint.xml.j2", "reports/note/parts.xml.j2")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_SPACES = re.compile(r"[ \t\r\n]+")
_INLINE = ("span", "math", "linear", "page", "pages")
_FULLEST_WHOLE_CELL = 20  # characters for each millimetre of its width
_MARGIN = 3  # points
_TALLEST_PICTURE = 95


@collector_paused()
def note_of(document: Document) -> model.Note:
    source = document.results.library.source
    # Whoever laid out the full calculation in their own way goes on getting it.
    is_own = any(_is_edited(source, path) for path in _OF_THE_FULL_NOTE)
    if document.detail == "full" or (is_own and not document.detail):
        return note_from(source, document.voice, _TEMPLATE, report=Outline(document))
    voice = paper_voice(document.voice, document.results.codes.values())
    return note_from(source, voice, _TEMPLATE, report=BriefOutline(replace(document, voice=voice)))


def note_from(source: Source, voice: Voice, template: str, /, **values: object) -> model.Note:
    reader = _Reader(_look(source))
    filters: dict[str, Callable[..., Any]] = {
        "math": reader.keep_formula,
        "linear": lambda formula: reader.keep_formula(formula, "linear"),
        "picture": reader.keep_picture,
        "chain": chain,
        "plain": plain,
        "unbroken": lambda ref: re.sub(r"(?<=\.) ", "\u00a0", ref),
        "workbook": _workbook,
        "addresses": _addresses,
    }
    text = Templates(source, voice, filters).render(template, **values)
    try:
        root = fromstring(_UNPRINTABLE.sub("\ufffd", text).strip(), forbid_dtd=True)
        width = reader.look.page.text_width
        footer = [block for part in root.iterfind("footer") for block in reader.blocks(part, width, "Normal")]
        blocks = tuple(reader.parts(root, width))
    except (ParseError, ValueError, RecursionError) as error:
        raise _fault(str(error), f"reports/{template}") from error
    return model.Note(root.get("title", ""), voice.lang, reader.look, tuple(footer), blocks)


def _is_edited(source: Source, path: str) -> bool:
    built_in = built_in_files()[path]
    return source.files.get(path, built_in).split() != built_in.split()


def _workbook(joint: JointOutline) -> str:
    """The one that a joint reads most, which its calculation need name only once."""
    files = Counter(cell.where.file for item in (*joint.checks, *joint.values) for cell in item.cells)
    return max(files, key=files.__getitem__, default="")


def _addresses(item: Item, workbook: str) -> Iterator[tuple[str, str]]:
    """What each cell holds and where it is, naming a workbook only where it changes."""
    for cell in sorted(item.cells, key=lambda cell: (cell.where.file != workbook, cell.where.file)):
        yield cell.shown, str(cell.where).removeprefix(f"{workbook}, ")
        workbook = cell.where.file


def _fault(detail: object, where: object = f"reports/{_TEMPLATE}") -> WeldcodeError:
    return WeldcodeError("documents.bad_markup", file=where, detail=detail)


def _look(source: Source) -> model.Look:
    try:
        styles = read_yaml(source.files.get(_STYLES, built_in_files()[_STYLES]).decode("utf-8-sig", "replace"))
        look = model.Look.model_validate(styles.data)
    except YamlFault as fault:
        raise _fault(fault.message, Location(_STYLES, fault.line)) from fault
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"]))
        raise _fault(f"{place}: {first['msg']}", Location(_STYLES, styles.line(first["loc"]))) from error
    if not _is_edited(source, _STYLES):
        return look
    # A file from an earlier release lacks the styles that were added since.
    return look.model_copy(update={"styles": _look(Source({})).styles | look.styles})


class _Reader:
    def __init__(self, look: model.Look) -> None:
        self.look = look
        self._formulas: dict[str, Formula] = {}
        self._pictures: dict[str, str] = {}

    def keep_formula(self, formula: Formula, tag: str = "math") -> Markup:
        if not isinstance(formula, Formula):
            raise TypeError(tag)
        self._formulas[key := str(len(self._formulas))] = formula
        return Markup(f'<{tag} n="{key}"/>')

    def keep_picture(self, svg: str) -> Markup:
        self._pictures[key := str(len(self._pictures))] = str(svg)
        return Markup('<picture n="{}"/>').format(key)

    def parts(self, root: Element, width: float) -> Iterator[model.Block | model.Sheet]:
        if all(child.tag in _INLINE for child in root):
            yield self._paragraph(root, "Normal")
            return
        for child in _children(root):
            if child.tag == "sheet":
                yield model.Sheet(self.blocks(child, width, "Normal", top=True))
            elif child.tag != "footer":
                yield self._block(child, width, "Normal", top=True)

    def blocks(self, parent: Element, width: float, style: str, top: bool = False) -> tuple[model.Block, ...]:
        if all(child.tag in _INLINE for child in parent):
            return (self._paragraph(parent, style),)
        return tuple(self._block(child, width, style, top) for child in _children(parent))

    def _block(self, element: Element, width: float, style: str, top: bool) -> model.Block:
        match element.tag:
            case "p":
                return self._paragraph(element, self._style(element, style))
            case "h1" | "h2" if top:
                level = int(element.tag[1])
                parts = self._paragraph(element, style).parts
                return model.Paragraph(f"Heading {level}", parts, level, element.get("id"))
            case "equation":
                whole = Run(tuple(_kept(self._formulas, child) for child in element))
                return model.Equation(self._style(element, style), whole, width)
            case "picture":
                return _picture(_kept(self._pictures, element), width)
            case "table":
                return self._table(element, width)
            case "contents" if top:
                return model.Contents(int(_number(element, "levels", 2, 1, 2)))
            case "pagebreak" if top:
                return model.PageBreak()
        raise _misplaced(element)

    def _style(self, element: Element, inherited: Any) -> Any:
        style = element.get("style", inherited)
        if style is not None and style not in self.look.styles:
            raise _fault(message("documents.bad_style", style=style))
        return style

    def _paragraph(self, element: Element, style: str) -> model.Paragraph:
        parts: list[model.Span | model.Counter] = []
        spaced = True  # as in HTML, any run of white space is one space
        for part in self._inline(element, None, None):
            if isinstance(part, model.Span) and isinstance(part.content, str):
                text = _SPACES.sub(" ", part.content)
                if text := text.lstrip(" ") if spaced else text:
                    parts.append(part if text == part.content else model.Span(text, part.style, part.to, part.setting))
                    spaced = text.endswith(" ")
            else:
                parts.append(part)
                spaced = False
        return model.Paragraph(style, tuple(parts))

    def _inline(self, element: Element, style: str | None, to: str | None) -> Iterator[model.Span | model.Counter]:
        if element.text:
            yield model.Span(element.text, style, to)
        for child in element:
            if child.tag == "span":
                yield from self._inline(child, self._style(child, style), child.get("to", to))
            elif child.tag == "math":
                yield model.Span(_kept(self._formulas, child), style)
            elif child.tag == "linear":
                for text, setting in linear(_kept(self._formulas, child)):
                    yield model.Span(_UNPRINTABLE.sub("\ufffd", text), style, None, setting)
            elif child.tag in _INLINE:
                yield model.Counter(child.tag)
            else:
                raise _misplaced(child)
            if child.tail:
                yield model.Span(child.tail, style, to)

    def _table(self, element: Element, width: float) -> model.Table:
        shares, rules = [float(share) for share in element.get("widths", "").split()], element.get("rules", "rows")
        if not shares or not all(0 < share < 1e6 for share in shares) or rules not in ("rows", "all", "none"):
            raise _misplaced(element)
        widths = tuple(width * share / sum(shares) for share in shares)
        margin = 0 if rules == "none" else _MARGIN
        rows = tuple(self._row(row, widths, margin) for row in element)
        return model.Table(widths, rows, rules, _number(element, "padding", 2.2, 0, 30), margin)

    def _row(self, element: Element, widths: tuple[float, ...], margin: float) -> model.Row:
        cells, start, whole = [], 0, True
        for cell in element:
            span, style = int(_number(cell, "span", 1, 1, len(widths))), self._style(cell, "Cell")
            room = sum(widths[start : start + span]) - 2 * margin / model.MM
            cells.append(
                model.Cell(self.blocks(cell, max(room, 1), style), span, self.look.styles[style].fill, max(room, 1))
            )
            start += span
            whole &= len(" ".join("".join(cell.itertext()).split())) <= _FULLEST_WHOLE_CELL * room
        if element.tag != "tr" or start != len(widths) or any(cell.tag != "td" for cell in element):
            raise _misplaced(element)
        return model.Row(tuple(cells), element.get("head") == "yes", whole)


def _children(parent: Element) -> Element:
    if any((text or "").strip() for text in (parent.text, *(child.tail for child in parent))):
        raise _misplaced(parent)
    return parent


def _misplaced(element: Element) -> WeldcodeError:
    return _fault(message("documents.bad_element", tag=element.tag))


def _kept(things: dict[str, Any], element: Element) -> Any:
    if element.get("n") not in things:
        raise _misplaced(element)
    return things[element.attrib["n"]]


def _number(element: Element, name: str, default: float, least: float, greatest: float) -> float:
    if not least <= (number := float(element.get(name, default))) <= greatest:
        raise _misplaced(element)
    return number


def _picture(svg: str, room: float) -> model.Picture:
    drawing = fromstring(svg, forbid_dtd=True)
    box = [float(number) for number in drawing.get("viewBox", "").split()[2:]]
    # Only these elements can name a file.
    links = any(part.tag.rpartition("}")[2] in ("image", "feImage") for part in drawing.iter())
    if links or len(box) != 2 or not all(1 <= side < 1e6 for side in box):
        raise _misplaced(drawing)
    scale = min(room / box[0], _TALLEST_PICTURE / box[1])
    return model.Picture(svg, box[0] * scale, box[1] * scale)
