"""Analyses the two-storey frame of the examples with PyNite, and writes its forces as a SAF workbook.

There are two: examples/frame has European sections, and examples/frame-ru Russian ones.

pip install PyNiteFEA==3.2.0 openpyxl && python tools/make_example_frame.py
"""

import math
from dataclasses import dataclass
from itertools import count, product
from pathlib import Path

from openpyxl import Workbook
from Pynite import FEModel3D

EXAMPLES = Path(__file__).parent.parent / "examples"
# kN and m. In PyNite Y is up, and a member's major plane is that of Fy and Mz.
XS, ZS, LEVELS = (0, 6, 13.5, 19.5), (0, 5, 10), (0, 4, 7.6)
DEAD, LIVE, SNOW, WIND = {1: 3.6, 2: 1.2}, 3.0, 1.2, 0.9  # kN/m²


@dataclass(frozen=True)
class Frame:
    folder: str
    steel: str
    # Of columns, floor beams, roof beams, ties and braces: the area in cm², and the minor, major and torsion constants
    # in cm⁴. They only share out the load.
    sections: dict[str, tuple[float, ...]]
    # The factors are an example's, and follow no standard to the letter.
    ultimate: dict[str, dict[str, float]]
    service: dict[str, dict[str, float]]

    @property
    def combinations(self) -> dict[str, dict[str, float]]:
        return self.ultimate | self.service


EUROPEAN = Frame(
    "frame",
    "S355",
    {
        "HE 240 B": (106, 3923, 11260, 103),
        "IPE 400": (84.5, 1318, 23130, 51.1),
        "IPE 300": (53.8, 604, 8356, 20.1),
        "IPE 240": (39.1, 284, 3892, 12.9),
        "CHS 114.3x6": (20.4, 300, 300, 600),
    },
    {
        "ULS1": {"G": 1.35, "Q": 1.5, "S": 0.75},
        "ULS2": {"G": 1.35, "Q": 1.05, "S": 1.5},
        "ULS3": {"G": 1.35, "Q": 1.05, "S": 0.75, "WX": 1.5},
        "ULS4": {"G": 1.35, "Q": 1.05, "S": 0.75, "WX": -1.5},
        "ULS5": {"G": 1.35, "Q": 1.05, "S": 0.75, "WZ": 1.5},
        "ULS6": {"G": 1.0, "WZ": -1.5},
    },
    {"SLS1": {"G": 1.0, "Q": 1.0, "S": 0.5}},
)
RUSSIAN = Frame(
    "frame-ru",
    "С255",
    {
        "25К2": (92.2, 3650, 10830, 58),
        "40Б2": (84.1, 1740, 23710, 42),
        "30Б2": (46.8, 508, 7210, 13),
        "25Б2": (37.7, 294, 4050, 10),
        "Ø114х6": (20.4, 298, 298, 596),
    },
    {
        "РСН1": {"G": 1.2, "Q": 1.2, "S": 1.26},
        "РСН2": {"G": 1.2, "Q": 1.08, "S": 1.4},
        "РСН3": {"G": 1.2, "Q": 1.08, "S": 0.98, "WX": 1.4},
        "РСН4": {"G": 1.2, "Q": 1.08, "S": 0.98, "WX": -1.4},
        "РСН5": {"G": 1.2, "Q": 1.08, "S": 0.98, "WZ": 1.4},
        "РСН6": {"G": 0.9, "WZ": -1.4},
    },
    {"РСН7": {"G": 1.0, "Q": 1.0, "S": 0.9}},
)


def node(x: int, z: int, level: int) -> str:
    return f"N{x + 1}{'ABC'[z]}{level}"


def tributary(lines: tuple[float, ...], at: int) -> float:
    return (lines[min(at + 1, len(lines) - 1)] - lines[max(at - 1, 0)]) / 2


def build(frame: Frame) -> FEModel3D:
    model, numbers = FEModel3D(), {letter: count(1) for letter in "CBRSX"}
    column, floor_beam, roof_beam, tie_beam, brace = frame.sections
    model.add_material(frame.steel, 210e6, 81e6, 0.3, 78.5)
    for name, (area, *constants) in frame.sections.items():
        model.add_section(name, area * 1e-4, *(constant * 1e-8 for constant in constants))

    def member(letter: str, start: str, end: str, section: str) -> str:
        model.add_member(name := f"{letter}{next(numbers[letter])}", start, end, frame.steel, section)
        return name

    for level, z, x in product(range(len(LEVELS)), range(len(ZS)), range(len(XS))):
        model.add_node(node(x, z, level), XS[x], LEVELS[level], -ZS[z])
        if level:
            member("C", node(x, z, level - 1), node(x, z, level), column)
        else:
            model.def_support(node(x, z, level), *[True] * 6)
    for level in (1, 2):
        letter, section, case, imposed = ("B", floor_beam, "Q", LIVE) if level == 1 else ("R", roof_beam, "S", SNOW)
        for z, x in product(range(len(ZS)), range(len(XS) - 1)):
            beam = member(letter, node(x, z, level), node(x + 1, z, level), section)
            for name, load in (("G", DEAD[level]), (case, imposed)):
                model.add_member_dist_load(beam, "FY", *[-load * tributary(ZS, z)] * 2, case=name)
        for x, z in product(range(len(XS)), range(len(ZS) - 1)):
            tie = member("S", node(x, z, level), node(x, z + 1, level), tie_beam)
            model.def_releases(tie, Rxi=True, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
            model.add_member_dist_load(tie, "FY", *[-12.0 if x in (0, len(XS) - 1) else -6.0] * 2, case="G")
        for x in (0, len(XS) - 1):
            member("X", node(x, level - 1, level - 1), node(x, 2 - level, level), brace)
        height = tributary(LEVELS, level)
        for z in range(len(ZS)):
            model.add_node_load(node(0, z, level), "FX", WIND * height * tributary(ZS, z), "WX")
        for x in (0, len(XS) - 1):  # the floor passes it to the braced bays
            model.add_node_load(node(x, 0, level), "FZ", -WIND * height * XS[-1] / 2, "WZ")
    model.add_member_self_weight("FY", -1, "G")
    for name, factors in frame.combinations.items():
        model.add_load_combo(name, factors)
    return model


def forces(model: FEModel3D) -> list[list[object]]:
    """PyNite gives the actions on a member's ends, so at the start they oppose its internal forces."""
    rows = []
    for (name, member), combination in product(model.members.items(), model.load_combos):
        (whole,) = member.sub_members.values()
        actions = whole.f(combination).ravel()
        for station, (fx, fy, fz, mx, my, mz) in ((0, -actions[:6]), (member.L(), actions[6:])):
            numbers = [round(float(number), 3) + 0.0 for number in (station, fx, -fz, fy, mx, -mz, my)]
            rows.append(["On beam", name, "Load combination", combination, *numbers])
    return rows


def write(frame: Frame) -> None:
    model = build(frame)
    model.analyze_linear()
    for combination in frame.combinations:
        reactions = sum(each.RxnFY[combination] for each in model.nodes.values())
        columns = [row for row in forces(model) if row[3] == combination and row[4] == 0]
        feet = [row for row in columns if row[1][0] in "CX" and model.members[row[1]].i_node.Y == 0]
        assert math.isclose(-sum(row[5] for row in feet if row[1][0] == "C"), reactions, rel_tol=0.1), "the sign of N"
    sheets = {
        "Model": [
            ["Name", "Two-storey frame"],
            ["Source application", "PyNite 3.2.0"],
            ["LCS of cross-section", "ZYX"],
        ],
        "StructuralMaterial": [["Name", "Type", "Quality"], [frame.steel, "Steel", frame.steel]],
        "StructuralCrossSection": [
            ["Name", "Material", "Cross-section type", "Profile"],
            *([name, frame.steel, "Manufactured", name] for name in frame.sections),
        ],
        "StructuralPointConnection": [
            ["Name", "Coordinate X [m]", "Coordinate Y [m]", "Coordinate Z [m]"],
            *([name, each.X, -each.Z, each.Y] for name, each in model.nodes.items()),
        ],
        "StructuralCurveMember": [
            ["Name", "Cross section", "Begin node", "End node", "Length [m]"],
            *(
                [name, each.section.name, each.i_node.name, each.j_node.name, round(each.L(), 3)]
                for name, each in model.members.items()
            ),
        ],
        "StructuralLoadCombination": [
            ["Name", "Description", "Category"],
            *(
                [name, " + ".join(f"{factor:g} {case}" for case, factor in factors.items()), category(frame, name)]
                for name, factors in frame.combinations.items()
            ),
        ],
        "ResultInternalForce1D": [
            [
                *("Result on", "Member", "Result for", "Load combination", "Section at [m]"),
                *("N [kN]", "Vy [kN]", "Vz [kN]", "Mx [kNm]", "My [kNm]", "Mz [kNm]"),
            ],
            *forces(model),
        ],
    }
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(EXAMPLES / frame.folder / "model.xlsx")


def category(frame: Frame, combination: str) -> str:
    return "ULS (Ultimate Limit State)" if combination in frame.ultimate else "SLS (Serviceability Limit State)"


if __name__ == "__main__":
    write(EUROPEAN)
    write(RUSSIAN)
