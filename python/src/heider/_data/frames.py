"""Frames of pandas, with a link in each row or as a labelled matrix."""

from collections import defaultdict
from collections.abc import Hashable
from contextlib import suppress
from itertools import count
from typing import Any

import numpy
import pandas

from .._errors import InputError, some
from .._options import Reading
from .links import Links, Values, two_modes
from .matrices import from_matrix
from .values import SIGN_NAMES, VALUE_NAMES, called, choose_sign, from_array, from_objects, signed_values

SOURCE_NAMES = ["source", "from", "src", "sender", "ego", "node1", "rater"]
TARGET_NAMES = ["target", "to", "dst", "receiver", "alter", "node2", "ratee"]


def from_frame(frame: Any, options: Reading, notes: list[str]) -> Links:
    if not frame.columns.is_unique:
        raise InputError(f"data has several columns named {some(frame.columns[frame.columns.duplicated()])}.")
    return _matrix(frame, options) if _is_matrix(frame, options) else _edge_list(frame, options, notes)


def _is_matrix(frame: Any, options: Reading) -> bool:
    if options.format not in (None, "edge-list", "matrix"):
        raise InputError(f"For a frame, format= must be 'edge-list' or 'matrix', not {options.format!r}.")
    if options.format is not None:
        return options.format == "matrix"
    if any(column is not None for column in (options.source, options.target, options.sign)):
        return False
    if _could_be_either(frame):
        raise InputError("This frame could be three links or a matrix. Give format='edge-list' or format='matrix'.")
    if options.two_mode and not called(frame.columns.tolist(), SOURCE_NAMES):
        raise InputError("With two_mode=True, give source= and target= for a list of links, or else format='matrix'.")
    return _column_order(frame) is not None


def _could_be_either(frame: Any) -> bool:
    """Three rows of three numbers, with no labels to tell a matrix from a list of links."""
    names = frame.columns.tolist()
    if frame.index.tolist() != [0, 1, 2] or len(names) != 3 or called(names, SOURCE_NAMES + SIGN_NAMES + VALUE_NAMES):
        return False
    cells = frame.to_numpy()
    if cells.dtype.kind not in "iuf":
        return False
    return names == [0, 1, 2] or numpy.array_equal(cells, cells.T) or not cells.diagonal().any()


def _column_order(frame: Any) -> list[int] | None:
    """For each row, the column with its label. read_csv makes numbers of the rows' labels, but not of the columns'."""
    if len(frame) != len(frame.columns):
        return None
    rows, columns = frame.index.tolist(), frame.columns.tolist()
    if set(rows) != set(columns):
        rows, columns = list(map(str, rows)), list(map(str, columns))
    place = {label: place for place, label in enumerate(columns)}
    return [place[label] for label in rows] if set(rows) == set(place) and len(place) == len(rows) else None


def _matrix(frame: Any, options: Reading) -> Links:
    rows, columns = frame.index.tolist(), frame.columns.tolist()
    cells = frame.to_numpy()
    if cells.dtype == object:
        cells = numpy.where(frame.isna(), numpy.nan, cells)
    if not frame.index.is_unique:
        raise InputError(f"data has several rows named {some(frame.index[frame.index.duplicated()])}.")
    if options.two_mode:
        return from_matrix(cells, options, two_modes(rows, columns))
    if (order := _column_order(frame)) is not None:
        return from_matrix(cells[:, order], options, rows)
    if len(rows) == len(columns) and rows != list(range(len(rows))):
        raise InputError("The rows and columns of data have different labels. For two kinds, give two_mode=True.")
    return from_matrix(cells, options, columns)


def _edge_list(frame: Any, options: Reading, notes: list[str]) -> Links:
    names = frame.columns.tolist()
    source, target = _ends(names, options, notes)
    others = [name for name in names if name not in (source, target)]
    sign = choose_sign(others, options.sign, "column")
    values = signed_values(sign, others, lambda name: _values(frame[name]), options, notes)

    sources, firsts = _places(frame[source], "source")
    targets, seconds = _places(frame[target], "target")
    if options.two_mode:
        nodes = two_modes(firsts, seconds)
        return Links(nodes, sources, targets + len(firsts), values, directed=False, is_ordered=False)
    place = {node: place for place, node in enumerate(firsts)}
    shared = numpy.array([place.setdefault(node, len(place)) for node in seconds], dtype=int)

    # A table does not say that its rows are arcs. They are, where a keyword asks about direction.
    are_arcs = bool(getattr(options, "directed", False)) or options.pairs is not None
    return Links(list(place), sources, shared[targets], values, directed=are_arcs, is_ordered=False)


def _ends(names: list[Hashable], options: Reading, notes: list[str]) -> tuple[Hashable, Hashable]:
    """The columns that are named or have a usual name; else the only ones beside the signs, or before them."""
    source = _end(names, "source", options.source, SOURCE_NAMES)
    target = _end(names, "target", options.target, TARGET_NAMES)
    free = [name for name in names if name not in (source, target)]
    signs = [options.sign] if options.sign is not None else called(free, SIGN_NAMES) or called(free, VALUE_NAMES)
    sign = signs[0] if signs and signs[0] in free else None
    if len(names) == 3:
        free = [name for name in free if name != sign] if sign is not None else free[:-1]
    else:
        free = free[: free.index(sign)] if sign is not None else []

    is_guessed = source is None or target is None
    if len(free) == (source is None) + (target is None):
        source = free.pop(0) if source is None else source
        target = free.pop(0) if target is None else target
    if source is None or target is None or source == target:
        raise InputError(
            f"It is unclear which two columns hold the nodes. Choose among {some(names)} with source= and target=. "
            "If the frame is a matrix, give its rows the labels of its columns."
        )
    if is_guessed and len(names) > 3:
        ends = some([source, target])
        notes.append(f"The ends of the links were taken from {ends}. source= and target= choose others.")
    return source, target


def _end(names: list[Hashable], keyword: str, asked: Hashable | None, usual: list[str]) -> Hashable | None:
    if asked is None:
        likely = called(names, usual)
        return likely[0] if len(likely) == 1 else None
    if asked not in names:
        raise InputError(f"{keyword}={asked!r} names no column. The choices are {some(names)}.")
    return asked


def _places(column: Any, keyword: str) -> tuple[Any, list[Hashable]]:
    """Each row's place among the column's distinct nodes, and those nodes."""
    if (missing := column.isna()).any():
        raise InputError(f"The {keyword}= column {column.name!r} has no node in row {some(column.index[missing], 3)}.")
    if column.dtype.kind != "O":
        places, distinct = column.factorize()
        return places, distinct.tolist()

    cells = column.to_numpy(dtype=object)
    if pandas.api.types.infer_dtype(cells) == "string":
        # pandas is the faster, but it fails on a lone surrogate and takes texts that agree up to a NUL for one.
        with suppress(UnicodeError):
            places, distinct = pandas.factorize(cells)
            if (distinct[places] == cells).all():
                return places, distinct.tolist()

    place: dict[Hashable, int] = defaultdict(count().__next__)
    try:
        places = numpy.fromiter(map(place.__getitem__, cells), dtype=int, count=len(cells))
    except TypeError as problem:
        raise InputError(f"The {keyword}= column {column.name!r} holds what cannot be a node: {problem}.") from None
    return places, list(place)


def _values(column: Any) -> Values:
    if isinstance(column.dtype, numpy.dtype) and column.dtype.kind in "iuf":
        return from_array(column.to_numpy())
    try:
        places, distinct = column.factorize()
    except TypeError as problem:
        raise InputError(f"The sign= column {column.name!r} holds what cannot be a sign: {problem}.") from None

    # A missing cell has the place -1.
    values = from_objects(list(distinct))
    return Values(numpy.append(values.numbers, numpy.nan)[places], values.words)
