import openpyxl
import pytest

from support import EXAMPLES, LAP, run, write_schedule

SNIP, SP, EN, AISC = "snip-ii-23-81", "sp-16.13330", "en-1993-1-8", "aisc-360"
ROW = {name: value for name, value in LAP.items() if name != "code"}
# 350 kN / (0.7 · 8 mm · 380 mm) = 164.5 MPa, against 180 MPa; the SNiP takes 0.85 of that in the cold.
COLD = ROW | {"consumable": "Э42", "climate": "I1", "N": 350}


@pytest.fixture
def compare(tmp_path):
    def compared(rows, *options, codes=(SNIP, SP)):
        named = [part for code in codes for part in ("--code", code)]
        return run("compare", write_schedule(tmp_path / "in.csv", rows), *named, *options)

    return compared


def test_the_value_that_makes_the_difference(compare):
    found = compare([ROW, COLD], "--json")
    same, cold = found.json["joints"]
    assert (found.status, found.json["changed_joints"], same["changed"]) == (1, 1, False)
    assert cold["verdicts"] == {SNIP: "fail", SP: "pass"}
    decisive = {each["name"]: each["by_code"] for each in cold["differences"] if each["decisive"]}
    assert list(decisive) == ["weld_metal", "gamma_wf"]
    assert decisive["weld_metal"][SNIP]["utilisation"] == pytest.approx(164.47 / 153, rel=1e-4)
    assert decisive["weld_metal"][SP]["utilisation"] == pytest.approx(164.47 / 180, rel=1e-4)
    assert (decisive["gamma_wf"][SNIP]["value"], decisive["gamma_wf"][SNIP]["ref"]) == (0.85, "11.2*")
    assert decisive["gamma_wf"][SP] is None
    assert not any(each["decisive"] for each in same["differences"])


def test_each_code_says_what_check_says_whatever_the_row_names(compare, tmp_path):
    rows = [LAP, LAP | COLD | {"code": "nonsense"}, LAP | {"t1": "abc"}, LAP | {"climate": None}]
    found = compare(rows, "--json").json["joints"]
    assert [joint["verdicts"][SNIP] for joint in found] == ["pass", "fail", "invalid", "incomplete"]
    for code in (SNIP, SP):
        alone = write_schedule(tmp_path / "alone.csv", [row | {"code": code} for row in rows])
        assert [joint["results"][code] for joint in found] == run("check", alone, "--json").json["joints"]


def test_a_joint_is_judged_by_its_worst_case(compare):
    found = compare([COLD | {"id": "W", "case": "a"}, COLD | {"id": "W", "case": "b", "N": 900}], "--json").json
    assert (found["changed_joints"], found["joints"][0]["changed"]) == (0, True)


def test_terminal(compare):
    out = compare([ROW, COLD]).out
    assert out.index("J2 ≠") < out.index("J1")
    assert "0.85 (11.2*)" in out
    assert "load factors" in out


def test_exit_status(compare):
    assert [compare(rows).status for rows in ([ROW], [ROW | {"climate": None}], [COLD, ROW | {"N": None}])] == [0, 3, 1]


@pytest.mark.parametrize(("code", "advice"), [(EN, "yield1, tensile1"), (AISC, "weld_tensile")])
def test_a_grade_is_never_converted(compare, code, advice):
    result = compare([ROW], "--json", codes=(SNIP, code)).json["joints"][0]["results"][code]
    assert result["verdict"] == "invalid"
    assert advice in " ".join(result["problems"])


def test_strengths_stand_for_a_grade_that_a_code_lacks(compare):
    stated = ROW | {"yield1": 245, "tensile1": 370, "weld_tensile": 450}
    rows = [stated, stated | {"tensile1": None}, stated | {"steel": "С2455"}]
    found = compare(rows, "--json", "--set", "AISC:method=lrfd", codes=(SNIP, AISC)).json
    assert [joint["verdicts"][AISC] for joint in found["joints"]] == ["pass", "invalid", "invalid"]
    assert any("only yield1, tensile1 stand" in note for note in found["notes"])


def test_cells_for_one_code(compare):
    rows = [
        ROW | {"Eurocode: steel": "S355J2", "EC3: N [kip]": 100, "consumable": None},
        ROW,
        ROW | {"EC3: N [kip]": "x"},
    ]
    found = compare(rows, "--json", "--set", "EC3:steel=S235JR", codes=(SNIP, EN))
    own, common, faulty = (joint["results"] for joint in found.json["joints"])
    assert (own[EN]["inputs"]["steel"], own[EN]["inputs"]["N"]) == ("S355J2", pytest.approx(444822.16))
    assert (common[EN]["inputs"]["steel"], common[EN]["inputs"]["N"]) == ("S235JR", 250000)
    assert (own[SNIP]["inputs"]["steel"], own[SNIP]["inputs"]["N"]) == ("С245", 250000)
    assert (faulty[SNIP]["verdict"], faulty[EN]["verdict"]) == ("pass", "invalid")
    assert any("“Eurocode: steel”, in place of С245" in note for note in found.json["notes"])
    assert "EC3" not in found.err


def test_a_plain_setting_fills_blanks_under_each_code_that_has_the_field(compare):
    rows = [ROW | {"climate": None}, COLD, ROW | {"climate": "nowhere"}]
    found = compare(rows, "--json", "--set", "climate=II5", "--set", "heated=yes").json["joints"]
    assert [joint["verdicts"][SNIP] for joint in found] == ["pass", "fail", "invalid"]


@pytest.mark.parametrize(
    ("row", "options", "codes"),
    [
        (ROW, [], [SNIP]),
        (ROW, [], [SNIP, "СНиП"]),
        (ROW, [], [SNIP, "nonsense"]),
        (ROW, ["--set", "EC3:steel=S235JR"], [SNIP, SP]),
        (ROW, ["--set", "stel=С245"], [SNIP, SP]),
        (ROW, ["--set", "t1=abc"], [SNIP, SP]),
        (ROW, ["--set", "leg=5", "--set", "kf=6"], [SNIP, SP]),
        (ROW, ["--set", "SNiP:steel=S235JR"], [SNIP, SP]),
        (ROW | {"SNiP: stel": "С255"}, [], [SNIP, SP]),
        (ROW | {"SNiP: leg": 5, "СНиП: катет": 6}, [], [SNIP, SP]),
        (ROW, ["-o", "out.pdf"], [SNIP, SP]),
    ],
)
def test_wrong_calls(compare, row, options, codes):
    found = compare([row], *options, codes=codes)
    assert (found.status, found.out) == (2, "")


@pytest.mark.parametrize(("lang", "words"), [("en", "load factors"), ("ru", "по нагрузке"), ("uk", "за навантаженням")])
def test_files_keep_text_as_text(compare, tmp_path, lang, words):
    name, page, book = "=1+<script>x", tmp_path / "c.html", tmp_path / "c.xlsx"
    compare([COLD | {"id": name}, ROW | {"t1": "abc"}], "-o", page, "-o", book, "--lang", lang)
    html = page.read_text(encoding="utf-8")
    assert all(text in html for text in ("=1+&lt;script&gt;x", words, "snip-ii-23-81.xlsx"))
    assert name not in html
    joints, differences, notes = ([cell for row in sheet for cell in row] for sheet in openpyxl.load_workbook(book))
    assert [cell.data_type for cell in joints if cell.value == name] == ["s"]
    assert pytest.approx(164.47 / 153, rel=1e-4) in [cell.value for cell in joints]
    assert "11.2*" in [str(cell.value).removeprefix("п. ") for cell in differences]
    assert any(words in str(cell.value) for cell in notes)


def test_the_input_is_never_written_over(tmp_path):
    source = tmp_path / "building.xlsx"
    source.write_bytes(content := (EXAMPLES / "building.xlsx").read_bytes())
    assert run("compare", source, "--code", SNIP, "--code", SP, "-o", source).status == 2
    assert source.read_bytes() == content
