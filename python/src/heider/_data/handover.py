"""Decides what the tool is given for the data and for the keywords that name nodes."""

import os
import re
from collections.abc import Hashable, Iterator, Mapping
from pathlib import Path
from typing import Any

from .._keywords import as_path
from .._options import Grouping, PredictOptions, Reading, ScoreOptions
from . import groups, pairs
from .labels import Labels
from .network import Network

KEYED_BY_NODE = ("partition", "firmness", "perNode", "membership", "negativity", "gives", "draws")
NODE_LISTS = ("unattached", "moves")
TIE_LISTS = ("predictions", "surprising", "ties")
LONG_WITHOUT_NODES = ("cells", "nullSamples")
ENDS = ("source", "target")


class Handover:
    """Writes what the tool needs into a scratch folder, and gives its `operands` and the `replaced` keywords."""

    def __init__(self, options: Reading, scratch: Path, notes: list[str]) -> None:
        self._scratch = scratch
        self._nodes = Labels()
        self._network = Network(options, scratch, notes, self._nodes)
        self._groups = Labels()
        self._pairs: list[pairs.Pair] = []
        self._names: list[list[str]] = []
        self.replaced = dict(self._network.replaced)

        if groups.is_in_memory(options.nodes):
            self.replaced["nodes"] = groups.write_nodes(scratch / "nodes.csv", options.nodes, self._network.label)
        if groups.is_in_memory(options.names):
            headings, self._names = groups.name_table(options.names)
            self.replaced["names"] = groups.write_table(scratch / "names.csv", headings, self._names)
        uses_attributes = False
        if isinstance(options, Grouping):
            uses_attributes = options.export is not None or isinstance(options.known, str)
            self._known(options.known)
        self.operands = [self._network.write(self._network.attributes if uses_attributes else {})]
        if isinstance(options, ScoreOptions):
            self.operands.append(self._partition(options.partition))
        if isinstance(options, PredictOptions) and options.new_pairs is not None:
            self.operands.append(self._pair_list(options))

    def in_own_terms(self, text: str) -> str:
        """A scratch table is named after the keyword that it serves, which is what a message should call it."""
        folder = re.escape(f"{self._scratch}{os.sep}")
        text = re.sub(folder + r"(\w+)\.csv(:\d+|, line \d+)?", r"\1=", text)
        if (held := self._network.table) is not None:
            # The tool counts the lines that the table would have as text.
            above = int(held.table.has_header)
            text = re.sub(r"(?<=the network), line (\d+)", lambda line: _row(int(line[1]) - above), text)
        return re.sub(folder + r"data(\.heider)?", "data", text)

    def restore(self, answer: dict[str, Any]) -> None:
        """Puts the caller's own nodes, groups and keywords back in the tool's answer."""
        for keyword in self.replaced.keys() & answer["options"].keys() & {"nodes", "names"}:
            answer["options"][keyword] = None
        if self._network.is_in_memory:
            answer["file"] = None
        self._nodes = self._found_nodes(answer, answer.pop("ends", None))
        self._restore(answer)
        if self._pairs:
            # Counted from the end, as the tool takes the header for a pair if a node is called "source".
            answer["predictions"] = answer["predictions"][-len(self._pairs):]
            for row, (source, target) in zip(answer["predictions"], self._pairs):
                row.update(source=source, target=target)

    def _found_nodes(self, answer: Mapping[str, Any], ends: list[int] | None) -> Labels:
        """Only the answer tells where in a table the nodes are."""
        labels = set(_labels_in(answer))
        if (observed := self._network.observed) is not None:
            nodes = observed.nodes(labels)
            is_renamed = self._names and not nodes.by_label.keys() >= labels
            return observed.renamed(labels, self._names) if is_renamed else nodes
        if (table := self._network.table) is not None:
            nodes = Labels()
            nodes.by_label = table.nodes(labels, ends)
            for label, node in self._network.named.items():
                nodes.by_label.setdefault(label, node)
            return nodes
        return self._nodes

    def _restore(self, part: dict[str, Any]) -> None:
        for key, value in part.items():
            if key in KEYED_BY_NODE and isinstance(value, dict):
                part[key] = self._by_node(value)
            elif key in NODE_LISTS and isinstance(value, list):
                part[key] = list(self._by_node(dict.fromkeys(value)))
            elif key in TIE_LISTS and isinstance(value, list):
                for row in value:
                    row.update({end: self._node(row[end]) for end in ENDS})
            elif key == "misplaced" and isinstance(value, dict):
                value.update({end: [self._node(label) for label in value[end]] for end in ENDS})
            elif key == "optima":
                part[key] = [self._by_node(optimum) for optimum in value]
            elif key == "blockNames":
                part[key] = [self._groups.by_label.get(name, name) for name in value]
            elif key in ("node", "known") and isinstance(value, str):
                part[key] = (self._nodes if key == "node" else self._groups).by_label.get(value, value)
            elif key not in LONG_WITHOUT_NODES:
                for child in value if isinstance(value, list) else [value]:
                    if isinstance(child, dict):
                        self._restore(child)

    def _node(self, label: str) -> Hashable:
        return self._nodes.by_label.get(label, label)

    def _by_node(self, by_label: dict[str, Any]) -> dict[Hashable, Any]:
        """In the caller's order of the nodes. A label that only a file gave stays text."""
        own = {node: by_label.pop(label) for label, node in self._nodes.by_label.items() if label in by_label}
        return own | by_label

    def _pair_list(self, options: PredictOptions) -> str:
        if isinstance(options.new_pairs, (str, os.PathLike)):
            return as_path(options.new_pairs)
        self._pairs = pairs.listed(options.new_pairs, options)
        rows = [(self._network.label(source), self._network.label(target)) for source, target in self._pairs]
        return str(groups.write_table(self._scratch / "new_pairs.csv", ENDS, rows))

    def _known(self, given: object) -> None:
        attributes = self._network.attributes
        if isinstance(given, str) and self._network.observed is not None:
            given = attributes.get(given, given)
        if isinstance(given, str) and given in attributes:
            self._groups = Labels(value for value in attributes[given] if isinstance(value, Hashable))
        elif groups.is_in_memory(given):
            # Naming the column tells the tool that the first row is a header.
            self.replaced["known"] = f"{self._table('known', given, 'known')}:known"

    def _partition(self, given: object) -> str:
        if isinstance(given, str):
            given = self._network.attributes.get(given, given)
        if isinstance(given, (str, os.PathLike)):
            return as_path(given)
        return str(self._table("partition", given, "block"))

    def _table(self, keyword: str, given: object, heading: str) -> Path:
        by_node = groups.by_node(keyword, given, self._network.in_order())
        rows = [(self._network.label(node), self._groups.of(group)) for node, group in by_node.items()]
        return groups.write_table(self._scratch / f"{keyword}.csv", ("node", heading), rows)


def _row(number: int) -> str:
    return f", row {number}" if number > 0 else ""


def _labels_in(answer: Mapping[str, Any]) -> Iterator[str]:
    for part in (answer, answer.get("camps") or {}):
        yield from part.get("partition") or part.get("perNode") or []
    for key in TIE_LISTS:
        yield from (row[end] for row in answer.get(key) or [] for end in ENDS)
