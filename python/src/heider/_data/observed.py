"""Tables of votes, memberships and series. The tool gets them whole, and decides where their nodes are."""

import re
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy

from .._errors import InputError
from .._options import Reading
from . import graphs, rds
from .arrow import as_usual
from .groups import guarded
from .labels import Labels, as_in_a_file, is_a, is_missing, spelled
from .links import refuse_unused
from .matrices import plain_cells
from .tables import check_headings, index_columns
from .values import MOST_EXACT, Values

# The tool's limit, which must be applied before a sparse matrix is filled in.
MOST_CELLS = 250_000_000
# Yea, nay and abstain. A column with more values may name something.
MOST_CODES = 3
# The tool reads a cell such as 1e3 or +1 as a number, and spells it anew unless it is plain already.
NUMBER = re.compile(r"\s*[-+−–]?[\d.,\xa0]*\d[\d.,\xa0]*([eE][-+−–]?\d+)?\s*|np\..*\(.*\d.*\)")
PLAIN_NUMBER = re.compile(r"[0-9]+|-[1-9][0-9]*|-?(0(?!\.0000)|[1-9][0-9]{0,6})\.[0-9]{0,7}[1-9]")


@dataclass
class Observed:
    """The places where a table may have its nodes, the likeliest first."""

    # Its rows and its columns, which have an order that the caller knows.
    axes: list[Labels]
    headings: Labels
    # The values of those columns that could name nodes.
    values: list[Labels] = field(default_factory=list)
    attributes: Mapping[Hashable, Sequence[object]] = field(default_factory=dict)

    def holds(self, node: Hashable) -> bool:
        return any(node in place.by_item for place in [*self.axes, *self.values])

    def label(self, node: Hashable) -> str:
        found = (place.by_item[node] for place in [*self.axes, *self.values] if node in place.by_item)
        return next(found, spelled(node))

    def nodes(self, labels: Collection[str]) -> Labels:
        """The place that holds the most of these labels."""
        return max([*self.axes, *self.values], key=lambda place: len(place.by_label.keys() & labels))

    def renamed(self, labels: Collection[str], names: list[list[str]]) -> Labels:
        """The labels that the tool took from these rows of names, in the order of their nodes."""
        columns = list(zip(*names))
        ids = max(columns, key=lambda column: len(self.nodes(column).by_label.keys() & column))
        name_of = dict(zip(ids, max(columns, key=lambda column: len(set(column).intersection(labels)))))

        # The tool adds its id to a name that is shared, and leaves the id to a node without one.
        def spellings(node: str) -> list[str]:
            return [f"{name_of[node]} ({node})", name_of[node]] if name_of.get(node) else [node]

        return Labels(label for node in self.nodes(ids).by_label for label in spellings(node) if label in labels)

    def in_order(self, count: int) -> list[Hashable]:
        """The nodes to which a list of this length belongs."""
        fitting = (axis for axis in self.axes if len(axis.by_item) == count)
        return list(next(fitting, self.axes[0]).by_item)


def write(path: Path, options: Reading, notes: list[str]) -> Observed:
    data = as_usual(options.data)
    if is_a(data, "pandas", "DataFrame"):
        return _write_frame(path, data, options)
    if graphs.is_graph(data):
        return _write_graph(path, options, notes)
    if len(data.shape) != 2:
        raise InputError(f"data must have two axes, and this array has {len(data.shape)}.")
    height, width = data.shape
    _check_size(height, width)
    cells = data.toarray() if hasattr(data, "toarray") else data
    return _write_matrix(path, cells, Labels(range(height)), Labels(range(width)), options)


def _write_frame(path: Path, frame: Any, options: Reading) -> Observed:
    check_headings(frame)
    across = Labels(frame.columns.tolist())
    headings = Labels(across.by_item)
    columns = {label: _column(column) for label, (_, column) in zip(across.by_label, frame.items())}
    values = [labels for _, labels in columns.values() if labels is not None]
    naming = [labels for labels in values if len(labels.by_item) == len(frame) > MOST_CODES]

    index = frame.index
    is_count = index.names == [None] and index.dtype.kind in "iu"
    rows = naming[0] if naming else Labels()
    row_names = None
    if index.names == [None] and index.is_unique:
        if not is_count or not (naming or _may_be_long(len(columns), values)):
            rows = _row_labels(index.tolist())
            row_names = list(map(guarded, rows.by_label))
    elif not is_count:
        # As columns, the levels can be named by where= and source=.
        added = {headings.of(name): _column(level) for name, level in index_columns(frame).items()}
        if len(added) == index.nlevels == 1 and index.is_unique:
            rows = _row_labels(index.tolist())
            added = dict.fromkeys(added, (numpy.array(list(map(guarded, rows.by_label)), dtype=object), None))
        values = [labels for _, labels in added.values() if labels is not None] + values
        columns = added | columns

    rds.write_frame(path, {heading: cells for heading, (cells, _) in columns.items()}, len(frame), row_names)
    return Observed(_likelier_first(rows, across, options), headings, values)


def _may_be_long(width: int, values: list[Labels]) -> bool:
    """Without usual headings, the tool knows a long table by having no more than three columns, row names included."""
    return width <= 3 and any(len(labels.by_item) > MOST_CODES for labels in values)


def _likelier_first(rows: Labels, columns: Labels, options: Reading) -> list[Labels]:
    return [rows, columns] if _has_nodes_in_rows(options) else [columns, rows]


def _has_nodes_in_rows(options: Reading) -> bool:
    return options.nodes_in == "rows" if options.nodes_in else options.from_ != "series"


def _check_size(height: int, width: int) -> None:
    if height * width > MOST_CELLS:
        raise InputError(f"A table of {height} by {width} is past the limit of {MOST_CELLS} cells. Take a part of it.")


def _write_matrix(path: Path, matrix: Any, rows: Labels, columns: Labels, options: Reading) -> Observed:
    cells = plain_cells(matrix)
    values = []
    if cells.dtype.kind in "OU":
        words = _labels(cell for cell in cells.ravel().tolist() if not is_missing(cell))
        cells = numpy.frompyfunc(_cell_texts(words).get, 1, 1)(cells)
        values = [words]
    elif options.target is not None or cells.shape[1] <= 3:
        whole = [column for column in cells.T if (column == numpy.floor(column, dtype=float)).all()]
        values = [_labels(dict.fromkeys(column.tolist())) for column in whole]
    row_names = None if _may_be_long(cells.shape[1], values) else list(map(guarded, rows.by_label))
    rds.write_matrix(path, cells, row_names, list(columns.by_label))
    return Observed(_likelier_first(rows, columns, options), columns, values)


def _write_graph(path: Path, options: Reading, notes: list[str]) -> Observed:
    refuse_unused(options, ["source", "target"], "a graph")
    graph = graphs.from_graph(options.data, notes)
    assert not isinstance(graph.values, Values)
    modes = graphs.modes(graph.attributes)
    sides = [[place for place, mode in enumerate(modes) if mode == side] for side in (0, 1)]
    _check_size(len(sides[0]), len(sides[1]))
    rows, columns = (_row_labels(graph.nodes[place] for place in side) for side in sides)
    names = [columns.of(node) if mode else guarded(rows.of(node)) for node, mode in zip(graph.nodes, modes)]
    rds.write_graph(
        path,
        [graph.sources, graph.targets],
        {"name": numpy.array(names, dtype=object), "type": numpy.array(modes, dtype=float)},
        {name: _cells(link.values) for name, link in zip(graph.headings.by_label, graph.values.values())},
    )
    side = sides[0 if _has_nodes_in_rows(options) else 1]
    attributes = {name: [values[place] for place in side] for name, values in graph.attributes.items()}
    return Observed(_likelier_first(rows, columns, options), graph.headings, attributes=attributes)


def _cells(values: Values) -> Any:
    if values.words is None:
        return numpy.array(values.numbers, dtype=float)
    return numpy.array([None if is_missing(place) else values.words[place] for place in values.numbers], dtype=object)


def _column(column: Any) -> tuple[Any, Labels | None]:
    """The cells as numbers or text, and their labels if they could be nodes."""
    if column.dtype == object and hasattr(column, "infer_objects"):
        # pandas' own type for text may not hold a lone surrogate.
        with suppress(UnicodeError):
            column = column.infer_objects()
    if column.dtype.kind in "biuf":
        numbers = column.to_numpy(dtype=float, na_value=numpy.nan)
        present = numbers[~numpy.isnan(numbers)]
        if (present != numpy.floor(present)).any() or numpy.isinf(present).any():
            return numbers, None
        if not (abs(present) >= MOST_EXACT).any():
            return numbers, _labels(column.dropna().unique().tolist())

    cells = column.tolist()
    try:
        labels = _labels(cell for cell in dict.fromkeys(cells) if not is_missing(cell) and cell != "")
    except TypeError as problem:
        raise InputError(f"The column {column.name!r} holds what cannot be in a table: {problem}.") from None
    return numpy.array(list(map(_cell_texts(labels).get, cells)), dtype=object), labels


def _cell_texts(labels: Labels) -> dict[Hashable, str]:
    return {item: guarded(label) for item, label in labels.by_item.items()}


def _row_labels(items: Iterable[Hashable]) -> Labels:
    def spell(item: object) -> str:
        text = as_in_a_file(item)
        return f"'{text}'" if NUMBER.fullmatch(text) and not PLAIN_NUMBER.fullmatch(text) else text

    return Labels(items, spell)


def _labels(items: Iterable[Hashable]) -> Labels:
    return Labels(items, spell=as_in_a_file)
