"""The panel that shows how each column was read, and takes the user's answers."""

from collections.abc import Iterable, Sequence

from ..basics.messages import Message
from ..basics.units import units_of
from ..basics.voice import Voice
from ..basics.words import capitalised
from ..library.model import Field
from ..schedule.columns.answers import ANY_FIELD, IGNORE, TYPED, answers_as_text, from_typed
from ..schedule.model import SeenColumn
from .layout import part
from .page_words import in_page_words

_MOST_COLUMNS = 200


def column_panel(
    seen: Sequence[SeenColumn], fields: Iterable[Field], questions: Sequence[Message], voice: Voice
) -> str:
    asked = {question.values.get("header") for question in questions}
    shown = [one for at, one in enumerate(seen) if at < _MOST_COLUMNS or one.label in asked]
    return part(
        "columns",
        voice,
        questions=[_question(voice.say(question), voice) for question in questions],
        columns=[_column(one, one.label in asked, voice) for one in shown],
        fields=sorted(
            {field.name: f"{field.name}: {voice.text(field.title)}" for field in fields}.items(),
            key=lambda pair: pair[0].casefold(),
        ),
        ignore=IGNORE,
        blank_reading=answers_as_text({}),
    )


def _question(said: str, voice: Voice) -> dict[str, object]:
    """Each option that it names becomes a button."""
    answers = [pair for pair in dict.fromkeys(map(from_typed, TYPED.finditer(said))) if pair[1] != ANY_FIELD]
    text = in_page_words(said, voice)
    return {"text": capitalised(text), "answers": answers}


def _column(one: SeenColumn, asked: bool, voice: Voice) -> dict[str, object]:
    units = [unit for unit in units_of(one.unit.dimension) if unit.name] if one.unit else []
    return {
        "label": one.label,
        "cell": one.cell,
        "first_values": one.values,
        "chosen": one.field.name if one.field else IGNORE if one.ignored else "",
        "units": [(unit.name, unit.symbol(voice.lang), unit == one.unit) for unit in units],
        "state": "incomplete" if asked else "" if one.field else "unread",
    }
