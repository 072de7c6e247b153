"""Votes, memberships and series in memory give the ties of the same table in a file."""

import tempfile
import warnings
from pathlib import Path
from typing import Any

import igraph
import networkx
import numpy
import pandas
import pytest
import scipy.sparse

import heider

pytestmark = pytest.mark.filterwarnings("ignore::heider.HeiderWarning")

NODES = [f"n{number}" for number in range(12, 0, -1)]
SIDES = numpy.array([1, -1] * 6)
TIE_COLUMNS = ["source", "target", "sign", "strength", "p"]


@pytest.fixture
def votes() -> Any:
    random = numpy.random.default_rng(1)
    cells = numpy.outer(SIDES, random.choice([1, -1], 150)) * random.choice([1, -1], (12, 150), p=[0.92, 0.08])
    frame = pandas.DataFrame(cells, index=NODES, columns=[f"m{number}" for number in range(150)])
    return frame.mask(random.random(cells.shape) < 0.05)


@pytest.fixture
def series() -> Any:
    random = numpy.random.default_rng(2)
    cells = numpy.outer(random.normal(size=200), SIDES) + random.normal(size=(200, 12))
    return pandas.DataFrame(cells, index=pandas.date_range("2020-01-01", periods=200), columns=NODES)


def by_pair(result: heider.Result, nodes: Any = None) -> dict[frozenset[Any], tuple[Any, ...]]:
    """With `nodes`, those stand for NODES."""
    named = dict(zip(NODES if nodes is None else nodes, NODES))
    rows = list(result.ties.itertuples(index=False))
    assert rows
    return {frozenset([named[row[0]], named[row[1]]]): (row[2], round(row[3], 12)) for row in rows}


def assert_two_sides(result: heider.Result, nodes: Any) -> None:
    assert [(node, type(node)) for node in result.membership] == [(node, type(node)) for node in nodes]
    groups = list(result.membership.values())
    assert groups == groups[:2] * 6 and groups[0] != groups[1]


@pytest.mark.parametrize("kind", ["votes", "memberships", "series"])
def test_a_frame_gives_the_ties_of_its_file(kind: Any, votes: Any, series: Any, tmp_path: Path) -> None:
    frame = {"votes": votes, "memberships": (votes == 1).astype(int), "series": series}[kind]
    frame.to_csv(tmp_path / "table.csv")
    found, expected = heider.ties(frame, from_=kind), heider.ties(tmp_path / "table.csv", from_=kind)
    assert len(found.ties) > 0 and found.ties.equals(expected.ties)
    assert found.file is None and found.options.from_ == kind
    assert_two_sides(heider.camps(frame, from_=kind), NODES)


def test_votes_may_be_of_any_type_and_shape(votes: Any) -> None:
    expected = by_pair(heider.ties(votes, from_="votes"))
    words = votes.replace({1: "yea", -1: "nay"})
    long = words.rename_axis(index="voter", columns="motion").stack().rename("vote")
    for frame in [
        words,
        words.astype("category"),
        words.astype(object).where(words.notna(), None),
        votes.astype("Int8"),
        (votes == 1).astype("boolean").mask(votes.isna()),
        votes.rename_axis("voter"),
        votes.rename_axis("voter").reset_index(),
        long.to_frame(),
        long.reset_index(),
    ]:
        assert by_pair(heider.ties(frame, from_="votes")) == expected
    assert by_pair(heider.ties(votes.T, from_="votes", nodes_in="columns")) == expected
    masked: Any = votes.fillna(1).to_numpy().view(numpy.ma.MaskedArray)
    masked.mask = votes.isna().to_numpy()
    for array in [votes.to_numpy(), words.to_numpy(), masked]:
        assert by_pair(heider.ties(array, from_="votes"), range(12)) == expected


def test_memberships_may_be_sparse_or_a_graph(votes: Any) -> None:
    attended = votes == 1
    attended = attended.loc[:, attended.any()]
    expected = by_pair(heider.ties(attended, from_="memberships"))
    sparse = scipy.sparse.csr_matrix(attended.to_numpy())
    assert by_pair(heider.ties(sparse, from_="memberships"), range(12)) == expected

    graph = networkx.bipartite.from_biadjacency_matrix(sparse)
    networkx.set_node_attributes(graph, dict(enumerate(SIDES.tolist())), "side")
    for each in [graph, igraph.Graph.from_networkx(graph)]:
        assert by_pair(heider.ties(each, from_="memberships"), range(12)) == expected
        assert heider.score(each, "side", from_="memberships").frustration == 0
    with pytest.raises(heider.InputError, match="needs a two-mode graph"):
        heider.ties(networkx.path_graph(4), from_="memberships")


@pytest.mark.parametrize("nodes", [
    list(range(11, -1, -1)),
    list(range(1000, 1012)),
    [(number, "x") for number in range(12)],
    [1, "1", "", " a", "a", "NA", "'=x", 'a,"b"\n', "\r\0", "\ud800", "é", 2.5],
    ["1.0", "1", "+1", "1e3", "1000", "01", " 1", "1,5", "1.10", "1.1", "-0", "'-x"],
])
def test_nodes_come_back_as_given(nodes: list[Any], votes: Any, series: Any) -> None:
    votes.index = series.columns = pandas.Index(nodes, tupleize_cols=False)
    sides = dict(zip(nodes, SIDES))
    assert_two_sides(heider.camps(votes, from_="votes"), nodes)
    assert_two_sides(heider.camps(series, from_="series"), nodes)
    assert heider.score(votes, sides, from_="votes").frustration == 0
    assert list(heider.camps(series, from_="series", nodes=nodes[:8]).membership) == nodes[:8]


def test_a_long_table_may_name_its_nodes_with_lone_surrogates(votes: Any) -> None:
    long = votes.rename_axis(index="voter", columns="motion").stack().reset_index(name="vote")
    long["voter"] = pandas.Series([f"\udce9{node}" for node in long["voter"]], dtype=object)
    assert_two_sides(heider.camps(long, from_="votes"), [f"\udce9{node}" for node in NODES])


def test_groups_go_by_node_or_in_order(series: Any) -> None:
    cases: Any = [(series, dict(zip(NODES, SIDES))), (series, SIDES), (series.to_numpy(), SIDES)]
    for data, known in cases:
        assert heider.camps(data, from_="series", known=known).known.agreement == 1
    assert_two_sides(heider.camps(series.to_numpy(), from_="series"), range(12))


def test_rows_and_columns_can_be_chosen(series: Any) -> None:
    series["year"] = [2020] * 120 + [2021] * 80
    chosen = heider.ties(series, from_="series", where="year=2021", skip_column=["year", "n1"])
    assert by_pair(chosen) == by_pair(heider.ties(series.iloc[120:, :11], from_="series"))


def test_names_come_from_a_frame_or_a_dict(votes: Any) -> None:
    names = {node: node.upper() for node in NODES}
    frame = pandas.DataFrame({"id": NODES, "name": list(names.values()), "side": SIDES})
    indexed = [frame[["name", "side"]].set_axis(pandas.Index(NODES, dtype=kind)) for kind in (None, "string")]
    for given in [names, pandas.Series(names), frame, *indexed]:
        assert_two_sides(heider.camps(votes, from_="votes", names=given), list(names.values()))


def test_messages_are_in_the_callers_terms(series: Any) -> None:
    with pytest.raises(heider.InputError, match="differences=") as raised:
        heider.camps(series.cumsum(), from_="series")
    assert tempfile.gettempdir() not in str(raised.value) and str(raised.value).startswith("data: ")
    assert "\ndata: 12 nodes" in str(heider.camps(series, from_="series"))
    with pytest.raises(heider.InputError, match='from_="series"'):
        heider.camps(series.corr(), differences=True)


def test_correlations_draw_no_warning(series: Any) -> None:
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert_two_sides(heider.camps(series.corr(), observations=200), NODES)
        single = numpy.corrcoef(series.to_numpy().T, dtype=numpy.float32)
        assert_two_sides(heider.camps(single, observations=200), range(12))


def test_ties_are_a_table_that_camps_takes(series: Any) -> None:
    found = heider.ties(series, from_="series")
    assert found.to_frame().columns.tolist() == TIE_COLUMNS
    assert repr(found) == "<heider.ties: 12 nodes, ties=66>" and "strongest" in str(found)
    from_table = heider.camps(found.to_frame())
    assert from_table.notes == ["Only signs are kept, not the magnitudes in 'strength'."]
    assert heider.camps(found.ties).membership == from_table.membership
    assert heider.camps(found.ties).membership == heider.camps(series, from_="series").membership

    empty = heider.ties(series, from_="series", threshold=0.99).to_frame()
    assert empty.empty and empty.dtypes[2:].equals(found.ties.dtypes[2:]) and empty.columns.tolist() == TIE_COLUMNS
