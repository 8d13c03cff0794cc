"""The declared interface of whichever weldcode is imported, as data."""

import inspect

import typer

import weldcode
from weldcode.cli.main import app


def commands():
    """By name; the program's own options are under `weldcode`."""
    root = typer.main.get_command(app)
    return {name: _command(command) for name, command in {"weldcode": root, **root.commands}.items()}


def _command(command):
    options = [each for each in command.params if each.param_type_name == "option"]
    return {
        "arguments": [{"name": each.name, "required": each.required} for each in command.params if each not in options],
        "options": {
            flag: {
                "takes_value": not each.is_flag,
                "repeats": each.multiple,
                "required": each.required,
                "default": each.default,
                "env": each.envvar,
            }
            for each in options
            for flag in (*each.opts, *each.secondary_opts)
        },
    }


def python_names():
    """The parameters of each public name; None for what is not called."""
    names = {name: getattr(weldcode, name) for name in weldcode.__all__}
    members = [name for name in dir(weldcode.Review) if not name.startswith("_") or name == "_repr_html_"]
    names |= {f"Review.{name}": getattr(weldcode.Review, name) for name in members}
    return {name: _parameters(found) if inspect.isfunction(found) else None for name, found in names.items()}


def _parameters(function):
    return {
        each.name: {
            "kind": each.kind.name,
            "position": position if each.kind <= each.POSITIONAL_OR_KEYWORD else None,
            "required": each.default is each.empty and each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD),
            "default": None if each.default is each.empty else repr(each.default),
        }
        for position, each in enumerate(inspect.signature(function).parameters.values())
    }
