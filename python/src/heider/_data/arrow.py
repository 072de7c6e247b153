"""Frames of polars and tables of pyarrow, which need neither pandas nor numpy here."""

import sys
from typing import Any

from .._errors import InputError, some
from .labels import is_a
from .tables import Table
from .values import from_objects


def is_table(data: object) -> bool:
    return is_a(data, "polars", "DataFrame", "LazyFrame") or is_a(data, "pyarrow", "Table", "RecordBatch")


def from_arrow(data: Any) -> Table:
    columns = _columns(data)
    return Table(list(columns), [from_objects(cells) for cells in columns.values()])


def as_usual(given: Any) -> Any:
    """A pandas frame for such a table, and a list for one of its columns. Anything else stays as it is."""
    if is_a(given, "polars", "Series") or is_a(given, "pyarrow", "Array", "ChunkedArray"):
        return _cells(given)
    if not is_table(given):
        return given
    try:
        import pandas
    except ImportError:
        raise InputError("Except as a list of links, a table of polars or pyarrow needs pandas. Install it.") from None
    return pandas.DataFrame(_columns(given))


def _columns(data: Any) -> dict[str, list[Any]]:
    if is_a(data, "polars", "LazyFrame"):
        data = data.collect()
    if is_a(data, "polars", "DataFrame"):
        return {column.name: _cells(column) for column in data.get_columns()}
    names = data.schema.names
    if repeated := {name: None for name in names if names.count(name) > 1}:
        raise InputError(f"data has several columns named {some(repeated)}.")
    return {name: _cells(column) for name, column in zip(names, data.columns)}


def _cells(column: Any) -> list[Any]:
    # Through text, a float32 of 0.7 is 0.7, and so meets a threshold of 0.7.
    if is_a(column, "polars", "Series"):
        polars = sys.modules["polars"]
        is_short = column.dtype.is_float() and column.dtype != polars.Float64
        return list((column.cast(polars.String).cast(polars.Float64) if is_short else column).to_list())
    is_short = str(getattr(column.type, "value_type", column.type)) == "float" and "list" not in str(column.type)
    return list((column.cast("float").cast("string").cast("double") if is_short else column).to_pylist())
