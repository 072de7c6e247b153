"""Decides what the tool is given for the data and for the keywords that name nodes."""

import os
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .._errors import InputError
from .._keywords import as_path
from .._options import FileReading, Grouping, PredictOptions, Reading, ScoreOptions
from . import graphs, groups, pairs
from .labels import Labels, is_a, is_missing, spelled
from .links import Links, refuse_unused, write

if TYPE_CHECKING:
    from .observed import Observed

# The package applies these to data in memory. The tool applies the other reading options.
APPLIED_HERE = ["source", "target", "sign", "format", "two_mode"]
KEYED_BY_NODE = ("partition", "firmness", "perNode", "membership", "negativity", "gives", "draws")
NODE_LISTS = ("unattached", "moves")
TIE_LISTS = ("predictions", "surprising", "ties")
# A table of observations reaches the tool as a file, but one whose layout is settled.
NOT_FOR_TABLES = ["format", "sheet", "network", "delimiter", "encoding", "header", "row_names", "diagonal"]
COLUMN_KEYWORDS = ["source", "target", "sign"]
COLUMN_LIST_KEYWORDS = ["skip_column", "keep_column"]


class Handover:
    """Writes what the tool needs into a scratch folder, and gives its `operands` and the `replaced` keywords."""

    def __init__(self, options: Reading, scratch: Path, notes: list[str]) -> None:
        self._scratch = scratch
        self._observed = _observed(scratch / "data", options, notes)
        self._links = None if self._observed else _read(options, notes)
        held = self._observed or self._links
        self._node_attributes: Mapping[Hashable, Sequence[object]] = held.attributes if held else {}
        self._nodes = Labels(self._links.nodes if self._links else [])
        self._groups = Labels()
        self._pairs: list[pairs.Pair] = []
        self._names: list[list[str]] = []
        self.replaced: dict[str, object] = {}

        if options.nodes is not None and not isinstance(options.nodes, (str, os.PathLike)):
            self.replaced["nodes"] = self._node_list(options.nodes)
        if options.names is not None and not isinstance(options.names, (str, os.PathLike)):
            self.replaced["names"] = self._name_table(options.names)
        attributes = {}
        if isinstance(options, Grouping):
            attributes = self._attributes(options)
            self._known(options.known)
        if isinstance(options.data, (str, os.PathLike)):
            self.operands = [as_path(options.data)]
        elif self._observed is not None:
            self.operands = [str(scratch / "data")]
            self.replaced |= _columns(options, self._observed.headings)
        elif self._links is not None:
            self.operands = [str(scratch / "data.heider")]
            self.replaced |= dict.fromkeys(APPLIED_HERE)
            write(scratch / "data.heider", self._links, self._nodes, attributes)
        if isinstance(options, ScoreOptions):
            self.operands.append(self._partition(options.partition))
        if isinstance(options, PredictOptions) and options.new_pairs is not None:
            self.operands.append(self._pair_list(options))

    def restore(self, answer: dict[str, Any]) -> None:
        """Puts the caller's own nodes, groups and keywords back in the tool's answer."""
        for keyword in self.replaced.keys() & answer["options"].keys() & {"nodes", "names"}:
            answer["options"][keyword] = None
        if self._links or self._observed:
            answer["file"] = None
        if self._observed is not None:
            labels = set(_labels_in(answer))
            self._nodes = self._observed.nodes(labels)
            if self._names and not self._nodes.by_label.keys() >= labels:
                self._nodes = self._observed.renamed(labels, self._names)
        self._restore(answer)
        if self._pairs:
            # Counted from the end, as the tool takes the header for a pair if a node is called "source".
            answer["predictions"] = answer["predictions"][-len(self._pairs):]
            for row, (source, target) in zip(answer["predictions"], self._pairs):
                row.update(source=source, target=target)

    def _restore(self, part: dict[str, Any]) -> None:
        for key, value in part.items():
            if key in KEYED_BY_NODE and isinstance(value, dict):
                part[key] = self._by_node(value)
            elif key in NODE_LISTS and isinstance(value, list):
                part[key] = list(self._by_node(dict.fromkeys(value)))
            elif key in TIE_LISTS and isinstance(value, list):
                for row in value:
                    row.update({end: self._nodes.by_label.get(row[end], row[end]) for end in ("source", "target")})
            elif key == "optima":
                part[key] = [self._by_node(optimum) for optimum in value]
            elif key == "blockNames":
                part[key] = [self._groups.by_label.get(name, name) for name in value]
            elif key in ("node", "known") and isinstance(value, str):
                part[key] = (self._nodes if key == "node" else self._groups).by_label.get(value, value)
            elif key != "cells":
                for child in value if isinstance(value, list) else [value]:
                    if isinstance(child, dict):
                        self._restore(child)

    def _by_node(self, by_label: dict[str, Any]) -> dict[Hashable, Any]:
        """In the caller's order of the nodes. A label that only a file gave stays text."""
        own = {node: by_label.pop(label) for label, node in self._nodes.by_label.items() if label in by_label}
        return own | by_label

    def _label(self, node: Hashable) -> str:
        if self._observed is not None:
            return self._observed.label(node)
        return str(node) if self._links is None else self._nodes.of(node)

    def _node_list(self, nodes: object) -> Path:
        listed = list(nodes) if isinstance(nodes, Iterable) else [[]]
        if not all(isinstance(node, Hashable) for node in listed):
            raise InputError("nodes= must be a list of nodes, or the path of a file of them.")
        rows = [(self._label(node), "1") for node in listed]
        return groups.write_table(self._scratch / "nodes.csv", ("node", "keep"), rows)

    def _name_table(self, given: Any) -> Path:
        if isinstance(given, Mapping) or is_a(given, "pandas", "Series"):
            headings, rows = ["node", "name"], given.items()
        elif is_a(given, "pandas", "DataFrame"):
            has_nodes_in_index = given.shape[1] == 1 or given.index.name is not None or given.index.dtype == object
            frame = given.reset_index(allow_duplicates=True) if has_nodes_in_index else given
            headings, rows = list(map(spelled, frame.columns)), frame.itertuples(index=False)
        else:
            raise InputError(f"names= takes a path, a frame or a dict from id to name, not a {type(given).__name__}.")
        self._names = [["" if is_missing(cell) else spelled(cell) for cell in row] for row in rows]
        return groups.write_table(self._scratch / "names.csv", headings, self._names)

    def _pair_list(self, options: PredictOptions) -> str:
        if isinstance(options.new_pairs, (str, os.PathLike)):
            return as_path(options.new_pairs)
        self._pairs = pairs.listed(options.new_pairs, options)
        rows = [(self._label(source), self._label(target)) for source, target in self._pairs]
        return str(groups.write_table(self._scratch / "pairs.csv", ("source", "target"), rows))

    def _attributes(self, options: Grouping) -> dict[str, Iterable[object]]:
        """The node attributes, if the tool has use for them."""
        if self._links is None or (options.export is None and not isinstance(options.known, str)):
            return {}
        return {spelled(name): values for name, values in self._links.attributes.items()}

    def _known(self, given: object) -> None:
        if isinstance(given, str) and self._observed is not None:
            given = self._node_attributes.get(given, given)
        if isinstance(given, str) and self._links is not None and given in self._links.attributes:
            self._groups = Labels(value for value in self._links.attributes[given] if isinstance(value, Hashable))
        elif given is not None and not isinstance(given, (str, os.PathLike)):
            # Naming the column tells the tool that the first row is a header.
            self.replaced["known"] = f"{self._table('known', given, 'known')}:known"

    def _partition(self, given: object) -> str:
        if isinstance(given, str):
            given = self._node_attributes.get(given, given)
        if isinstance(given, (str, os.PathLike)):
            return as_path(given)
        return str(self._table("partition", given, "block"))

    def _table(self, keyword: str, given: object, heading: str) -> Path:
        if self._links is not None and self._links.is_ordered:
            nodes = self._links.nodes
            by_node = groups.by_node(keyword, given, lambda _: nodes)
        else:
            by_node = groups.by_node(keyword, given, self._observed.in_order if self._observed else None)
        rows = [(self._label(node), self._groups.of(group)) for node, group in by_node.items()]
        return groups.write_table(self._scratch / f"{keyword}.csv", ("node", heading), rows)


def _observed(path: Path, options: Reading, notes: list[str]) -> "Observed | None":
    """Writes the data if they are a table of observations in memory."""
    data = options.data
    is_graph = is_a(data, "networkx", "Graph") or is_a(data, "igraph", "Graph")
    is_matrix = is_a(data, "numpy", "ndarray") or is_a(data, "scipy.sparse", "spmatrix", "sparray")
    if options.from_ is None or not (is_graph or is_matrix or is_a(data, "pandas", "DataFrame")):
        return None
    refuse_unused(options, NOT_FOR_TABLES, "data in memory")
    from . import observed

    return observed.write(path, options, notes)


def _columns(options: Reading, headings: Labels) -> dict[str, object]:
    """The keywords that name columns, with the tool's label for each."""
    def heading(name: object) -> object:
        return headings.by_item.get(name, name) if isinstance(name, Hashable) else name

    if is_a(options.data, "networkx", "Graph") or is_a(options.data, "igraph", "Graph"):
        return dict.fromkeys(COLUMN_KEYWORDS)
    replaced = {keyword: heading(getattr(options, keyword)) for keyword in COLUMN_KEYWORDS}
    for keyword in COLUMN_LIST_KEYWORDS:
        named = heading(getattr(options, keyword))
        if isinstance(named, Iterable) and not isinstance(named, str):
            named = list(map(heading, named))
        replaced[keyword] = named
    return replaced


def _labels_in(answer: Mapping[str, Any]) -> Iterator[str]:
    for part in (answer, answer.get("camps") or {}):
        yield from part.get("partition") or part.get("perNode") or []
    for key in TIE_LISTS:
        yield from (row[end] for row in answer.get(key) or [] for end in ("source", "target"))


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
