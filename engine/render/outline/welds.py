"""The table of a joint's welds."""

from collections.abc import Callable, Container
from dataclasses import dataclass, replace

from ...basics.units import shown_unit
from ...basics.voice import Voice
from ...explanation.formula import Symbol, symbol_of
from ...explanation.model import JointTrace, WeldTrace
from ..templating.plain import Plain


@dataclass(frozen=True)
class WeldColumn(Plain):
    title: str
    symbol: Symbol | None
    unit: str


@dataclass(frozen=True)
class WeldLine(Plain):
    number: int | str  # or those of several that are alike
    cells: tuple[str, ...]
    utilisation: float | None
    shown: str  # its utilisation, or empty
    governs: bool


@dataclass(frozen=True)
class WeldTable(Plain):
    columns: tuple[WeldColumn, ...]
    lines: tuple[WeldLine, ...]
    widths: tuple[int, ...]  # of each column's longest cell, in characters


def weld_table(
    joint: JointTrace, voice: Voice, defined: Callable[[str], Symbol | None] | None = None
) -> WeldTable | None:
    """None where the welds are all alike, since the values then say everything.

    With `defined`, it has only the numbers for which that gives a symbol.
    """
    if len(joint.welds) < 2 or joint.view is None:
        return None
    names = [name for name in _listed(joint) if _tells_something(name, joint, joint.values)]
    columns = {name: _column(joint.welds[0], name, voice) for name in names}
    if defined:
        differ = (name for name in names if len({weld.values.get(name) for weld in joint.welds}) > 1)
        words = {name: columns[name] for name in differ if isinstance(joint.values[name].value, str)}
        numbers = {symbol: name for name in reversed(names) if (symbol := defined(name))}
        columns = words | {name: replace(columns[name], symbol=symbol) for symbol, name in reversed(numbers.items())}
        if not numbers:
            return None
    names = list(columns)
    lines = tuple(
        WeldLine(
            weld.number,
            tuple(_cell(weld, name, voice) for name in names),
            weld.utilisation,
            "" if weld.utilisation is None else voice.utilisation(weld.utilisation),
            weld.governs,
        )
        for weld in joint.welds
    )
    widths = tuple(max(map(len, cells)) for cells in zip(*(line.cells for line in lines), strict=True))
    return WeldTable(tuple(columns.values()), lines, widths)


def with_mirrors_joined(table: WeldTable) -> WeldTable:
    """Welds that differ only in the signs of their numbers share a line. The one that governs keeps its own."""
    alike: dict[object, list[WeldLine]] = {}
    for line in table.lines:
        unsigned = tuple(cell.removeprefix("−") for cell in line.cells)
        alike.setdefault((unsigned, line.shown, line.governs), []).append(line)
    lines = (
        replace(
            same[0],
            number=", ".join(str(line.number) for line in same),
            cells=tuple(
                cells[0] if len(set(cells)) == 1 else "±" + cells[0].removeprefix("−")
                for cells in zip(*(line.cells for line in same), strict=True)
            ),
        )
        for same in alike.values()
    )
    return replace(table, lines=tuple(lines))


def _listed(joint: JointTrace) -> list[str]:
    """Words first, then numbers in the order of the calculation."""
    values = {name: value for weld in joint.welds for name, value in weld.values.items()}
    order = [name for name in joint.welds[0].row.code.quantities if name in values]
    return sorted(order, key=lambda name: not isinstance(values[name], str))


def _tells_something(name: str, joint: JointTrace, used: Container[str]) -> bool:
    values = {weld.values.get(name) for weld in joint.welds}
    return name in used and not (values <= {0, None} or values == {1})


def _column(weld: WeldTrace, name: str, voice: Voice) -> WeldColumn:
    symbol, unit = weld.row.code.quantities[name].symbol, shown_unit(weld.row.dimension(name), voice.units)
    return WeldColumn(weld.row.title(name), symbol_of(symbol) if symbol else None, unit.symbol(voice.lang))


def _cell(weld: WeldTrace, name: str, voice: Voice) -> str:
    value = weld.values.get(name)
    if not isinstance(value, float):
        return "–" if value is None else weld.row.shown(name)
    return voice.number(value / shown_unit(weld.row.dimension(name), voice.units).size)
