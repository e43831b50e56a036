"""The evaluator's variables and arrays, with a journal so that a trial can be undone."""

from __future__ import annotations

from dataclasses import dataclass

from model import Scalar
from scalars import Fault, FaultKind


@dataclass(slots=True)
class Cell:
    """A variable or an element. To pass by reference is to share the cell."""

    value: Value
    is_assigned: bool = True


Value = Scalar | list[Cell]
Sizes = tuple[int, ...]


def scalar(value: Value) -> Scalar:
    assert not isinstance(value, list)
    return value


def cells(value: Value) -> list[Cell]:
    assert isinstance(value, list)
    return value


def filled(sizes: Sizes, zero: Scalar) -> Value:
    return [Cell(filled(sizes[1:], zero)) for _ in range(sizes[0])] if sizes else zero


def copied(value: Value) -> Value:
    return [Cell(copied(cell.value)) for cell in value] if isinstance(value, list) else value


def sizes_of(value: Value) -> Sizes:
    return (len(value), *sizes_of(value[0].value)) if isinstance(value, list) else ()


def require_sizes(wanted: Sizes, value: Value) -> None:
    for size, actual in zip(wanted, sizes_of(value)):
        if size != actual:
            raise Fault(FaultKind.MISMATCH, size, actual)


class Journal:
    def __init__(self) -> None:
        self.entries: list[tuple[Cell, Value, bool]] = []

    def set(self, cell: Cell, value: Value) -> None:
        self.entries.append((cell, cell.value, cell.is_assigned))
        cell.value = value
        cell.is_assigned = True

    def store(self, cell: Cell, value: Value) -> None:
        """An array keeps its cells, which a reference may be holding."""
        if isinstance(value, list):
            for element, source in zip(cells(cell.value), value):
                self.store(element, source.value)
        else:
            self.set(cell, value)

    def undo_to(self, length: int) -> None:
        while len(self.entries) > length:
            cell, value, is_assigned = self.entries.pop()
            cell.value = value
            cell.is_assigned = is_assigned
