"""Nodes come back as the caller's own objects."""

import datetime
import itertools
import random
from collections.abc import Hashable
from contextlib import suppress
from pathlib import Path
from typing import Any

import igraph
import networkx
import pandas
import pytest

import heider


class Person:
    """Equal only to itself, and printed with its address."""


AWKWARD: list[Hashable] = [
    "007", "7", 7, 7.5, "NA", "nan", "=x", "'=x", "@ann", "#tag", "node", ("a", 1), "('a', 1)", 'say "hi"', "it's",
    "two\nlines", "two\r\nlines", " padded ", "", "a,b;c", "C:\\", "é", "e\u0301", "🙂", "\ud800", "a\0b", "a\0c",
    frozenset("ab"), datetime.date(1431, 5, 30), Person(), Person(), 2**70, b"bytes",
]


def two_camps(nodes: list[Hashable]) -> list[tuple[Hashable, Hashable, int]]:
    """Even places against odd places."""
    return [(a, b, (-1) ** (i + j)) for (i, a), (j, b) in itertools.combinations(enumerate(nodes), 2)]


def as_networkx(nodes: list[Hashable]) -> Any:
    graph = networkx.Graph()
    graph.add_weighted_edges_from(two_camps(nodes), weight="sign")
    return graph


def as_igraph(nodes: list[Hashable]) -> Any:
    graph = igraph.Graph.Full(len(nodes))
    graph.vs["name"] = nodes
    graph.es["sign"] = [(-1) ** (i + j) for i, j in graph.get_edgelist()]
    return graph


def as_edge_list(nodes: list[Hashable]) -> Any:
    frame = pandas.DataFrame(two_camps(nodes), columns=["source", "target", "sign"], dtype=object)
    # With pyarrow, pandas 3 keeps a lone surrogate only in a column of objects.
    with suppress(UnicodeError):
        frame = frame.infer_objects()
    return frame


def as_matrix(nodes: list[Hashable]) -> Any:
    places = range(len(nodes))
    index = pandas.Index(nodes, tupleize_cols=False)
    return pandas.DataFrame([[(-1) ** (i + j) for i in places] for j in places], index=index, columns=index)


@pytest.mark.parametrize("build", [as_networkx, as_igraph, as_edge_list, as_matrix])
def test_awkward_labels_come_back_unchanged(build: Any) -> None:
    result = heider.frustration(build(AWKWARD))
    assert result.partition == {node: 1 + place % 2 for place, node in enumerate(AWKWARD)}
    assert [type(node) for node in result.partition] == [type(node) for node in AWKWARD]
    assert result.to_frame().index.tolist() == AWKWARD
    assert result.to_dict()["partition"] == result.partition


@pytest.mark.parametrize("texts", [["007", "NA", "7"], ["a\0b", "a\0c", "a"], ["\ud800", "\ud801", "a"]])
def test_a_column_of_text_alone_keeps_its_nodes_apart(texts: list[Hashable]) -> None:
    assert heider.frustration(as_edge_list(texts)).partition == dict(zip(texts, [1, 2, 1]))


@pytest.mark.parametrize("nodes", [["\udce9", "\udcea", "a", "b"], [2**60, 2**60 + 1, 0.25, 0.5]])
def test_tables_hold_nodes_and_groups_that_pandas_would_convert(nodes: list[Any]) -> None:
    graph = as_networkx([*nodes, *(node * 3 for node in nodes)])
    sides = [nodes[1], nodes[2]] * 4
    found = heider.frustration(graph, known=[sides[1], sides[1], sides[2], sides[2], *sides[4:]])
    assert found.to_frame().index.tolist() == list(graph)
    assert set(found.known.elsewhere["node"]) == {nodes[0], nodes[3]}
    assert set(found.known.table["known"]) == set(sides)
    assert {*heider.frustration(graph, pattern="-").misplaced["source"]} <= set(graph)
    assert heider.predict(graph, [nodes[:2], nodes[2:]]).predictions["source"].tolist() == nodes[::2]


def test_any_label_can_be_named_in_a_partition_a_node_list_or_known_groups() -> None:
    chance = random.Random(1)
    texts = ["".join(chance.choices("'\"\\\n\r\t ,;#=-1a\x85\u2028\ufeff", k=chance.randint(1, 5))) for _ in range(400)]
    nodes = list(dict.fromkeys([*AWKWARD, "line\n" * 200, *texts]))
    graph = networkx.path_graph(nodes)
    networkx.set_edge_attributes(graph, -1, "sign")
    sides = {node: [("side", 0), 1][place % 2] for place, node in enumerate(nodes)}

    scored = heider.score(graph, sides, nodes=nodes[:-1])
    assert {node: scored.block_names[block - 1] for node, block in scored.partition.items()} == {
        node: sides[node] for node in nodes[:-1]
    }
    known = heider.frustration(graph, blocks=2, known=sides).known
    assert (known.agreement, known.missing, set(known.table["known"])) == (1, 0, {("side", 0), 1})


def test_isolated_nodes_are_kept_in_every_part_of_a_result() -> None:
    graph = as_networkx([(i, "x") for i in range(12)])
    graph.add_node(Person())
    result = heider.assess(graph)
    parts = [result.partition, result.firmness, result.alternative.partition, result.camps.strong.partition]
    parts += [heider.measures(graph).per_node.index, heider.compare(graph).to_frame().index]
    assert [list(part) for part in parts] == [list(graph)] * len(parts)
    assert set(heider.frustration(graph, all_optima=True).optima[0]) == set(graph)
    assert list(heider.frustration(graph, drop_isolates=True).partition) == list(graph)[:-1]


def test_a_node_list_adds_nodes_to_a_frame() -> None:
    result = heider.frustration(as_edge_list([1, 2, 3]), nodes=[1, 2, (3, 4)])
    assert list(result.partition) == [1, 2, (3, 4)]


def test_large_numbers_beside_a_column_of_floats_stay_apart() -> None:
    frame = pandas.DataFrame({"source": [2**60, 2**60 + 1], "target": [0.5, 0.5], "sign": [1, -1]})
    assert heider.frustration(frame).partition == {2**60: 1, 2**60 + 1: 2, 0.5: 1}


def test_namesakes_in_igraph_are_keyed_by_index() -> None:
    with pytest.warns(heider.HeiderWarning, match="share a name"):
        assert heider.frustration(as_igraph(["a", "b", "a"])).partition == {0: 1, 1: 2, 2: 1}


def test_an_attribute_serves_as_known_groups_as_a_partition_and_in_an_export(tmp_path: Path) -> None:
    graph = as_networkx(list(range(12)))
    networkx.set_node_attributes(graph, {node: 100 + 100 * (node % 2) for node in graph} | {0: 200}, "party")
    result = heider.camps(graph, known="party", export=tmp_path / "out.graphml")
    assert result.known.elsewhere.to_dict("records") == [{"node": 0, "known": 200, "group": 1}]
    assert heider.score(graph, "party").frustration == 11
    assert heider.score(graph, [node % 2 for node in graph]).frustration == 0
    exported = networkx.read_graphml(tmp_path / "out.graphml")
    assert sorted(party for _, party in exported.nodes(data="party")) == [100] * 5 + [200] * 7


def test_a_node_for_a_file_may_hold_a_lone_surrogate(guilds_path: Path, guilds: Any) -> None:
    pairs = [("\udce9", guilds.source[0])]
    assert heider.predict(guilds_path, pairs).predictions["source"].tolist() == ["\udce9"]


def test_a_result_for_a_file_can_be_scored_on_that_file(guilds_path: Path) -> None:
    found = heider.frustration(guilds_path)
    assert heider.score(str(guilds_path), found.to_frame()["block"]).frustration == found.frustration
