"""A code's files are named for its standard's paragraphs, and list in the standard's order."""

import re
from pathlib import PurePosixPath

import pytest

from weldcode.library.library import open_library

every_code = pytest.mark.parametrize("code_id", open_library().code_ids)
# The courses of machine design have topics, and no paragraphs.
STANDARDS = [code_id for code_id in open_library().code_ids if code_id != "machine-design"]
PARAGRAPH = re.compile(r"(?:U[GW]-|[A-K])?\d+(?:\.\d+)*[ab]?(?=-)")


def own_files(code):
    paths = (path for path in code.files if path.startswith(f"rulesets/{code.id}/"))
    return {PurePosixPath(path).name: path for path in sorted(paths)}


def paragraph_of(name):
    """`14.1.07-1-legs.yaml` is for 14.1.7, and `00-columns.yaml` for none."""
    found = PARAGRAPH.match(name)
    return re.sub(r"\b0+", "", found[0]) if found else ""


def as_explorer_sorts(name):
    return [part.zfill(9) if part.isdigit() else part for part in re.split(r"(\d+)", name.lower())]


def as_ls_sorts(name):
    return re.sub(r"\W", "", name.lower())


@every_code
def test_every_listing_has_the_same_order(code_id):
    names = [name for name in own_files(open_library().code(code_id)) if re.match(r"[A-Z\d]|annex|en-", name)]
    assert names == sorted(names, key=as_explorer_sorts) == sorted(names, key=as_ls_sorts)


@pytest.mark.parametrize("code_id", STANDARDS)
def test_a_file_named_for_a_paragraph_opens_with_it_and_answers_to_it(code_id):
    library = open_library()
    code = library.code(code_id)
    clauses = [clause for quantity in code.quantities.values() for clause in quantity.clauses]
    for name, path in own_files(code).items():
        if paragraph := paragraph_of(name):
            parts = [paragraph, *(f"Table {table}" for table in re.findall(r"table-([^-]+)", name))]
            cites = re.compile(rf"(?<![\d.])({'|'.join(map(re.escape, parts))})(?!\d)").search
            listed = {id for each in code.coverage.paragraphs if cites(each.ref) for id in each.clauses}
            assert cites(library.source.files[path].decode().partition("\n")[0]), path
            assert any(cites(each.ref) or each.id in listed for each in clauses if each.where.file == path), path


@pytest.mark.parametrize(
    ("code_id", "owner", "word"), [("snip-ii-23-81", "sp-16.13330", "SNiP"), ("aws-d1.1", "aisc-360", "AWS")]
)
def test_a_file_says_at_its_head_that_another_code_reads_it(code_id, owner, word):
    library = open_library()
    for path in own_files(library.code(owner)).values():
        first_line = library.source.files[path].decode().partition("\n")[0]
        assert bool(re.search(rf"\({word}\b", first_line)) == (path in library.code(code_id).files), path
