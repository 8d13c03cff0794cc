"""A change to a joint that the rules have passed."""

from dataclasses import dataclass
from fractions import Fraction

from ..basics.messages import Message, message
from ..basics.units import Amount, shown_unit
from ..basics.voice import Voice
from ..basics.words import capitalised, in_sentence
from ..library.model import Field, Quantity

_FRACTION = 64  # the finest part of an inch that is written as a fraction
_SPOT = "spot"  # a level of inspection whose number is only a token


@dataclass(frozen=True)
class Change:
    field: Field
    old: float | str | None  # in N and mm; None for a blank
    new: float | str
    inches: bool = False

    def shown(self, value: float | str, voice: Voice) -> str:
        if isinstance(value, float):
            if value == self.field.words.get(_SPOT):
                return voice("sizing.spot")
            return shown_amount(Amount(value, self.field.unit.dimension), self.inches, voice)
        choice = self.field.choices.get(value)
        return voice.text(choice.label) if choice else value

    def say(self, voice: Voice) -> str:
        new = self.shown(self.new, voice)
        old = new if self.old is None else self.shown(self.old, voice)
        return voice("sizing.value" if old == new else "sizing.change", name=named(self.field, voice), old=old, new=new)


@dataclass(frozen=True)
class Fix:
    """With these changes the joint passes every check in every load case."""

    changes: tuple[Change, ...]  # one, or two for a pair of welds
    emptied: tuple[Field, ...]  # filled cells that must be left blank
    utilisation: float | None  # the greatest, after the change
    governing: Quantity | None
    warnings: tuple[Quantity, ...]  # advice that the change would go against
    omitted: tuple[Field, ...] = ()  # blank allowances, which the size therefore lacks
    unjudged: tuple[Quantity, ...] = ()  # requirements on the changed cells that the pass leaves open

    @property
    def cells(self) -> dict[str, float | str]:
        return {
            change.field.name: int(change.new)
            if isinstance(change.new, float) and change.new.is_integer()
            else change.new
            for change in self.changes
        }

    def what(self, voice: Voice) -> str:
        """Such as "leg 6 mm → 8 mm"."""
        return voice.show(list(dict.fromkeys(change.say(voice) for change in self.changes)))

    def remarks(self, voice: Voice) -> list[str]:
        found: list[Message] = []
        if self.emptied:
            found.append(message("sizing.emptied", names=[named(field, voice) for field in self.emptied]))
        if self.omitted:
            found.append(message("sizing.omitted", names=[named(field, voice) for field in self.omitted]))
        if self.warnings:
            found.append(message("sizing.warns", checks=[named(check, voice) for check in self.warnings]))
        if self.unjudged:
            found.append(message("trace.row_not_judged", topics=[named(note, voice) for note in self.unjudged]))
        return [voice.say(remark) for remark in found]

    def say(self, voice: Voice) -> str:
        """The whole of it as a line of text."""
        after = [] if self.utilisation is None else [voice("sizing.at", value=voice.utilisation(self.utilisation))]
        line = "; ".join([self.what(voice), *after, *self.remarks(voice)])
        return capitalised(line)


def named(thing: Field | Quantity, voice: Voice) -> str:
    return in_sentence(voice.text(thing.title))


def shown_amount(amount: Amount, inches: bool, voice: Voice) -> str:
    """A size in the units that it is stepped in, so that it is never rounded: 5/16 in, 6 mm."""
    if not inches:
        return Voice(voice.lang, "si" if voice.units == "us" else voice.units).show(amount)
    unit = shown_unit(amount.dimension, "us")
    size = Fraction(amount.value / unit.size).limit_denominator(1_000_000)
    whole, part = divmod(size, 1)
    text = voice.number(float(size)) if _FRACTION % size.denominator else " ".join(str(n) for n in (whole, part) if n)
    return f"{text} {unit.symbol(voice.lang)}"
