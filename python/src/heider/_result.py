"""The tool's answer, as an object."""

from collections.abc import Mapping
from typing import Any

from . import _plots, _tables
from ._display import Figure, Figures, page
from ._tables import snake_case

# Keyed by nodes, methods or signs, and so not by names of attributes.
MAPPINGS = {"partition", "firmness", "membership", "negativity", "gives", "draws", "methods", "census", "support"}
FIGURE_ORDER = ["network", "matrix", "evidence", "timeline", "flow"]
HEADLINES: dict[str, list[str]] = {
    "assess": ["verdict", "k"],
    "camps": [],
    "frustration": ["frustration", "proved", "k"],
    "modularity": ["normalised", "k"],
    "info": ["network.positive", "network.negative", "components"],
    "measures": ["triangles", "walks", "frustration_index"],
    "compare": [],
    "predict": ["model", "auc", "accuracy"],
    "test": ["frustration.p", "triangles.p"],
    "ties": [],
    "score": ["verdict", "k", "frustration"],
}


class Record:
    """An object of the tool's JSON, with its keys as attributes in snake_case."""

    def __init__(self, values: dict[str, Any]) -> None:
        self._values = values
        self._keys = {"from_" if key == "from" else snake_case(key): key for key in values}

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self._keys:
            raise AttributeError(f"This result has no {name!r}. It has {', '.join(self._keys)}.")
        key = self._keys[name]
        value = self._values[key]
        if _tables.is_table(key, value):
            return _tables.table(key, self._values)
        return Record(value) if isinstance(value, dict) and key not in MAPPINGS else value

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._keys]

    def __repr__(self) -> str:
        plain = {name: self._values[key] for name, key in self._keys.items()}
        shown = [f"{name}={_brief(value)}" for name, value in plain.items()]
        return f"<{', '.join(shown)}>"

    def to_dict(self) -> dict[str, Any]:
        """A copy in plain lists and dicts, with the keys of the tool's JSON."""
        return {key: _copied(value) for key, value in self._values.items()}


class Result(Record):
    """What a function found. Each key of the tool's JSON is an attribute, in snake_case; `dir` lists them.

    `print` gives the answer in words. Tables are pandas frames. Nodes are the caller's own objects, and blocks are
    numbered from 1 by falling size. A function's help says which of the attributes below its result has.
    """

    __module__ = "heider"

    text: str
    notes: list[str]
    end: str
    verdict: str
    explanation: str
    k: int
    sizes: list[int]
    partition: dict[Any, int]
    proved: bool

    def __init__(self, values: dict[str, Any], figures: Mapping[str, str]) -> None:
        super().__init__(values)
        names = [name for name in FIGURE_ORDER if name in figures] + list(figures)
        self._figures = Figures({name: Figure(figures[name]) for name in names})

    @property
    def figures(self) -> Mapping[str, str]:
        """Each figure as SVG, by name. Outside a notebook this is empty, unless the call had `figures=True`."""
        return self._figures

    @property
    def membership(self) -> dict[Any, int]:
        """Each node's group in the printed answer. Where camps were weighed, `partition` may be finer.

        For a batch, this is the consensus.
        """
        groups = _tables.groups_of(self._values)
        if groups is None:
            raise AttributeError("membership")
        return groups

    def to_frame(self) -> Any:
        """The main table, as a frame: a row for each node, statistic of `test`, tie, or network of `batch`."""
        return _tables.main_table(self._values)

    def plot(self, which: str | None = None, *, ax: Any = None) -> Any:
        """Draw a figure with matplotlib, on the axes `ax` or in a new figure, and give the axes.

        'network', 'matrix', 'matrix-finer', 'matrix-blocks' and 'check' are the tool's own designs. Outside a notebook
        they need a result from `figures=True`. The others are charts in the units of the data: 'cells' (the links by
        sign among the groups of `membership`), 'evidence', 'criterion', 'sizes', and for `test`, 'chance'. The default
        is the first of these that the result has.

        A batch has 'timeline' and 'flow'. The timeline's x is each network's name if the names are rising numbers,
        and otherwise its place from 0.
        """
        return _plots.plot(self._values, self._figures, which, ax)

    def __str__(self) -> str:
        return self.text.rstrip()

    def __repr__(self) -> str:
        if self.command == "batch":
            rows = self._values["rows"]
            failed = sum(bool(row.get("error")) for row in rows)
            return f"<heider.batch: {len(rows)} networks{f', {failed} with an error' if failed else ''}>"
        facts = [f"{self.network.nodes} nodes"]
        if self.command == "ties":
            facts.append(f"ties={len(self._values['ties'])}")
        if camps := _tables.camps_of(self._values):
            facts.append(f"answer={camps['answer']!r}")
            if camps["leading"] != "none":
                facts.append(f"groups={len(set(self.membership.values()))}")
        for path in HEADLINES[self.command]:
            value: object = self
            for name in path.split("."):
                value = getattr(value, name, None)
            if value is not None:
                facts.append(f"{path}={_brief(value)}")
        if self._values.get("end", "completed") != "completed":
            facts.append(f"end={self.end!r}")
        return f"<heider.{self.command}: {', '.join(facts)}>"

    def _repr_html_(self) -> str:
        return page(str(self), self._figures)


def _copied(value: object) -> object:
    # A deep copy would also copy the nodes, which then need not equal the caller's.
    if type(value) is dict:
        return {key: _copied(item) for key, item in value.items()}
    return [_copied(item) for item in value] if type(value) is list else value


def _brief(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.6g}"
    text = "…" if isinstance(value, (dict, list)) else repr(value)
    return text if len(text) <= 30 else "…"
