"""Every case of reading that Python can load gives, as an object, the counts or the refusal of its file."""

import csv
import json
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import igraph
import networkx
import numpy
import pandas
import pytest
import scipy.io
import scipy.sparse

import heider

FOLDER = Path(__file__).parents[2] / "tests" / "cases" / "reading"
with (FOLDER / "cases.tsv").open(encoding="utf-8") as listed:
    CASES = {case["file"]: case for case in csv.DictReader(listed, delimiter="\t", quoting=csv.QUOTE_NONE)}

WITHOUT_HEADER = {
    "arrows.txt", "matrix-3x3-empty-diagonal.csv", "matrix-3x3-real.txt", "matrix-4x4-asymmetric.csv",
    "matrix-unlabelled-real-unit-diagonal.txt", "matrix-unlabelled-real-zero-diagonal.tsv", "numpy-savetxt-edges.txt",
    "numpy-savetxt-edges-4x4.txt", "regulation-activation-repression.tsv", "sign-in-middle-numeric-ids.txt",
    "two-mode-count-line.txt", "unknown-arrow-in-middle.txt",
}


def table(path: Path, **keywords: Any) -> Any:
    first = path.read_text(encoding="utf-8").partition("\n")[0]
    separator = next(mark for mark in "\t, " if mark in first)
    if path.name in WITHOUT_HEADER:
        return pandas.read_csv(path, sep=separator, header=None)
    has_row_names = first.startswith((separator, '""'))
    return pandas.read_csv(path, sep=separator, index_col=0 if has_row_names else None, **keywords)


def node_link(path: Path) -> Any:
    content = json.loads(path.read_text(encoding="utf-8"))
    links = content.get("links", content.get("edges"))
    return networkx.node_link_graph(content | {"links": links, "edges": links})


def variable(path: Path) -> Any:
    (only,) = (value for name, value in scipy.io.loadmat(path).items() if not name.startswith("__"))
    return only


# By a file's name, or else by its extension. None where no object holds what the file says.
LOADERS: dict[str, Callable[[Path], object] | None] = {
    **dict.fromkeys([".csv", ".tsv", ".txt"], table),
    ".edgelist": lambda path: networkx.read_edgelist(path, comments="\0", create_using=networkx.MultiDiGraph),
    ".graphml": networkx.read_graphml,
    ".gexf": networkx.read_gexf,
    ".gml": lambda path: igraph.Graph.Read_GML(str(path)),
    ".lgl": lambda path: igraph.Graph.Read_Lgl(str(path)),
    ".gw": networkx.read_leda,
    ".npy": numpy.load,
    "cytoscape.cyjs": lambda path: networkx.cytoscape_graph(json.loads(path.read_text(encoding="utf-8"))),
    "matlab-dense.mat": variable,
    "networkx-comma-delimiter.csv": lambda path: networkx.read_edgelist(path, delimiter=","),
    "networkx-node-link.json": node_link,
    "pandas-records.json": pandas.read_json,
    "r-backslash-quotes.txt": lambda path: table(path, escapechar="\\"),
    "scipy-sparse-csr.npz": scipy.sparse.load_npz,
    "xlsx-two-header-rows.xlsx": lambda path: pandas.read_excel(path, header=1),
    # Comments or records hold a part of their meaning.
    **dict.fromkeys(["key-value-records.txt", "konect-cut-short.tsv", "konect-dynamic.tsv"]),
    # Neither networkx nor igraph opens them.
    **dict.fromkeys(["gexf-open-ended-times.gexf", "gexf-startopen-endopen.gexf"]),
    **dict.fromkeys(["graph-tool-hex-floats.graphml", "networkx-numpy2.gml"]),
    # Labels in memory are exact, so two spellings of a letter are two nodes.
    "labels-nfc-nfd.csv": None,
}


def loader(name: str) -> Callable[[Path], object] | None:
    return LOADERS.get(name, LOADERS.get(Path(name).suffix))


def keywords(options: str) -> dict[str, Any]:
    given: dict[str, list[str]] = {}
    for flag, *values in (option.split() for option in options.split("--")[1:]):
        given.setdefault(flag.replace("-", "_"), []).extend(values)
    plain: dict[str, Any] = {name: values[0] if len(values) == 1 else values or True for name, values in given.items()}
    return plain | ({"nodes": FOLDER / plain["nodes"]} if "nodes" in plain else {})


def outcome(data: object, options: str) -> object:
    """The counts, or the words of the refusal after its place."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", heider.HeiderWarning)
            return heider.info(data, **keywords(options)).to_dict()["network"]
    except heider.InputError as refusal:
        return str(refusal).partition(": ")[2]


@pytest.mark.parametrize("name", [name for name in CASES if loader(name)])
def test_an_object_is_read_as_its_file(name: str) -> None:
    case, load = CASES[name], loader(name)
    assert load is not None
    if case["outcome"] in ("read", "read-with-note"):
        expected: object = {count: int(case[count]) for count in ("nodes", "positive", "negative")}
    else:
        expected = outcome(FOLDER / name, case["options"])
    assert outcome(load(FOLDER / name), case["options"]) == expected
