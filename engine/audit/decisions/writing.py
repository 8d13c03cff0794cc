"""A carried ledger, written to its sheet. Rows and columns are only added, and people's cells are never written."""

from functools import partial

from ...basics.built_in import LANGUAGES
from ...basics.voice import Voice
from .blank import OWN, WIDTHS
from .carrying import Carrying
from .findings import kind_of
from .history import History, names_of
from .ledger import ELSEWHERE, FATES, OPEN, Entry, Member
from .model import Remark
from .register import Register, hash_of, is_peoples
from .xlsx import CELL_LENGTH

_MOST_JOINTS, _MOST_JOINTS_IN_A_STATE = 300, 10
_LONGEST = CELL_LENGTH // 2  # a letter may count as two
_LINE_HEIGHT, _MOST_LINES = 13, 31
_ALWAYS_OURS = ("number", "state", "joints", "history")


class Writing:
    def __init__(self, register: Register, carrying: Carrying, history: History, voice: Voice) -> None:
        self.register, self.carrying, self.history, self.voice = register, carrying, history, voice
        self.has_cut = False  # some typed text did not fit, so the workbook as it was must be kept

    def write(self) -> list[Remark]:
        register = self.register
        self._headers()
        for entry in register.ledger.entries:
            if entry not in register.rows and any(member.fate == OPEN for member in entry.members):
                if entry.deleted:
                    register.notice("restored", number=entry.number)
                register.rows[entry], entry.deleted, entry.written = register.add_row(), False, {}
        remarks = [
            self._row(entry, register.rows[entry]) for entry in register.ledger.entries if entry in register.rows
        ]
        register.ledger.lang = self.voice.lang
        return remarks

    def _headers(self) -> None:
        register = self.register
        for column in WIDTHS:
            header = self.voice(f"decisions.head_{column}")
            if column not in register.columns:
                register.add_column(column, header)
                register.notice("column_added", header=header)
                continue
            place = register.columns[column]
            ours = {self.history.voices[lang](f"decisions.head_{column}") for lang in LANGUAGES} - {header}
            if (
                register.ledger.lang != self.voice.lang
                and register.headers.get(place) in ours
                and not register.sheet.has_table
            ):
                register.sheet.put(register.top, place, header, None)
                register.headers[place] = header

    def _row(self, entry: Entry, row: int) -> Remark:
        register, voice, cells = self.register, self.voice, self.register.cells[row]
        by_fate = {
            fate: own for fate in (OPEN, *FATES) if (own := [each for each in entry.members if each.fate == fate])
        }
        state = self._state(entry, by_fate)
        texts = {
            "number": entry.number,
            "state": self._state_text(entry, state, by_fate),
            "joints": names_of(entry.listed, voice, _MOST_JOINTS) if entry.members else cells.get("joints", ""),
            "kind": voice(f"decisions.kind_{kind_of(entry.topic)}"),
            "requirement": voice.text(entry.requirement),
            **entry.worded,
        }
        changed = False
        for column in OWN:
            # The history comes last, since it takes in whatever the other cells had to give up.
            text = self._history(entry, cells) if column == "history" else texts.get(column, "")[:_LONGEST]
            changed |= self._cell(entry, row, column, text)
        if changed:
            lines = (
                sum(1 + int(len(line) / WIDTHS[each]) for line in cells.get(each, "").split("\n")) for each in WIDTHS
            )
            register.sheet.fit_row(row, _LINE_HEIGHT * min(max(lines), _MOST_LINES) + 3)
        entry.written = {column: entry.written[column] for column in OWN}
        entry.written |= {
            column: hash_of(text) for column, text in sorted(cells.items()) if is_peoples(column) and text
        }
        shown = {column: cells.get(column, "") for column in ("requirement", "clause", "wrong", "remedy")}
        joints = {fate: [member.id for member in own] for fate, own in by_fate.items()}
        return Remark(entry.number, state, kind_of(entry.topic), joints, answer=entry.answer, **shown)

    def _cell(self, entry: Entry, row: int, column: str, text: str) -> bool:
        """Words typed over the program's stay until it has something else to say; then they go to the history."""
        register, present = self.register, self.register.cells[row].get(column, "")
        earlier, entry.written[column] = entry.written.get(column, ""), hash_of(text)
        if hash_of(present) == hash_of(text):
            return False
        if register.sheet.has_formula(row, register.columns[column]):
            register.notice("formula", number=entry.number, header=register.headers.get(register.columns[column], ""))
            return False
        if present and hash_of(present) != earlier and column not in ("number", "history"):
            if earlier == hash_of(text) and column not in _ALWAYS_OURS:
                return False
            self.history.add(entry, partial(_typed_over, column, present))
        register.put(row, column, text)
        return True

    def _history(self, entry: Entry, cells: dict[str, str]) -> str:
        if hash_of(cells.get("history", "")) != entry.written.get("history", ""):
            ours = {hash_of(line) for event in entry.history for text in event.values() for line in text.splitlines()}
            typed = [line for line in cells.get("history", "").splitlines() if hash_of(line) not in {"", *ours}]
            entry.history += [dict.fromkeys(LANGUAGES, line) for line in typed]
        text = "\n".join(self.voice.text(event) for event in entry.history)
        if len(text) <= _LONGEST:
            return text
        self.has_cut |= hash_of(text[-_LONGEST:]) != entry.written.get("history")
        return text[-_LONGEST:]

    def _state(self, entry: Entry, by_fate: dict[str, list[Member]]) -> str:
        if OPEN not in by_fate:
            return next(iter(by_fate), "empty")
        if entry.answer.ruling:
            return "decided" if entry.answer.name else "unsigned"
        if any(member.was_closed for member in by_fate[OPEN]):
            return "reopened"
        return "new" if entry.raised == self.register.ledger.revision > 1 else OPEN

    def _state_text(self, entry: Entry, state: str, by_fate: dict[str, list[Member]]) -> str:
        """The state, and then what has become of each joint that it does not speak for."""
        voice, lines = self.voice, [self.voice(f"decisions.state_{state}")]
        for fate, members in by_fate.items():
            named = f"{names_of(members, voice, _MOST_JOINTS_IN_A_STATE)}: {voice(f'decisions.state_{fate}')}"
            parts = [named] if fate != OPEN and len(by_fate) > 1 else []
            if fate in ELSEWHERE:
                homes = (home for member in members for home in self.carrying.homes[entry.topic, member.key])
                parts.append(voice("decisions.see", numbers=list(dict.fromkeys(home.number for home in homes))[:20]))
            lines += [", ".join(parts)] if parts else []
        return "\n".join(lines)


def _typed_over(column: str, text: str, voice: Voice) -> str:
    return voice("decisions.typed_over", header=voice(f"decisions.head_{column}"), text=text)
