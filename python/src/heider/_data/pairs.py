"""The pairs of nodes whose signs the caller wants predicted."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from .._errors import InputError
from .._options import Reading
from .arrow import as_usual
from .labels import is_a, is_missing
from .tables import check_headings

Pair = tuple[Hashable, Hashable]


def listed(given: Any, options: Reading) -> list[Pair]:
    given = as_usual(given)
    if is_a(given, "pandas", "DataFrame"):
        given = _rows(given, options)
    elif is_a(given, "numpy", "ndarray"):
        given = given.tolist()
    if not isinstance(given, Iterable):
        raise InputError(f"new_pairs= takes a path, a frame or a list of pairs, not a {type(given).__name__}.")
    pairs = [_pair(row) for row in given]
    if not pairs:
        raise InputError("new_pairs= is empty. Leave it out to get the most surprising links.")
    return pairs


def _rows(frame: Any, options: Reading) -> Iterable[Pair]:
    check_headings(frame, "new_pairs=")
    for source, target in [(options.source, options.target), ("source", "target"), ("from", "to")]:
        if source in frame.columns and target in frame.columns:
            return zip(frame[source], frame[target])
    if frame.shape[1] != 2:
        raise InputError(f"A frame for new_pairs= needs two columns, source and target. This has {frame.shape[1]}.")
    return zip(frame.iloc[:, 0], frame.iloc[:, 1])


def _pair(row: object) -> Pair:
    ends = list(row) if isinstance(row, Iterable) and not isinstance(row, (str, bytes, Mapping)) else []
    if len(ends) != 2 or any(not isinstance(end, Hashable) or is_missing(end) for end in ends):
        raise InputError(f"new_pairs= holds {row!r}, which is not a pair of nodes.")
    return ends[0], ends[1]
