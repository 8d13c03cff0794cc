"""Citations, and the findings beside them, as a Russian or Ukrainian reader gets them."""

import pytest

from weldcode.basics.voice import Voice
from weldcode.library.library import built_in_library

from support import ROOT, run, write_schedule


@pytest.mark.parametrize(
    ("ref", "russian"),
    [
        ("11.2*", "п. 11.2*"),
        ("14.1.7 б, Table 38", "п. 14.1.7 б, табл. 38"),
        ("4.5.3.2(6)", "п. 4.5.3.2(6)"),
        ("4.5.2(1), (2)", "п. 4.5.2(1), (2)"),
        ("J2.2b(f), lap", "п. J2.2b(f), нахлёстка"),
        ("UW-12(a) – (c)", "п. UW-12(a) – (c)"),
        ("11.16, 13.34*", "пп. 11.16, 13.34*"),
        ("14.1.17–14.1.19, formula (178), (180)", "пп. 14.1.17–14.1.19, формула (178), (180)"),
        ("GOST 34233.2, 5.3", "ГОСТ 34233.2, п. 5.3"),
        ("4.7.1; EN 1993-1-1, 6.2.1", "п. 4.7.1; EN 1993-1-1, п. 6.2.1"),
        ("Table UW-12", "табл. UW-12"),
        ("12.1.2, Table 35, 36", "п. 12.1.2, табл. 35, 36"),
        ("5.2, Table В.1, В.2", "п. 5.2, табл. В.1, В.2"),
        ("Table J2.5, J4.1 to J4.3", "табл. J2.5, пп. J4.1–J4.3"),
        ("Section 10, 11.2.2, Annex Ж", "разд. 10, п. 11.2.2, прил. Ж"),
        ("Appendix 3.3(a), (b)", "прил. 3.3(a), (b)"),
        ("Textbook", "не из норм: учебник"),
        ("(176)", "(176)"),
        ("п. 3.2, 3.3", "п. 3.2, 3.3"),
        ("СТО 0047-2005, табл. 3, 4", "СТО 0047-2005, табл. 3, 4"),
        ("Works Manual, 2019", "Works Manual, 2019"),
        ("5 mm by the works' order", "5 mm by the works' order"),
    ],
)
def test_only_a_paragraph_gets_the_sign_of_one(ref, russian):
    assert Voice("ru").reference(ref) == russian
    assert Voice("en").reference(ref) == ref


def test_which_finds_a_paragraph_with_or_without_its_sign():
    def found(*question):
        done = run("which", ROOT / "examples" / "building.xlsx", *question, "--json")
        assert done.status == 0, done.err
        return done.json

    assert found("--ref", "11.5") == found("--ref", "п. 11.5") == found("--clause", "п.11.5") != found("--ref", "11.4")


def test_a_finding_on_many_joints_gives_their_values(tmp_path):
    joint = {"code": "sp-16.13330", "weld": "fillet", "joint": "tee", "sides": 2, "t1": 30, "steel": "С255"}
    joint |= {"leg": 12, "length": 300, "angle": 90, "N": 100, "process": "manual", "consumable": "Э46А"}
    rows = [joint | {"id": f"W{t2}", "t2": t2} for t2 in (36, 28, 30)]
    run("check", write_schedule(tmp_path / "tees.csv", rows), "--lang", "ru", "-o", tmp_path / "tees.html")
    page = (tmp_path / "tees.html").read_text(encoding="utf-8")
    assert "для детали 2 толщиной 28–36 мм" in page
    assert "‹" not in page


def test_a_code_may_have_its_own_term_for_a_common_column():
    codes = map(built_in_library().code, ("sp-16.13330", "en-1993-1-8"))
    assert [code.quantities["yield1"].title["ru"] for code in codes] == [
        "Нормативное сопротивление детали 1 по пределу текучести",
        "Предел текучести детали 1",
    ]
