"""A small code with a workbook, and an engineer who fills in its sheet."""

import datetime
from pathlib import Path

import openpyxl

import weldcode

from support import run, write_schedule, xlsx

SIGNED = {"Name": "Engineer A", "Date": datetime.date(2030, 1, 31), "Edition": "reprint 1"}
WHO = "Engineer A, 2030-01-31, reprint 1"

MANIFEST = "format: 1\ntitle: {title}\nedition: '2005'\ninclude: [shared/toy]\nworkbooks: [toy.xlsx]\n"
RULES = """
trust: unverified
values:
  factor: {title: Factor, symbol: β, ref: Table 7, value: factors(leg).beta}
  area: {title: Area, symbol: A, ref: definition, value: leg * length}
checks:
  strength:
    title: Strength
    kind: strength
    ref: "10.1"
    check: abs(N) / (factor * area) <= limits.resistance
  most_leg: {title: Greatest leg, kind: limit, ref: "2.3", when: leg > 9 mm, check: leg <= limits.most_leg}
  least_leg: {title: Least leg, kind: limit, ref: "2.4", trust: code text, check: leg >= 3 mm}
  neat: {title: Neat leg, kind: advice, ref: "2.5", check: leg <= limits.neat_leg}
"""
PARAGRAPHS = """
read_in: nothing
trust: unverified
paragraphs:
  "2.3": {says: Sizes, checked_by: [most_leg, least_leg, neat]}
  "10.1, Table 7": {says: Strength, checked_by: [strength, factor]}
"""
FACTORS = [["3–8", 0.7], ["> 8 ≤ 12", 0.8], ["> 12", 0.9]]
# N / (β · leg · length · 100 MPa) is 0.95, 0.5 and 1.05.
JOINTS = [
    {"id": "NEAR", "leg": 5, "length": 100, "N": 33.25},
    {"id": "AMPLE", "leg": 10, "length": 100, "N": 40},
    {"id": "OVER", "leg": 5, "length": 100, "N": 36.75},
]
THIN, THICK, STRENGTH, MOST_LEG = "3–8 mm", "> 8 ≤ 12 mm", "|N| / (β·A) ≤ 100 MPa", "≤ 20 mm"


def tables(factors=FACTORS, resistance=100, sheet="7"):
    def heading(name, ref):
        labels = {"Name": name, "Title": name.title(), "Standard": "Toy", "Edition": "2005", "Table": ref}
        return [*map(list, labels.items()), ["Source", "None"], ["Trust", "unverified"]]

    limits = [["resistance", resistance, "MPa"], ["most_leg", 20, "mm"], ["neat_leg", 14, "mm"]]
    return xlsx(
        **{sheet: [*heading("factors", "Table 7"), ["Keys", "leg"], [], ["leg [mm]", "beta [-]"], *factors]},
        Limits=[*heading("limits", "Limits"), [], ["name", "value", "unit"], *limits],
    )


class Project:
    def __init__(self, folder: Path):
        self.folder, self.library = folder, folder / "library"
        self.sheet = self.library / "confirmations" / "sheet.xlsx"
        self.sheet.parent.mkdir(parents=True)
        self.schedule = write_schedule(folder / "joints.csv", JOINTS)
        self.put("tables/toy.xlsx", tables())
        self.put("rulesets/shared/toy/rules.yaml", RULES)
        for code in ("toy", "twin"):
            self.put(f"rulesets/{code}/code.yaml", MANIFEST.format(title=code.title()))
            self.put(f"rulesets/{code}/paragraphs.yaml", PARAGRAPHS)

    def put(self, path, content):
        (self.library / path).parent.mkdir(parents=True, exist_ok=True)
        (self.library / path).write_bytes(content.encode() if isinstance(content, str) else content)

    def run(self, command, *arguments, code="toy"):
        return run(command, self.schedule, *arguments, "--code", code, "--library", self.library)

    def review(self, code="toy", **options):
        return weldcode.check(self.schedule, code, self.library, **options)

    def verdicts(self, code="toy"):
        return list(self.review(code).to_frame()["verdict"])

    def states(self, code="toy"):
        """By the sheet's words for each."""
        return {
            each["about"]: each["state"]
            for each in self.run("check", "--json", code=code).json.get("confirmations", ())
        }

    def state(self, words):
        (found,) = (state for about, state in self.states().items() if words in about)
        return found


class Sheet:
    """The first sheet of a workbook, saved on leaving."""

    def __init__(self, path, header="Answer"):
        self.path, self.book = path, openpyxl.load_workbook(path)
        self.page = self.book.worksheets[0]
        self.top = next(cell.row for row in self.page for cell in row if cell.value == header)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.book.save(self.path)

    @property
    def rows(self):
        headers = [cell.value for cell in self.page[self.top]]
        return [dict(zip(headers, row, strict=True)) for row in self.page.iter_rows(min_row=self.top + 1)]

    def column(self, header):
        return [row[header].value for row in self.rows]

    def row(self, words):
        """The first whose value or formula, or else whose keys, end in these words."""
        return next(
            row
            for header in ("Value or formula", "Keys or conditions")
            for row in self.rows
            if str(row[header].value).endswith(words)
        )

    def write(self, words, **cells):
        for header, value in (SIGNED | cells).items():
            self.row(words)[header].value = value

    def tick_all(self, **signature):
        for row in self.rows:
            row["Answer"].value = "correct"
        for header, value in (SIGNED | signature).items():
            self.page.cell(self.top - 1, self.rows[0][header].column).value = value
