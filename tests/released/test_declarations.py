"""What a release declared is still declared, and nothing has become required."""

import pytest

from weldcode.web.app import create_app

from released.frozen import each, label, load
from released.interface import commands, python_names
from support import run, write_schedule


@pytest.mark.parametrize(("release", "name"), each("interface.json", "commands"), ids=label)
def test_a_command_keeps_its_arguments_and_options(release, name):
    released, now = load(release / "interface.json")["commands"][name], commands()[name]
    assert len(now["arguments"]) >= len(released["arguments"])
    assert required(now["arguments"]) <= required(released["arguments"])
    for flag, old in released["options"].items():
        assert flag in now["options"]
        new = now["options"][flag]
        assert (new["takes_value"], new["default"]) == (old["takes_value"], old["default"]), flag
        assert new["repeats"] >= old["repeats"] and old["env"] in (None, new["env"]), flag
    assert required_names(now["options"]) <= required_names(released["options"])


@pytest.mark.parametrize(("release", "name"), each("interface.json", "python"), ids=label)
def test_a_python_name_keeps_its_parameters(release, name):
    released, now = load(release / "interface.json")["python"][name], python_names()[name]
    assert (now is None) == (released is None)
    for parameter, old in (released or {}).items():
        assert parameter in now
        new = now[parameter]
        assert new["kind"] in (old["kind"], "POSITIONAL_OR_KEYWORD"), parameter
        assert old["position"] in (None, new["position"]) and old["default"] in (None, new["default"]), parameter
    assert required_names(now or {}) <= required_names(released or {})


@pytest.mark.parametrize(("release", "code"), each("fields.json.xz"), ids=label)
def test_a_schedule_may_still_have_every_field(release, code, tmp_path):
    row = {name: field["sample"] for name, field in load(release / "fields.json.xz")[code].items()}
    done = run("check", write_schedule(tmp_path / "fields.csv", [row]), "--code", code, "--json")
    assert done.status != 2, done.err
    assert done.json["unused"] == []


@pytest.mark.parametrize(("release", "code"), each("fields.json.xz"), ids=label)
def test_a_field_keeps_its_type_unit_and_choices(release, code):
    now = {field["name"]: field for field in create_app().test_client().get(f"/api/v1/codes/{code}").json["inputs"]}
    for name, old in load(release / "fields.json.xz")[code].items():
        if old["listed"]:
            assert (now[name]["type"], now[name]["unit"]) == (old["type"], old["unit"]), name
            assert set(now[name]["choices"]) >= set(old["choices"]), name


def required(arguments):
    return sum(argument["required"] for argument in arguments)


def required_names(parameters):
    return {name for name, parameter in parameters.items() if parameter["required"]}
