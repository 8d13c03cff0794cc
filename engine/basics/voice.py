"""A language and a system of units: turns messages, texts and numbers into what a person reads."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache

from .built_in import LANGUAGES, built_in_folder
from .catalogues import Catalogues, built_in_catalogues, catalogues_in
from .citing import Citing
from .messages import Message, Text
from .units import RATIO, Amount, Dimension, shown_unit
from .yaml_text import read_yaml

GAP = re.compile(r"\{([\w.]+)\}")
_DIGITS = 4


def built_in_wording(topic: str) -> Mapping[str, Text]:
    return _BUILT_IN.topic(topic)


def released_wording(key: str) -> Text:
    """What an earlier release wrote for a key whose words have changed since, and are still read back."""
    return built_in_wording("released").get(key.replace(".", "_"), {})


@lru_cache(maxsize=256)
def _wording(topic: str, own: bytes | None, catalogues: Catalogues) -> dict[str, Text]:
    path = built_in_folder("reports") / "wording" / f"{topic}.yaml"
    files = (path.read_bytes() if path.is_file() else None, own)
    written = {
        key: text for each in filter(None, files) for key, text in read_yaml(each.decode("utf-8-sig")).data.items()
    }
    return {
        key: catalogues.filled(as_text(text), f"{topic}.{key}", catalogues.languages) for key, text in written.items()
    }


def as_text(written: str | Text) -> Text:
    """Words that name no language count as English, which stands in for every other."""
    return {"en": written} if isinstance(written, str) else written


@lru_cache(maxsize=4096)
def _pieces(words: str) -> tuple[str, ...]:
    """Wording and the names of its gaps, by turns."""
    return tuple(GAP.split(words))


@dataclass(frozen=True)
class Voice:
    lang: str = "en"
    units: str = "si"
    # A library's own files, by path; its wording goes over the built-in wording key by key.
    own_files: Mapping[str, bytes] = field(default_factory=dict, compare=False, repr=False)

    def __call__(self, key: str, /, **values: object) -> str:
        return self.say(Message(key, values))

    def say(self, message: Message) -> str:
        topic, _, name = message.key.partition(".")
        return self.fill(self.topic(topic)[name], lambda gap: message.values.get(gap, f"{{{gap}}}"))

    def topic(self, topic: str) -> Mapping[str, Text]:
        if topic not in self._topics:
            self._topics[topic] = _wording(topic, self.own_files.get(f"reports/wording/{topic}.yaml"), self.catalogues)
        return self._topics[topic]

    @cached_property
    def _topics(self) -> dict[str, Mapping[str, Text]]:
        return {}

    @cached_property
    def catalogues(self) -> Catalogues:
        return catalogues_in(built_in_catalogues(), self.own_files)

    @property
    def languages(self) -> tuple[str, ...]:
        return self.catalogues.languages

    def text(self, text: Text | None) -> str:
        if not text:
            return ""
        english = text.get("en", "")
        return text.get(self.lang) or self.catalogues.find(self.lang, english) or english or next(iter(text.values()))

    def fill(self, text: Text, value_of: Callable[[str], object]) -> str:
        pieces = list(_pieces(self.text(text)))
        for place in range(1, len(pieces), 2):
            pieces[place] = self.show(value_of(pieces[place]))
        return "".join(pieces)

    def show(self, value: object) -> str:
        match value:
            case str():
                return str(value)
            case Message():
                return self.say(value)
            case Amount():
                return self.amount(value.value, value.dimension)
            case bool():
                return self("words.yes" if value else "words.no")
            case float():
                return self.number(value)
            case Mapping():
                return self.text(value)
            case list() | tuple():
                return ", ".join(self.show(item) for item in value)
        return str(value)

    def number(self, value: float, digits: int = _DIGITS) -> str:
        """A number to some significant digits, never dropping whole ones."""
        if not math.isfinite(value):
            return "?" if math.isnan(value) else "∞"
        decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
        text = f"{value:.{min(decimals, 12)}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
        return self._local("0" if text == "-0" else text)

    def utilisation(self, value: float, decimals: int = 2) -> str:
        """A utilisation, with more decimals where rounding would make a failure read as 1."""
        if not math.isfinite(value):
            return self.number(value)
        while value > 1 + 1e-11 and round(value, decimals) <= 1:
            decimals += 1
        return self._local(f"{value:.{decimals}f}")

    def amount(self, value: float, dimension: Dimension = RATIO, digits: int = _DIGITS) -> str:
        unit = shown_unit(dimension, self.units)
        symbol = unit.symbol(self.lang)
        return self.number(value / unit.size, digits) + (symbol if symbol in ("", "°") else f" {symbol}")

    def reference(self, ref: str) -> str:
        """A citation with its common words, such as "Table", in this language, and its sign before a paragraph."""
        return ref if self.lang == "en" else self._cited(ref)

    @cached_property
    def _cited(self) -> Callable[[str], str]:
        return cache(Citing({word: self.text(text) for word, text in self.topic("citations").items()}))

    @cached_property
    def decimal_mark(self) -> str:
        return self.text((built_in_wording("words") if self.lang in LANGUAGES else self.topic("words"))["decimal_mark"])

    def _local(self, number: str) -> str:
        return number.replace(".", self.decimal_mark).replace("-", "−")


_BUILT_IN = Voice()
