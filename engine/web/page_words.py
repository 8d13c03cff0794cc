"""Messages that name options of the command line, as a page must say them."""

import re
from collections.abc import Sequence

from ..basics.messages import Message
from ..basics.voice import Voice
from ..schedule.columns.answers import ANY_FIELD, IGNORE, TYPED, from_typed
from ..schedule.model import Schedule
from . import call

OPTION = re.compile(rf"--({'|'.join(call.READING[1:])}|replaces|decisions)\b")


def in_page_words(text: str, voice: Voice) -> str:
    """The page has the options as fields."""

    def answer(option: re.Match[str]) -> str:
        header, said = from_typed(option)
        if said == ANY_FIELD:
            return voice("schedule.page_any_field", header=header)
        return voice("web.quoted", text=voice("schedule.page_ignore") if said == IGNORE else said)

    def field(option: re.Match[str]) -> str:
        return voice("web.quoted", text=voice("decisions.drop" if option[1] == "decisions" else f"web.{option[1]}"))

    return OPTION.sub(field, TYPED.sub(answer, text))


def notices(schedule: Schedule, voice: Voice, but: Sequence[Message] = ()) -> list[str]:
    """What the reader skipped or decided."""
    return [in_page_words(voice.say(notice), voice) for notice in schedule.all_notices if notice not in but]
