"""The options that several commands share."""

import inspect
from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..basics.built_in import LANGUAGES
from ..basics.errors import WeldcodeError
from ..basics.files import refuse_overwriting
from ..basics.units import UNIT_SYSTEMS
from .language import known_language

if TYPE_CHECKING:
    from ..schedule.model import ReadOptions

Command = Callable[..., None]


def _detail(given: str | None) -> str | None:
    from ..render.document import known_detail

    return known_detail(given)


def _units(given: str | None) -> str | None:
    if given and given.lower() not in UNIT_SYSTEMS:
        raise WeldcodeError("explain.not_a_choice", given=given, choices=list(UNIT_SYSTEMS))
    return given and given.lower()


ScheduleArgument = Annotated[Path, typer.Argument(help="A workbook, CSV or JSON file of joints.", show_default=False)]
CodeOption = Annotated[str | None, typer.Option("--code", metavar="CODE", help="The code for rows that name none.")]
SetOption = Annotated[list[str] | None, typer.Option("--set", metavar="FIELD=VALUE", help="A value for blank cells.")]
SheetOption = Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="The sheet that holds the joints.")]
EncodingOption = Annotated[
    str | None, typer.Option("--encoding", metavar="NAME", help="Of a text file, if it is misjudged: cp866.")
]
DecimalOption = Annotated[
    str | None, typer.Option("--decimal", metavar=".|,", help="The decimal mark, if 1,250 could be read two ways.")
]
ColumnOption = Annotated[
    list[str] | None,
    typer.Option("--column", metavar="HEADER=FIELD", help='What a column is: "e=at_z [mm]", or "e=ignore".'),
]
ReadingOption = Annotated[
    Path | None,
    typer.Option("--reading", metavar="FILE", help="Saved answers about columns; those of --column are added to it."),
]
ForcesOption = Annotated[
    list[Path] | None,
    typer.Option("--forces", metavar="FILE", help="A table of member forces from an analysis program."),
]
ProgramOption = Annotated[
    str | None, typer.Option("--program", metavar="NAME", help="Whose table of forces it is, if that does not show.")
]
CasesOption = Annotated[
    list[str] | None, typer.Option("--cases", metavar="PATTERN", help='Its load cases that count: "ULS*", or "*".')
]
LibraryOption = Annotated[
    Path | None, typer.Option("--library", metavar="DIR", help="Your tables and rulesets, over the built-in ones.")
]
LangOption = Annotated[
    str,
    typer.Option(
        "--lang",
        metavar="|".join(LANGUAGES),
        envvar="WELDCODE_LANG",
        callback=known_language,
        help="The language of messages and reports.",
    ),
]
UnitsOption = Annotated[
    str | None,
    typer.Option(
        "--units",
        metavar="|".join(UNIT_SYSTEMS),
        callback=_units,
        help="The units of reports; inches for an inch schedule, else si.",
    ),
]
OutputOption = Annotated[
    list[Path] | None,
    typer.Option("--output", "-o", metavar="FILE", help="A file to write; its suffix picks the format."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON alone.")]
DetailOption = Annotated[
    str | None,
    typer.Option("--detail", metavar="brief|full", callback=_detail, help="Of a PDF or Word note; brief unless asked."),
]
ProjectOption = Annotated[str, typer.Option("--project", help="For the title block.", show_default=False)]
PreparedByOption = Annotated[str, typer.Option("--prepared-by", help="For the title block.", show_default=False)]
CheckedByOption = Annotated[str, typer.Option("--checked-by", help="For the title block.", show_default=False)]
DateOption = Annotated[str, typer.Option("--date", help="For the title block.", show_default=False)]


def _read_options(
    code: CodeOption = None,
    settings: SetOption = None,
    sheet: SheetOption = None,
    encoding: EncodingOption = None,
    decimal: DecimalOption = None,
    columns: ColumnOption = None,
    answers: ReadingOption = None,
    forces: ForcesOption = None,
    program: ProgramOption = None,
    cases: CasesOption = None,
) -> "ReadOptions":
    """Each parameter here is an option of every command that reads a schedule."""
    from ..schedule.columns.answers import read_answers, saved_answers
    from ..schedule.model import ReadOptions
    from ..schedule.opening.open_file import load_file
    from ..schedule.settings import read_settings

    return ReadOptions(
        code=code,
        sheet=sheet,
        defaults=read_settings(settings or ()),
        encoding=encoding,
        decimal=decimal,
        columns=read_answers(columns or ()),
        saved_columns=saved_answers(load_file(answers)) if answers and (answers.exists() or not columns) else {},
        forces=tuple(map(load_file, forces or ())),
        program=program,
        cases=tuple(cases or ()),
    )


def reads_schedule(**changed: object) -> Callable[[Command], Command]:
    """Puts the options of reading in place of a command's `reading`. `changed` redeclares some, or drops with None."""
    shared = {
        name: each.replace(annotation=changed.get(name, each.annotation))
        for name, each in inspect.signature(_read_options).parameters.items()
        if changed.get(name, each) is not None
    }

    def with_options(command: Command) -> Command:
        @wraps(command)
        def run(**given: Any) -> None:
            from .reviewing import keeping_answers

            asked = {name: given.pop(name) for name in shared}
            reading = _read_options(**asked)
            paths = [each for value in given.values() for each in (value if isinstance(value, list) else [value])]
            for written in filter(None, (*(given.get("output") or ()), given.get("record"), asked["answers"])):
                refuse_overwriting(written, asked["forces"] or ())
            with keeping_answers(asked["answers"], reading, [each for each in paths if isinstance(each, Path)]):
                command(reading=reading, **given)

        own = inspect.signature(command).parameters.values()
        parameters = [part for each in own for part in (shared.values() if each.name == "reading" else [each])]
        vars(run)["__signature__"] = inspect.Signature([each.replace(kind=each.KEYWORD_ONLY) for each in parameters])
        run.__annotations__ = {each.name: each.annotation for each in parameters}
        return run

    return with_options
