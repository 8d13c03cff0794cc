"""A note as PDF, and its sketches as PNG.

Typst runs only the programs that stand here, never a library's. The note reaches it as JSON, so no text can be code.
"""

import json
import re
from dataclasses import is_dataclass
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from ...basics.collector import collector_paused
from ...basics.errors import WeldcodeError
from ...basics.messages import Location
from .equations import width
from .measure import TYPST
from .model import MM, Cell, Equation, Look, Note, Paragraph, Picture, Span
from .pages import paged

_PICTURES = b"""#for it in json(bytes(sys.inputs.data)) {
  page(width: it.width * 1mm, height: it.height * 1mm, margin: 0mm, image(bytes(it.svg), format: "svg", width: 100%))
}"""
_PIXELS_AN_INCH = 260
_LONG_WORD = re.compile(r"[^ \u00a0]{16}|[A-Za-z0-9_-]{12}")
# Scripts that Typst's own fonts lack, such as Arabic or Chinese.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1cff\u2e80-\ufaff\U00020000-\U0003ffff]")


def write_pdf(note: Note, path: Path) -> None:
    note = paged(note, TYPST)
    path.write_bytes(_compile(Path(__file__).with_suffix(".typ").read_bytes(), note, note.look, format="pdf"))


def as_png(pictures: list[Picture], look: Look) -> list[bytes]:
    pages = _compile(_PICTURES, pictures, look, format="png", ppi=_PIXELS_AN_INCH) if pictures else []
    return pages if isinstance(pages, list) else [pages]


@collector_paused()
def _compile(program: Any, content: object, look: Look, **options: Any) -> Any:
    data = json.dumps(content, default=partial(_plain, look), ensure_ascii=False, separators=(",", ":"))
    with TemporaryDirectory() as empty:
        try:
            return typst.compile(
                program,
                root=empty,
                sys_inputs={"data": data},
                ignore_system_fonts=not _OTHER_SCRIPTS.search(data),
                **options,
            )
        except typst.TypstError as error:
            raise WeldcodeError("documents.bad_markup", file="reports/note", detail=error.message) from error


def _plain(look: Look, part: object) -> object:
    if isinstance(part, Equation):
        lines = TYPST.equation_lines(part, look)
        is_tight = max(map(width, lines)) * look.size(part.style) > part.room * MM
        return {"kind": "Equation", "style": part.style, "lines": lines, "tight": is_tight}
    if isinstance(part, Cell) and (words := _only_words(part, look)):
        return words
    if isinstance(part, Span):
        return _span(part)
    if isinstance(part, Look):
        return part.model_dump()
    if isinstance(part, Location) or not is_dataclass(part):
        return None
    return {"kind": type(part).__name__, **vars(part)}


def _only_words(cell: Cell, look: Look) -> object:
    """Most cells hold one plain paragraph, which needs no block of its own."""
    match cell:
        case Cell((Paragraph(style, parts),), 1, None) if look.styles[style].align == "left":
            spans = [_span(part) if isinstance(part, Span) else {} for part in parts]
            if not any(isinstance(span, dict) for span in spans):
                return {"kind": "Paragraph", "style": style, "parts": spans}
    return None


def _span(span: Span) -> object:
    """Most are bare words, which Typst sets several times as fast when it need not look into them."""
    if isinstance(span.content, str) and not (span.style or span.to or _LONG_WORD.search(span.content)):
        words = span.content.replace("\u00a0|", "\u00a0|\u2060")  # or a line could end in an opening bar
        return [span.setting, words] if span.setting else words
    return {"kind": "Span", **vars(span)}
