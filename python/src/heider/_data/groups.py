"""Partitions, known groups and lists of nodes that the caller holds in memory."""

import csv
import os
import re
from collections.abc import Callable, Hashable, Iterable, Mapping, Set
from pathlib import Path
from typing import Any

from .._errors import InputError
from .arrow import as_usual
from .labels import is_a, is_missing, spelled

# From such text the tool removes one apostrophe, which it takes for a guard against spreadsheet formulas.
SEEMS_GUARDED = re.compile(r"'+(?!-[0-9]+\Z)(\t|\s*[-=+@])")


def is_in_memory(given: object) -> bool:
    return given is not None and not isinstance(given, (str, os.PathLike))


def by_node(keyword: str, given: Any, in_order: Callable[[int], list[Hashable]] | None) -> dict[Hashable, Hashable]:
    """Each node's group, without the nodes whose group is missing. `in_order` gives the nodes for a list's length."""
    pairs: Iterable[tuple[Any, Any]]
    given = as_usual(given)
    if isinstance(given, Mapping) or is_a(given, "pandas", "Series"):
        pairs = given.items()
    elif is_a(given, "pandas", "DataFrame"):
        if given.shape[1] != 2:
            raise InputError(f"A frame for {keyword}= needs two columns, node and group. This has {given.shape[1]}.")
        pairs = zip(given.iloc[:, 0], given.iloc[:, 1])
    elif isinstance(given, Set) or not isinstance(given, Iterable):
        raise InputError(f"{keyword}= takes a dict or Series from node to group, not a {type(given).__name__}.")
    elif in_order is None:
        raise InputError(f"These nodes have no order of their own, so {keyword}= must be a dict from node to group.")
    elif len(listed := list(given)) != len(nodes := in_order(len(listed))):
        raise InputError(
            f"{keyword}= lists {len(listed)} groups for {len(nodes)} nodes. "
            "Give one for each node, or a dict from node to group."
        )
    else:
        pairs = zip(nodes, listed)
    return from_pairs(keyword, pairs)


def from_pairs(keyword: str, pairs: Iterable[tuple[Any, Any]]) -> dict[Hashable, Hashable]:
    groups: dict[Hashable, Hashable] = {}
    for node, group in pairs:
        if not isinstance(node, Hashable):
            raise InputError(f"{keyword}= holds a {type(node).__name__}, which cannot name a node.")
        if not isinstance(group, Hashable):
            raise InputError(f"{keyword}= gives node {node!r} a {type(group).__name__}, which cannot name a group.")
        if not is_missing(group) and groups.setdefault(node, group) != group:
            raise InputError(f"{keyword}= puts node {node!r} in both {groups[node]!r} and {group!r}.")
    return groups


def write_nodes(path: Path, nodes: Any, label: Callable[[Hashable], str]) -> Path:
    nodes = list(nodes) if is_a(nodes, "igraph", "VertexSeq") else as_usual(nodes)
    listed = list(nodes) if isinstance(nodes, Iterable) else [[]]
    if not all(isinstance(node, Hashable) for node in listed):
        raise InputError("nodes= must be a list of nodes, or the path of a file of them.")
    return write_table(path, ("node", "keep"), [(label(node), "1") for node in listed])


def name_table(given: Any) -> tuple[list[str], list[list[str]]]:
    """The headings and rows of `names`."""
    given = as_usual(given)
    if isinstance(given, Mapping) or is_a(given, "pandas", "Series"):
        headings, rows = ["node", "name"], given.items()
    elif is_a(given, "pandas", "DataFrame"):
        has_nodes_in_index = given.shape[1] == 1 or given.index.name is not None or given.index.dtype.kind in "OU"
        frame = given.reset_index(allow_duplicates=True) if has_nodes_in_index else given
        headings, rows = list(map(spelled, frame.columns)), frame.itertuples(index=False)
    else:
        raise InputError(f"names= takes a path, a frame or a dict from id to name, not a {type(given).__name__}.")
    return headings, [["" if is_missing(cell) else spelled(cell) for cell in row] for row in rows]


def write_table(path: Path, headings: Iterable[str], rows: Iterable[Iterable[str]]) -> Path:
    # A label for the nodes of a file may hold a lone surrogate.
    with path.open("w", encoding="utf-8", errors="backslashreplace", newline="") as file:
        table = csv.writer(file, quoting=csv.QUOTE_ALL, lineterminator="\n")
        table.writerow(headings)
        table.writerows([guarded(cell) for cell in row] for row in rows)
    return path


def guarded(text: str) -> str:
    return "'" + text if SEEMS_GUARDED.match(text) else text
