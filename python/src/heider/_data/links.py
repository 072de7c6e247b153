"""A graph or a matrix in memory, whose nodes are beyond doubt."""

import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from .._errors import InputError
from .._options import Reading
from . import exact
from .labels import Labels, is_missing, spelled
from .values import Values


@dataclass
class LinkAttribute:
    values: Values
    # The links that do not have it at all, as networkx allows.
    lacking: list[int] | None = None


@dataclass
class Links:
    """`sources` and `targets` are places in `nodes`, in lists or numpy arrays."""

    nodes: list[Hashable]
    sources: Any
    targets: Any
    # A matrix's cells, or a graph's link attributes, among which the tool finds the signs.
    values: Values | dict[Hashable, LinkAttribute]
    directed: bool
    attributes: Mapping[Hashable, Sequence[object]] = field(default_factory=dict)

    @property
    def headings(self) -> Labels:
        return Labels(() if isinstance(self.values, Values) else self.values)


def refuse_unused(options: Reading, keywords: Iterable[str], kind: str, remedy: str = "Leave it out.") -> None:
    for keyword in keywords:
        value = getattr(options, keyword, None)
        if value is not None and value is not False:
            raise InputError(f"{keyword}= has no meaning for {kind}. {remedy}")


def two_modes(rows: Iterable[Hashable], columns: Iterable[Hashable]) -> list[Hashable]:
    return [*(("row", row) for row in rows), *(("column", column) for column in columns)]


def write(path: Path, links: Links, labels: Labels, attributes: Mapping[str, Iterable[object]]) -> None:
    header: dict[str, object] = {
        "labels": [labels.of(node) for node in links.nodes],
        "links": len(links.sources),
        "directed": links.directed,
        "attributes": {name: [_plain(value) for value in values] for name, values in attributes.items()},
    }
    if isinstance(links.values, Values):
        header["words"] = links.values.words
        arrays = [links.values.numbers]
    else:
        header["columns"] = [
            exact.given({"name": name, "words": attribute.values.words, "lacking": attribute.lacking})
            for name, attribute in zip(links.headings.by_label, links.values.values())
        ]
        arrays = [attribute.values.numbers for attribute in links.values.values()]
    exact.write(path, header, [links.sources, links.targets], arrays)


def _plain(value: object) -> object:
    """An attribute's value as JSON can hold it."""
    if is_missing(value):
        return None
    if isinstance(value, bool):
        return value
    if isinstance(value, Integral):
        return int(value)
    return float(value) if isinstance(value, Real) and math.isfinite(value) else spelled(value)
