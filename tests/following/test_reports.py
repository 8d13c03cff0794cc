"""Edited templates and wording under a later release."""

from toy_release import FILES, PAGE, WORDING

LOGO = ("<footer>", "<footer>Our works")


def test_other_lines_follow_and_the_file_may_be_renamed(meet):
    found = meet([LOGO], [("three", "3"), (PAGE, "reports/html/frame.html.j2")])
    assert found.text("reports/html/frame.html.j2") == FILES[PAGE].decode().replace(*LOGO).replace("three", "3")
    assert not found.conflicts and PAGE not in found.source.own


def test_the_same_line(meet):
    found = meet([("two", "II"), LOGO], [("two", "2"), ("h1", "h2")])
    assert "II" in found.text(PAGE) and "<h2>" in found.text(PAGE)
    assert [each[2].split("\n")[1] for each in found.conflicts] == ["<p>II</p>"]
    assert found.again().conflicts == found.conflicts
    assert found.again({1: "take"}).text(PAGE) == found.release.files[PAGE].decode().replace(*LOGO)


def test_changes_that_make_no_template_together_leave_the_old_one(meet):
    yours = [("<p>one</p>", "{% if x %}"), ("<footer></footer>", "{% else %}{% endif %}")]
    found = meet(yours, [("<p>three</p>", "{% else %}"), ("<h1>", "{% if y %}<h1>"), ("<p>two</p>", "{% endif %}")])
    assert list(found.reasons) == ["reports/html"]
    assert b"{% if y %}" not in found.source.laid_over[PAGE] and b"{% if x %}" in found.source.laid_over[PAGE]


def test_a_template_that_is_gone_keeps_its_folder_on_the_old_base(meet):
    found = meet([LOGO], [(PAGE, None)])
    assert "no longer has" in found.reasons["reports/html"] and b"Our works" in found.source.laid_over[PAGE]


def test_wording_follows_key_by_key(meet):
    found = meet([(WORDING, b"title: {en: Note, ru: R, uk: U}\n")], [("None of", "No")])
    assert "Note" in found.text(WORDING) and "No {count}" in found.text(WORDING) and not found.conflicts


def test_wording_with_a_gap_that_is_gone_gives_way_and_says_so(meet):
    found = meet([("None of", "Not one of")], [("{count}", "{total}")])
    assert "{count}" not in found.text(WORDING)
    assert [each.kind for each in found.source.base.undecided] == ["dropped"]
