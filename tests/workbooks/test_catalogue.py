"""Every row of the catalogue of sections agrees with its own dimensions and with its names."""

import math
import re
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import pytest

from weldcode.basics.words import fold
from weldcode.library.workbooks.workbook import read_workbook

PATH = Path(__file__).parents[2] / "tables" / "catalogue.xlsx"
INCH = 25.4
KG_PER_M = 7850e-6  # of 1 mm2
LB_PER_FT = 490 / 144 / INCH**2


class Section(NamedTuple):
    key: str
    form: str
    h: float
    b: float
    web: float
    flange: float
    radius: float
    area: float
    x0: float
    y0: float


class Family(NamedTuple):
    pattern: str  # of the first name
    form: str
    area: float  # the relative tolerances, each just above the worst of the published rows
    centroid: float = 0
    toe: float = 0  # the radius at a flange's tip, as a share of the root radius
    slope: float = 0  # of a flange's inner face


FAMILIES = (
    Family(r"(IPE|HE[ABM]) .*EN 10365", "i", 0.0005),
    Family(r"U[BC] .*BS 4-1", "i", 0.005),
    Family(r"W.*AISC", "i", 0.0075),
    Family(r".*ГОСТ Р 57837", "i", 0.0005),
    Family(r"I.*ГОСТ 8239", "i", 0.0035, toe=0.4, slope=0.12),
    Family(r"UPN (320|350|380|400) .*EN 10365", "channel", 0.001, 0.011, toe=0.5, slope=0.05),
    Family(r"UPN .*EN 10365", "channel", 0.003, 0.005, toe=0.5, slope=0.08),
    Family(r"UPE .*EN 10365|PFC .*BS 4-1", "channel", 0.0035, 0.0025),
    Family(r"C.*AISC", "channel", 0.017, 0.013, slope=1 / 6),
    Family(r".*У .*ГОСТ 8240", "channel", 0.0045, 0.0035, toe=0.4, slope=0.1),
    Family(r".*П .*ГОСТ 8240", "channel", 0.0045, 0.004, toe=0.58),
    Family(r"L.*EN 10056", "angle", 0.0045, 0.006, toe=0.5),
    Family(r"L.*AISC", "angle", 0.02, 0.0095),
    Family(r"L.*ГОСТ 8510", "angle", 0.002, 0.009, toe=1 / 3),
    Family(r"HSS[^x]+x[^x]+x.*AISC", "rhs", 0.0035),
    Family(r"HSS.*AISC", "chs", 0.005),
    Family(r"Pipe.*AISC", "chs", 0.011),
)

# AISC's own areas, in in2, that lie further from the dimensions than the rest of their family.
ODD_AREAS = {
    "L3x3x3/16 (AISC)": 1.09,
    "L3x2-1/2x3/16 (AISC)": 1.00,
    "Pipe 2 STD (AISC)": 1.02,
    "Pipe 10 STD (AISC)": 11.5,
    "Pipe 12 XS (AISC)": 17.5,
    "Pipe 12 XXS (AISC)": 35.4,
}
ODD_AREA_TOLERANCE = 0.034


def family_of(section):
    return next(family for family in FAMILIES if re.match(family.pattern, section.key.split(",")[0]))


def fillet(radius, slope=0):
    """The area that rounding adds to a corner, and how far its centroid lies from the corner's sides."""
    half = (math.pi / 2 - math.atan(slope)) / 2
    return radius**2 * (math.tan(half) - half), 0.2234 * radius


def calculated(section):
    """The area, x0 and y0 that the dimensions give."""
    key, form, h, b, web, flange, radius, *_ = section
    family = family_of(section)
    if form == "chs":
        return math.pi * web * (h - web), 0, 0
    if form == "rhs":
        return 2 * web * (h + b - 2 * web) - 4 * (fillet(radius)[0] - fillet(radius - web)[0]), 0, 0
    if form == "channel" and "AISC" in key:
        radius = 0  # kdes - tf takes in the taper, and the published areas leave the fillets out
    (root, near), (toe, far) = fillet(radius, family.slope), fillet(family.toe * radius, family.slope)
    reach = b - web
    if form == "i":
        return h * web + 2 * reach * flange + 4 * (root - toe), 0, 0
    if form == "channel":
        if family.slope == 0.08:  # up to UPN 300 the flange is gauged at b / 2, not halfway along its reach
            flange -= family.slope * web / 2
        area = h * web + 2 * (reach * flange + root - toe)
        moment = h * web**2 / 2 + reach * flange * (b + web) - family.slope * reach**3 / 6
        return area, (moment + 2 * root * (web + near) - 2 * toe * (b - far)) / area, 0
    area = web * (h + reach) + root - 2 * toe

    def centroid(along, across):
        moment = across * web**2 / 2 + web * (along**2 - web**2) / 2
        return (moment + root * (web + near) - toe * (along + web - 2 * far)) / area

    return area, centroid(b, h), centroid(h, b)


def geometry_holds(section):
    family, (area, x0, y0) = family_of(section), calculated(section)
    odd = ODD_AREAS.get(section.key)
    return (
        section.form == family.form
        and math.isclose(section.area, area, rel_tol=ODD_AREA_TOLERANCE if odd else family.area)
        and (not odd or math.isclose(section.area, odd * INCH**2))
        and math.isclose(section.x0, x0, rel_tol=family.centroid)
        and math.isclose(section.y0, y0, rel_tol=family.centroid)
        and (section.form in ("i", "channel") or section.web == section.flange)
        and (section.form != "chs" or (section.b == section.h and section.radius == 0))
        and (section.form != "rhs" or math.isclose(section.radius, 2 * section.web))
    )


def numbers_in(name):
    found = re.findall(r"\d+-\d+/\d+|\d+/\d+|\d*\.?\d+", name)
    return [float(sum(map(Fraction, each.split("-")))) for each in found]


def claims(word, section):
    """What a name states: the row's value, the name's, and the relative tolerance."""
    name, standard = re.fullmatch(r"(.+) \((.+)\)", word).groups()
    _, form, h, b, web, _, _, area, *_ = section
    stated = numbers_in(name)
    if standard == "AISC":
        h, b, web = h / INCH, b / INCH, web / INCH
        if name.startswith("Pipe"):  # the outside is 0.3 to 0.75 in over the nominal size
            return [(h - stated[0], 0.48, 0.38)]
        if form in ("rhs", "chs"):  # the design wall is 0.93 of the nominal one
            return [(h, stated[0], 0), (b, stated[-2], 0), (web, 0.93 * stated[-1], 0.0051)]
        if form == "angle":
            return [(h, stated[0], 0), (b, stated[1], 0), (web, stated[2], 0)]
        weight = 0.057 if name == "C3x3.5" else 0.0135  # its published area weighs 3.7 lb/ft
        return [(h, stated[0], 0.185 if form == "i" else 0), (area * LB_PER_FT, stated[1], weight)]
    if form == "angle":
        return [(h, stated[0], 0), (b, stated[-2], 0), (web, stated[-1], 0)]
    if standard == "BS 4-1":  # a beam's or column's size is that of its series
        depth, width, mass = (0.17, 0.055, 0.012) if form == "i" else (0, 0, 0.021)
        return [(h, stated[0], depth), (b, stated[1], width), (area * KG_PER_M, stated[2], mass)]
    if standard == "ГОСТ Р 57837":
        return [(h, 10 * stated[0], 0.1)]
    if standard.startswith("ГОСТ"):
        return [(h, 10 * stated[0], 0)]
    if re.match(r"HE.*[AM]", name):  # named after the depth of the HEB of its series
        return [(h, stated[0], 0.17 if "M" in name else 0.051)]
    return [(h, stated[0], 0)]


def names_hold(section):
    found = (claim for word in section.key.split(", ") for claim in claims(word, section))
    return all(math.isclose(value, stated, rel_tol=tolerance + 1e-9) for value, stated, tolerance in found)


def sections_of(table):
    return [
        Section(entry.labels[0], *(entry.cells[name].value for name in Section._fields[1:])) for entry in table.entries
    ]


@pytest.fixture(scope="module")
def sections():
    faults = []
    (table,) = read_workbook(PATH.name, PATH.read_bytes(), faults)
    assert faults == []
    assert (table.name, [key.name for key in table.keys]) == ("sections", ["section"])
    return sections_of(table)


def test_areas_and_centroids_follow_from_the_dimensions(sections):
    assert [section for section in sections if not geometry_holds(section)] == []


def test_names_agree_with_the_dimensions(sections):
    assert [section for section in sections if not names_hold(section)] == []


def test_no_two_names_fold_to_one(sections):
    words = [fold(word) for section in sections for word in section.key.split(",")]
    assert len(set(words)) == len(words)


def test_every_family_has_rows(sections):
    assert set(map(family_of, sections)) == set(FAMILIES)
