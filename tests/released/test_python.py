"""A program written against the Python interface of a release still runs."""

import re

import pandas as pd
import pytest

import weldcode

from released.calls import lay_out
from released.frozen import RELEASES, label, load
from support import run

TITLE_BLOCK = {"project": "Cold store", "prepared_by": "Design office", "checked_by": "Review desk", "date": "18 XII"}


@pytest.fixture(autouse=True, params=RELEASES, ids=label)
def release(request, tmp_path, monkeypatch):
    lay_out(request.param, tmp_path)
    monkeypatch.chdir(tmp_path)
    return request.param


def verdicts(review):
    return review.to_frame()[["id", "verdict"]].to_numpy().tolist()


def test_the_options_of_reading_are_heeded():
    reading = {"defaults": {"consumable": "Э46"}, "encoding": "cp1250", "decimal": ","}
    assert verdicts(weldcode.check(schedule="awkward.csv", code="snip-ii-23-81", **reading)) == [["Żebro", "pass"]]
    assert verdicts(weldcode.check("awkward.csv", "snip-ii-23-81", "own-clause", **reading)) == [["Żebro", "fail"]]
    assert verdicts(weldcode.check("sheets.xlsx", sheet="Second", library="own-clause")) == [["W2", "fail"]]


def test_a_frame_is_checked():
    review = weldcode.check(pd.read_csv("one.csv"))
    assert isinstance(review, weldcode.Review)
    assert review.passed is True
    assert weldcode.check(pd.read_csv("one.csv").assign(N=600)).passed is False


def test_to_frame_keeps_its_columns_their_order_and_their_types(release):
    released, frame = load(release / "interface.json")["frame"], weldcode.check("joints.csv").to_frame()
    assert [(name, column.dtype.kind) for name, column in frame.items() if name in released] == list(released.items())


def test_a_review_explains_in_its_language_and_units():
    review = weldcode.check("one.csv", lang="ru", units="kgf")
    text = review.explain(id="W1", name="weld_metal")
    assert re.search("[а-я]{6}", text) and "кгс" in text
    assert len(review.explain("W1")) > len(review.explain("W1", "beta_f")) > 0
    assert "W1" in review._repr_html_()


def test_a_review_is_saved_and_recorded_with_its_title_block(tmp_path):
    review = weldcode.check(tmp_path / "one.csv")
    review.save(path="report.html", **TITLE_BLOCK)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert [text for text in TITLE_BLOCK.values() if text not in page] == []
    fingerprint = review.record(path="review.zip", **TITLE_BLOCK)
    replayed = run("replay", "review.zip", "--json").json
    assert (replayed["reproduced"], replayed["record_fingerprint"]) == (True, fingerprint)
    assert replayed["recorded"]["title_block"].items() >= TITLE_BLOCK.items()


def test_a_file_that_cannot_be_used_raises_the_public_error():
    with pytest.raises(weldcode.WeldcodeError, match=r"absent\.csv"):
        weldcode.check("absent.csv")
