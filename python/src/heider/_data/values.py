"""A column of cells as the tool takes it: numbers, or places in a list of words."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any

from .labels import as_in_a_file, is_missing, spelled

# A double holds every whole number up to this.
MOST_EXACT = 2**53


@dataclass
class Values:
    """Numbers, in a list or a numpy array. With `words`, each is a place in that list."""

    numbers: Any
    words: list[str] | None = None
    # The caller's own objects: one for each word, or else for each number.
    cells: Any = ()

    def distinct(self) -> list[Hashable]:
        """The caller's objects, in the order in which they first occur."""
        cells = self.cells.unique() if hasattr(self.cells, "unique") else self.cells
        listed = cells.tolist() if hasattr(cells, "tolist") else cells
        return [cell for cell in dict.fromkeys(listed) if not is_missing(cell)]


def is_number(cell: object) -> bool:
    if type(cell) in (str, int):
        return type(cell) is int
    return isinstance(cell, Real) and not isinstance(cell, bool)


def from_objects(cells: Sequence[Any]) -> Values:
    """Numbers stay numbers. If there is anything else, the tool reads every cell as a word."""
    kinds = set(map(type, cells))
    if kinds <= {float} or (kinds <= {int, float} and all(-MOST_EXACT < cell < MOST_EXACT for cell in cells)):
        return Values(list(cells), cells=cells)
    if all(is_missing(cell) or _fits_a_double(cell) for cell in cells):
        return Values([math.nan if is_missing(cell) else _as_written(cell) for cell in cells], cells=cells)
    try:
        distinct = dict.fromkeys(cells)
    except TypeError:
        return from_objects([cell if _can_be_hashed(cell) else spelled(cell) for cell in cells])
    places = {cell: place for place, cell in enumerate(cell for cell in distinct if not is_missing(cell))}
    return Values([places.get(cell, math.nan) for cell in cells], list(map(as_in_a_file, places)), list(places))


def from_array(cells: Any) -> Values:
    """The same for a numpy array, without a loop where it holds numbers."""
    import numpy

    if cells.dtype.kind == "f" and cells.dtype.itemsize < 8:
        distinct, places = numpy.unique(cells, return_inverse=True)
        return Values(distinct.astype(str).astype(float)[places], cells=cells)
    if cells.dtype.kind not in "iuf":
        return from_objects(cells.tolist())
    numbers = cells.astype(float)
    is_exact = cells.dtype.kind == "f" or (abs(numbers) < MOST_EXACT).all()
    return Values(numbers, cells=cells) if is_exact else from_objects(cells.tolist())


def _fits_a_double(cell: Any) -> bool:
    return is_number(cell) and not (isinstance(cell, Integral) and abs(int(cell)) >= MOST_EXACT)


def _can_be_hashed(cell: object) -> bool:
    try:
        hash(cell)
    except TypeError:
        return False
    return True


def _as_written(number: Any) -> float:
    # Through text, a float32 of 0.7 is 0.7, and so meets a threshold of 0.7.
    return float(str(number) if hasattr(number, "dtype") else number)
