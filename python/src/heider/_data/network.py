"""One network, of whatever kind, as a file that the tool can read."""

import os
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING

from .._keywords import as_path
from .._options import FileReading, Reading
from . import graphs
from .labels import Labels, is_a, spelled
from .links import Links, refuse_unused, write

if TYPE_CHECKING:
    from .observed import Observed

# The package applies these to data in memory. The tool applies the other reading options.
APPLIED_HERE = ["source", "target", "sign", "format", "two_mode"]
# A table of observations reaches the tool as a file, but one whose layout is settled.
NOT_FOR_TABLES = ["format", "sheet", "network", "delimiter", "encoding", "header", "row_names", "diagonal"]
COLUMN_KEYWORDS = ["source", "target", "sign"]
COLUMN_LIST_KEYWORDS = ["skip_column", "keep_column"]


class Network:
    """A path, a table that is `observed`, or `links`, whose nodes join the given labels."""

    def __init__(self, options: Reading, scratch: Path, notes: list[str], labels: Labels) -> None:
        self._data = options.data
        self._scratch = scratch
        self._labels = labels
        self.observed = _observed(scratch / "data", options, notes)
        self.links = None if self.observed else _read(options, notes)
        held = self.observed or self.links
        self.attributes: Mapping[Hashable, Sequence[object]] = held.attributes if held else {}
        # The keywords that the tool gets in place of the caller's.
        self.replaced: dict[str, object] = {}
        if self.observed is not None:
            self.replaced = _columns(options, self.observed.headings)
        if self.links is not None:
            self.replaced = dict.fromkeys(APPLIED_HERE)
            for node in self.links.nodes:
                labels.of(node)

    def label(self, node: Hashable) -> str:
        if self.observed is not None:
            return self.observed.label(node)
        return str(node) if self.links is None else self._labels.of(node)

    def in_order(self) -> Callable[[int], list[Hashable]] | None:
        """What gives the nodes for a list of some length, if they have an order that the caller knows."""
        if self.links is not None and self.links.is_ordered:
            nodes = self.links.nodes
            return lambda _: nodes
        return self.observed.in_order if self.observed else None

    def write(self, attributes: Mapping[Hashable, Sequence[object]]) -> str:
        """Gives the file's path. Only links take the attributes along."""
        if isinstance(self._data, (str, os.PathLike)):
            return as_path(self._data)
        if self.links is None:
            return str(self._scratch / "data")
        path = self._scratch / "data.heider"
        write(path, self.links, self._labels, {spelled(name): values for name, values in attributes.items()})
        return str(path)


def is_graph(data: object) -> bool:
    return is_a(data, "networkx", "Graph") or is_a(data, "igraph", "Graph")


def is_network(data: object) -> bool:
    """Whether this is a graph, a matrix or a frame."""
    is_matrix = is_a(data, "numpy", "ndarray") or is_a(data, "scipy.sparse", "spmatrix", "sparray")
    return is_graph(data) or is_matrix or is_a(data, "pandas", "DataFrame")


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

    if is_graph(options.data):
        return dict.fromkeys(COLUMN_KEYWORDS)
    replaced = {keyword: heading(getattr(options, keyword)) for keyword in COLUMN_KEYWORDS}
    for keyword in COLUMN_LIST_KEYWORDS:
        named = heading(getattr(options, keyword))
        if isinstance(named, Iterable) and not isinstance(named, str):
            named = list(map(heading, named))
        replaced[keyword] = named
    return replaced


def _read(options: Reading, notes: list[str]) -> Links | None:
    """The links of data in memory; None for a path. Only the library that the data come from is imported."""
    data = options.data
    if isinstance(data, (str, os.PathLike)):
        return None
    in_memory = "data in memory"
    refuse_unused(options, ["where"], in_memory, "Choose the rows first, as with frame.query(...).")
    refuse_unused(options, ["positive_column", "negative_column"], in_memory, "Make one column of signs first.")
    refuse_unused(options, [option.name for option in fields(FileReading)], in_memory)

    if is_a(data, "networkx", "Graph"):
        return graphs.from_networkx(data, options, notes)
    if is_a(data, "igraph", "Graph"):
        return graphs.from_igraph(data, options, notes)
    if is_a(data, "pandas", "DataFrame"):
        from .frames import from_frame

        return from_frame(data, options, notes)
    if is_a(data, "numpy", "ndarray") or is_a(data, "scipy.sparse", "spmatrix", "sparray"):
        from .matrices import from_matrix

        return from_matrix(data, options)
    raise TypeError(
        "data must be a path, a pandas frame, a numpy or scipy matrix, or a networkx or igraph graph, "
        f"not {type(data).__module__}.{type(data).__name__}.".replace("builtins.", "")
    )
