"""The commands, and how an error reaches the user. Each command imports what it needs only when it runs."""

import sys
from typing import Annotated

import typer

from ..basics.collector import collector_at_ease
from ..basics.errors import WeldcodeError
from ..basics.files import path_faults_worded
from ..basics.voice import Voice
from . import (
    check,
    clauses,
    compare,
    confirm,
    diff,
    explain,
    init,
    lint,
    replay,
    serve,
    size,
    template,
    upgrade,
    verify,
    which,
)
from .console import UNUSABLE, tell
from .language import choose_language, chosen_voice, translate_help
from .stopping import stopping_cleanly
from .streams import messages_guarded, result_guarded

app = typer.Typer(
    help="Check a schedule of welded joints against design codes, and see the clause and cell behind every number.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    check.check,
    explain.explain,
    size.size,
    compare.compare,
    clauses.clauses,
    init.init,
    upgrade.upgrade,
    template.template,
    lint.lint,
    diff.diff,
    which.which,
    confirm.confirm,
    replay.replay,
    verify.verify,
    serve.serve,
):
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"weldcode {version('weldcode')}")
        raise typer.Exit


@app.callback()
def _root(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
    lang: Annotated[
        str, typer.Option("--lang", metavar="LANG", help="With --help: its language.", show_default=False)
    ] = "",
) -> None:
    if lang:
        raise WeldcodeError("explain.lang_after_command", lang=lang)
    if context.invoked_subcommand != "serve":
        context.with_resource(collector_at_ease())


def main(arguments: list[str] | None = None) -> None:
    with stopping_cleanly(), messages_guarded():
        try:
            with result_guarded(), path_faults_worded():
                choose_language(sys.argv[1:] if arguments is None else arguments)
                program = typer.main.get_command(app)
                if (voice := chosen_voice.get()).lang != "en":
                    translate_help(program, voice)
                # On Windows a citation such as 11.2* would be taken for a pattern, and replaced by matching files.
                program(arguments, prog_name="weldcode", windows_expand_args=False)
        except WeldcodeError as error:
            tell(f"weldcode: {chosen_voice.get(Voice()).say(error.message)}")
            sys.exit(UNUSABLE)
        except Exception:
            # Python would exit with 1, which scripts would read as "a joint fails".
            sys.excepthook(*sys.exc_info())
            sys.exit(UNUSABLE)
