"""A note as a Word document: its page, styles and properties."""

import zipfile
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any
from xml.sax.saxutils import quoteattr

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm

from ..undated_zip import write_undated_zip
from .measure import WORD
from .model import Block, Look, Note, Picture, Table
from .pages import paged
from .pdf import as_png
from .word_body import Body, lettering, style_id, twips

_LOCALES = {"en": "en-GB", "ru": "ru-RU", "uk": "uk-UA"}
# Of python-docx's blank document: a picture of its page, and parts that name its styles.
_LEFTOVERS = ("thumbnail", "stylesWithEffects", "numbering")


def write_docx(note: Note, path: Path) -> None:
    note = paged(note, WORD)
    document, page = docx.Document(), note.look.page
    section = document.sections[0]
    section.page_width, section.page_height = Mm(page.width), Mm(page.height)
    section.left_margin, section.right_margin = Mm(page.left), Mm(page.right)
    section.top_margin, section.bottom_margin = Mm(page.top), Mm(page.bottom)
    section.footer_distance = Mm(page.bottom / 2)
    document.styles.element[:] = _parsed(
        "".join(_styles(note.look, _LOCALES.get(note.lang, note.lang.replace("_", "-"))))
    )
    for part, element, blocks, kept in (
        (section.footer.part, section.footer.part.element, note.footer, []),
        (document.part, document.element.body, note.blocks, [document.element.body.sectPr]),
    ):
        pictures = list(dict.fromkeys(_pictures(blocks)))
        images = {
            picture: part.get_or_add_image(BytesIO(png))[0]
            for picture, png in zip(pictures, as_png(pictures, note.look), strict=True)
        }
        element[:] = [*(found for xml in Body(note, images).story(blocks) for found in _parsed(xml)), *kept]
    # Only Word knows for sure where its pages break, so it is asked to number the contents again on opening.
    modern = '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
    document.settings.element[:] = _parsed(f'<w:updateFields w:val="true"/><w:compat>{modern}</w:compat>')
    document.part.package.core_properties._element.clear()
    document.core_properties.title = note.title[:255]
    for links in (document.part.rels, document.part.package.rels):
        for key in [key for key, link in links.items() if link.reltype.endswith(_LEFTOVERS)]:
            del links[key]
    document.save(saved := BytesIO())
    with zipfile.ZipFile(saved) as archive:
        write_undated_zip(path, ((name, [archive.read(name)]) for name in archive.namelist()))


def _parsed(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r', 'wp', 'a', 'pic')}>{xml}</w:body>"))


def _pictures(blocks: tuple[Block, ...]) -> Iterator[Picture]:
    for block in blocks:
        if isinstance(block, Picture):
            yield block
        elif isinstance(block, Table):
            yield from _pictures(tuple(inner for row in block.rows for cell in row.cells for inner in cell.blocks))


def _styles(look: Look, locale: str) -> Iterator[str]:
    font = quoteattr(look.word_font)
    fonts = f"<w:rFonts w:ascii={font} w:hAnsi={font} w:cs={font}/>"
    yield (
        f"<w:docDefaults><w:rPrDefault><w:rPr>{fonts}"
        f'<w:sz w:val="{round(2 * look.size("Normal"))}"/><w:lang w:val="{locale}"/></w:rPr></w:rPrDefault>'
        "</w:docDefaults>"
    )
    for name, style in look.styles.items():
        level = {"Heading 1": 0, "Heading 2": 1}.get(name)
        tabs = f'<w:tab w:val="right" w:leader="dot" w:pos="{twips(look.page.text_width)}"/>'
        paragraph = [
            "<w:keepNext/>" * style.keep,
            f"<w:tabs>{tabs}</w:tabs>" * name.startswith("toc "),
            f'<w:spacing w:before="{round(20 * style.before)}" w:after="{round(20 * style.after)}"/>',
            '<w:ind w:left="240"/>' * (name == "toc 2"),
            f'<w:jc w:val="{style.align}"/>',
            "" if level is None else f'<w:outlineLvl w:val="{level}"/>',
        ]
        default = ' w:default="1"' * (name == "Normal")
        yield (
            f'<w:style w:type="paragraph"{default} w:styleId="{style_id(look, name)}">'
            f"<w:name w:val={quoteattr(name if level is None else name.lower())}/><w:qFormat/>"
            f"<w:pPr>{''.join(paragraph)}</w:pPr>{lettering(style, fonts)}</w:style>"
        )
