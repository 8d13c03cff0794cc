"""Headers, and the rows that are not joints."""

import pytest

from weldcode.library.library import open_library
from weldcode.schedule.columns.headers import Headers

KN = 1000


@pytest.mark.parametrize(
    ("header", "field", "size"),
    [
        ("N", "N", KN), ("n", "N", KN), ("N [kip]", "N", 4448.2216), ("N, кН", "N", KN), ("N (tf)", "N", 9806.65),
        ("N_kgf", "N", 9.80665), ("N, Н", "N", 1), ("Force (N)", "N", 1), ("Усилие N", "N", KN),
        ("Усилие N, тс", "N", 9806.65), ("Force (N), kN", "N", KN), ("М, кН·см", "M", 10_000), ("Mz kNm", "Mz", 1e6),
        ("Катет kf, см", "leg", 10), ("КАТЕТ\n(мм)", "leg", 1), ("Leg (kf)", "leg", 1), ("leg/in", "leg", 25.4),
        ("Толщина t1, мм", "t1", 1), ("t₁", "t1", 1), ("Н, мм", "h", 1), ("Число швов, шт.", "runs", 1),
        ("Ryn, кН/см²", "yield1", 10), ("Run [kgf/cm2]", "tensile1", 0.0980665),
        ("FEXX [ksi]", "weld_tensile", 6.894757), ("Fy", "Fy", KN), ("Fy [ksi]", "yield1", 6.894757),
        ("fy MPa", "yield1", 1), ("[σ], МПа", "allowable", 1), ("γс", "gamma_c", 1), ("Gamma C", "gamma_c", 1),
        ("length*", "length", 1),
        ("N, кH", "N", KN),
    ],
)  # fmt: skip
def test_headers(read, header, field, size):
    numbers = read(f'id;"{header}"\nW1;1\n').columns.numbers
    assert {name: column[0] for name, column in numbers.items()} == {field: pytest.approx(size)}


@pytest.mark.parametrize("code", open_library().code_ids)
def test_every_spelling_names_one_field(code):
    fields = open_library().code(code).fields
    headers = Headers(fields)
    for name, field in fields.items():
        for text in (name, *field.title.values(), *field.aliases):
            assert headers.match(text).names in ((name,), ("Fy", "yield1")), text


@pytest.mark.parametrize(
    ("headers", "field"), [("Fy;fu", "yield1"), ("fy;Fu [MPa];N", "yield1"), ("Fy;fu;Fx", "Fy"), ("Fy;fu;Ryn", "Fy")]
)
def test_fy_beside_fu(read, headers, field):
    assert read(f"{headers}\n355;490\n").headers[field] == 0


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id;leg;kf", "two_columns"), ("id;N;n", "two_columns"), ("id;N [pood]", "header_unknown_unit"),
        ("id;N, т.с.м", "header_wrong_unit"), ("id;leg [kN]", "header_wrong_unit"), ("id;Н", "header_in_doubt"),
        ("id;В", "header_in_doubt"), ("id;runs [mm]", "header_takes_no_unit"), ("id;Усилие, N", "symbol_or_unit"),
        ("id;Fy;fu;Mz", "force_or_yield"), ("id;leg;#REF!", "header_unreadable"),
        ("id;leg;N\n;mm;pood", "header_unknown_unit"), ("id;N [kN]\n;tf", "header_two_units"),
        ("Loads in tf\nid;N", "unit_in_title"), ("id;Forces, tf;\n;N;M", "group_unit"),
        ("id;Forces, pood;\n;N;V", "group_unit"),
        ("id;leg;N\nW0;8;1\nid;N;leg", "second_header"), ("id;leg;N\nW0;8;1\nid;leg;N [tf]", "second_header"),
        ("id;leg;N\nW0;8;1\n;cm;tf", "second_header"), ("id;N\n;kN\nW0;1\nid;N\n;tf", "second_header"),
        ("id;N\n;poods", "header_unknown_unit"), ("id;N;units\nW0;1;tf", "unit_in_title"), ("id;id", "two_columns"),
        ("id;N\nW0;1\nУсилия даны в тоннах", "unit_in_title"),
        ("id;leg;N [tf]\nW0;8;1\nid;leg;N", "second_header"),
    ],
)  # fmt: skip
def test_a_header_in_doubt_is_refused(refusal, text, cause):
    assert refusal(f"{text}\nW1;1\n").startswith(f"schedule.{cause}:")


def test_a_printed_table(read, notices):
    schedule = read(
        "Ведомость швов\nСталь;С245\n\nМарка;Тип шва;Катет;N\n;;см;тс\n1;2;3;4\nФерма Ф1\nШ1;угловой;0,8;1\n;;;\n"
        "Марка;Тип шва;Катет;N\n;;см;тс\n1;2;3;4\nШ2;;0,6;2\nШ3\nИтого;;;3\nПроверил:;Иванов;12.05.2024\n"
    )
    assert list(schedule.ids) == ["Ш1", "Ш2", "Ш3"]
    assert list(schedule.columns.numbers["leg"][:2]) == [8, 6]
    assert not schedule.problems
    for skipped in ("1 (Ведомость швов)", "2 (Сталь С245)", "7 (Ферма Ф1)", "15 (Итого 3)", "16 (Проверил:"):
        assert skipped in notices(schedule)


@pytest.mark.parametrize("row", ["Total;fillet;;", ";;8;", "W2;filet;;", "Base;what;is;this", "W2;;;", "Sum-1;;8;5"])
def test_a_row_with_joint_data_is_kept(read, row):
    assert len(read(f"id;weld;leg;N\nW1;fillet;8;1\n{row}\n")) == 2


def test_a_first_joint_is_not_taken_for_units_or_numbering(read):
    assert list(read("id;sides;count;leg\n1;2;3;4\n2;2;3;4\n").ids) == ["1", "2"]
    assert list(read("id;tabs;cored\nA;no;no\nB;yes;no\n").ids) == ["A", "B"]


def test_two_rows_of_headers_in_text(read):
    schedule = read("id;weld;Forces, tf;;leg;length\n;;N;V;cm;\nW1;butt;1;2;1;100\n")
    assert {name: column[0] for name, column in schedule.columns.numbers.items()} == {
        "N": 9806.65,
        "V": 19613.3,
        "leg": 10,
        "length": 100,
    }


def test_a_second_mark_and_a_cited_standard(read):
    schedule = read("Масса, кг\nУзел;Марка шва;Сталь по ГОСТ 27772;N\n3;Ш1;С245;1\n")
    assert (schedule.ids[0], schedule.columns.words["steel"][0], schedule.unused) == ("Ш1", "С245", ("Узел",))


def test_marks(read, notices):
    schedule = read("id,case,leg\n007,a,8\n,a,8\n007,b,8\nNA,,8\nNA,,6\n")
    assert list(schedule.ids) == ["007", "3", "007", "NA", "NA"]
    assert notices(schedule).endswith("each row was checked: NA.")
