"""Each kind of data gives the answer of the same network in a file, and each reading option works or is refused."""

from dataclasses import fields
from pathlib import Path
from typing import Any

import igraph
import networkx
import numpy
import pandas
import pytest
import scipy.sparse

import heider
from heider._data.network import ROW_KEYWORDS
from heider._options import FileReading

NUMBERS = ["network", "frustration", "partition"]
RATINGS = pandas.DataFrame(
    {
        "from": list("abacbdcadeffg"),
        "to": list("bacadbddaegfh"),
        "rating": [3, 2, -4, 1, -1, -5, 2, 0, numpy.nan, 1, -2, 1, 4],
    }
)


def numbers(answer: Any) -> list[Any]:
    return [answer[key] for key in NUMBERS]


def flags(keywords: dict[str, Any]) -> list[str]:
    names = {"--" + name.replace("_", "-"): value for name, value in keywords.items()}
    return [flag if value is True else f"{flag}={value}" for flag, value in names.items()]


@pytest.mark.parametrize(
    "keywords",
    [
        {},
        {"threshold": 2, "weighted": True},
        {"pairs": "mutual", "drop_isolates": True},
        {"conflict": "sum", "giant": True},
        {"directed": True},
        {"positive": 2, "negative": -4},
    ],
    ids=str,
)
def test_reading_options_act_as_on_a_file(keywords: dict[str, Any], tool: Any, tmp_path: Path) -> None:
    RATINGS.to_csv(tmp_path / "ratings.csv", index=False)
    expected = numbers(tool("frustration", tmp_path / "ratings.csv", "--json", *flags(keywords)))
    graph = networkx.from_pandas_edgelist(RATINGS, "from", "to", "rating", networkx.MultiDiGraph)
    for data in (RATINGS, graph):
        assert numbers(heider.frustration(data, **keywords).to_dict()) == expected


@pytest.mark.parametrize("is_symmetric", [True, False])
def test_every_kind_of_matrix_is_read_alike(is_symmetric: bool, tool: Any, tmp_path: Path) -> None:
    cells = numpy.random.default_rng(1).integers(-2, 3, (12, 12))
    cells = cells + cells.T if is_symmetric else cells
    cells[-1] = cells[:, -1] = 0
    numpy.save(tmp_path / "cells.npy", cells)
    expected = tool("frustration", tmp_path / "cells.npy", "--weighted", "--directed", "--json")
    expected["partition"] = {int(label) - 1: block for label, block in expected["partition"].items()}

    masked = numpy.where(cells == 0, 99, cells).view(numpy.ma.MaskedArray)
    masked.mask = cells == 0
    kinds = [
        cells,
        masked,
        scipy.sparse.csc_matrix(cells),
        scipy.sparse.coo_array(cells),
        pandas.DataFrame(cells).iloc[:, ::-1],
        pandas.DataFrame(cells).rename(columns=str).astype("Int64").replace(0, pandas.NA),
        igraph.Graph.Weighted_Adjacency(cells.tolist()),
    ]
    for data in kinds:
        assert numbers(heider.frustration(data, weighted=True, directed=True).to_dict()) == numbers(expected)


def test_a_correlation_matrix_gives_the_answer_of_its_file(repository: Path) -> None:
    path = repository / "examples" / "market-prices.csv"
    frame = pandas.read_csv(path, index_col=0)
    expected = heider.frustration(path, threshold=0.32).to_dict()
    for data in (frame, frame.astype("float32")):
        assert numbers(heider.frustration(data, threshold=0.32).to_dict()) == numbers(expected)


@pytest.mark.parametrize(
    "signs, keywords",
    [
        (["friend", "enemy", None], {}),
        (pandas.Categorical(["pact", "war", "trade"]), {"positive": "pact", "negative": ["war"]}),
        (pandas.array([1, -1, None], dtype="Int64"), {}),
        ([True, False, None], {"positive": True, "negative": False}),
        ([1, 0, numpy.nan], {"positive": 1, "negative": 0}),
        ([1, "-", ""], {}),
    ],
)
def test_signs_may_be_words_or_codes(signs: Any, keywords: dict[str, Any]) -> None:
    frame = pandas.DataFrame({"u": [1, 2, 3], "v": [2, 3, 1], "kind": signs})
    result = heider.frustration(frame, **keywords)
    assert (result.network.positive, result.network.negative, result.partition) == (1, 1, {1: 1, 2: 1, 3: 2})


def test_bare_signs_take_the_weights_beside_them() -> None:
    frame = pandas.DataFrame({"source": [1, 2, 3], "target": [2, 3, 1], "sign": [1, 1, -1], "weight": [5, 0.25, 2]})
    with pytest.warns(heider.HeiderWarning, match="the weights are those in 'weight'"):
        assert heider.frustration(frame, weighted=True).frustration == 0.25
    assert heider.frustration(frame).frustration == 1


def test_two_modes_stay_apart() -> None:
    votes = pandas.DataFrame([[1, -1, 1], [-1, 1, -1]], index=[1, 2], columns=[1, 2, 3])
    rows = votes.stack().rename_axis(["voter", "bill"]).reset_index(name="vote")
    expected = {("row", 1): 1, ("row", 2): 2, ("column", 1): 1, ("column", 2): 2, ("column", 3): 1}
    assert heider.frustration(votes, two_mode=True, format="matrix").partition == expected
    assert heider.frustration(rows, two_mode=True, source="voter", target="bill").partition == expected


def test_unnamed_ends_are_found_as_in_a_file() -> None:
    links = pandas.DataFrame({"a": ["x", "y"], "b": ["y", "z"], "weight": [1, -1], "year": 1990})
    expected = {"x": 1, "y": 1, "z": 2}
    with pytest.warns(heider.HeiderWarning, match="taken from the column 'weight', not from 'year'"):
        assert heider.frustration(links).partition == expected
    year_first = links[["year", "a", "b", "weight"]]
    assert heider.frustration(year_first).partition == expected
    assert heider.frustration(year_first.rename(columns={"a": "rater", "b": "ratee"})).partition == expected
    assert heider.frustration(links[["weight", "a", "b"]]).partition == expected


@pytest.mark.parametrize("keyword", [option.name for option in fields(FileReading) if option.name not in ROW_KEYWORDS])
def test_an_option_for_files_is_refused_for_data_in_memory(keyword: str) -> None:
    keywords: dict[str, Any] = {keyword: "1"}
    with pytest.raises(heider.InputError, match=f"^{keyword}= has no meaning for data in memory"):
        heider.camps(RATINGS, **keywords)


def test_options_for_files_reach_the_tool(repository: Path) -> None:
    path = repository / "examples" / "guild-ratings.csv"
    frame = pandas.read_csv(path, sep=";").query("Year == 1431 and Rating != 1")
    expected = heider.frustration(frame, source="Guild", target="Opinion of").to_dict()
    found = heider.frustration(path, where=["Year=1431", "Rating!=1"], delimiter=";", header="present", sign=3)
    assert numbers(found.to_dict()) == numbers(expected)
    whole = heider.frustration(pandas.read_csv(path, sep=";"), where=["Year=1431", "Rating!=1"], sign=3)
    assert numbers(whole.to_dict()) == numbers(expected)


@pytest.mark.parametrize(
    "data, keywords, message",
    [
        (RATINGS, {"sign": "mood"}, "sign= 'mood' is not a column"),
        (RATINGS, {"source": "who"}, "source= 'who' is not a column"),
        (RATINGS.assign(score=-RATINGS.rating), {}, "'rating', 'score'. Choose one with sign="),
        (pandas.DataFrame({"k": [*"xxyy"], "u": [*"abca"], "v": [*"efef"], "sign": -1}), {}, "source= and target="),
        (RATINGS.replace({"g": None}), {}, "^the network, row 11: a node has no name"),
        (RATINGS.assign(rating="maybe"), {}, "positive="),
        (RATINGS.assign(rating=numpy.inf), {}, "'Infinity' is not a sign"),
        (RATINGS.assign(sign="+", score=RATINGS.rating), {"weighted": True}, "weighted= could take them from"),
        (RATINGS, {"format": "gml"}, "format="),
        (RATINGS, {"max_links": 2}, "max_links="),
        (RATINGS, {"max_nodes": 2}, "max_nodes="),
        (RATINGS, {"time_limit": -1}, "time_limit="),
        (RATINGS, {"effort": "heroic"}, "effort="),
        (RATINGS, {"seed": [1, 2]}, "seed= takes one value"),
        (RATINGS, {"exact": "no"}, "exact= must be True or False"),
        (RATINGS, {"report": True}, "report= must be a path"),
        (RATINGS, {"known": [1, 2]}, "known= must be a dict"),
        (RATINGS, {"known": {"x": 1, "y": 2}}, "^known=: no row names a node"),
        (RATINGS, {"nodes": 3}, "nodes= must be a list"),
        (pandas.DataFrame([[0, 1, 1], [1, 2, -1], [2, 0, 1]]), {}, 'format="edge-list"'),
        (pandas.DataFrame(1 - numpy.eye(3), columns=list("abc")), {}, "only 0 and 1 are ambiguous"),
        (numpy.ones((5, 3)), {}, "must be square"),
        (numpy.ones(5), {}, "two axes"),
        (numpy.ones((2, 3, 3)), {}, "heider.batch"),
        (numpy.eye(3) * 1j, {}, "real numbers"),
        (scipy.sparse.eye(3), {"sign": "x"}, "sign= has no meaning for a matrix"),
        (numpy.eye(3), {"negative": 0}, "negative= cannot name 0"),
        (numpy.eye(3), {"known": [1, 2]}, "known= lists 2 groups for 3 nodes"),
        (networkx.path_graph(3), {}, "no signs"),
        (networkx.path_graph(3), {"where": "a=1"}, "where= has no meaning for a graph"),
        (networkx.path_graph(3), {"two_mode": True}, "two_mode= has no meaning for a graph"),
        ("-missing.csv", {}, "missing.csv"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_names_the_keyword(data: Any, keywords: dict[str, Any], message: str) -> None:
    with pytest.raises(heider.InputError, match=message) as raised:
        heider.frustration(data, **keywords)
    assert "--" not in str(raised.value) and "heider-" not in str(raised.value)


def test_a_wrong_call_is_a_type_error() -> None:
    misspelled: dict[str, Any] = {"timelimit": 1}
    with pytest.raises(TypeError, match=r"heider.camps\(\) has no keyword timelimit=. Did you mean time_limit="):
        heider.camps(RATINGS, **misspelled)
    with pytest.raises(TypeError, match="data must be a path, .* not list"):
        heider.camps([("a", "b", 1)])
