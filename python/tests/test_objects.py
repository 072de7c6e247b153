"""The tool chooses among an object's columns and attributes, and the nodes still come back as the caller's own."""

import subprocess
import sys
from pathlib import Path
from typing import Any

import igraph
import networkx
import numpy
import pandas
import pytest

import heider

ENDS = {"source": ["a", "a", "b", "c"], "target": ["b", "c", "c", "d"]}
SIDES = {"a": 1, "b": 1, "c": 2, "d": 2}
CORRELATIONS = [0.7, -0.7, -0.2, 0.9]
VOTES = pandas.DataFrame([[1, -1, 1], [1, -1, 1], [-1, 1, -1], [-1, 1, -1]], list("abcd"), list("axy"))


def counts(data: object, **keywords: Any) -> tuple[int, int, int]:
    network = heider.info(data, **keywords).network
    return network.nodes, network.positive, network.negative


def arrow_table(library: str, columns: dict[str, Any]) -> Any:
    module = pytest.importorskip(library, reason=f"This test needs {library}.")
    return module.DataFrame(columns) if library == "polars" else module.table(columns)


@pytest.mark.parametrize("signs", [{"cor": CORRELATIONS}, {"relation": ["friend", "enemy", "enemy", "friend"]}])
def test_an_unsigned_weight_does_not_hide_the_signs(signs: dict[str, Any]) -> None:
    frame = pandas.DataFrame(ENDS | {"weight": numpy.abs(CORRELATIONS)} | signs)
    graph = networkx.from_pandas_edgelist(frame, edge_attr=True)
    for data in (frame, graph, igraph.Graph.DataFrame(frame, directed=False, use_vids=False)):
        assert heider.frustration(data).partition == SIDES
        assert counts(data, threshold=0.5) == (4, 2, 1)


def test_a_column_of_provenance_is_no_node() -> None:
    links = {"regulator": [1, 1, 2, 3, 4], "target": [2, 3, 3, 4, 1], "effect": [1, -1, -1, 1, -1]}
    frame = pandas.DataFrame(links | {"source": ["atlas", "atlas", "handbook", "atlas", "handbook"]})
    assert list(heider.frustration(frame).partition.items()) == [(1, 1), (2, 1), (3, 2), (4, 2)]


def test_a_link_of_networkx_without_a_weight_has_weight_1() -> None:
    graph = networkx.Graph([("a", "b"), ("a", "c", {"weight": -1}), ("c", "d"), ("b", "d", {"weight": numpy.nan})])
    with pytest.warns(heider.HeiderWarning, match="2 links without a weight given the usual weight of 1"):
        found = heider.frustration(graph)
    assert (found.network.positive, found.network.negative, found.partition) == (2, 1, SIDES)


def test_columns_are_chosen_by_name_or_by_number() -> None:
    frame = pandas.DataFrame({"x": [9, 9, 8, 8], 5: ENDS["target"], "u": ENDS["source"], "mood": CORRELATIONS})
    bare = frame.set_axis(range(4), axis=1)
    for data, chosen in [(frame, ("u", 5, "mood")), (frame, (3, 2, 4)), (bare, (2, 1, 3))]:
        found = heider.frustration(data, source=chosen[0], target=chosen[1], sign=chosen[2])
        assert list(found.partition.items()) == list(SIDES.items())


def test_the_nodes_are_those_of_the_chosen_columns() -> None:
    frame = pandas.DataFrame({"id": [1, 2, 3], "to": ["1", "3", "3"], "from": ["2", "2", "1"], "sign": [1, -1, -1]})
    assert list(heider.frustration(frame).partition) == ["2", "1", "3"]

    rows = [(str(a), str(b), (-1) ** (a + b)) for a in range(12) for b in range(a)]
    numbered = pandas.DataFrame(rows, columns=["from", "to", "sign"]).rename_axis("id")
    assert set(heider.batch([numbered], effort="quick").membership) == set(map(str, range(12)))


def test_a_number_is_one_node_in_a_column_of_numbers_and_in_one_of_text() -> None:
    frame = pandas.DataFrame({"source": [1, 1, 2], "target": ["2", "x", "x"], "sign": [1, -1, -1]})
    assert heider.frustration(frame).partition == {1: 1, 2: 1, "x": 2}


def test_an_array_may_list_links_or_be_a_stack_of_one_matrix() -> None:
    links = numpy.array([[0, 1, 1], [0, 2, -1], [1, 2, -1], [2, 3, 1]])
    cells = numpy.outer([1, 1, -1, -1], [1, 1, -1, -1])
    one_way = numpy.triu(cells)
    for data in (links, cells[None], cells[:, :, None], one_way, pandas.DataFrame(one_way)):
        assert heider.frustration(data).partition == {0: 1, 1: 1, 2: 2, 3: 2}


def test_an_array_of_words_may_lack_cells_in_any_way() -> None:
    words = numpy.array([["", "+", "-", "?"], ["+", "", "-", ""], ["-", "-", "", "+"], ["?", "", "+", ""]])
    masked: Any = words.view(numpy.ma.MaskedArray)
    masked.mask = words == "?"
    gaps: list[Any] = [None, pandas.NA]
    arrays = [masked, *(numpy.where(masked.mask, gap, words.astype(object)) for gap in gaps)]
    if strings := getattr(getattr(numpy, "dtypes", None), "StringDType", None):
        arrays.append(arrays[1].astype(strings(na_object=None)))
    for data in arrays:
        assert heider.frustration(data).partition == {0: 1, 1: 1, 2: 2, 3: 2}
        assert counts(data) == (4, 2, 2)


def test_a_row_and_a_column_of_totals_are_no_node() -> None:
    frame = pandas.DataFrame(ENDS | {"sign": [4, -2, -3, 7]})
    both_ways = pandas.concat([frame, frame.rename(columns={"source": "target", "target": "source"})])
    cells = both_ways.pivot_table("sign", "source", "target", "sum", fill_value=0, margins=True)
    assert heider.frustration(cells).partition == SIDES


def test_an_infinite_self_loop_is_dropped() -> None:
    frame = pandas.DataFrame({"source": list("aaabb"), "target": list("abcbc"), "z": [numpy.inf, 1, -1, numpy.inf, -2]})
    assert counts(frame) == counts(networkx.from_pandas_edgelist(frame, edge_attr=True)) == (3, 1, 2)


def test_known_groups_may_name_the_rows_of_two_modes(tmp_path: Path) -> None:
    VOTES.to_csv(tmp_path / "votes.csv")
    rows = VOTES.stack().rename_axis(["voter", "bill"]).reset_index(name="vote")
    for data, layout in [(VOTES, "matrix"), (VOTES, None), (rows, None), (tmp_path / "votes.csv", None)]:
        keywords: dict[str, Any] = {"two_mode": True, "format": layout}
        found = heider.frustration(data, known=SIDES, **keywords)
        assert (found.known.compared, found.known.agreement) == (4, 1)
        assert isinstance(data, Path) or {("row", "a"), ("column", "a")} < set(found.partition)


def test_vertices_of_igraph_name_their_nodes() -> None:
    graph = igraph.Graph.Full(4)
    graph.vs["name"], graph.es["sign"] = ["4", "3", "2", "1"], -1
    assert list(heider.frustration(graph, nodes=graph.vs[:3]).partition) == ["4", "3", "2"]


@pytest.mark.parametrize("dtype", ["float32", "Float32", "float32[pyarrow]"])
def test_a_short_real_meets_the_threshold_that_it_is_written_as(dtype: str) -> None:
    if "pyarrow" in dtype:
        pytest.importorskip("pyarrow", reason="This test needs pyarrow.")
    frame = pandas.DataFrame(ENDS | {"weight": CORRELATIONS})
    cells = networkx.to_pandas_adjacency(networkx.from_pandas_edgelist(frame, edge_attr=True))
    for data in (frame.astype({"weight": dtype}), cells.astype(dtype), cells.astype({"a": dtype})):
        assert counts(data, threshold=0.7) == (4, 2, 1)


@pytest.mark.parametrize("library", ["polars", "pyarrow"])
def test_polars_and_pyarrow_serve_wherever_pandas_does(library: str) -> None:
    weights = numpy.array(CORRELATIONS, dtype="float32")
    links = arrow_table(library, ENDS | {"weight": weights, "year": [1, 1, 2, 2], "tags": [[1], [], None, [2, 3]]})
    known = arrow_table(library, {"node": list(SIDES), "party": list(SIDES.values())})
    found = heider.frustration(links, known=known, nodes=known["node"])
    assert (found.partition, found.known.agreement) == (SIDES, 1)
    assert counts(links, threshold=0.7) == (4, 2, 1)
    assert heider.batch(links, by="year", effort="quick").rows["name"].tolist() == [1, 2]
    assert len(heider.predict(links, arrow_table(library, ENDS)).predictions) == 4

    series = {name: numpy.sin(numpy.arange(60) ** 2) * (3 - 2 * side) for name, side in SIDES.items()}
    noisy = {name: values + numpy.cos(numpy.arange(60) ** 3 * ord(name)) / 4 for name, values in series.items()}
    assert counts(arrow_table(library, noisy), from_="series") == (4, 2, 4)


def test_a_frame_of_polars_needs_no_other_library() -> None:
    pytest.importorskip("polars", reason="This test needs polars.")
    program = (
        "import sys; sys.modules.update(pandas=None, numpy=None, pyarrow=None); import heider, polars\n"
        f"assert heider.frustration(polars.DataFrame({ENDS | {'sign': [1, -1, -1, 1]}}).lazy()).partition == {SIDES}"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
