"""Predictions, and the keys of the camps, in the caller's own nodes."""

from itertools import combinations
from pathlib import Path
from typing import Any

import networkx
import numpy
import pandas
import pytest

import heider

pytestmark = pytest.mark.filterwarnings("ignore::heider.HeiderWarning")

NODES = [7, "7", ("a", 1), "'=1+1", "#tag", 'say "a, b"', "source", "target", 2.5, " pad ", "two\nlines", "NA"]


def two_sides(nodes: list[Any]) -> Any:
    graph = networkx.Graph()
    for (i, first), (j, second) in combinations(enumerate(nodes), 2):
        graph.add_edge(first, second, sign=(-1) ** (i + j))
    return graph


def test_any_node_can_be_in_a_pair() -> None:
    graph = two_sides(NODES)
    pairs = [*graph.edges, ("#stranger", 7)]
    frame = heider.predict(graph, pairs).to_frame()
    assert list(zip(frame.source, frame.target)) == pairs
    assert list(frame.negative > 0.5)[:-1] == [sign < 0 for _, _, sign in graph.edges(data="sign")]


def test_pairs_may_be_a_frame_a_matrix_or_a_file(tmp_path: Path) -> None:
    graph = two_sides(list(range(12)))
    pairs = pandas.DataFrame({"source": [0, 1], "target": [2, 4]})
    pairs.to_csv(tmp_path / "pairs.csv", index=False)
    expected = heider.predict(graph, [(0, 2), (1, 4)]).predictions
    for given in [pairs, pairs.assign(year=1).iloc[:, ::-1], numpy.array(pairs), tmp_path / "pairs.csv"]:
        pandas.testing.assert_frame_equal(heider.predict(graph, given).predictions, expected)


@pytest.mark.parametrize("pairs", [
    [], ["ab"], [(1, 2, 3)], [(1, None)], [(1, [2])], 5,
    pandas.DataFrame([[1, 2, 3]], columns=["source", "target", "source"]),
])
def test_what_is_no_list_of_pairs_is_refused(guilds: Any, pairs: Any) -> None:
    with pytest.raises(heider.InputError, match="new_pairs="):
        heider.predict(guilds, pairs)
    with pytest.raises(heider.InputError, match="new_pairs="):
        heider.predict(guilds, pairs=pairs)


def test_a_wrong_sign_is_the_most_surprising() -> None:
    graph = two_sides(list(range(12)))
    graph.edges[0, 2]["sign"] = -1
    first = next(heider.predict(graph).to_frame().itertuples())
    assert ({first.source, first.target}, first.sign) == ({0, 2}, -1)


def test_the_keys_of_the_camps_hold_the_callers_nodes() -> None:
    graph = two_sides(NODES)
    graph.add_edges_from([(("outcast",), node) for node in NODES], sign=-1)
    result = heider.camps(graph.to_directed(), directed=True)
    for by_node in [result.membership, result.negativity, result.gives, result.draws]:
        assert list(by_node) == list(graph)
    assert result.unattached == [("outcast",)]
    assert all(node in graph for rival in result.rivals for node in rival["moves"])
    assert result.to_frame()["negativity"].to_dict() == result.negativity


def test_membership_is_the_printed_groups(guilds: Any) -> None:
    assessed, least = heider.assess(guilds), heider.frustration(guilds)
    assert assessed.membership == assessed.camps.membership == heider.compare(guilds).membership
    assert "answer='camps', groups=3" in repr(assessed)
    assert least.membership == least.partition
    assert not hasattr(heider.measures(guilds), "membership")
