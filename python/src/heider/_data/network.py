"""One network, of whatever kind, as a file that the tool can read."""

import os
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .._keywords import as_path
from .._options import FileReading, Reading
from . import arrow, graphs
from .labels import MODES, Labels, is_a, of_mode, spelled
from .links import Links, refuse_unused, write
from .tables import Table, TableNodes

if TYPE_CHECKING:
    from .observed import Observed

# A table reaches the tool as a file, but one whose layout is settled.
NOT_FOR_TABLES = ["format", "sheet", "network", "delimiter", "encoding", "header", "row_names", "diagonal"]
ROW_KEYWORDS = ["where", "positive_column", "negative_column"]
NOT_FOR_GRAPHS = ["source", "target", "format", "two_mode", *ROW_KEYWORDS]
COLUMN_KEYWORDS = ["source", "target", "sign", "by"]
COLUMN_LIST_KEYWORDS = ["skip_column", "keep_column", "positive_column", "negative_column"]


class Network:
    """A path, a table that is `observed`, a `table` of links or cells, or `links`, whose nodes join the labels."""

    def __init__(self, options: Reading, scratch: Path, notes: list[str], labels: Labels) -> None:
        self._data = options.data
        self._is_two_mode = options.two_mode
        self._scratch = scratch
        self._labels = labels
        self.observed = _observed(scratch / "data", options, notes)
        held = self.observed or _read(options, notes)
        self.is_in_memory = held is not None
        self.links = held if isinstance(held, Links) else None
        self.table = TableNodes(held, labels, options.two_mode) if isinstance(held, Table) else None
        self.attributes: Mapping[Hashable, Sequence[object]] = getattr(held, "attributes", {})
        # The keywords that the tool gets in place of the caller's.
        self.replaced = _columns(options, held.headings) if held else {}
        # The nodes that keywords have named, which a table need not hold.
        self.named: dict[str, Hashable] = {}
        if self.links is not None:
            self.replaced |= {"format": None, "two_mode": None}
            for node in self.links.nodes:
                labels.of(node, of_mode(node, spelled) if options.two_mode else None)

    def label(self, node: Any) -> str:
        if is_a(node, "igraph", "Vertex") and node not in self._labels.by_item:
            is_named = "name" in node.attribute_names() and "name" not in self.attributes
            node = node["name"] if is_named else node.index
        if self.observed is not None:
            return self.observed.label(node)
        if self._is_two_mode:
            node = self._with_mode(node)
        if self.links is not None:
            return self._labels.of(node)
        spell: Callable[[Hashable], str] = str
        if self.table is not None:
            spell = self.table.label
        label = (of_mode(node, spell) if self._is_two_mode else None) or spell(node)
        self.named.setdefault(label, node)
        return label

    def _with_mode(self, node: Hashable) -> Hashable:
        """In a two-mode network, a bare name means a row, unless only a column is known to have it."""
        mode, _, name = node.partition(" ") if isinstance(node, str) else ("", "", "")
        if of_mode(node, str) or (mode in MODES and name and self.links is None):
            return node
        is_column = ("column", node) in self._labels.by_item and ("row", node) not in self._labels.by_item
        return ("column" if is_column else "row", node)

    def in_order(self) -> Callable[[int], list[Hashable]] | None:
        """What gives the nodes for a list of some length, if they have an order that the caller knows."""
        if self.links is not None:
            nodes = self.links.nodes
            return lambda _: nodes
        if self.table is not None and len(names := self.table.table.names) == self.table.table.height:
            return lambda _: names
        return self.observed.in_order if self.observed else None

    def write(self, attributes: Mapping[Hashable, Sequence[object]]) -> str:
        """Gives the file's path. Only links take the attributes along."""
        if isinstance(self._data, (str, os.PathLike)):
            return as_path(self._data)
        path = self._scratch / ("data" if self.observed else "data.heider")
        if self.table is not None:
            self.table.write(path)
        if self.links is not None:
            write(path, self.links, self._labels, {spelled(name): values for name, values in attributes.items()})
        return str(path)


def is_frame(data: object) -> bool:
    return is_a(data, "pandas", "DataFrame") or arrow.is_table(data)


def is_network(data: object) -> bool:
    """Whether this is a graph, a matrix or a frame."""
    is_matrix = is_a(data, "numpy", "ndarray") or is_a(data, "scipy.sparse", "spmatrix", "sparray")
    return graphs.is_graph(data) or is_matrix or is_frame(data)


def _observed(path: Path, options: Reading, notes: list[str]) -> "Observed | None":
    """Writes the data if they are a table of observations in memory."""
    if options.from_ is None or not is_network(options.data):
        return None
    refuse_unused(options, NOT_FOR_TABLES, "data in memory")
    from . import observed

    return observed.write(path, options, notes)


def _columns(options: Reading, headings: Labels) -> dict[str, object]:
    """The keywords that name columns, with the tool's label for each."""
    def heading(name: object) -> object:
        return headings.by_item.get(name, name) if isinstance(name, Hashable) else name

    replaced = {keyword: heading(getattr(options, keyword, None)) for keyword in COLUMN_KEYWORDS}
    for keyword in COLUMN_LIST_KEYWORDS:
        named = heading(getattr(options, keyword))
        if isinstance(named, Iterable) and not isinstance(named, str):
            named = list(map(heading, named))
        replaced[keyword] = named
    return replaced


def _read(options: Reading, notes: list[str]) -> Links | Table | None:
    """Data in memory; None for a path. Only the library that the data come from is imported."""
    data = options.data
    if isinstance(data, (str, os.PathLike)):
        return None
    for_files = [option.name for option in fields(FileReading) if option.name not in ROW_KEYWORDS]
    refuse_unused(options, for_files, "data in memory")

    if graphs.is_graph(data):
        refuse_unused(options, NOT_FOR_GRAPHS, "a graph")
        return graphs.from_graph(data, notes)
    if arrow.is_table(data):
        return arrow.from_arrow(data)
    if is_a(data, "pandas", "DataFrame"):
        from .frames import from_frame

        return from_frame(data, options)
    if is_network(data):
        from .matrices import from_matrix, from_numpy

        return from_numpy(data, options) if is_a(data, "numpy", "ndarray") else from_matrix(data, options)
    raise TypeError(
        "data must be a path, a frame of pandas, polars or pyarrow, a numpy or scipy matrix, or a networkx or igraph "
        f"graph, not {type(data).__module__}.{type(data).__name__}.".replace("builtins.", "")
    )
