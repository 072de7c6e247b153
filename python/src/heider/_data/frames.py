"""Frames of pandas. A plain labelled matrix has nothing to choose; the tool gets any other frame whole."""

from collections.abc import Hashable
from contextlib import suppress
from typing import Any

import numpy
import pandas

from .._errors import InputError, some
from .._options import Reading
from .links import Links, two_modes
from .matrices import asks_for_list, could_list_links, from_matrix
from .tables import Table, check_headings, index_columns
from .values import Values, from_array, from_objects


def from_frame(frame: Any, options: Reading) -> Links | Table:
    check_headings(frame)
    if options.format not in (None, "edge-list", "matrix"):
        raise InputError(f"For a frame, format= must be 'edge-list' or 'matrix', not {options.format!r}.")
    columns = [_values(column) for _, column in frame.items()]
    is_numeric = all(column.words is None for column in columns)
    if columns and is_numeric and not asks_for_list(options) and (matrix := _matrix(frame, columns, options)):
        return matrix

    names = frame.columns.tolist()
    index = frame.index
    if index.names == [None]:
        return Table(names, columns, _values(index.to_series()) if _names_rows(frame, options) else None)

    # As in a file, the levels of an index that has names or several levels are columns, which keywords can name.
    added = {name: _values(level.to_series()) for name, level in index_columns(frame).items()}
    return Table([*added, *names], [*added.values(), *columns])


def _names_rows(frame: Any, options: Reading) -> bool:
    """Numbers in an index are what is left of a count, unless the frame has the shape of a matrix."""
    rows = frame.index
    if rows.dtype.kind not in "iu":
        return True
    if rows.equals(pandas.RangeIndex(len(rows))):
        return False
    return options.two_mode or len(rows) <= len(frame.columns)


def _matrix(frame: Any, values: list[Values], options: Reading) -> Links | None:
    is_asked = options.format == "matrix"
    order = _column_order(frame)
    if not is_asked and (order is None or options.two_mode):
        return None
    rows, columns = frame.index.tolist(), frame.columns.tolist()
    cells = numpy.column_stack([column.numbers for column in values])
    if not frame.index.is_unique:
        raise InputError(f"data has several rows named {some(frame.index[frame.index.duplicated()])}.")
    if options.two_mode:
        return from_matrix(cells, options, two_modes(rows, columns))
    if order is None:
        return from_matrix(cells, options, columns) if rows == list(range(len(columns))) else None
    is_numbered = rows == columns == list(range(len(rows)))
    if could_list_links(cells, options) if is_numbered else _could_end_in_totals(cells):
        return None
    return from_matrix(cells[:, order], options, rows)


def _could_end_in_totals(cells: Any) -> bool:
    # Totals are often rounded after they were added.
    last = numpy.nan_to_num(cells[-1])
    return len(cells) > 2 and abs(last).max() > 1 and numpy.allclose(numpy.nansum(cells[:-1], 0), last, atol=0.05)


def _column_order(frame: Any) -> list[int] | None:
    """For each row, the column with its label. read_csv makes numbers of the rows' labels, but not of the columns'."""
    if len(frame) != len(frame.columns):
        return None
    rows, columns = frame.index.tolist(), frame.columns.tolist()
    if set(rows) != set(columns):
        rows, columns = list(map(str, rows)), list(map(str, columns))
    place = {label: place for place, label in enumerate(columns)}
    return [place[label] for label in rows] if set(rows) == set(place) and len(place) == len(rows) else None


def _values(column: Any) -> Values:
    if isinstance(column.dtype, numpy.dtype) and column.dtype.kind in "iuf":
        values = from_array(column.to_numpy())
        return values if values.words is not None else Values(values.numbers, cells=column)
    if (factorized := _factorized(column)) is None:
        return from_objects(column.tolist())

    # A missing cell has the place -1.
    places, distinct = factorized
    values = from_objects(distinct)
    return Values(numpy.append(values.numbers, numpy.nan)[places], values.words, values.cells)


def _factorized(column: Any) -> tuple[Any, list[Hashable]] | None:
    """Each row's place among the column's distinct cells, and those cells. None where pandas cannot be trusted."""
    if column.dtype.kind != "O" or isinstance(column.dtype, pandas.CategoricalDtype):
        places, distinct = column.factorize()
        plain = numpy.asarray(distinct)
        # Made Python's own, a float32 would lose its short spelling.
        is_short = plain.dtype.kind == "f" and plain.dtype.itemsize < 8
        return places, list(plain) if is_short else distinct.tolist()

    cells = column.to_numpy(dtype=object)
    if pandas.api.types.infer_dtype(cells, skipna=False) == "string":
        # pandas is the faster, but it fails on a lone surrogate and takes texts that agree up to a NUL for one.
        with suppress(UnicodeError):
            places, distinct = pandas.factorize(cells)
            if (places >= 0).all() and (distinct[places] == cells).all():
                return places, distinct.tolist()
    return None
