"""Nothing doubtful in a sheet is guessed or passed over."""

import datetime
import zipfile
from io import BytesIO

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from weldcode.basics import limits

HEADERS = ("process", "leg [mm]", "beta [-]")
SEEDED = settings(derandomize=True, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.mark.parametrize(
    ("written", "fault"),
    [
        *((text, "not_a_number") for text in ("about 1", "1.1*", "nan", "inf", "1e999", "1_0", "1 1", True)),
        ("1,250", "ambiguous_comma"),
        ("#DIV/0!", "error_cell"),
        ("=1+1", "not_computed"),
        (datetime.date(2020, 1, 1), "date"),
        (None, "blank_value"),
        ("  ", "blank_value"),
    ],
)
def test_a_value_that_is_no_number(book, read, written, fault):
    table, faults = read(book(HEADERS, ("manual", 8, written)))
    assert (faults, table.entries[0].cells["beta"].value) == ([f"C13 {fault}"], None)


@pytest.mark.parametrize(("unit", "faults"), [("%", ["C13 percent"]), ("-", [])])
def test_a_percentage_is_refused_where_it_misleads(book, read, unit, faults):
    made = book(("process", "leg [mm]", f"share [{unit}]"), ("manual", 8, 0.5))
    made.active["C13"].number_format = "0%"
    assert read(made)[1] == faults


@pytest.mark.parametrize(
    ("rows", "faults"),
    [
        ([("manual", "3–8", 1), ("manual", "8–12", 1)], ["B14 overlap"]),
        ([("manual", "3–8", 1), ("any", "4", 1)], ["B14 overlap"]),
        ([("manual, gas", 8, 1), ("gas", 8, 1)], ["A14 overlap"]),
        ([("С245", 8, 1), ("c 245", 8, 2)], ["A14 duplicate"]),
        ([("manual", "3–8", 1), ("manual", "9–12", 1)], ["B14 gap"]),
        ([("manual", "> 8,01", 1), ("manual", "≤ 8", 1)], ["B13 gap"]),
        ([("manual", "< 8", 1), ("manual", "> 8", 1)], ["B14 gap"]),
        ([("manual", "≤ 8", 1), ("gas", "> 12", 1)], []),
        ([("manual", "≤ 4", 1), ("manual", "4 to 8", 1), ("manual", "> 8", 1)], ["B14 not_a_band"]),
        ([("manual", datetime.date(2020, 8, 3), 1)], ["B13 date"]),
        ([("manual", 8, 1), (None, 9, 1)], ["A14 blank_key"]),
        ([("manual", 8, 1), ("gas",)], ["C14 blank_value", "B14 blank_key"]),
        ([("—", 8, 1)], ["A13 not_a_key"]),
        ([("manual", 8, 1, 0.9)], ["D12 no_header"]),
        ([], ["no_rows"]),
    ],
)
def test_rows(book, read, rows, faults):
    assert read(book(HEADERS, *rows))[1] == faults


@pytest.mark.parametrize(
    ("heading", "faults"),
    [
        ({"Standard": None, "Title (uk)": None}, ["missing_heading"]),
        (dict.fromkeys(("Title", "Title (ru)", "Title (uk)")), ["missing_heading"]),
        ({"Betwen bands": "leg: next"}, ["A12 unknown_heading"]),
        ({"Between bands": "next"}, ["B11 policy_form"]),
        ({"Between bands": "leg: nearest"}, ["B11 unknown_word"]),
        ({"Between bands": "process: next"}, ["B11 unknown_band_key"]),
        ({"Between bands": "leg: next, leg: previous"}, ["B11 repeated"]),
        ({"Trust": "certain"}, ["B9 unknown_word"]),
        ({"Name": "table 3"}, ["B1 bad_name"]),
        ({"Keys": "process, legs"}, ["B10 no_key_column"]),
        ({"Keys": None}, ["A12 not_constants"]),
    ],
)
def test_headings(book, read, heading, faults):
    assert read(book(HEADERS, ("manual", 8, 1), **heading))[1] == faults


@pytest.mark.parametrize(
    ("top", "headers", "fault"),
    [
        (("≤ 8", None), ("beta [-]", "beta [-]"), "C13 repeated"),
        (("≤ 8", "> 8"), ("beta [mm]", "beta [cm]"), "C13 mixed_units"),
        (("≤ 8", "> 8"), ("beta [-]", "z [-]"), "B12 band_lacks_column"),
        (("≤ 8", "≥ 8"), ("beta [-]", "beta [-]"), "C12 overlap"),
    ],
)
def test_a_key_across_the_top(book, read, top, headers, fault):
    faults = read(book(("leg [mm]", *top), ("process", *headers), ("manual", 1, 1), ("gas", 1, 1)))[1]
    assert faults.count(fault) == 1


def test_constants(book, read):
    rows = ("name", "value", "unit"), ("a", 1, "mm"), ("a", 2, "mm"), ("b", 1), ("c d", 1, "-"), ("e", 1, "furlong")
    assert read(book(*rows, Keys=None))[1] == ["A14 repeated", "C15 blank_unit", "A16 bad_name", "C17 unknown_unit"]


def test_a_newer_format_is_refused(book, read):
    made = book(HEADERS, ("manual", 8, 1))
    made.create_sheet("Read me", 0).append(("Format", 2))
    assert read(made) == (None, ["B1 newer_format"])


def test_two_sheets_of_one_name(book, read):
    made = book(HEADERS, ("manual", 8, 1))
    made.copy_worksheet(made.active)
    made.create_sheet("Workings").append((1, 2, 3))
    assert read(made)[1] == ["repeated_table", "not_a_table"]


def repacked(made, old, new):
    made.save(saved := BytesIO())
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(out := BytesIO(), "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return out.getvalue()


def test_files_that_are_damaged_or_too_large(book, read):
    made = book(HEADERS, ("manual", 8, 1), merges=("E1:F1",))
    assert read(b"not a zip") == read(repacked(made, b"</row>", b"")) == (None, ["unreadable"])
    assert read(repacked(made, b"E1:F1", b"E1:XFD1048576")) == (None, ["too_many_merged"])
    assert read(repacked(made, b"E1:F1", b" " * limits.LIBRARY_UNPACKED_BYTES)) == (None, ["unpacks_too_large"])
    made.active.cell(1_000_000, 1, "gas")
    assert read(made) == (None, ["too_many_rows"])


@SEEDED
@given(st.lists(st.tuples(st.integers(0, 8), st.integers(1, 4), st.booleans(), st.booleans()), min_size=2, max_size=4))
def test_overlaps_and_gaps_agree_with_trying_every_half_millimetre(book, read, bands):
    rows = [("manual", f"{'(['[a]}{low}, {low + width}{')]'[b]}", 1) for low, width, a, b in bands]
    counts = [sum(2 * low - a < half < 2 * (low + width) + b for low, width, a, b in bands) for half in range(25)]
    kinds = {fault.split()[1] for fault in read(book(HEADERS, *rows))[1]}
    assert bool(kinds - {"gap"}) == (max(counts) > 1)
    assert ("gap" in kinds) == ("0" in "".join(map(str, counts)).strip("0"))


CELLS = st.sampled_from([None, 1, True, "any", "—", "> 8", "name", "unit", "Keys", "note", "trust", "[", *HEADERS])


@SEEDED
@given(
    st.lists(st.lists(CELLS, max_size=5), max_size=4),
    st.sampled_from(["process, leg", "leg", "leg, leg", None]),
    st.sets(st.sampled_from(["A12:A13", "B12:C12", "B13:D14"])),
)
def test_any_sheet_gives_a_whole_table_or_a_fault(book, read, rows, keys, merges):
    table, faults = read(book(*rows, Keys=keys, merges=sorted(merges)))
    assert faults or all(entry.cells.keys() == table.columns.keys() for entry in table.entries)
