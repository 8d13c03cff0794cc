"""Words round the numbers that change what they mean: vague headers, units, levels, remarks."""

import pytest

from weldcode.schedule.columns.answers import TYPED, from_typed

from support import LAP, run, xlsx

TONNE = 9806.65


@pytest.mark.parametrize(("header", "rows"), [("Количество, шт", [0]), ("Count", [0]), ("count", None)])
def test_a_quantity_does_not_share_a_load_unasked(read, held, header, rows):
    text = f"weld;joint;{header};N\nfillet;angles;2;1\nfillet;angles;1;1\nrivet;lap;4;1\n"
    assert held(read(text)).get(header) == rows
    assert held(read(text, columns={header: "count"})) == {}


def test_an_area_of_the_site_is_not_a_members(read, held):
    assert held(read("id;Area;N\nW1;3;1\n")) == {"Area": [0]}
    assert read("id;Area;N\nW1;1920;1\n").columns.numbers["area"][0] == 1920


def test_a_segment_has_a_pitch_or_a_unit(read):
    texts = ["Участок;N\n2;1", "Участок, мм;N\n50;1", "Участок;pitch\n50;100", "Участок;N\n50 мм;1"]
    assert ["segment" in read(text).headers for text in texts] == [False, True, True, True]


@pytest.mark.parametrize("command", ["size --for leg a.xlsx", "check a.xlsx", "check a.csv"])
def test_a_written_file_keeps_its_open_questions(tmp_path, monkeypatch, command):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "s.xlsx").write_bytes(xlsx(S=[["Multiply by 1.5"], [*LAP], [*LAP.values()]]))
    *words, written = command.split()
    assert run(*words, "s.xlsx", "-o", written).status == 3
    assert run("check", written, "-o", "again.csv").status == 3
    assert run("check", "again.csv").status == 3
    assert run("check", written, "--column", "Multiply by 1.5=ignore").status == 0


def test_a_csv_of_results_keeps_the_unit_and_the_level(read, tmp_path):
    (tmp_path / "s.csv").write_text("Loads are unfactored\nid;weld;N\nW1;fillet;2\n")
    run("check", tmp_path / "s.csv", "--code", "snip-ii-23-81", "--column", "N=N [tf]", "-o", tmp_path / "a.csv")
    columns = read(tmp_path / "a.csv").columns
    assert (columns.numbers["N"][0], columns.words["load_level"][0]) == (2 * TONNE, "service")


def test_a_row_of_symbols_is_no_row_of_units(read, refusal):
    assert refusal("id;leg;Усилие\n;;N\nW1;6;373\n").startswith("schedule.symbol_or_unit")
    texts = ["id;leg;Force\n;mm;N", "id;Length;Force\n;L;N", "id;leg;Усилие\n;;N\n;мм;тс"]
    assert [read(f"{text}\nW1;6;2\n").columns.numbers["N"][0] for text in texts] == [2, 2000, 2 * TONNE]
    assert read("id;leg;Зусилля, тс;Зусилля, тс\n;;N;Q\nW1;6;1;2\n").columns.numbers["V"][0] == 2 * TONNE


def test_a_bare_load_beside_inches(read, held):
    assert held(read("id;leg;length;N\nA;1/4 in;200;116\nB;1/4 in;8 in;116\n")) == {"N": [1]}
    assert held(read("id;leg [in];N\nA;0.25;116\nB;0.25;116 kip\nC;6 mm;116\n")) == {"N": [0]}


def test_a_note_against_a_header_or_a_saved_answer(read, held):
    text, asked = "Усилия в тс\nid;leg;%s\nW1;6;38\n", {"Усилия в тс": [0]}
    assert held(read(text % "N, кН")) == held(read(text % "N", saved_columns={"N": "N [kN]"})) == asked
    assert held(read(text % "N, тс")) == held(read(text % "N", columns={"N": "N [kN]"})) == {}


def test_units_in_other_places(read, refusal):
    rows = [["id", "leg", "N"], ["W1", 6, 38]]
    assert "тс" in refusal(xlsx(lambda book: setattr(book["S"].oddFooter.center, "text", "Усилия в тс"), S=rows))
    shown = xlsx(lambda book: setattr(book["S"]["C2"], "number_format", "[$тс-419] 0"), S=rows)
    assert read(shown).columns.numbers["N"][0] == 38 * TONNE
    assert refusal("id;leg;t1;Усилия, 10 кН;\n;;;N;Q\nW1;6;8;38;0\n").startswith("schedule.scaled")
    assert read("id\tN [N]\nW1\t640.000\n").problems and not read("id\tN [N]\nW1\t640.000\nW2\t1.5\n").problems


@pytest.mark.parametrize(
    ("top", "level"),
    [("id;leg;N (SLS)", "service"), ("id;leg;Нормативное усилие, кН", "service"), ("id;leg;Nрасч", None),
     (";;Service loads [kN]\nid;leg;N", "service"), ("Усилия нормативные\nid;leg;N", "service"),
     ("Loads for service platform\nid;leg;N", None), ("Service loads\nid;leg;Pu", "factored")],
)  # fmt: skip
def test_words_for_the_level_of_loads(read, top, level):
    columns = read(f"{top}\nW1;6;2\n").columns
    assert (columns.numbers["N"][0], columns.words.get("load_level", [None])[0]) == (2000, level)


def test_loads_and_factors_in_remarks(read, held):
    telling = [
        "N=38 т",
        "коэф. динамичности 1,5",
        "e = 150 mm",
        "Uplift 640",
        "Подвеска, 38 тс",
        "x1.5",
        "loads per weld",
    ]
    idle = [
        "Brace, N=250 кН",
        "Load case 3",
        "Load 2",
        "Усилия см. лист 5",
        "L=200, t=10",
        "PL 10 x 1.5 m",
        "factor 1.0",
        "UT each weld",
    ]
    rows = "".join(f"W{nth};250;{text}\n" for nth, text in enumerate([*telling, *idle]))
    assert held(read(f"id;N;Note\n{rows}")) == {"Note": list(range(len(telling)))}


def test_a_note_that_agrees_with_the_rules(read, held):
    text = "%s\nid;steel;N\nW1;S355;1\n"
    notes = ["γM2 = 1.25", "Fy = 355 MPa", "γM2 = 1.35", "Load factor 1.5"]
    found = [list(held(read(text % note, code="en-1993-1-8"))) for note in notes]
    assert found == [[], [], ["gamma_M2"], ["Load factor 1.5"]]


def test_a_sheet_is_known_by_the_marks_in_it(read, held):
    sheets = {
        "A": [["Where", "Uplift"], ["W1", 9]],
        "B": [["Where", "W1"], ["Uplift", 9]],
        "C": [["Where", "Mass"], ["W1", 9]],
    }
    assert held(read(xlsx(J=[["id", "weld", "N"], ["W1", "fillet", 1]], **sheets))) == {"A!": [0], "B!": [0]}


@pytest.mark.parametrize(
    ("header", "answers"), [("N, кгс×10³", ["N [tf]"]), ("N (per side)", ["ignore"]), ("My,Ed", ["ignore"])]
)
def test_advice_drops_no_part_of_a_header(refusal, header, answers):
    assert [from_typed(found)[1] for found in TYPED.finditer(refusal(f"id;leg;{header}\nW1;6;1\n"))] == answers
