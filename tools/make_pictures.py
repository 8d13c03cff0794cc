"""Makes the pictures of the manual, by following its walk-through in each language.

It needs Chromium, LibreOffice and pdftoppm, as the tests do, and Pillow.
"""

import argparse
import re
import shutil
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import chdir, contextmanager
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

import openpyxl
from playwright.sync_api import Page, sync_playwright
from pypdf import PdfReader

from weldcode.web.app import create_app
from weldcode.web.server import HOST, open_server

sys.path.append(str(Path(__file__).parent.parent / "tests"))
from manual import SHELLS, blocks, prepare, type_in
from programs import CHROMIUM
from support import EXAMPLES, ROOT

if TYPE_CHECKING:
    from PIL.Image import Image

WALKS = {"en": "walk-through.md", "ru": "walk-through.ru.md"}
WIDTH = 1100


@dataclass(frozen=True)
class View:
    """The part of a workbook that a picture shows."""

    file: str
    cells: str
    sheet: int = 0
    hidden_columns: str = ""


VIEWS = {
    "forces": View("model.xlsx", "A1:K6", sheet=-1),
    "schedule": View("revision-a.xlsx", "A1:P4"),
    "remarks": View("remarks.xlsx", "A1:M3", hidden_columns="DF"),
    "confirmations": View("my-library/confirmations/frame.xlsx", "A8:M12", hidden_columns="FHJ"),
}


def follow(walk: Path) -> None:
    for block in blocks(walk):
        prepare(block)
        for words in block.commands() if block.language in SHELLS else ():
            if words[0] in ("weldcode", "cd") and words[1] != "serve":
                type_in(words)


def picture(png: bytes) -> "Image":
    from PIL import Image

    return Image.open(BytesIO(png)).convert("RGB")


def trimmed(image: "Image") -> "Image":
    from PIL import ImageOps

    return ImageOps.expand(image.crop(ImageOps.invert(image).getbbox()), 8, "white")


def printed(pdf: str, page: int, width: int) -> "Image":
    command = ["pdftoppm", "-png", "-f", page, "-l", page, "-scale-to-x", width, "-scale-to-y", -1, pdf]
    return picture(subprocess.run(list(map(str, command)), capture_output=True, check=True).stdout)


def sheets(scratch: Path) -> Iterator[tuple[str, "Image"]]:
    """As LibreOffice prints them, with the grid and the headings of rows and columns."""
    for name, view in VIEWS.items():
        book = openpyxl.load_workbook(view.file)
        shown = book.worksheets[view.sheet]
        for other in [sheet for sheet in book if sheet is not shown]:
            book.remove(other)
        book.active = 0
        if not shown.column_dimensions:
            for cell in shown[1]:
                shown.column_dimensions[cell.column_letter].width = 17 if cell.column <= 5 else 11
        for letter in view.hidden_columns:
            shown.column_dimensions[letter].hidden = True
        area = shown[view.cells]
        last = max(cell.column for row in area for cell in row if cell.value is not None)
        shown.print_area = f"{area[0][0].coordinate}:{area[-1][last - 1].coordinate}"
        shown.print_title_rows = shown.print_title_cols = None
        shown.HeaderFooter = openpyxl.worksheet.header_footer.HeaderFooter()
        shown.print_options.headings = shown.print_options.gridLines = True
        shown.sheet_properties.pageSetUpPr = openpyxl.worksheet.properties.PageSetupProperties(fitToPage=True)
        shown.page_setup.orientation, shown.page_setup.fitToWidth, shown.page_setup.fitToHeight = "landscape", 1, 1
        book.save(scratch / f"{name}.xlsx")
    profile = f"-env:UserInstallation={(scratch / 'office').as_uri()}"
    files = [f"{name}.xlsx" for name in VIEWS]
    subprocess.run(["soffice", profile, "--convert-to", "pdf", *files], cwd=scratch, capture_output=True, check=True)
    for name in VIEWS:
        yield name, trimmed(printed(str(scratch / f"{name}.pdf"), 1, 1600))


def note() -> "Image":
    """Its first page, beside the calculation of the first joint."""
    from PIL import Image, ImageOps

    texts = [page.extract_text() for page in PdfReader("note.pdf").pages]
    calculation = max(number for number, text in enumerate(texts, start=1) if re.search(r"(?m)^[JУ]1\. ", text))
    pages = [ImageOps.expand(printed("note.pdf", number, 720), 1, "gray") for number in (1, calculation)]
    spread = Image.new("RGB", (2 * pages[0].width + 16, pages[0].height), "white")
    for number, page in enumerate(pages):
        spread.paste(page, (number * (page.width + 16), 0))
    return spread


@contextmanager
def browser() -> Iterator[Page]:
    server = open_server(create_app(), 0)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=CHROMIUM)
        page = chromium.new_page(base_url=f"http://{HOST}:{server.port}", viewport={"width": WIDTH, "height": 900})
        page.set_default_timeout(120_000)
        yield page
    server.shutdown()


def between(page: Page, first: str, last: str) -> "Image":
    """The page from the top of one element to the foot of another."""
    top = page.locator(first).first.evaluate("element => element.getBoundingClientRect().top + scrollY") - 8
    foot = page.locator(last).first.evaluate("element => element.getBoundingClientRect().bottom + scrollY") + 8
    clip = {"x": 0, "y": max(top, 0), "width": WIDTH, "height": foot - max(top, 0)}
    return picture(page.screenshot(clip=clip, full_page=True))


def screens(lang: str) -> Iterator[tuple[str, "Image"]]:
    with browser() as page:
        page.goto(f"/?lang={lang}")
        page.set_input_files("#forces", "model.xlsx")
        page.set_input_files("#schedule", "revision-a.xlsx")
        page.frame_locator("iframe").locator("#members").wait_for()
        page.locator("#columns summary").click()
        page.mouse.move(0, 0)
        page.evaluate("scrollTo(0, 0)")
        yield "page", between(page, "body", ".downloads")
        page.goto(Path("report.html").resolve().as_uri())
        yield "frame", between(page, "#members", "#members table")
        yield "calculation", between(page, ".joint.fail", ".joint.fail .work")
        page.goto(Path("changes.html").resolve().as_uri())
        yield "changes", between(page, "h1", "table")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lang", choices=WALKS, help="only this language")
    only = parser.parse_args().lang
    for lang in [only] if only else WALKS:
        target = ROOT / "docs" / "pictures" / lang
        target.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory() as scratch, chdir(scratch):
            shutil.copytree(EXAMPLES, "examples")
            follow(ROOT / "docs" / WALKS[lang])
            for name, image in [*sheets(Path(scratch)), *screens(lang), ("note", note())]:
                image.quantize(128, method=2, dither=0).save(target / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
