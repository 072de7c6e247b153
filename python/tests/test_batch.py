"""A series in memory gives what the same series gives in files."""

import json
import warnings
from itertools import combinations
from pathlib import Path
from typing import Any

import networkx
import numpy
import pandas
import pytest
import scipy.sparse

import heider

NODES = list(range(10, 22))
YEARS = [9, 10, 11]
QUICK: dict[str, Any] = {"effort": "quick"}


def sides(year: int) -> dict[int, int]:
    """Node 10 changes sides in the last year."""
    return {node: 1 if year == 11 and node == 10 else node % 2 for node in NODES}


def links(year: int) -> Any:
    side = sides(year)
    pairs = list(combinations(NODES, 2))[: 57 + year - 9 + 6]
    rows = [(one, other, 1 if side[one] == side[other] else -1) for one, other in pairs]
    return pandas.DataFrame(rows, columns=["a", "b", "sign"])


def graph(year: int) -> Any:
    made = networkx.from_pandas_edgelist(links(year), "a", "b", "sign")
    networkx.set_node_attributes(made, {node: f"side {node % 2}" for node in NODES}, "party")
    return made


def matrix(year: int) -> Any:
    return networkx.to_numpy_array(graph(year), nodelist=NODES, weight="sign")


def long_frame() -> Any:
    return pandas.concat([links(year).assign(year=year, day=pandas.Timestamp(2000 + year, 5, 1)) for year in YEARS])


def numbers(answer: dict[str, Any]) -> list[dict[str, Any]]:
    return [{key: row[key] for key in row.keys() - {"name", "file", "notes"}} for row in answer["rows"]]


@pytest.fixture(scope="module")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    made = tmp_path_factory.mktemp("series")
    for year in YEARS:
        links(year).to_csv(made / f"y{year}.csv", index=False)
    return made


@pytest.fixture(scope="module")
def expected(tool: Any, folder: Path) -> Any:
    files = [folder / f"y{year}.csv" for year in YEARS]
    return tool("batch", *files, "--out", folder / "out", "--effort=quick", "--json")


@pytest.mark.parametrize("kind", ["mixed list", "dict", "by", "every", "pattern"])
def test_each_kind_of_series_gives_the_table_of_its_files(kind: str, folder: Path, expected: Any) -> None:
    calls: dict[str, tuple[object, dict[str, Any], list[Any]]] = {
        "mixed list": ([links(9), folder / "y10.csv", graph(11)], {}, [0, "y10", 2]),
        "dict": ({year: graph(year) for year in YEARS}, {}, YEARS),
        "by": (long_frame().drop(columns="day"), {"by": "year"}, YEARS),
        "every": (long_frame(), {"by": "day", "every": "year", "source": "a", "target": "b"}, ["2009", "2010", "2011"]),
        "pattern": (folder / "y*.csv", {}, ["y9", "y10", "y11"]),
    }
    data, keywords, names = calls[kind]
    found = heider.batch(data, **keywords, **QUICK)
    own: Any = str if kind == "pattern" else int

    assert numbers(found.to_dict()) == numbers(expected)
    assert found.to_frame()["name"].tolist() == names
    assert found.steps["to"].tolist() == names[1:]
    assert found.steps["switched"].tolist() == [[], [own(10)]]
    assert found.membership == {own(label): camp for label, camp in expected["consensus"].items()}
    assert found.consensus.set_index("node")["support"][own(10)] == expected["support"]["10"]
    assert set(zip(found.tracks["name"], found.tracks["node"])) == {(a, own(b)) for a in names for b in NODES}
    assert found.gaps.empty and "evidence" in found.gaps
    assert set(found.figures) == {path.stem for path in (folder / "out").glob("*.svg")} >= {"timeline"}


@pytest.mark.parametrize("axis", [0, 2])
def test_an_array_may_have_its_series_first_or_last(axis: int, tool: Any, tmp_path: Path) -> None:
    for year in YEARS:
        pandas.DataFrame(matrix(year)).to_csv(tmp_path / f"{year}.csv")
    files = [tmp_path / f"{year}.csv" for year in YEARS]
    expected = tool("batch", *files, "--out", tmp_path / "out", "--effort=quick", "--json")
    found = heider.batch(numpy.stack([matrix(year) for year in YEARS], axis), **QUICK)
    assert numbers(found.to_dict()) == numbers(expected)
    assert found.steps["switched"].tolist() == [[], [0]]


def test_the_series_of_a_cube_runs_across_its_symmetric_slices() -> None:
    slices = [numpy.outer(side, side) - numpy.eye(3) for side in ([1, 1, 1], [1, 1, -1], [1, 1, 1])]
    assert heider.batch(numpy.stack(slices, 2), **QUICK).rows["negative"].tolist() == [0, 2, 0]


def test_votes_are_split_as_in_a_file(tool: Any, tmp_path: Path) -> None:
    chance = numpy.random.default_rng(1)
    rows = [
        (year, node, f"bill {year}.{bill}", "yea" if (side == bill % 2) != (chance.random() < 0.05) else "nay")
        for year in YEARS for node, side in sides(year).items() for bill in range(40)
    ]
    votes = pandas.DataFrame(rows, columns=["year", "voter", "bill", "vote"])
    votes.to_csv(tmp_path / "votes.csv", index=False)
    flags = ["--from=votes", "--by=year", "--effort=quick", "--json"]
    expected = tool("batch", tmp_path / "votes.csv", "--out", tmp_path / "out", *flags)
    found = heider.batch(votes, from_="votes", by="year", known=sides(9), **QUICK).to_dict()

    assert [row.pop("knownAgreement") == 1 for row in found["rows"]] == [True, True, False]
    assert numbers(found) == numbers(expected)
    assert [(step["to"], step["switched"]) for step in found["steps"]] == [(10, []), (11, [10])]


def test_attributes_give_known_groups_and_identities() -> None:
    renumbered = networkx.convert_node_labels_to_integers
    graphs = [renumbered(graph(year), 100 * year, label_attribute="seat") for year in YEARS]
    found = heider.batch(graphs, known="party", id="seat", **QUICK)
    assert (found.rows["known_agreement"] == 1).tolist() == [True, True, False]
    assert found.steps["switched"].tolist() == [[], ["10"]]


def test_awkward_nodes_come_back_from_a_frame_that_is_split() -> None:
    nodes = dict(zip(NODES, ["1e3", "1000", 1000, (1, 2), " a", "a", "=b", "'=b", 'c,"d"', "NA", "#e", "007"]))
    frame = long_frame().drop(columns="day")
    found = heider.batch(frame.assign(a=frame.a.map(nodes.get), b=frame.b.map(nodes.get)), by="year", **QUICK)
    assert set(found.membership) == set(nodes.values())


def test_a_second_call_reuses_the_tasks_and_spoils_no_file(tmp_path: Path) -> None:
    def stamps() -> dict[Path, int]:
        return {path: path.stat().st_mtime_ns for part in ("tasks", "inputs") for path in (tmp_path / part).iterdir()}

    first = heider.batch({year: graph(year) for year in YEARS[:2]}, out=tmp_path, **QUICK)
    before = stamps()
    second = heider.batch({year: graph(year) for year in YEARS}, out=tmp_path, known="party", **QUICK)
    assert "4 of 9 tasks already done." in second.notes
    assert before.items() < stamps().items()
    assert second.rows["icl"].tolist()[:2] == first.rows["icl"].tolist()
    assert second.figures["timeline"] == (tmp_path / "timeline.svg").read_text(encoding="utf-8")

    changed = Path(json.loads((tmp_path / "batch.json").read_text())["tasks"][0]["file"])
    changed.write_text("mine")
    with pytest.raises(heider.InputError, match="was changed after a batch wrote it"):
        heider.batch([graph(9)], out=tmp_path)
    assert changed.read_text() == "mine"


def test_a_bad_network_does_not_lose_the_others(tmp_path: Path) -> None:
    words = links(9).assign(sign="x")
    series = {"good": links(9), "lost": tmp_path / "no.csv", "oblong": scipy.sparse.eye(2, 3), "words": words}
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        found = heider.batch(series, out=tmp_path / "out", **QUICK)
    errors = found.rows["error"].tolist()

    assert found.rows["nodes"][0] == 12 and errors[0] is None
    assert "no such file" in errors[1] and errors[2].startswith("oblong: data is a matrix of 2 by 3")
    assert errors[3].startswith("words: ")
    assert pandas.read_csv(tmp_path / "out" / "table.csv")["error"][2] == errors[2]
    assert "oblong: data is a matrix of 2 by 3" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert [str(warning.message)[:12] for warning in caught] == [error[:12] for error in errors[1:]]
    assert "heider-" not in str(found) + "".join(found.notes)
    assert repr(found) == "<heider.batch: 4 networks, 3 with an error>"


@pytest.mark.parametrize(
    ("data", "keywords", "message"),
    [
        ("no*.csv", {}, "no such file"),
        ([numpy.ones((2, 3))], {}, "must be square"),
        ([], {}, "at least one"),
        (links(9), {}, "one network"),
        (links(9), {"by": "year"}, "is not a column"),
        ([graph(9)], {"by": "year"}, "column of a frame"),
        ([matrix(9), "y10.csv"], {"two_mode": True}, "in one way"),
        ([graph(9)], {"known": NODES}, "whole series"),
        ([links(9)], {"slurm": True}, "needs out="),
        ([links(9)], {"out": __file__}, "Check out="),
        ([links(9)], {"lag": 0}, "lag="),
    ],
)
def test_what_cannot_be_a_batch_is_refused(data: object, keywords: dict[str, Any], message: str) -> None:
    with pytest.raises(heider.InputError, match=message):
        heider.batch(data, **keywords)
