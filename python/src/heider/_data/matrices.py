"""Adjacency matrices of numpy, scipy and pandas."""

from collections.abc import Hashable, Iterable
from typing import Any

import numpy

from .._errors import InputError
from .._options import Reading
from .labels import is_missing
from .links import Links, refuse_unused, two_modes
from .tables import Table
from .values import Values, from_array

# The two halves of a computed matrix, such as numpy.corrcoef gives, may differ in their last bits.
ROUNDING = 1e-12
# Correlations are often computed in single precision.
ROUNDING_OF_CORRELATIONS = 1e-6
# A square array of these widths may be as many links.
SMALL_WIDTHS = (3, 4)
LIST_KEYWORDS = ["source", "target", "sign", "where", "positive_column", "negative_column", "by"]


def from_numpy(array: Any, options: Reading) -> Links | Table:
    """An array whose rows may be links goes to the tool whole."""
    if array.ndim > 2 and len(axes := [length for length in array.shape if length != 1]) == 2:
        array = array.reshape(axes)
    array = plain_cells(array)
    if array.ndim != 2 or not (asks_for_list(options) or could_list_links(array, options)):
        return from_matrix(array, options)
    columns = [_values(column) for column in array.T]
    return Table(list(range(len(columns))), columns, is_array=all(column.words is None for column in columns))


def asks_for_list(options: Reading) -> bool:
    asked = [getattr(options, keyword, None) for keyword in LIST_KEYWORDS]
    return options.format == "edge-list" or any(value is not None for value in asked)


def could_list_links(cells: Any, options: Reading) -> bool:
    """False where an array without labels can only be a matrix."""
    height, width = cells.shape
    if options.format is not None or options.two_mode or not height:
        return False
    if height != width:
        return True
    has_diagonal = any(cell == cell and cell not in (0, "") for cell in cells.diagonal().tolist())
    return width in SMALL_WIDTHS and has_diagonal and not is_mirrored(cells)


def is_mirrored(cells: Any) -> bool:
    return bool(((cells == cells.T) | (cells != cells)).all())


def from_matrix(matrix: Any, options: Reading, nodes: list[Hashable] | None = None) -> Links:
    """A dense or sparse matrix. Unless they are given, its nodes are numbered from 0."""
    _check(matrix.shape, options)
    rows, columns, values = _sparse_cells(matrix) if hasattr(matrix, "tocsr") else _dense_cells(matrix)
    height, width = matrix.shape
    if options.two_mode:
        nodes = nodes or two_modes(range(height), range(width))
        return Links(nodes, rows, columns + height, values, directed=False)

    nodes = nodes or list(range(height))
    slack = 0 if options.observations is None else ROUNDING_OF_CORRELATIONS
    if not _is_symmetric(rows, columns, values.numbers, slack):
        return Links(nodes, rows, columns, values, directed=True)
    upper = rows <= columns
    return Links(nodes, rows[upper], columns[upper], Values(values.numbers[upper], values.words), directed=False)


def _check(shape: tuple[int, ...], options: Reading) -> None:
    refuse_unused(options, LIST_KEYWORDS, "a matrix")
    as_frame = "If each row is a link, make it a pandas frame with the columns source, target and sign."
    if options.format not in (None, "matrix"):
        raise InputError(f"format={options.format!r} has no meaning for a matrix. {as_frame}")
    if len(shape) != 2:
        remedy = " For a series of networks, call heider.batch()." if len(shape) == 3 else ""
        raise InputError(f"data must have two axes, and this array has {len(shape)}.{remedy}")
    if shape[0] != shape[1] and not options.two_mode:
        raise InputError(
            f"data is a matrix of {shape[0]} by {shape[1]}, and must be square. {as_frame} "
            "If its rows and columns are two kinds of node, give two_mode=True."
        )
    for keyword in ("positive", "negative"):
        named = getattr(options, keyword)
        listed = named if isinstance(named, Iterable) and not isinstance(named, str) else [named]
        if any(value in (0, "0") for value in listed):
            raise InputError(f"{keyword}= cannot name 0, which in a matrix is no link. Recode those cells first.")


def plain_cells(matrix: Any) -> Any:
    """A plain array of numbers, words or objects, with NaN for whatever is masked or missing."""
    cells = numpy.asarray(matrix)
    if cells.dtype.kind not in "biufOUT":
        raise InputError(f"data must hold real numbers or words, not {cells.dtype}.")
    missing = getattr(matrix, "mask", numpy.False_)
    if cells.dtype.kind in "OT" or (cells.dtype.kind == "U" and missing.any()):
        cells = cells.astype(object)
        missing = missing | numpy.fromiter(map(is_missing, cells.flat), bool).reshape(cells.shape)
    return numpy.where(missing, numpy.nan, cells) if missing.any() else cells


def _dense_cells(cells: Any) -> tuple[Any, Any, Values]:
    filled = cells != ("" if cells.dtype.kind == "U" else 0)
    rows, columns = numpy.nonzero(filled & (cells != "") if cells.dtype == object else filled)
    return rows, columns, _values(cells[rows, columns])


def _sparse_cells(matrix: Any) -> tuple[Any, Any, Values]:
    ordered = matrix.tocsr(copy=True)
    ordered.sum_duplicates()
    ordered.eliminate_zeros()
    cells = ordered.tocoo()
    return cells.row, cells.col, _values(plain_cells(cells.data))


def _values(cells: Any) -> Values:
    values = from_array(cells.astype(int) if cells.dtype.kind == "b" else cells)
    return Values(numpy.asarray(values.numbers, dtype=float), values.words, values.cells)


def _is_symmetric(rows: Any, columns: Any, numbers: Any, slack: float) -> bool:
    """The cells come row by row, so sorting them by column gives those of the transpose."""
    mirror = numpy.argsort(columns, kind="stable")
    return bool(
        numpy.array_equal(rows, columns[mirror])
        and numpy.array_equal(columns, rows[mirror])
        and numpy.allclose(numbers, numbers[mirror], rtol=ROUNDING, atol=slack, equal_nan=True)
    )
