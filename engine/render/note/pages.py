"""Where pages break. Neither printer cuts anything off, so a wrong estimate costs at worst a line on the next page."""

from collections.abc import Iterator
from dataclasses import replace

from .measure import TABLE_GAP, WORD, Printer
from .model import MM, Block, Cell, Contents, Equation, Look, Note, PageBreak, Paragraph, Picture, Sheet, Table

_SCALES = (100, 94, 88, 82, 76, 70)  # per cent


def paged(note: Note, printer: Printer) -> Note:
    """With page breaks for its sheets, and the smaller styles that they need."""
    look = note.look.model_copy(update={"styles": dict(note.look.styles)})
    return replace(note, look=look, parts=tuple(_broken(note, look, printer)))


def _broken(note: Note, look: Look, printer: Printer) -> Iterator[Block]:
    """A sheet shares the page of the sheets before it if it fits there. One that is too tall is set in smaller type."""
    page, left = printer.fullest * _text_height(look), None
    for part in note.parts:
        if not isinstance(part, Sheet):
            left = page if isinstance(part, PageBreak) else None
            yield part
            continue
        for scale in _SCALES:
            blocks = part.blocks if scale == 100 else tuple(_smaller(block, scale, look) for block in part.blocks)
            if (needed := sum(printer.height(block, look.page.text_width, look) for block in blocks)) <= page:
                break
        if left is None or (needed > left and left < page):
            left = page
            yield PageBreak()
        left -= needed
        yield from blocks


def _smaller(block: Block, scale: int, look: Look) -> Block:
    share = scale / 100
    match block:
        case Paragraph(style) | Equation(style) if not (isinstance(block, Paragraph) and block.level):
            if (name := f"{style} {scale}") not in look.styles:
                own, size = look.styles[style], round(2 * share * look.size(style)) / 2
                spaces = {"before": own.before * share**3, "after": own.after * share**3}
                look.styles[name] = own.model_copy(update={"size": size, **spaces})
            return replace(block, style=name)
        case Picture():
            return replace(block, width=block.width * share, height=block.height * share)
        case Table():

            def smaller(cell: Cell) -> Cell:
                return replace(cell, blocks=tuple(_smaller(inner, scale, look) for inner in cell.blocks))

            rows = tuple(replace(row, cells=tuple(map(smaller, row.cells))) for row in block.rows)
            return replace(block, rows=rows, padding=block.padding * share**3)
    return block


def heading_pages(note: Note) -> list[int]:
    """The page on which Word will set each heading."""
    look, pages = note.look, []
    page, used, room = 1, 0.0, _text_height(note.look)
    steps = [step for block in note.blocks for step in _steps(block, note)]
    for at, (block, tall, repeated) in enumerate(steps):
        needed = tall
        for kept, (_, following, _) in zip(steps[at:], steps[at + 1 : at + 5], strict=False):
            if not (isinstance(kept[0], Paragraph) and look.styles[kept[0].style].keep):
                break
            needed += following
        if used and (isinstance(block, PageBreak) or used + needed > room):
            page, used = page + 1, repeated
        if isinstance(block, Paragraph) and block.level:
            pages.append(page)
        used += tall
        while used > room:
            page, used = page + 1, used - room
    return pages


def _steps(block: Block, note: Note) -> Iterator[tuple[Block, float, float]]:
    """What a page cannot divide: its block, its height, and that of the head which a new page repeats over it."""
    look, width = note.look, note.look.page.text_width
    if isinstance(block, Contents):
        for heading in (each for each in note.headings if each.level <= block.levels):
            yield block, WORD.height(Paragraph(f"toc {heading.level}", heading.parts), width - 10, look), 0
    elif isinstance(block, Table):
        head = sum(WORD.row_height(row, block, look) for row in block.rows if row.head)
        rows = [WORD.row_height(row, block, look) for row in block.rows if not row.head]
        for at, tall in enumerate(rows):
            yield block, tall + head * (at == 0) + TABLE_GAP * (at == len(rows) - 1), head * (at > 0)
    else:
        yield block, WORD.height(block, width, look), 0


def _text_height(look: Look) -> float:
    return (look.page.height - look.page.top - look.page.bottom) * MM
