"""A frame or an array that the tool gets whole, and reads as it would the same table in a file."""

from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .._errors import InputError, some
from . import exact
from .labels import MODES, Labels, as_in_a_file
from .values import Values, is_number


@dataclass
class Table:
    names: list[Hashable]
    columns: list[Values]
    row_names: Values | None = None
    is_array: bool = False

    @property
    def has_header(self) -> bool:
        """Columns that are merely numbered, as pandas and numpy do by default, have no headings."""
        return self.names != list(range(len(self.names)))

    @property
    def height(self) -> int:
        return len(self.columns[0].numbers) if self.columns else 0

    @property
    def headings(self) -> Labels:
        """What the tool calls each column: its heading, or else its number from 1."""
        return Labels(self.names, None if self.has_header else lambda name: str(self.names.index(name) + 1))


class TableNodes:
    """The labels of whatever in a table could be a node, since only the tool's answer tells what is."""

    def __init__(self, table: Table, labels: Labels, is_two_mode: bool) -> None:
        self.table = table
        self._labels = labels
        self._modes: Sequence[str | None] = MODES if is_two_mode else [None]
        self._columns = table.columns if table.row_names is None else [table.row_names, *table.columns]

        # 7 in one column and "7" in another are one node, as in a file, unless a column mixes numbers and text.
        self._is_mixed = any(_is_mixed(column.cells) for column in self._columns if column.words is not None)
        for column in self._columns:
            if self._is_mixed and column.words is None:
                for number in column.distinct():
                    self.label(number)

    def label(self, cell: Hashable) -> str:
        if isinstance(cell, bool) or (is_number(cell) and not self._is_mixed):
            return as_in_a_file(cell)
        return self._labels.by_item.get(cell) or self._labels.of(cell, as_in_a_file(cell))

    def write(self, path: Path) -> None:
        table = self.table
        names: list[str | None] = [*table.headings.by_label] if table.has_header else [None] * len(table.columns)
        header = {
            "links": table.height,
            "columns": list(map(self._declared, self._columns, names if table.row_names is None else [None, *names])),
            "rowNames": table.row_names is not None,
            "array": table.is_array,
            "fromZero": True,
        }
        exact.write(path, header, [], (column.numbers for column in self._columns))

    def nodes(self, labels: Collection[str], ends: Sequence[int] | None) -> dict[str, Hashable]:
        """The caller's objects for the tool's labels, in the table's order."""
        found: dict[str, Hashable] = {}
        for side, end in enumerate(ends or []):
            for label, node in self._labelled(self._columns[end].distinct(), self._modes[side % len(self._modes)]):
                found.setdefault(label, node)
        if ends and found.keys() >= set(labels):
            return found

        # The table is a matrix, or the tool has not told its columns. Those that fit the labels best come first.
        places = [column.distinct() for column in self._columns if _could_be_nodes(column)]
        places += [self.table.names, [] if self.table.has_header else list(range(self.table.height))]
        for mode in self._modes:
            choices = [dict(self._labelled(cells, mode)) for cells in places]
            for choice in sorted(choices, key=lambda choice: len(choice) - 2 * len(choice.keys() & labels)):
                found |= {label: node for label, node in choice.items() if label in labels and label not in found}
        return found

    def _labelled(self, cells: Iterable[Hashable], mode: str | None) -> list[tuple[str, Hashable]]:
        if mode is None:
            return [(self.label(cell), cell) for cell in cells]
        return [(f"{mode} {self.label(cell)}", (mode, cell)) for cell in cells]

    def _declared(self, column: Values, name: str | None) -> dict[str, object]:
        labels = None if column.words is None else list(map(self.label, column.cells))
        return exact.given({"name": name, "words": column.words, "labels": None if labels == column.words else labels})


def check_headings(frame: Any, keyword: str = "data") -> None:
    if not frame.columns.is_unique:
        raise InputError(f"{keyword} has several columns named {some(frame.columns[frame.columns.duplicated()])}.")


def index_columns(frame: Any) -> dict[Hashable, Any]:
    """The levels of a pandas index, by the names that reset_index gives them. A column hides its namesake."""
    levels = {f"level_{level}" if name is None else name: level for level, name in enumerate(frame.index.names)}
    headings = frame.columns.tolist()
    return {name: frame.index.get_level_values(level) for name, level in levels.items() if name not in headings}


def _is_mixed(cells: Sequence[object]) -> bool:
    kinds = {type(cell): cell for cell in cells}
    return str in kinds and any(map(is_number, kinds.values()))


def _could_be_nodes(column: Values) -> bool:
    """A column of weights is not worth spelling out."""
    return column.words is not None or not any(number % 1 > 0 for number in column.numbers[:100])
