"""An edited workbook under a later release. Rows 14 and 15 of factors, and 13 and 14 of steels, hold the values."""

import random
import re
import zipfile
from io import BytesIO

import pytest
from openpyxl import load_workbook
from openpyxl.comments import Comment

from support import xlsx
from toy_release import BOOK, FILES, STEELS, changed, sheet

AMENDMENT = "tables/works/ours.xlsx"


def book_of(found, path=BOOK):
    return load_workbook(BytesIO(found.source.own[path]))


def computed(content, values):
    """As Excel saves it: each formula with its value."""
    with zipfile.ZipFile(BytesIO(content)) as old, zipfile.ZipFile(saved := BytesIO(), "w") as new:
        for name in old.namelist():
            xml = old.read(name).decode()
            new.writestr(
                name, re.sub(r"<f>(.*?)</f><v\s*(/>|></v>)", lambda at: f"<f>{at[1]}</f><v>{values[at[1]]}</v>", xml)
            )
    return saved.getvalue()


def with_formulas(values, *edits):
    return [(BOOK, computed(changed(FILES, edits)[BOOK], values))]


def test_a_cell_follows_beside_an_edited_one(meet):
    found = meet([("factors!C14", 0.6)], [("factors!D14", 0.65), ("limits!B13", 180)])
    assert (found.value("beta", leg=5), found.value("beta", leg=10)) == (0.6, 0.65)
    assert book_of(found)["limits"]["B13"].value == 180
    assert not found.conflicts and not found.reasons


def test_the_users_value_holds_until_they_choose(meet):
    found = meet([("steels!C13", 190)], [("steels!C13", 180)])
    conflict = ("steels, A, leg 3–16, strength", "200 MPa", "190 MPa", "180 MPa")
    assert (found.value("strength"), found.conflicts) == (190, [conflict])
    assert found.again().conflicts == [conflict]
    for choice, value in (("keep", 190), ("take", 180)):
        chosen = found.again({1: choice})
        assert (chosen.value("strength"), chosen.conflicts, chosen.again().conflicts) == (value, [], [])
    assert not found.again(edits=[("steels!C13", 185)]).conflicts
    assert found.again(release=[("steels!C13", 170)]).conflicts == [(*conflict[:3], "170 MPa")]


def test_a_conflict_keeps_its_number(meet):
    found = meet([("steels!C13", 190), ("steels!C14", 140)], [("steels!C13", 180), ("steels!C14", 130)])
    rest = found.again({1: "keep"})
    assert [each.number for each in rest.source.base.undecided] == [2]
    assert rest.again({2: "take"}).value("strength", steel="B") == 130


def test_what_followed_one_release_follows_the_next(meet):
    found = meet([("steels!C14", 140)], [("steels!C13", 180)]).again(release=[("steels!C13", 170)])
    assert (found.value("strength"), found.value("strength", steel="B"), found.conflicts) == (170, 140, [])


def test_rows_that_each_side_adds_or_removes(meet):
    found = meet([("steels", ("C", "3–16", 100))], [("steels", STEELS[:-1]), ("steels", ("D", "3–16", 120))])
    assert [found.value("strength", steel=name) for name in "ACD"] == [200, 100, 120]
    assert found.verdict(steel="B") == "invalid"
    assert not found.conflicts


def test_a_steel_that_both_added_with_other_bands(meet):
    found = meet([("steels", ("C", "3–16", 100))], [("steels", ("C", "≤ 8", 110)), ("steels", ("C", "> 8", 90))])
    assert (found.value("strength", steel="C"), len(found.conflicts)) == (100, 1)
    assert found.again().conflicts == found.conflicts
    assert found.again({1: "take"}).value("strength", steel="C") == 90


def test_a_band_that_the_release_splits_under_an_edit(meet):
    found = meet([("steels!C13", 190)], [("steels!B13", "3–8"), ("steels", ("A", "> 8 ≤ 16", 170))])
    assert (found.value("strength"), len(found.conflicts)) == (190, 1)
    assert "170 MPa" in found.conflicts[0][3]


@pytest.mark.parametrize(
    ("edits", "cells"),
    [
        ([("steels!A13", "A, A2")], {"steel": "A2"}),
        ([("steels!B13", "3–8"), ("steels!C13", 210), ("steels", ("A", "> 8 ≤ 16", 200))], {"leg": 12}),
    ],
)
def test_a_row_with_other_keys_still_follows_the_one_it_came_from(meet, edits, cells):
    assert meet(edits, [("steels!C13", 180)]).value("strength", **cells) == 180


def test_a_row_that_the_user_deleted_stays_deleted(meet):
    found = meet([("steels", STEELS[:-1])], [("steels!C14", 130)])
    assert found.verdict(steel="B") == "invalid"
    assert [each[2] for each in found.conflicts] == ["—"]


def test_other_units_are_no_change(meet):
    found = meet([("steels!C12", "strength [kN/cm2]"), ("steels!C13", 20), ("steels!C14", 14)], [("steels!C13", 180)])
    assert (found.value("strength"), found.value("strength", steel="B")) == pytest.approx((180, 140))
    assert book_of(found)["steels"]["C13"].value == 18 and not found.conflicts


def test_one_cell_of_a_merged_range_follows(meet):
    book = load_workbook(BytesIO(FILES[BOOK]))
    book["factors"].merge_cells("C14:D14")
    book.save(saved := BytesIO())
    found = meet([(BOOK, saved.getvalue())], [("factors!C14", 0.6)])
    assert (found.value("beta", leg=5), found.value("beta", leg=10)) == (0.6, 0.7)


def test_notes_comments_and_formulas_are_kept(meet):
    book = load_workbook(BytesIO(FILES[BOOK]))
    book["steels"]["C14"], book["steels"]["D13"] = "=70*2", "Ask the mill"
    book["steels"]["C13"].comment = Comment("Checked in May", "us")
    book.create_sheet("Sums")["A1"] = "=steels!C14+1"
    book.save(saved := BytesIO())
    found = meet([(BOOK, computed(saved.getvalue(), {"70*2": 140, "steels!C14+1": 141}))], [("steels!C13", 180)])
    steels = book_of(found)["steels"]
    assert [steels[cell].value for cell in ("C13", "C14", "D13")] == [180, "=70*2", "Ask the mill"]
    assert steels["C13"].comment.text == "Checked in May"
    assert book_of(found)["Sums"]["A1"].value == "=steels!C14+1"
    assert (found.value("strength", steel="B"), found.conflicts) == (140, [])


def test_a_formula_is_an_edit_even_with_the_old_value(meet):
    found = meet(with_formulas({"100*2": 200}, ("steels!C13", "=100*2")), [("steels!C13", 180)])
    assert (found.value("strength"), book_of(found)["steels"]["C13"].value) == (200, "=100*2")
    assert found.again({1: "take"}).value("strength") == 180


def test_a_formula_that_reads_a_corrected_cell_is_named(meet):
    edits = ("steels!C14", "=F1*0.7"), ("steels!F1", "=SUM(C13:C13)")
    found = meet(with_formulas({"F1*0.7": 140, "SUM(C13:C13)": 200}, *edits), [("steels!C13", 180)])
    assert found.conflicts == [("steels!C14", "steels!C13 = 200", "140 MPa", "steels!C13 = 180")]
    assert found.again().conflicts == found.conflicts
    assert not found.again(edits=[("steels!F1", None), ("steels!C14", 126)]).conflicts


def test_new_bands_across_the_top_take_the_releases_sheet(meet):
    bands = [("factors!E12", "> 16"), ("factors!E13", "beta [-]"), ("factors!E14", 0.5), ("factors!E15", 0.6)]
    found = meet(with_formulas({"1/2": 0.5}, ("factors!C15", "=1/2")), bands)
    assert (found.value("beta", leg=20), found.value("beta", leg=5, process="automatic")) == (0.5, 0.5)
    book = book_of(found)
    assert (book["factors"]["C15"].value, book["factors (2)"]["C15"].value) == ("=1/2", "='factors'!C15")
    assert not found.reasons and not found.conflicts


NEW_COLUMN = [("steels!E12", "ductility [-]"), ("steels!E13", 1), ("steels!E14", 2)]


def test_a_new_column_and_a_new_table_come_in(meet):
    extra = sheet("extra", ("name", "value", "unit"), ("gap", 2, "mm"))
    found = meet([("steels!C13", 190)], [*NEW_COLUMN, ("extra", extra)])
    tables = found.library.code("works").tables
    assert [entry.cells["ductility"].value for entry in tables["steels"].entries] == [1, 2]
    assert tables["extra"].entries[0].cells["gap"].value == 2
    assert found.value("strength") == 190 and not found.reasons


def test_a_raised_trust_mark_does_not_vouch_for_the_users_numbers(meet):
    found = meet([("steels!C14", 140), ("steels", ("C", "3–16", 100))], [("steels!B9", "code text")])
    entries = found.library.code("works").tables["steels"].entries
    assert [entry.cells["strength"].trust for entry in entries] == ["code text", "unverified", "unverified"]


def test_nor_does_the_users_mark_vouch_for_a_corrected_number(meet):
    found = meet([("steels!B9", "code text")], [("steels!C14", 140)])
    entries = found.library.code("works").tables["steels"].entries
    assert [entry.cells["strength"].trust for entry in entries] == ["code text", "unverified"]


def test_a_renamed_workbook_takes_the_edits(meet):
    release = [
        ("steels!C13", 180),
        (BOOK, "tables/shared.xlsx"),
        ("edition: First", "edition: First\nworkbooks: shared.xlsx"),
    ]
    found = meet([("steels!C14", 140)], release)
    assert (found.value("strength"), found.value("strength", steel="B")) == (180, 140)
    assert BOOK not in found.source.own and not found.reasons


def test_a_copied_table_in_the_codes_folder_follows_too(meet):
    found = meet([(AMENDMENT, xlsx(ours=[*STEELS, ("C", "3–16", 100)]))], [("steels!C13", 180)])
    assert (found.value("strength"), found.value("strength", steel="C"), found.conflicts) == (180, 100, [])


def test_a_table_of_another_standard_takes_nothing_unasked(meet):
    annex = sheet("steels", *STEELS[-3:], Keys="steel, leg", Standard="National annex")
    found = meet([(AMENDMENT, xlsx(ours=annex))], [("steels!C13", 220), ("steels", ("D", "3–16", 400))])
    assert (found.value("strength"), found.verdict(steel="D"), len(found.conflicts)) == (200, "invalid", 2)
    assert found.again().conflicts == found.conflicts
    assert not found.again({1: "keep", 2: "keep"}).again().conflicts


@pytest.mark.parametrize(
    ("yours", "release", "reason"),
    [
        ([("steels", ("C", "3–16", 100))], NEW_COLUMN, "needs a value for the new column ductility"),
        ([("limits!B15", 6)], [("leg >= limits.leg", "leg >= 3 mm")], "no longer read limits.leg"),
        (
            [("steels!C13", 190)],
            [
                ("steels", sheet("steels", ("steel", "strength [MPa]"), ("A", 200), Keys="steel")),
                ("steels(steel, leg)", "steels(steel)"),
            ],
            "lays out the table steels",
        ),
        (
            [("steels!C13", 190)],
            [("steels!B1", "metals"), ("steels(", "metals("), ("steels.", "metals.")],
            "no longer has the table",
        ),
        ([("steels!C13", 190)], [("steels!C12", "fy [MPa]"), (").strength", ").fy")], "removed the column strength"),
    ],
)
def test_an_edit_with_no_place_in_the_release_runs_on_its_base(meet, yours, release, reason):
    found = meet(yours, [*release, ("factors!D14", 0.65)])
    assert reason in found.reasons["works"]
    assert found.value("beta") == 0.7
    assert found.library.source.of("works").files == changed(FILES, yours) | {BOOK: found.source.of("works").own[BOOK]}
    # What is left when the old base is deleted has the corrections.
    assert book_of(found)["factors"]["D14"].value == 0.65


@pytest.mark.parametrize("seed", range(25))
def test_every_cell_is_the_users_if_they_changed_it_and_else_the_releases(meet, seed):
    chance = random.Random(seed)
    cells = {
        f"factors!{column}{row}": ("beta", {"process": process, "leg": leg})
        for row, process in ((14, "manual"), (15, "automatic"))
        for column, leg in (("C", 5), ("D", 10))
    }
    cells |= {"steels!C13": ("strength", {}), "steels!C14": ("strength", {"steel": "B"})}
    cells |= {"limits!B14": ("beta", {"length": 2000})}
    yours, release = ({cell: chance.choice((2, 3, 4)) for cell in cells if chance.random() < 0.5} for _ in range(2))
    own, new = ([("steels", (name, "3–16", 99)) for name in names if chance.random() < 0.5] for names in ("CE", "DE"))
    found = meet([*yours.items(), *own], [*release.items(), *new])
    disputed = {cell for cell in yours if release.get(cell, yours[cell]) != yours[cell]}
    assert len(found.conflicts) == len(disputed) and not found.reasons
    taken = found.again({each.number: "take" for each in found.source.base.undecided})
    for cell, value in (release | yours).items():
        name, joint = cells[cell]
        assert (found.value(name, **joint), taken.value(name, **joint)) == (value, release.get(cell, value))
    assert all(found.value("strength", steel=row[0]) == 99 for _, row in (*own, *new))


def test_an_edit_goes_to_each_part_of_a_row_that_the_release_splits(meet):
    split = [("factors!A14", "manual"), ("factors", ("automatic", None, 1.1, 0.8))]
    base = [("factors!A14", "manual, automatic"), ("factors!C14", 1.1), *((f"factors!{at}15", None) for at in "ACD")]
    found = meet([("factors!C14", 1.0)], split, base=base)
    assert not found.reasons and not found.conflicts
    cells = [{"leg": 5}, {"leg": 5, "process": "automatic"}, {"process": "automatic"}]
    assert [found.value("beta", **each) for each in cells] == [1.0, 1.0, 0.8]


def test_a_new_clause_that_does_without_an_edited_cell_is_named(meet):
    exception = (
        "      - {id: beta-short, overrides: beta-table, when: length < 50 mm, value: 0.9}\n      - id: beta-long"
    )
    found = meet([("factors!D14", 0.6)], [("      - id: beta-long", exception)])
    assert (found.value("beta"), found.value("beta", length=40)) == (0.6, 0.9)
    assert [(each[0], each[2]) for each in found.conflicts] == [("beta, beta-short", "factors.beta")]
    assert found.again().conflicts == found.conflicts and not found.again({1: "keep"}).again().conflicts


def test_an_own_alias_goes_before_one_that_the_release_adds(meet):
    def aliases(steel):
        return sheet("aliases", ("field", "written", "means"), ("steel", "mild", steel), Keys="field, written")

    found = meet([(AMENDMENT, xlsx(ours=aliases("B")))], [("extra", aliases("A"))])
    assert found.value("strength", steel="mild") == 150
    assert [each[2:] for each in found.conflicts] == [("mild = B", "mild = A")]
