"""The parts of an answer that are tables, as pandas frames."""

import re
from collections.abc import Hashable, Iterable, Mapping
from contextlib import suppress
from typing import Any

ROW_LISTS = {"cells", "evidenceByK", "scoreByK", "methods"}
# Tables that may be long come as a list for each column.
COLUMN_LISTS = ["misplaced", "nullSamples"]
TIE_COLUMNS = {
    "predictions": ["source", "target", "negative"],
    "surprising": ["source", "target", "sign", "negative"],
    "ties": ["source", "target", "sign", "strength", "p"],
}
STEP_COLUMNS = ["from", "to", "shared", "agreement", "evidence", "changed", "switched"]
# The columns that a batch's tables have even when they are empty.
SERIES_COLUMNS = {
    "rows": ["error"],
    "steps": STEP_COLUMNS,
    "gaps": STEP_COLUMNS,
    "tracks": ["name", "node", "camp", "firmness"],
}
KNOWN_COLUMNS = {"table": ["known", "group", "nodes"], "elsewhere": ["node", "known", "group"]}
# The columns that hold the caller's own objects.
OWN_COLUMNS = {"name", "node", "known", "from", "to", "source", "target"}
STATISTICS = ["observed", "mean", "z", "p"]


def snake_case(key: str) -> str:
    return re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), key)


def is_table(key: str, value: object) -> bool:
    lists = {*ROW_LISTS, *TIE_COLUMNS, *KNOWN_COLUMNS, *SERIES_COLUMNS, "agreement"}
    return key in ("perNode", "consensus", *COLUMN_LISTS) or (isinstance(value, list) and key in lists)


def camps_of(answer: Mapping[str, Any]) -> Mapping[str, Any] | None:
    return answer if answer["command"] == "camps" else answer.get("camps")


def groups_of(answer: Mapping[str, Any]) -> dict[Any, int] | None:
    """Each node's group in the printed answer."""
    camps = camps_of(answer)
    key = "consensus" if answer["command"] == "batch" else "partition"
    groups: dict[Any, int] | None = camps["membership"] if camps else answer.get(key)
    return groups


def table(key: str, parent: Mapping[str, Any]) -> Any:
    pandas = _pandas()
    value = parent[key]
    if key == "agreement":
        methods = [row["method"] for row in parent["methods"]]
        return pandas.DataFrame(value, index=methods, columns=methods)
    if key == "misplaced":
        return _misplaced(value, parent["partition"])
    if key == "nullSamples":
        frame = pandas.DataFrame(value).astype({"triangles": float, "weakTriangles": float})
        return frame.rename(columns=snake_case)
    if key in TIE_COLUMNS:
        types = {name: int if name == "sign" else float for name in TIE_COLUMNS[key] if name not in OWN_COLUMNS}
        return _frame(value, TIE_COLUMNS[key]).astype(types)
    if key in KNOWN_COLUMNS:
        return _frame(value, KNOWN_COLUMNS[key])
    if key in SERIES_COLUMNS:
        return _series_table(value, SERIES_COLUMNS[key])
    if key == "consensus":
        rows = [{"node": node, "camp": camp, "support": parent["support"][node]} for node, camp in value.items()]
        return _series_table(rows, ["node", "camp", "support"])
    if key == "perNode":
        return pandas.DataFrame(list(value.values()), index=_node_index(value)).rename(columns=snake_case)
    frame = pandas.DataFrame(value)
    if key == "methods":
        frame = frame.drop(columns="partition").set_index("method")
    return frame.rename(columns=snake_case)


def main_table(answer: Mapping[str, Any]) -> Any:
    if answer["command"] == "measures":
        return table("perNode", answer)
    if answer["command"] == "batch":
        return table("rows", answer)
    if answer["command"] == "info":
        sizes = {key: answer[key] for key in ("density", "components", "largestComponent", "isolated")}
        return _pandas().DataFrame([answer["network"] | sizes]).rename(columns=snake_case)
    if answer["command"] == "ties":
        return table("ties", answer)
    if answer["command"] == "test":
        return _statistics(answer)
    if answer["command"] == "predict":
        return table("predictions" if "predictions" in answer else "surprising", answer)
    columns = _groups(answer)
    nodes = next(iter(columns.values()))
    cells = {name: [values[node] for node in nodes] for name, values in columns.items()}
    return _pandas().DataFrame(cells, index=_node_index(nodes))


def _misplaced(links: Mapping[str, list[Any]], partition: Mapping[Hashable, int]) -> Any:
    """The columns that `misplaced=` would save."""
    pandas = _pandas()
    columns = {end: _node_index(links[end]) for end in ("source", "target")}
    columns["sign"] = pandas.Series(links["sign"], dtype=int)
    for end in ("source", "target"):
        columns[f"{end}_block"] = pandas.Series([partition[node] for node in links[end]], dtype=int)
    if "weight" in links:
        columns["weight"] = pandas.Series(links["weight"], dtype=float)
    return pandas.DataFrame(columns)


def _series_table(rows: list[dict[str, Any]], columns: list[str]) -> Any:
    # The fullest row gives the order, as one with an error lacks most columns.
    keys = dict.fromkeys([*max(rows, key=len, default=[]), *(key for row in rows for key in row), *columns])
    frame = _frame(rows, keys)
    return frame.astype(dict.fromkeys(keys.keys() & {"agreement", "evidence"}, float)).rename(columns=snake_case)


def _frame(rows: list[dict[str, Any]], keys: Iterable[str]) -> Any:
    """Missing text stays None. pandas 3 would make it NaN, for which `if row.error` is true."""
    def column(key: str) -> Any:
        cells = [row.get(key) for row in rows]
        return _node_index(cells) if key in OWN_COLUMNS or str in map(type, cells) else cells

    return _pandas().DataFrame({key: column(key) for key in keys})


def _groups(answer: Mapping[str, Any]) -> dict[str, Mapping[Hashable, object]]:
    """The columns that `camps=` and `partition=` would save, and then each node's negativity."""
    if answer["command"] == "compare":
        return {row["method"]: row["partition"] for row in answer["methods"]}
    columns = {}
    if camps := camps_of(answer):
        leading = camps.get(camps["leading"], camps)
        columns = {"camp": camps["membership"], "firmness": leading["firmness"]}
    columns["block"] = answer["partition"]
    if not camps and answer.get("firmness"):
        columns["firmness"] = answer["firmness"]
    if camps:
        for key in ("gives", "draws", "negativity"):
            if key in camps:
                columns[key] = camps[key] or dict.fromkeys(camps["membership"], float("nan"))
    return columns


def _statistics(answer: Mapping[str, Any]) -> Any:
    triangles = answer["triangles"]
    rows = {"frustration": answer["frustration"], "triangles": triangles, "weak triangles": triangles["weak"]}
    rows |= triangles["census"]
    return _pandas().DataFrame(list(rows.values()), index=list(rows), columns=STATISTICS)


def _node_index(nodes: Iterable[Hashable]) -> Any:
    # Left to itself, pandas would spread tuples over levels, and make floats of whole numbers beside a float.
    listed = list(nodes)
    if len(set(map(type, listed))) <= 1:
        # Its own type for text may not hold a lone surrogate.
        with suppress(UnicodeError):
            return _pandas().Index(listed, name="node", tupleize_cols=False)
    return _pandas().Index(listed, name="node", tupleize_cols=False, dtype=object)


def _pandas() -> Any:
    try:
        import pandas
    except ImportError:
        raise ImportError("Tables need pandas. Install it, or use the result's to_dict().") from None
    return pandas
