"""An edited table brought up to a release, cell by cell and row by row."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ...library.model import TRUST_MARKS
from .data import shown
from .pages import CONSTANT, Content, Line, Value
from .referee import NOTHING, Referee, Subject

_CITATION = ("Standard", "Table")


class TableMerge:
    def __init__(self, referee: Referee, subject: Subject, was: Content, yours: Content, release: Content) -> None:
        self.referee, self.subject = referee, subject
        self.was, self.yours, self.release = was, yours, release
        # A table of another standard, such as a national annex, is the user's even where its numbers are the same.
        self.foreign = any(
            yours.heading.get(label) not in (was.heading.get(label), release.heading.get(label)) for label in _CITATION
        )

    def merged(self) -> Content:
        was, yours, release = self.was, self.yours, self.release
        if not was.keys == yours.keys == release.keys:
            if was != release and yours not in (was, release):
                self._lose("table_reshaped")
            return yours if was == release else release
        heading, columns = self._heading(), self._columns()
        lines = [self._completed(line, columns, heading) for line in self._lines()]
        headers = {**release.headers, **yours.headers}
        return Content(heading, release.keys, columns, {line.name: line for line in lines}, headers)

    def _lose(self, reason: str, **values: object) -> None:
        self.referee.lose(self.subject.file, reason, table=self.subject.about, **values)

    def _heading(self) -> dict[str, str]:
        if self.foreign:
            return dict(self.yours.heading)
        found = {}
        for label in {**self.yours.heading, **self.release.heading}:
            versions = self.was.heading.get(label), self.yours.heading.get(label), self.release.heading.get(label)
            found[label] = self.referee.settle(self.subject.under(label), versions, shown)
        return {label: text for label, text in found.items() if text}

    def _columns(self) -> dict[str, str]:
        found = {}
        for name in {**self.yours.columns, **self.release.columns}:
            was, yours, release = (side.columns.get(name) for side in (self.was, self.yours, self.release))
            if release != was and yours != release and (yours != was or self._edits(name)):
                self._lose("column_gone", name=name)
            found[name] = yours if release == was else release
        return {name: kind for name, kind in found.items() if kind is not None}

    def _edits(self, column: str) -> bool:
        pairs = ((line, self.was.lines.get(name)) for name, line in self.yours.lines.items())
        return any(old and old.values.get(column) != line.values.get(column) for line, old in pairs)

    def _lines(self) -> Iterator[Line]:
        was, yours, release = self.was.lines, self.yours.lines, self.release.lines
        yield from (self._line(was.get(name), yours[name], release[name]) for name in yours if name in release)
        own, new = (
            [line for name, line in one.items() if name not in other]
            for one, other in ((yours, release), (release, yours))
        )
        earlier = [line for name, line in was.items() if name not in yours or name not in release]
        for own_lines, new_lines in _overlapping(own, new):
            old_lines = [line for line in earlier if any(map(line.meets, (*own_lines, *new_lines)))]
            yield from self._regrouped(old_lines, own_lines, new_lines)

    def _regrouped(self, old: list[Line], own: list[Line], new: list[Line]) -> list[Line]:
        """Rows for the same keys that the two sides divide differently, or that only one of them has."""
        was, yours, release = ({line.name: line for line in lines} for lines in (old, own, new))
        subject = self.subject.under(
            *sorted({*yours, *release}), about=f"{self.subject.about}, {(own or new)[0].label}"
        )
        untouched = yours == was and not any(value.place for line in own for value in line.values.values())
        if untouched and not self.foreign:
            return new
        if not old and not new:
            return own
        # One side split a band, or added a word to a key: each of its rows is merged as the one that it came from.
        divided, whole = (own, release) if was.keys() == release.keys() else (new, yours)
        parents = [[line for line in old if line.meets(each)] for each in divided]
        is_split = divided and was.keys() == whole.keys() and all(len(found) == 1 for found in parents)
        if is_split and not (self.referee.is_undecided(subject) or (self.foreign and divided is new)):
            pairs = [(parent, line, whole[parent.name]) for line, (parent,) in zip(divided, parents, strict=True)]
            if divided is own:
                return [self._line(parent, line, other) for parent, line, other in pairs]
            named = (
                (parent, replace(other, name=line.name, label=line.label, keys=line.keys), line)
                for parent, line, other in pairs
            )
            return [self._line(*versions) for versions in named]
        anew = _numbers(was) != _numbers(release)
        return new if self.referee.release_wins(subject, (_shown(old), _shown(own), _shown(new)), anew) else own

    def _line(self, was: Line | None, yours: Line, release: Line) -> Line:
        about = ", ".join(filter(None, (self.subject.about, yours.label)))
        subject, values = self.subject.under(yours.name, about=about), {}
        for column in {**yours.values, **release.values}:
            old, own, new = (
                was.values.get(column) if was else None,
                yours.values.get(column),
                release.values.get(column),
            )
            cell = subject.under(column, about=about if column == CONSTANT else None)
            claimed = self.foreign or bool(own and own.place)
            values[column] = self.referee.settle(cell, (old, own, new), shown, claimed) if own and new else own or new
        versions = was.trust if was else None, yours.trust, release.trust
        trust = yours.trust if self.foreign else self.referee.settle(subject.under("trust"), versions, shown)
        note = release.note if yours.note == (was.note if was else "") else yours.note
        return replace(yours, values={name: value for name, value in values.items() if value}, trust=trust, note=note)

    def _completed(self, line: Line, columns: Mapping[str, str], heading: Mapping[str, str]) -> Line:
        values = {}
        for name, kind in columns.items():
            value = line.values.get(name)
            if value is None or (name != CONSTANT and value.kind != kind):
                self._lose("row_lacks_column", name=name, row=line.label)
                value = Value(None, kind)
            values[name] = value
        marks = [mark] if (mark := line.trust or heading.get("Trust")) else []
        # Whoever raised a mark had not seen the other's numbers.
        for side, other in ((self.yours, self.release), (self.release, self.yours)):
            source, seen = _counterpart(line, side), _counterpart(line, other)
            if (
                marks
                and source
                and not (seen and all(seen.values.get(name, values[name]) == values[name] for name in values))
            ):
                marks.append(source.trust or side.heading.get("Trust", marks[0]))
        trust = min(marks, key=TRUST_MARKS.index, default=None)
        return replace(line, values=values, trust=None if trust == heading.get("Trust") else trust)


def _counterpart(line: Line, side: Content) -> Line | None:
    return side.lines.get(line.name) or next((each for each in side.lines.values() if each.meets(line)), None)


def _overlapping(own: list[Line], new: list[Line]) -> Iterator[tuple[list[Line], list[Line]]]:
    """Rows of the two sides, in groups that match some of the same keys."""
    waiting = [*((0, line) for line in own), *((1, line) for line in new)]
    while waiting:
        group = [waiting.pop(0)]
        for side, line in group:
            group += [each for each in waiting if each[0] != side and line.meets(each[1])]
            waiting = [each for each in waiting if each[0] == side or not line.meets(each[1])]
        yield [line for side, line in group if side == 0], [line for side, line in group if side == 1]


def _numbers(lines: Mapping[str, Line]) -> dict[str, Mapping[str, Value]]:
    return {name: line.values for name, line in lines.items()}


def _shown(lines: Iterable[Line]) -> str:
    return "; ".join(sorted(map(str, lines))) or NOTHING
