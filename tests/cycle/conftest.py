import warnings

import openpyxl
import pytest

import weldcode

from support import write_schedule


class Project:
    """A schedule and its sheet of decisions, as a reviewer handles them."""

    def __init__(self, folder):
        self.folder, self.sheet = folder, folder / "remarks.xlsx"

    def check(self, rows, **options):
        schedule = write_schedule(self.folder / "joints.csv", rows) if isinstance(rows, list) else rows
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            self.review = weldcode.check(schedule, decisions=self.sheet, **options)
        self.said = " ".join(str(each.message) for each in caught)
        frame = self.review.to_frame()
        self.shown = {joint: text for joint, text in zip(frame["id"], frame["decision"], strict=True) if text}
        return self

    def rows(self, file=None):
        headers, *rows = openpyxl.load_workbook(file or self.sheet).worksheets[0].iter_rows(values_only=True)
        return [dict(zip(headers, row, strict=True)) for row in rows if any(row)]

    @property
    def states(self):
        return [(row["State"].split("\n")[0], row["Joints"]) for row in self.rows()]

    @property
    def holding(self):
        return sorted(joint for joint, text in self.shown.items() if text.startswith("Decision"))

    def edit(self, change, file=None):
        book = openpyxl.load_workbook(file or self.sheet)
        change(book.worksheets[0])
        book.save(file or self.sheet)

    def type(self, row, file=None, **cells):
        """`row` counts from the first under the headers."""

        def change(sheet):
            headers = [str(cell.value).lower() for cell in sheet[1]]
            for header, text in cells.items():
                column = next(place for place, each in enumerate(headers, 1) if each.endswith(header))
                sheet.cell(row + 1, column).value = text

        self.edit(change, file)

    def decide(self, row, file=None):
        self.type(row, file, decision="Accepted", name="Ann")


@pytest.fixture
def project(tmp_path):
    return Project(tmp_path)
