"""A frame that the tool is to split by a column, as it would the same rows in a file."""

import math
from collections.abc import Hashable
from dataclasses import replace
from pathlib import Path
from typing import Any

from .._errors import InputError, some
from .._options import BatchOptions
from .groups import write_table
from .labels import Labels
from .links import Values
from .network import Network
from .observed import as_in_a_file

COLUMNS = ["source", "target", "sign", "by"]
# What the tool would otherwise guess about the table of links.
LAYOUT = {keyword: keyword for keyword in COLUMNS} | {"format": "edge-list", "header": "present"}


def write(options: BatchOptions, scratch: Path, notes: list[str], labels: Labels) -> tuple[Network, str]:
    """Gives the network of all the rows, and the path of its file."""
    column = _column(options.data, options.by)
    if (missing := column.isna().to_numpy()).any():
        raise InputError(f"The by= column {options.by!r} has no value in row {some(column.index[missing], 3)}.")
    if options.from_ is not None:
        network = Network(options, scratch, notes, labels)
        if network.observed is not None:
            network.replaced["by"] = network.observed.headings.of(options.by)
        return network, network.write({})
    if options.format == "matrix":
        raise InputError("by= needs a frame with a link in each row. Give matrices as a list.")

    frame: Any = options.data
    rest = frame.drop(columns=[options.by], errors="ignore")
    network = Network(replace(options, data=rest, format=options.format or "edge-list"), scratch, notes, labels)
    links = network.links
    assert links is not None
    nodes = [labels.of(node) for node in links.nodes]
    ends = ([nodes[place] for place in places] for places in (links.sources, links.targets))
    groups = map(group_labels(frame, options.by).of, column.tolist())
    rows = zip(*ends, _texts(links.values), groups)
    network.replaced |= LAYOUT
    return network, str(write_table(scratch / "data.csv", COLUMNS, rows))


def group_labels(frame: Any, by: Hashable) -> Labels:
    return Labels(_column(frame, by).drop_duplicates().tolist(), as_in_a_file)


def _column(frame: Any, by: Hashable) -> Any:
    names = frame.columns.tolist()
    if names.count(by) == 1:
        return frame[by]
    if by in names:
        raise InputError(f"data has several columns named {by!r}.")
    if by in frame.index.names:
        return frame.index.get_level_values(by).to_series(index=frame.index)
    raise InputError(f"by={by!r} names no column. The choices are {some(names)}.")


def _texts(values: Values) -> list[str]:
    def text(number: float) -> str:
        if math.isnan(number):
            return ""
        return as_in_a_file(number) if values.words is None else values.words[int(number)]

    return [text(float(number)) for number in values.numbers]
