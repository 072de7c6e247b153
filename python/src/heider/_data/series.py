"""Decides what the tool is given for a series of networks, and for the keywords that name their nodes."""

import json
import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from numbers import Real
from pathlib import Path
from typing import Any

from .._errors import InputError
from .._keywords import as_path
from .._options import BatchOptions
from . import groups
from .arrow import from_arrow, is_table
from .inputs import Inputs
from .labels import Labels, as_in_a_file, is_a, is_missing
from .members import Member, members
from .network import Network, is_frame


class SeriesHandover:
    """Like `Handover`, but writes into the batch's `folder`, where a later call and a cluster's jobs find the files."""

    def __init__(self, options: BatchOptions, scratch: Path, notes: list[str]) -> None:
        if groups.is_in_memory(options.out) or options.out == "":
            raise InputError(f"out= must be a path, not {options.out!r}.")
        if options.slurm and options.out is None:
            raise InputError("slurm= needs out=, a folder that the cluster's nodes can see.")
        self.folder = Path(os.path.abspath(as_path(options.out or scratch / "batch")))
        self._inputs = Inputs(self.folder / "inputs")
        self._options = options = replace(options, id=_listed(options.id))
        self._scratch = scratch
        self._nodes = Labels()
        self._names = Labels()
        self._networks: list[Network] = []
        self._kept: set[str] = set()
        self._refusals: list[str] = []

        series = members(options, notes)
        entries = [self._entry(member, notes) for member in series]
        if not self._networks:
            raise InputError(self._refusals[0])
        if len(series) == 1 and not series[0].is_named and not series[0].is_path:
            self._name_groups(series[0].data)
        self.replaced = self._networks[0].replaced | {"out": self.folder, "id": options.id} | self._tables()
        listing = scratch / "data.heider-series"
        listing.write_text(json.dumps(entries), encoding="utf-8")
        self.operands = [self._inputs.keep(listing, "data")]

    def in_own_terms(self, text: str) -> str:
        if self._options.out is None and text.startswith("note: The report has all"):
            return f"{text} Give out= to keep it."
        return self._inputs.without_paths(text)

    def restore(self, answer: dict[str, Any]) -> None:
        """Puts the caller's own nodes, names and keywords back in the tool's answer."""
        answer["text"] = self._inputs.without_paths(answer["text"])
        for keyword in answer["options"].keys() & self.replaced.keys() & {"by", "source", "target", "sign"}:
            answer["options"][keyword] = getattr(self._options, keyword)
        if "known" in self.replaced:
            answer["options"]["known"] = None
        for row in answer["rows"]:
            if row["file"] in self._kept:
                row["file"] = None
            if row.get("error"):
                row["error"] = self._inputs.without_paths(row["error"], None if self._options.by else row["name"])

        names = self._names.by_label
        nodes = self._own_nodes({track["node"] for track in answer["tracks"]})
        for row in [*answer["rows"], *answer["tracks"]]:
            row["name"] = names.get(row["name"], row["name"])
        for track in answer["tracks"]:
            track["node"] = nodes.get(track["node"], track["node"])
        for step in [*answer["steps"], *answer["gaps"]]:
            step.update({end: names.get(step[end], step[end]) for end in ("from", "to")})
            step["switched"] = [nodes.get(label, label) for label in step["switched"]]
        for key in ("consensus", "support"):
            answer[key] = {nodes.get(label, label): value for label, value in answer[key].items()}

    def _entry(self, member: Member, notes: list[str]) -> dict[str, str | None]:
        name = self._names.of(member.name) if member.is_named else None
        title = name or "data"
        remarks: list[str] = []
        try:
            network, path = self._write(member, remarks)
        except (InputError, TypeError) as problem:
            self._refusals.append(f"{name}: {problem}" if name else str(problem))
            refusal = self._scratch / "data.heider-refusal"
            refusal.write_text(self._refusals[-1], encoding="utf-8", errors="backslashreplace")
            path = self._inputs.keep(refusal, title)
            self._kept.add(path)
            return {"name": name, "file": path}
        notes.extend(f"{name}: {remark}" if name else remark for remark in remarks)

        if self._networks and not self._is_read_alike(network):
            raise InputError(
                "The keywords that choose columns or a format cannot apply to files and to data in memory at once. "
                "Give all the networks in one way."
            )
        self._networks.append(network)
        if not member.is_path:
            path = self._inputs.keep(Path(path), title)
            self._kept.add(path)
        return {"name": name, "file": os.path.abspath(path)}

    def _is_read_alike(self, network: Network) -> bool:
        """The tool has one set of options for all its files."""
        first = self._networks[0]
        for keyword in first.replaced.keys() | network.replaced.keys():
            given = getattr(self._options, keyword)
            if (first.replaced.get(keyword, given) or None) != (network.replaced.get(keyword, given) or None):
                return False
        return True

    def _write(self, member: Member, notes: list[str]) -> tuple[Network, str]:
        options = replace(self._options, data=member.data)
        if options.by is not None and not member.is_path and not is_frame(member.data):
            raise InputError("by= names a column of a frame or a file. Leave it out for graphs and matrices.")
        network = Network(options, self._scratch, notes, self._nodes)
        if is_a(member.data, "igraph", "Graph") and "name" in network.attributes and not options.id:
            notes.append("An index may mean another vertex in the next network. id= names attributes to follow.")
        return network, network.write(self._attributes(network))

    def _attributes(self, network: Network) -> Mapping[Hashable, Sequence[object]]:
        """Also those that no keyword names, so that adding known= or id= changes no file and repeats no task."""
        named = [*(self._options.id or []), *([self._options.known] if isinstance(self._options.known, str) else [])]
        return {
            name: values for name, values in network.attributes.items() if name in named or all(map(_is_plain, values))
        }

    def _name_groups(self, frame: Any) -> None:
        """The groups of a frame that the tool splits are named by the caller's own values."""
        by = self._options.by
        if self._options.every is not None:
            return
        if is_table(frame):
            table = from_arrow(frame)
            values = table.columns[table.names.index(by)].distinct() if by in table.names else []
        elif by in frame.columns.tolist():
            values = frame[by].dropna().drop_duplicates().tolist()
        else:
            values = frame.index.unique(by).tolist() if by in frame.index.names else []
        self._names = Labels(values, as_in_a_file)

    def _tables(self) -> dict[str, object]:
        """The files for the keywords that the caller gave in memory."""
        options = self._options
        tables: dict[str, object] = {}
        if groups.is_in_memory(options.nodes):
            written = groups.write_nodes(self._scratch / "nodes.csv", options.nodes, self._label)
            tables["nodes"] = self._inputs.keep(written, "nodes=")
        if groups.is_in_memory(options.names):
            written = groups.write_table(self._scratch / "names.csv", *groups.name_table(options.names))
            tables["names"] = self._inputs.keep(written, "names=")
        if (known := self._known()) is not None:
            labels = Labels()
            rows = [(self._label(node), labels.of(group)) for node, group in known.items()]
            written = groups.write_table(self._scratch / "known.csv", ("node", "known"), rows)
            tables["known"] = f"{self._inputs.keep(written, 'known=')}:known"
        return tables

    def _known(self) -> dict[Hashable, Hashable] | None:
        given = self._options.known
        if isinstance(given, Sequence) and not isinstance(given, str):
            raise InputError("known= serves the whole series, so it must be a dict from node to group, not a list.")
        if groups.is_in_memory(given):
            return groups.by_node("known", given, None)
        if not isinstance(given, str):
            return None

        # A table of observations has no room for the attributes of the graph that it came from.
        pairs: list[tuple[Hashable, object]] = []
        for network in self._networks:
            if network.observed is not None and (values := network.attributes.get(given)):
                pairs += zip(network.observed.in_order(len(values)), values)
        return groups.from_pairs("known", pairs) if pairs else None

    def _label(self, node: Hashable) -> str:
        for network in self._networks:
            if network.observed is not None and network.observed.holds(node):
                return network.label(node)
        if self._options.two_mode:
            return self._networks[0].label(node)
        return self._nodes.by_item.get(node) or as_in_a_file(node)

    def _own_nodes(self, labels: set[str]) -> dict[str, Hashable]:
        """Ids and names are not the caller's nodes, even where they read alike."""
        if self._options.id or self._options.names is not None:
            return {}
        nodes: dict[str, Hashable] = {}
        for network in self._networks:
            if network.table is not None:
                nodes = network.table.nodes(labels, None) | nodes
            if network.links is not None:
                nodes |= {self._nodes.of(node): node for node in network.links.nodes}
            if network.observed is not None:
                nodes |= network.observed.nodes(labels).by_label
        return nodes


def _listed(given: Any) -> list[str] | None:
    if given is None:
        return None
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]


def _is_plain(value: object) -> bool:
    """Other objects need not read the same in the next session."""
    return isinstance(value, (str, Real)) or is_missing(value)
