"""Graphs of networkx and igraph."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any

from .._errors import InputError
from .._options import Reading
from .labels import is_a, is_missing
from .links import Links, Values, refuse_unused
from .values import choose_sign, from_objects, signed_values

NOT_FOR_GRAPHS = ["source", "target", "format", "two_mode"]
# The node attributes by which networkx and igraph tell two modes apart.
MODE_NAMES = ["bipartite", "type"]


@dataclass
class Incidence:
    """A two-mode graph as a table, with the nodes of mode 0 in its rows."""

    rows: list[Hashable]
    columns: list[Hashable]
    cells: dict[tuple[int, int], Any]
    row_attributes: dict[Hashable, list[object]]
    column_attributes: dict[Hashable, list[object]]


def from_networkx(graph: Any, options: Reading, notes: list[str]) -> Links:
    refuse_unused(options, NOT_FOR_GRAPHS, "a graph")
    place = {node: place for place, node in enumerate(graph)}
    edges = list(graph.edges(data=True))
    names = list({name: None for _, _, attributes in edges for name in attributes})
    values = _values(len(edges), names, lambda name: [edge[2].get(name) for edge in edges], options, notes)
    return Links(
        nodes=list(place),
        sources=[place[edge[0]] for edge in edges],
        targets=[place[edge[1]] for edge in edges],
        values=values,
        directed=graph.is_directed(),
        attributes=_networkx_attributes(graph),
    )


def from_igraph(graph: Any, options: Reading, notes: list[str]) -> Links:
    refuse_unused(options, NOT_FOR_GRAPHS, "a graph")
    edges = graph.get_edgelist()
    nodes, attributes = _igraph_nodes(graph, notes)
    return Links(
        nodes=nodes,
        sources=[source for source, _ in edges],
        targets=[target for _, target in edges],
        values=_values(len(edges), graph.es.attributes(), lambda name: list(graph.es[name]), options, notes),
        directed=graph.is_directed(),
        attributes=attributes,
    )


def incidence(options: Reading, notes: list[str]) -> Incidence:
    graph: Any = options.data
    if is_a(graph, "networkx", "Graph"):
        nodes, attributes = list(graph), _networkx_attributes(graph)
        edges = list(graph.edges(data=True))
    else:
        nodes, attributes = _igraph_nodes(graph, notes)
        edges = [(nodes[edge.source], nodes[edge.target], edge.attributes()) for edge in graph.es]
    modes = _modes(attributes)
    sides = [[place for place, mode in enumerate(modes) if mode == side] for side in (0, 1)]
    rows, columns = ({nodes[place]: rank for rank, place in enumerate(side)} for side in sides)

    names = list({name: None for _, _, described in edges for name in described})
    has_values = options.from_ != "memberships" or options.sign is not None
    sign = choose_sign(names, options.sign, "link attribute") if has_values else None
    cells: dict[tuple[int, int], Any] = {}
    for source, target, described in edges:
        row, column = (source, target) if source in rows else (target, source)
        if row not in rows or column not in columns:
            raise InputError(f"{source!r} and {target!r} are linked, though they are of one mode.")
        value = described.get(sign) if has_values else 1
        if cells.setdefault((rows[row], columns[column]), value) not in [value]:
            raise InputError(f"The links between {row!r} and {column!r} have different values. Keep one.")
    by_side = ({name: [values[place] for place in side] for name, values in attributes.items()} for side in sides)
    return Incidence(list(rows), list(columns), cells, *by_side)


def _modes(attributes: dict[Hashable, list[Any]]) -> list[Any]:
    for name in MODE_NAMES:
        if name in attributes and all(mode in (0, 1) for mode in attributes[name]):
            return attributes[name]
    raise InputError("from_= needs a two-mode graph, whose nodes all have 0 or 1 as 'bipartite' or 'type'.")


def _networkx_attributes(graph: Any) -> dict[Hashable, list[Any]]:
    described = [attributes for _, attributes in graph.nodes(data=True)]
    names = {name: None for attributes in described for name in attributes}
    return {name: [attributes.get(name) for attributes in described] for name in names}


def _igraph_nodes(graph: Any, notes: list[str]) -> tuple[list[Hashable], dict[Hashable, list[Any]]]:
    attributes = {name: graph.vs[name] for name in graph.vs.attributes()}
    nodes: list[Hashable] = list(range(graph.vcount()))
    if "name" in attributes and _tell_apart(attributes["name"]):
        nodes = attributes.pop("name")
    elif "name" in attributes:
        notes.append("Some vertices share a name or lack one, so the nodes are the vertices' indices.")
    return nodes, attributes


def _values(
    count: int, names: list[Hashable], cells: Callable[[Hashable], list[Any]], options: Reading, notes: list[str]
) -> Values:
    if count == 0:
        return Values([])
    sign = choose_sign(names, options.sign, "link attribute")
    return signed_values(sign, names, lambda name: from_objects(cells(name)), options, notes)


def _tell_apart(names: Sequence[object]) -> bool:
    return all(isinstance(name, Hashable) and not is_missing(name) for name in names) and len(set(names)) == len(names)
