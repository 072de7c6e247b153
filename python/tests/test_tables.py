"""The tables of misplaced links, cells and null samples."""

from collections import Counter
from pathlib import Path
from typing import Any

import networkx
import numpy
import pandas
import pytest

import heider


@pytest.mark.parametrize(
    "keywords", [{}, {"weighted": True}, {"directed": True}, {"pattern": "-,+;+,*", "effort": "quick"}]
)
def test_the_misplaced_links_are_what_the_tool_saves(guilds: Any, keywords: dict[str, Any], tmp_path: Path) -> None:
    links = guilds.assign(sign=guilds.sign * (1.5 + guilds.index % 3))
    result = heider.frustration(links, misplaced=tmp_path / "saved.csv", **keywords)
    saved = pandas.read_csv(tmp_path / "saved.csv")
    saved = saved.rename(columns={"sourceBlock": "source_block", "targetBlock": "target_block"})
    pandas.testing.assert_frame_equal(result.misplaced, saved)
    assert (saved.weight.sum() if "weighted" in keywords else len(saved)) == result.frustration > 0


def test_the_misplaced_links_hold_the_callers_nodes() -> None:
    graph = networkx.complete_graph([(1, 2), 7, "7", "=a", 2.5])
    networkx.set_edge_attributes(graph, 1, "sign")
    balanced = heider.frustration(graph).misplaced
    assert balanced.empty and list(balanced) == ["source", "target", "sign", "source_block", "target_block"]

    graph.edges[(1, 2), 7]["sign"] = graph.edges["7", "=a"]["sign"] = -1
    links = heider.frustration(graph).misplaced
    assert set(map(frozenset, zip(links.source, links.target))) == {frozenset({(1, 2), 7}), frozenset({"7", "=a"})}


def test_the_misplaced_links_of_observations_hold_the_callers_nodes() -> None:
    series = numpy.random.default_rng(1).normal(size=(200, 1)) + numpy.random.default_rng(2).normal(size=(200, 4))
    links = heider.frustration(pandas.DataFrame(series, columns=[5, 6, 7, 8]), from_="series", pattern="-").misplaced
    assert len(links) == 6 and {*links.source, *links.target} == {5, 6, 7, 8}


def test_the_cells_count_the_links_among_the_groups(guilds: Any) -> None:
    result = heider.camps(guilds)
    for table, group in [(result.cells, result.membership), (result.strong.cells, result.strong.partition)]:
        counts = Counter((*sorted([group[one], group[other]]), sign) for one, other, sign in guilds.to_numpy())
        for cell in table.itertuples():
            assert (cell.positive, cell.negative) == tuple(counts[cell.row, cell.column, sign] for sign in (1, -1))
    assert (len(result.cells), len(result.strong.cells)) == (6, 3)


def test_the_null_samples_give_the_tests_figures(guilds: Any) -> None:
    result = heider.test(guilds, samples=19)
    samples, statistics = result.null_samples, result.to_frame()
    assert list(samples) == ["frustration", "triangles", "weak_triangles", "+++", "++-", "+--", "---"]
    assert len(samples) == 19
    assert samples.mean().tolist() == pytest.approx(statistics["mean"].tolist())
    scores = (statistics["observed"].to_numpy() - samples.mean()) / samples.std()
    assert scores.tolist() == pytest.approx(statistics["z"].tolist())


def test_a_sample_without_triangles_has_no_share() -> None:
    path = pandas.DataFrame({"source": [1, 2, 3], "target": [2, 3, 4], "sign": [1, -1, 1]})
    shares = heider.test(path, samples=3).null_samples.triangles
    assert shares.dtype == float and shares.isna().tolist() == [True] * 3
