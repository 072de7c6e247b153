"""Writes tables as R's saveRDS does. Of the tool's formats, only this has both labels and numbers that are not text."""

import struct
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy

# The codes of R's serialization, version 2.
OPENING = b"X\n" + struct.pack(">3i", 2, 0x040000, 0x020300)
SYMBOL, PAIR, CHARACTERS, INTEGERS, REALS, STRINGS, LIST, NULL = 1, 2, 9, 13, 14, 16, 19, 254
IS_OBJECT, HAS_ATTRIBUTES, HAS_TAG, IS_UTF8 = 1 << 8, 1 << 9, 1 << 10, 1 << 15
MISSING_INTEGER = -(2**31)


def write_frame(path: Path, columns: Mapping[str, Any], height: int, row_names: Sequence[str] | None) -> None:
    """Each column is an array of numbers, or of text and None."""
    attributes = {
        "names": _strings(list(columns)),
        "class": _strings(["data.frame"]),
        "row.names": _whole(INTEGERS, 2, MISSING_INTEGER, -height) if row_names is None else _strings(row_names),
    }
    with path.open("wb") as file:
        file.write(OPENING + _whole(LIST | IS_OBJECT | HAS_ATTRIBUTES, len(columns)))
        file.writelines(_vector(cells) for cells in columns.values())
        file.write(_attributes(attributes))


def write_matrix(path: Path, cells: Any, rows: Sequence[str] | None, columns: Sequence[str]) -> None:
    attributes = {
        "dim": _whole(INTEGERS, 2, *cells.shape),
        "dimnames": _whole(LIST, 2) + (_whole(NULL) if rows is None else _strings(rows)) + _strings(columns),
    }
    with path.open("wb") as file:
        file.writelines([OPENING, _vector(cells.ravel(order="F"), HAS_ATTRIBUTES), _attributes(attributes)])


def write_graph(path: Path, ends: Sequence[Any], nodes: Mapping[str, Any], links: Mapping[str, Any]) -> None:
    """An undirected graph of igraph, without the indices that it can build again. The nodes have a "name"."""
    def named(columns: Mapping[str, Any]) -> bytes:
        vectors = b"".join(map(_vector, columns.values()))
        return _whole(LIST | HAS_ATTRIBUTES, len(columns)) + vectors + _attributes({"names": _strings(list(columns))})

    parts = [_vector(numpy.array(numbers, dtype=float)) for numbers in ([len(nodes["name"])], [0], *ends)]
    parts += [_whole(NULL)] * 4 + [_whole(LIST, 4, NULL, NULL) + named(nodes) + named(links)]
    with path.open("wb") as file:
        file.write(OPENING + _whole(LIST | IS_OBJECT | HAS_ATTRIBUTES, len(parts)))
        file.writelines([*parts, _attributes({"class": _strings(["igraph"])})])


def _whole(*numbers: int) -> bytes:
    return struct.pack(f">{len(numbers)}i", *numbers)


def _vector(cells: Any, flags: int = 0) -> bytes:
    if cells.dtype == object:
        return _strings(cells.tolist(), flags)
    return _whole(REALS | flags, len(cells)) + numpy.asarray(cells, dtype=">f8").tobytes()


def _strings(texts: Sequence[str | None], flags: int = 0) -> bytes:
    packed = {text: _characters(text) for text in set(texts)}
    return _whole(STRINGS | flags, len(texts)) + b"".join(map(packed.__getitem__, texts))


def _characters(text: str | None) -> bytes:
    if text is None:
        return _whole(CHARACTERS, -1)
    encoded = text.encode()
    return _whole(CHARACTERS | IS_UTF8, len(encoded)) + encoded


def _attributes(values: Mapping[str, bytes]) -> bytes:
    pairs: Iterable[bytes] = (
        _whole(PAIR | HAS_TAG, SYMBOL) + _characters(name) + value for name, value in values.items()
    )
    return b"".join(pairs) + _whole(NULL)
