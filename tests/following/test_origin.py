"""Telling the release of a library that names none."""

import pytest

from weldcode.audit.following.origin import base_by_content
from weldcode.library.base import Base

from support import xlsx
from toy_release import BOOK, FILES, RULES, STEELS, changed

FIRST = Base("1", FILES)
SECOND = Base("2", changed(FILES, [("steels!C13", 180), ("steels!C14", 130), (RULES, "rulesets/works/fillets.yaml")]))


@pytest.mark.parametrize(
    ("own", "release"),
    [
        (FIRST.files, "1"),
        (SECOND.files, "2"),
        ({BOOK: changed(FIRST.files, [("factors!C14", 0.6)])[BOOK]}, "1"),
        ({BOOK: changed(SECOND.files, [("factors!C14", 0.6)])[BOOK]}, "2"),
        # The user found one of the two errors, and must still get the other correction.
        ({BOOK: changed(FIRST.files, [("steels!C13", 180)])[BOOK]}, "1"),
        ({"tables/works/ours.xlsx": xlsx(ours=STEELS)}, "1"),
        ({"tables/works/ours.xlsx": xlsx(ours=[*STEELS[:-2], ("A", "3–16", 180), ("B", "3–16", 130)])}, "2"),
        ({"rulesets/works/fillets.yaml": b"values: {own: {title: Own, value: 1}}"}, "1"),
    ],
)
def test_the_oldest_release_that_the_files_may_stem_from(own, release):
    assert base_by_content(own, [FIRST, SECOND]).release == release
