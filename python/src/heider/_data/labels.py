"""The tool knows nodes and groups only as text. Here any object gets a label of its own."""

import re
import sys
from collections.abc import Callable, Hashable, Iterable

# What a UTF-8 table cannot carry exactly: control characters other than tab and line feed, and lone surrogates.
UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff]")
MOST_LINES_IN_A_CELL = 100
MODES = ("row", "column")


class Labels:
    """A label is the object's `str` where possible, so that the answer is the one for the same data in a file."""

    def __init__(self, items: Iterable[Hashable] = (), spell: Callable[[object], str] | None = None) -> None:
        self._spell = spell or spelled
        self.by_item: dict[Hashable, str] = {}
        self.by_label: dict[str, Hashable] = {}
        for item in items:
            self.of(item)

    def of(self, item: Hashable, wanted: str | None = None) -> str:
        label = self.by_item.get(item)
        if label is None:
            label = wanted or self._spell(item)
            while not label or label in self.by_label:
                label = f"{label} ({len(self.by_label)})".lstrip()
            self.by_item[item] = label
            self.by_label[label] = item
        return label


def of_mode(node: object, spell: Callable[[Hashable], str]) -> str | None:
    """The tool's label for a node of a two-mode network, such as ("row", 7). None for anything else."""
    if isinstance(node, tuple) and len(node) == 2 and node[0] in MODES:
        return f"{node[0]} {spell(node[1])}"
    return None


def spelled(item: object) -> str:
    """Text for an object that is the same in every run, as the search follows the order of the labels."""
    if type(item) is str and item.isprintable():
        return item
    if type(item) is int:
        return str(item)
    if isinstance(item, frozenset):
        return "{" + ", ".join(sorted(map(spelled, item))) + "}"
    text = str(item)
    if not isinstance(item, (str, int)):
        text = re.sub(" at 0x[0-9a-fA-F]+>", ">", text)
    if text.count("\n") >= MOST_LINES_IN_A_CELL:
        text = text.replace("\n", "\\n")
    return UNWRITABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def as_in_a_file(item: object) -> str:
    if type(item) in (str, int):
        return spelled(item)
    if isinstance(item, float) and item.is_integer():
        return str(int(item))
    text = spelled(item)
    return text.removesuffix(" 00:00:00") if is_a(item, "datetime", "datetime") else text


def is_missing(value: object) -> bool:
    """None, NaN, and pandas' NA and NaT."""
    if value is None or type(value) in (str, int):
        return value is None
    if (pandas := sys.modules.get("pandas")) and (value is pandas.NA or value is pandas.NaT):
        return True
    return isinstance(value, Hashable) and bool(value != value)


def is_a(value: object, module: str, *names: str) -> bool:
    """isinstance without an import: nobody can hold an object of a library that is not loaded."""
    return any(isinstance(value, getattr(sys.modules.get(module), name, ())) for name in names)
