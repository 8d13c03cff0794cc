"""Numbers so far from their neighbours, or from the built-in value, that a decimal point has probably slipped."""

from collections.abc import Iterator

from ...basics.messages import Fault, message
from ...basics.units import Unit
from ...library.table import Cell, Table

_FAR = 5.0
_ALIKE = 2.5


def value_faults(table: Table, built_in: Table | None) -> Iterator[Fault]:
    before = {entry.patterns: entry.cells for entry in built_in.entries} if built_in else {}
    for name, column in table.columns.items():
        if (unit := column.unit) is None:
            continue
        cells = [entry.cells[name] for entry in table.entries]
        neighbours = _neighbours(cells)
        for entry, cell in zip(table.entries, cells, strict=True):
            old = before.get(entry.patterns, {}).get(name)
            if not isinstance(value := cell.value, float):
                continue
            near = neighbours.get(cell, [])
            if old and isinstance(old.value, float):
                if _ratio(value, old.value) >= _FAR:
                    yield _warning("lint.far_from_built_in", cell, name, unit, [value, old.value])
            elif _stands_out(value, near):
                yield _warning("lint.far_from_neighbours", cell, name, unit, [value, *sorted(set(near))])


def _stands_out(value: float, near: list[float]) -> bool:
    alike = len(near) > 1 and _ratio(min(near), max(near)) <= _ALIKE
    return alike and all(_ratio(value, other) >= _FAR for other in near)


def _ratio(one: float, other: float) -> float:
    """How many times the larger exceeds the smaller. Zero or another sign is endlessly far."""
    if one * other <= 0:
        return 1.0 if one == other else float("inf")
    return max(one / other, other / one)


def _neighbours(cells: list[Cell]) -> dict[Cell, list[float]]:
    """For each number, the two nearest to it in its column of the sheet, and the two nearest in its row."""
    lines: dict[str, list[tuple[Cell, float]]] = {}
    for cell in dict.fromkeys(cells):
        if isinstance(cell.value, float) and cell.value and (address := cell.where.cell):
            letters = address.rstrip("0123456789")
            for line in (letters, address.removeprefix(letters)):
                lines.setdefault(line, []).append((cell, cell.value))
    found: dict[Cell, list[float]] = {}
    for members in lines.values():
        for position, (cell, _) in enumerate(members):
            start = max(0, min(position - 1, len(members) - 3))
            found.setdefault(cell, []).extend(value for other, value in members[start : start + 3] if other is not cell)
    return found


def _warning(key: str, cell: Cell, name: str, unit: Unit, numbers: list[float]) -> Fault:
    value, *others = (number / unit.size for number in numbers)
    return Fault(cell.where, message(key, name=name, value=value, others=others), warning=True)
