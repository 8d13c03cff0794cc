"""Every number is read, or known to be harmless, or put to the user; and each question can be answered."""

import json
import random
import shlex

import pandas as pd
import pytest

import weldcode
from weldcode.schedule.columns.answers import TYPED, from_typed

from support import LAP, run, write_schedule, xlsx

TONNE = 9806.65
BOOKKEEPING = """Floor|Level, m|Elevation [mm]|Drawing No|Sheet|Rev.|Mass, kg|Mass (kg/m)|Weight|Unit weight [kg]
Weld metal, kg|Cost, USD|Unit price|Qty|No.|#|Item|Position no|P-No|Grid X|Erection zone|Year
Man-hours|Welding time, min|Welder's ID|WPS|% complete|Paint area, m2|Total mass, t|Node|Note
Current, A|Utilisation|Load No|№|N п/п|№ чертежа|Этаж|Отм.|Отметка, м|Общая масса, т
Вес, кг|Цена, руб.|Лист|Изм.|Поз.|Захватка|Кол-во узлов|Клеймо сварщика|Электроды, кг|Поверх
Монтажная зона|Аркуш|Маса, кг|Ціна, грн|К-ть|Креслення|Коэф. использования|Preheat (°C)|Weld qty|Position"""
QUANTITIES = """e|e [mm]|ecc|T|Uplift|Dynamic factor|Кд|φ|Lever arm|Floor load|Self weight|Weight, kN|N floor|Beam M
Load at node|Uplift (note 1)|Stress level|Sheet, mm|Отрыв, кг|Масса груза, т|Wind|Required strength
gamma_M7|Qz|M3|Мкр|Nmin|Total|N ×10³|Twisting [kN·m]|Эксцентриситет, мм|Элемент N|N №2|Zzyzx
Кол-во циклов|No. of sides|Ref. load|Drawing offset|Stage 2|Lifted mass [t]|Вес оборудования, т"""


def headers(text):
    return text.replace("\n", "|").split("|")


def with_columns(names, *rows):
    return pd.DataFrame([["W1", 1, *[cell] * len(names)] for cell in rows], columns=["id", "N", *names])


def test_bookkeeping_raises_no_question(read, held):
    assert held(read(with_columns(headers(BOOKKEEPING), 60))) == {}


def test_any_other_column_of_numbers_holds_the_rows_that_fill_it(read, held):
    names = headers(QUANTITIES)
    frame = with_columns(names, None, "0,0", "n/a", 60, "±5").assign(id=[*"ABCDE"])
    assert held(read(frame)) == {name: [3, 4] for name in names}


def test_text_dates_codes_and_counting_are_no_numbers(read, held):
    assert held(read("Zzyzx;id;N;Xyzzy;Plugh;Foo\n1;A;1;K12;12.05.2024;007\n2;B;1;see 5;;3-A\n3;C;1;;;\n")) == {}


def test_a_load_is_known_by_its_own_unit_or_its_lack_of_a_header(read, held):
    assert held(read("id;N;Note;\nA;1;50 kN;\nB;1;dwg 5;\nC;1;;40\n")) == {"Note": [0], "D:D": [2]}


def test_a_field_of_another_code_is_questioned_only_if_it_bears_on_the_load(read, held):
    text = "id;N;full_strength;length_end;category\nA;1;yes;50;71\nB;1;no;;71\n"
    assert held(read(text, code="asme-viii-1")) == {"full_strength": [0], "length_end": [0]}


@pytest.mark.parametrize(
    ("header", "field"),
    [("gama_c", "gamma_c"), ("rnus", "runs"), ("lenght, cm", "length"), ("gamma_d", None), ("gamma_M7", None),
     ("Pz", None), ("wind [psi]", None), ("Member length", None), ("leg2", None), ("lenght, kN", None)],
)  # fmt: skip
def test_a_field_is_named_only_for_a_slip(read, notices, header, field):
    offered = [from_typed(found) for found in TYPED.finditer(notices(read(f"id;N;{header}\nW1;1;0.9\n")))]
    assert set(offered) == {(header, "ignore"), (header, field or "FIELD")}


@pytest.mark.parametrize(
    "title",
    ["Forces in tonnes", "Усилия, Т", "Усилия в т.с.", "Loads (Tonf)", "Units: MTON", "All loads ×10³", "Размеры в см",
     "Масса в кг, усилия в тс", "Усилия и масса в т", "Loads in daN", "Dimensions in inches"],
)  # fmt: skip
def test_a_default_unit_gives_way_to_any_other(refusal, title):
    assert "--column" in refusal(f"{title}\nid;leg;N\nW1;8;1\n")
    assert "--column" in refusal(f"id;leg;N;Note\nW1;8;1;{title}\n")


def test_titles_that_name_no_unit_of_the_columns(read, held):
    titles = [
        "Ведомость швов, см. лист 3", "Кран 20 т, пролёт 24 м", "Усилия в кН, размеры в мм, масса в кг", "Отметки в м",
        "Truss TF-1, in shop", "Project 2024-117 rev 3, 12.05.2024", "Plate 200x100", "Цена, тыс. руб.", "Checked: MN",
        "Project;117;Sheet;1",
    ]  # fmt: skip
    assert held(read("\n".join([*titles, "id;weld;leg;N", "W1;fillet;8;1"]))) == {}


@pytest.mark.parametrize("title", ["Dynamic factor 1.3", "* add 50 kN uplift", "Усилия увеличить на 20%", ";;1.5"])
def test_a_load_or_a_factor_outside_the_table(read, held, notices, title):
    text, label = f"{title}\nid;leg;N\nW1;8;1\n", title.strip(";")
    assert held(read(text)) == {label: [0]}
    answered = read(text, columns={label: "ignore"})
    assert held(answered) == {} and f"chose to ignore: 1 ({label})" in notices(answered)


def test_a_factor_in_a_title_is_asked_for_where_it_is_blank(read, held):
    assert held(read("γc = 0,9\nid;gamma_c;N\nA;;1\nB;0,8;1\n")) == {"gamma_c": [0]}


def test_a_load_with_no_unit_beside_one_in_tonnes(read, held):
    assert held(read("id;N, tf;V\nA;1;5\nB;1;0\nC;1;5 kN\n")) == {"V": [0]}


def test_a_sheet_of_other_numbers_about_the_joints(read, held):
    joints = [["id", "weld", "N"], ["W1", "fillet", 1]]
    assert held(read(xlsx(J=joints, L=[["id", "Uplift"], ["W1", 9]], M=[["id", "Mass"], ["W1", 9]]))) == {"L!": [0]}


def test_a_size_that_no_joint_has(read, held):
    text = "id;length;N\nA;200 150;1\nB;60 m;1\nC;1 200;1\nD;0,2;1\n"
    assert held(read(text)) == {"length": [0, 3]}
    assert held(read(text, columns={"length": "length [mm]"})) == {}


def test_a_length_under_another_thing_is_not_the_welds(read, held):
    def merged(book):
        book["S"].merge_cells("A1:B1")

    rows = [["Name", "Length", "leg", "N"], ["B1", 3000, 6, 1]]
    assert held(read(xlsx(merged, S=[["Member"], *rows]))) == {"Member Length": [0]}
    assert read(xlsx(merged, S=[["Weld data"], *rows])).columns.numbers["length"][0] == 3000


def test_an_answer_keeps_the_unit_of_its_header(read, refusal):
    assert read("id;Uplift, tf\nW1;2\n", columns={"Uplift": "N"}).columns.numbers["N"][0] == 2 * TONNE
    assert read("Mk;A;B\nW1;2;6\n", columns={"A": "N [tf]", "B": "катет"}).columns.numbers["leg"][0] == 6
    assert "unknown unit" in refusal("id;Uplift (pood)\nW1;2\n", columns={"Uplift": "N"})
    assert "names the unit tonnes" in refusal("id;Uplift tonnes\nW1;2\n", columns={"Uplift tonnes": "N"})
    assert "no column “Upliff”" in refusal("id;Uplift\nW1;2\n", columns={"Upliff": "N"})
    assert "did you mean length" in refusal("id;X\nW1;2\n", columns={"X": "lenght"})


def test_the_option_that_a_question_gives_is_typed_saved_and_recorded(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_schedule(tmp_path / "s.csv", [LAP | {'it\'s "e"=$': 60}])
    asked = run("check", "s.csv")
    assert asked.status == 3
    option = shlex.split(TYPED.search(asked.err)[0])
    assert run("check", "s.csv", *option, "--reading", "r.json", "--record", "r.zip", "-o", "out.xlsx").status == 0
    assert json.loads((tmp_path / "r.json").read_text())["columns"] == {'it\'s "e"=$': "ignore"}
    assert "chose to ignore" in run("check", "s.csv", "--reading", "r.json", "--json").json["notices"][0]
    assert (run("replay", "r.zip").status, run("check", "out.xlsx").status) == (0, 0)
    assert weldcode.check("s.csv", reading="r.json").passed and not weldcode.check("s.csv").passed
    (tmp_path / "r.json").write_text('{"weldcode reading": 2}')
    assert "newer weldcode" in run("check", "s.csv", "--reading", "r.json").err


def test_no_number_put_anywhere_is_lost_without_a_word(read, notices):
    """It is read, or it spoils or holds its row, or a notice quotes it. Only under bookkeeping may it rest."""
    sound = [
        ["Shop 2"], [],
        ["id", "case", "weld", "leg", "N", "V", "Zzyzx", None, "Floor"],
        ["W1", "a", "fillet", 8, 10], [None, "b", None, None, 20], ["Truss 2"], ["W2", "a", "fillet", 6, 30], [],
        ["Total", None, None, None, 60], ["Checked"],
    ]  # fmt: skip
    places = [(row, column) for row in range(12) for column in range(11) if row != 2]
    for row, column in random.Random(14).sample(places, 70):
        rows = [[*cells, *[None] * 11][:11] for cells in [*sound, [], []]]
        rows[row][column] = 7351
        schedule = read(xlsx(S=rows))
        in_joints = schedule.original.eq(7351).any(axis=1).to_numpy()
        held = any(found[in_joints].any() for _, found in schedule.doubts.values())
        read_as = [*schedule.ids, *schedule.cases, *(abs(n) for own in schedule.columns.numbers.values() for n in own)]
        is_read = {"7351", 7351, 7_351_000} & set(read_as)
        said = "7351" in notices(schedule) or any(in_joints[at] for at in schedule.problems)
        assert held or is_read or said or (column == 8 and in_joints.any()), (row, column)
        if row > 2 and column in (4, 5):
            assert 7_351_000 in read_as, (row, column)
