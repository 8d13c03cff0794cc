import csv

import openpyxl
import pytest

from support import EXAMPLES, LAP, run, write_schedule

SUFFIXES = [".csv", ".xlsx"]


def saved_rows(path):
    if path.suffix == ".xlsx":
        return [
            ["" if cell is None else str(cell) for cell in row] for row in openpyxl.load_workbook(path).active.values
        ]
    text = path.read_text(encoding="utf-8-sig")
    return list(csv.reader(text.splitlines(), delimiter=";" if ";" in text else ","))


@pytest.mark.parametrize(
    ("name", "aim", "suffix", "lang"),
    [
        ("connections.csv", "leg", ".xlsx", "en"),
        ("connections.csv", "length", ".csv", "ru"),
        ("aisc.csv", "leg", ".csv", "uk"),
        ("building.xlsx", "leg", ".xlsx", "uk"),
        ("machine.csv", "count", ".csv", "en"),
    ],
)
def test_check_passes_what_was_sized_and_nothing_else_changes(tmp_path, name, aim, suffix, lang):
    saved = tmp_path / f"sized{suffix}"
    sized = run("size", EXAMPLES / name, "--for", aim, "--json", "-o", saved, "--lang", lang).json["joints"]
    checked = run("check", saved, "--json").json["joints"]
    assert any(joint["proposal"] for joint in sized)
    for before, after in zip(sized, checked, strict=True):
        assert (after["id"], after["verdict"]) == (before["id"], "pass" if before["proposal"] else before["verdict"])
        assert {name: after["inputs"][name] for name in before["proposal"] or ()} == pytest.approx(
            before["proposal"] or {}
        )


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_own_headers_units_and_settings_are_kept(tmp_path, suffix):
    source, saved = tmp_path / "in.csv", tmp_path / f"out{suffix}"
    source.write_text(
        "Марка;weld;joint;t1;t2;Сталь;Катет, см;length;runs;angle;N, тс;process;Электрод;Примечание\n"
        "007;fillet;lap;10;12;С245;;200;2;0;30,5;manual;Э46;по оси А\n"
        "008;fillet;lap;10;12;С245;0,8;abc;2;0;30,5;manual;—;\n",
        encoding="cp1251",
    )
    settings = ["--set", "climate=II5", "--set", "consumable=Э42", "--set", "effective=no"]
    assert run("size", source, "--for", "leg", "--code", "СНиП", *settings, "-o", saved).status == 3
    headers, first, second = saved_rows(saved)
    assert headers[:14] == source.read_text(encoding="cp1251").split("\n")[0].split(";")
    assert (first[0], first[6], first[10], first[13]) == ("007", "0.6", "30.5", "по оси А")
    assert (second[6], second[7], second[12]) == ("0.8", "abc", "Э42")
    assert [joint["verdict"] for joint in run("check", saved, "--json").json["joints"]] == ["pass", "invalid"]


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_unit_over_several_columns_is_not_lost(tmp_path, suffix):
    book, saved = openpyxl.Workbook(), tmp_path / f"out{suffix}"
    row = {name: value for name, value in LAP.items() if name not in ("leg", "length")}
    book.active.append(["Sizes, cm", None, *row])
    book.active.append(["leg", "length"])
    book.active.append([0.8, 20, *row.values()])
    book.active.merge_cells("A1:B1")
    book.save(tmp_path / "in.xlsx")
    assert run("size", tmp_path / "in.xlsx", "--for", "leg", "-o", saved).status == 0
    assert [cells[:2] for cells in saved_rows(saved)] == [["leg [cm]", "length [cm]"], ["0.6", "20"]]


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_awkward_cells(tmp_path, suffix, lang):
    group = {"length": None, "runs": None, "angle": None, "N": None, "Fx": -12.125, "lines": "-100 0 100 0|0 5.5 0 90"}
    rows = [LAP | {"leg": "3/8 in", "note": "=1+1", "gamma_c": "0.950"}, LAP | group]
    saved = tmp_path / f"out{suffix}"
    assert (
        run("size", write_schedule(tmp_path / "in.csv", rows), "--for", "leg", "-o", saved, "--lang", lang).status == 0
    )
    first, second = run("check", saved, "--json").json["joints"]
    assert (first["verdict"], second["verdict"], second["inputs"]["Fx"]) == ("pass", "pass", -12125)
    assert first["inputs"]["leg"] == pytest.approx(25.4 / 4)
    if suffix == ".xlsx":
        assert not any(cell.data_type == "f" for row in openpyxl.load_workbook(saved).active for cell in row)
    else:
        assert "'=1+1" in saved_rows(saved)[1]


def test_a_row_whose_cells_are_shifted_is_not_made_sound(tmp_path):
    source = write_schedule(tmp_path / "in.csv", [LAP, LAP])
    source.write_bytes(source.read_bytes().rstrip() + b",5\n")
    found = run("size", source, "--for", "leg", "-o", tmp_path / "out.xlsx")
    assert found.status == 3
    assert [joint["verdict"] for joint in run("check", tmp_path / "out.xlsx", "--json").json["joints"]] == [
        "pass",
        "invalid",
    ]
