"""What a user wrote into the templates of a released note is still printed."""

import docx
import pytest

from released.frozen import library
from support import LAP, run, write_schedule


@pytest.mark.parametrize(
    ("name", "after", "is_brief"),
    [
        ("note.xml.j2", '<p style="Subtitle">{{ report.title }}</p>\n', True),
        ("joint.xml.j2", '{{ about|select|join(" · ") }}</span></p>\n', False),
    ],
)
def test_an_edited_template_keeps_its_effect(name, after, is_brief, tmp_path):
    folder, note = library("edited-template", tmp_path / "library"), tmp_path / "n.docx"
    template, styles = folder / "reports/note" / name, folder / "reports/note/styles.yaml"
    template.write_text(template.read_text("utf-8").replace(after, f"{after}<p>Our own line</p>\n"), "utf-8")
    styles.write_text(styles.read_text("utf-8").replace("width: 210", "width: 254"), "utf-8")
    done = run("check", write_schedule(tmp_path / "s.csv", [LAP]), "--library", folder, "-o", note)
    assert done.status == 0, done.err
    document = docx.Document(note)
    said = [paragraph.text.strip() for paragraph in document.paragraphs]
    assert "Our own line" in said
    assert ("Conclusion" in said) == is_brief
    assert round(document.sections[0].page_width.mm) == 254
