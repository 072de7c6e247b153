"""Graphs of networkx and igraph."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from .._errors import InputError
from .labels import is_a, is_missing
from .links import LinkAttribute, Links
from .values import from_objects

# The node attributes by which networkx and igraph tell two modes apart.
MODE_NAMES = ["bipartite", "type"]


def is_graph(data: object) -> bool:
    return is_a(data, "networkx", "Graph") or is_a(data, "igraph", "Graph")


def from_graph(graph: Any, notes: list[str]) -> Links:
    return _from_networkx(graph) if is_a(graph, "networkx", "Graph") else _from_igraph(graph, notes)


def _from_networkx(graph: Any) -> Links:
    place = {node: place for place, node in enumerate(graph)}
    edges = list(graph.edges(data=True))
    described = [edge[2] for edge in edges]

    def attribute(name: Hashable) -> LinkAttribute:
        lacking = [link for link, attributes in enumerate(described) if name not in attributes]
        return LinkAttribute(from_objects([attributes.get(name) for attributes in described]), lacking or None)

    return Links(
        nodes=list(place),
        sources=[place[edge[0]] for edge in edges],
        targets=[place[edge[1]] for edge in edges],
        values={name: attribute(name) for name in {name: None for attributes in described for name in attributes}},
        directed=graph.is_directed(),
        attributes=_networkx_attributes(graph),
    )


def _from_igraph(graph: Any, notes: list[str]) -> Links:
    edges = graph.get_edgelist()
    nodes, attributes = _igraph_nodes(graph, notes)
    return Links(
        nodes=nodes,
        sources=[source for source, _ in edges],
        targets=[target for _, target in edges],
        values={name: LinkAttribute(from_objects(graph.es[name])) for name in graph.es.attributes()},
        directed=graph.is_directed(),
        attributes=attributes,
    )


def modes(attributes: Mapping[Hashable, Sequence[object]]) -> Sequence[object]:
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


def _tell_apart(names: Sequence[object]) -> bool:
    return all(isinstance(name, Hashable) and not is_missing(name) for name in names) and len(set(names)) == len(names)
