"""Typer and Click are released apart, and some pairs of them let a wrong call through."""

import pytest

from support import run


@pytest.mark.parametrize(
    "command", ["check", "explain", "size", "compare", "init", "template", "diff", "which", "replay"]
)
def test_a_missing_argument_is_named(command):
    done = run(command)
    assert done.status == 2 and "Missing argument" in done.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [("chek", "No such command"), ("clauses --jsn", "No such option"), ("serve --port x", "Invalid value")],
)
def test_a_slip_is_named(arguments, cause):
    done = run(*arguments.split())
    assert done.status == 2 and cause in done.err


@pytest.mark.parametrize("command", ["check", "clauses", "lint", "serve"])
def test_help_is_shown(command):
    done = run(command, "--help")
    assert done.status == 0 and "--lang" in done.out
