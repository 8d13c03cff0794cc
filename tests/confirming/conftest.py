import shutil

import pytest

from confirming.filling import Project


@pytest.fixture(scope="session")
def blank(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("blank"))
    assert project.run("confirm", "-o", project.folder / "blank.xlsx").status == 0
    return project.folder / "blank.xlsx"


@pytest.fixture
def project(tmp_path, blank):
    """With a sheet in its library that nobody has filled in."""
    found = Project(tmp_path)
    shutil.copy(blank, found.sheet)
    return found
