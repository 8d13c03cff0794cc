"""A library that a user edited under a release keeps its effect, as it is and after `upgrade`."""

from io import BytesIO

import openpyxl
import pytest

from released.frozen import each, edits, label, library, load
from released.joints import changed, unanswered, unread
from support import run

every_library = pytest.mark.parametrize(("release", "name"), each("libraries.json"), ids=label)
# Users are told that they may delete the files that they did not change.
whole_and_pruned = pytest.mark.parametrize("build", [library, edits], ids=["whole", "pruned"])


def lost_effects(release, name, folder, report):
    kept = release / "libraries" / name
    done = run("check", kept / "schedule.csv", "--library", folder, "--json", "-o", report)
    assert done.status != 2, done.err
    released, now = load(kept / "results.json.xz")["joints"], done.json["joints"]
    page = report.read_text(encoding="utf-8")
    unshown = [text for text in load(release / "libraries.json")[name]["report_shows"] if text not in page]
    return unread(released, now) or changed(released, now) + unanswered(released, now) + unshown


def files_of(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def text_of(path, content):
    if path.suffix != ".xlsx":
        return content.decode(errors="replace")
    cells = [cell for sheet in openpyxl.load_workbook(BytesIO(content)) for row in sheet.iter_rows() for cell in row]
    return "\n".join(f"{cell.value} {cell.comment.text if cell.comment else ''}" for cell in cells)


@every_library
def test_the_effect_is_that_of_the_edit(release, name, tmp_path):
    kept, report = load(release / "libraries.json")[name], tmp_path / "report.html"
    joints = run("check", release / "libraries" / name / "schedule.csv", "--json", "-o", report).json["joints"]
    verdicts = {joint["id"]: joint["verdict"] for joint in joints}
    assert [joint for joint, (_, edited) in kept["changes_verdicts"].items() if verdicts[joint] == edited] == []
    assert [text for text in kept["report_shows"] if text in report.read_text(encoding="utf-8")] == []


@every_library
@whole_and_pruned
def test_it_keeps_its_effect_as_it_is(release, name, build, tmp_path):
    folder = build(name, tmp_path / "library", release)
    before = files_of(folder)
    assert lost_effects(release, name, folder, tmp_path / "report.html") == []
    assert files_of(folder) == before


@every_library
@whole_and_pruned
def test_upgrade_keeps_its_effect_what_the_user_wrote_and_the_old_folder(release, name, build, tmp_path):
    folder = build(name, tmp_path / "libraries" / "ours", release)
    before = files_of(folder)
    done = run("upgrade", folder)
    # That clause overrides one which has since been rewritten, so its author is asked to confirm it.
    assert done.status == (name == "own-clause"), done.out + done.err
    assert lost_effects(release, name, folder, tmp_path / "report.html") == []
    # The folder itself counts, if there was nothing to rewrite.
    assert before in [files_of(other) for other in folder.parent.iterdir() if other.is_dir()]
    edited = files_of(release / "libraries" / name / "files")
    after = sorted(files_of(folder).items(), key=lambda file: file[0] not in edited)  # workbooks are slow to open
    for written in load(release / "libraries.json")[name]["written"]:
        assert any(written in text_of(*file) for file in after), written
