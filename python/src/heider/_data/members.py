"""The networks of a series, from whatever holds them."""

import glob
import os
from collections.abc import Hashable, Iterable, Iterator, Mapping, Set
from dataclasses import dataclass
from typing import Any

from .._errors import InputError
from .._keywords import as_path
from .._options import BatchOptions
from .labels import is_a
from .network import is_frame, is_network


@dataclass
class Member:
    data: object
    # Without a name, the tool names a file, or the groups of its rows.
    is_named: bool = False
    name: Hashable = None

    @property
    def is_path(self) -> bool:
        return isinstance(self.data, (str, os.PathLike))


def members(options: BatchOptions, notes: list[str]) -> list[Member]:
    data: Any = options.data
    if isinstance(data, (str, os.PathLike)):
        return list(_files(data))
    if is_a(data, "numpy", "ndarray") and data.ndim == 3:
        data = _slices(data, options, notes)
    elif is_frame(data) or (is_network(data) and len(getattr(data, "shape", ())) != 1):
        if options.by is None:
            raise InputError("This is one network. Give a list or dict of them, or by= for a frame's column of times.")
        return [Member(data)]

    if isinstance(data, Mapping) or is_a(data, "pandas", "Series"):
        found = [Member(item, True, name) for name, item in data.items()]
    elif isinstance(data, Iterable) and not isinstance(data, (Set, bytes)):
        found = [member for place, item in enumerate(data) for member in _unnamed(place, item)]
    else:
        raise TypeError(f"data must be a list, a dict, an array, a frame or a path, not {type(data).__name__}.")
    if not found:
        raise InputError("A batch needs at least one network.")
    return found


def _unnamed(place: int, item: object) -> Iterable[Member]:
    return _files(item) if isinstance(item, (str, os.PathLike)) else [Member(item, True, place)]


def _files(given: "str | os.PathLike[str]") -> Iterator[Member]:
    """A pattern that fits nothing stays as it is, as in a shell, and is then a file that is missing."""
    path = as_path(given)
    fitting = [] if os.path.exists(path) else sorted(filter(os.path.isfile, glob.glob(path)))
    return map(Member, fitting or [path])


def _slices(array: Any, options: BatchOptions, notes: list[str]) -> list[Any]:
    """The series runs along the first axis, as is usual in numpy, unless only the last leaves adjacency matrices."""
    from .matrices import is_mirrored

    along_first = list(array)
    along_last = list(array.transpose(2, 0, 1))
    first, middle, last = array.shape
    if options.two_mode or options.from_ is not None or first != middle:
        return along_first
    if middle != last:
        return along_last
    is_first, is_last = (all(map(is_mirrored, slices)) for slices in (along_first, along_last))
    if not is_first and not is_last:
        notes.append("The array's axes are of one length, and the first was taken for the series. A list is clearer.")
    return along_last if is_last and not is_first else along_first
