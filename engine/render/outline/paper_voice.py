"""The voice of a document to be signed, whose reader has never seen a ruleset or a command line."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ...basics.messages import Message, Text
from ...basics.voice import Voice
from ...basics.words import in_sentence
from ...library.model import Code

_NAME = re.compile(r"\{[\w.]+\}|[“«`]?(?<![\w-])([A-Za-z]\w*)(?![\w-])[”»`]?", re.ASCII)
_NO_WORD = re.compile(r".*_.*|[a-z]+\d")
_TAGS = re.compile(r" \((\w+(?:, \w+)*)\)")
_LAST_TAG = re.compile(r" \(([a-z]\w{2,})\)$")  # a title may end in the column that it is about
_NAME_AND_TITLE = re.compile(r"\{(?:name|field)\} \(\{title\}\)|\{title\} \(\{name\}\)")
# Sentences that say what to type, and so must spell a field as the program does.
_TO_TYPE = re.compile(r"(?<=\.) [^.]*\{(?:answer|ignore|options)\}[^.]*\.?|\{hint\}")
_UNCITED, _NO_STANDARD = ("definition", "assumption", "schedule"), "Textbook"
_OF_FIELDS = re.compile(r"trace\.(row_.*|column|unused_cells|needs|decisive|not_carried)|forces\.(own_load|greatest)")


@dataclass(frozen=True)
class PaperVoice(Voice):
    """Calls every field by its title, wherever the wording or a ruleset's text would give its name."""

    titles: Mapping[str, Text] = field(default_factory=dict, compare=False, repr=False)
    fields: frozenset[str] = field(default=frozenset(), compare=False, repr=False)
    _worded: dict[str, str] = field(default_factory=dict, compare=False, repr=False)

    def text(self, text: Text | None) -> str:
        words = super().text(text)
        if words not in self._worded:
            bare = _LAST_TAG.sub(lambda tag: "" if tag[1] in self.fields else tag[0], words)
            self._worded[words] = _NAME.sub(self._in_prose, _TO_TYPE.sub("", _NAME_AND_TITLE.sub("{title}", bare)))
        return self._worded[words]

    def say(self, message: Message) -> str:
        key = "trace.row_conflict" if message.key == "trace.conflict" else message.key
        gaps = ("name", "names", "topics") if _OF_FIELDS.fullmatch(key) else ("field", "fields", "key")
        values = {gap: self.untagged(value) if gap in gaps else value for gap, value in message.values.items()}
        return super().say(Message(key, values))

    def reference(self, ref: str) -> str:
        return "" if ref in _UNCITED else super().reference(ref.replace(_NO_STANDARD, self("brief.no_standard")))

    def untagged(self, said: object) -> object:
        """`leg, t1` as their titles, and `leg (leg)` as its title alone."""
        if isinstance(said, list | tuple):
            return [self.untagged(each) for each in said]
        if not isinstance(said, str):
            return said
        if self._are_names(said):
            return [self._quoted(name) for name in said.split(", ")]
        return _TAGS.sub(lambda tags: "" if self._are_names(tags[1]) else tags[0], said)

    def _are_names(self, text: str) -> bool:
        return all(name in self.titles for name in text.split(", "))

    def _in_prose(self, found: re.Match[str]) -> str:
        name = found[1]
        if name not in self.fields:
            return found[0]
        is_set = (
            len(name) > 2 and name.islower() and (found[0][0] == "`" or found.string.startswith(" = ", found.end()))
        )
        is_foreign = self.lang != "en" and len(name) > 2 and name.islower()
        return self._quoted(name) if is_foreign or is_set or _NO_WORD.fullmatch(name) else found[0]

    def _quoted(self, name: str) -> str:
        pattern = Voice.text(self, self.topic("brief")["quoted"])
        return pattern.replace("{text}", in_sentence(Voice.text(self, self.titles[name])))


def paper_voice(voice: Voice, codes: Iterable[Code]) -> PaperVoice:
    codes = list(codes)
    titles = {name: each.title for code in codes for name, each in code.quantities.items() if each.role != "note"}
    fields = {name: each.title for code in codes for name, each in code.fields.items()}
    return PaperVoice(voice.lang, voice.units, voice.own_files, titles=titles | fields, fields=frozenset(fields))
