"""Polarisation along a series, with the steps at which the camps changed."""

import math
from collections.abc import Mapping
from itertools import pairwise
from numbers import Real
from typing import Any

from .style import CHANGE, GREY, INK, plain, whole_ticks

# Only among camps is the share explained a measure of polarisation, so the other findings must look different.
MARKS: dict[str, dict[str, str]] = {
    "camps": {"marker": "o", "color": INK},
    "leanings only": {"marker": "D", "color": GREY, "markerfacecolor": "white"},
    "no camps found": {"marker": "o", "color": GREY, "markerfacecolor": "white"},
    "untested correlations": {"marker": "s", "color": GREY, "markerfacecolor": "white"},
}
MOST_NAMES = 12
MOST_LEVEL_CHARACTERS = 40


def draw(ax: Any, answer: Mapping[str, Any]) -> None:
    rows = answer["rows"]
    names = [row["name"] for row in rows]
    places = _axis(ax, names)
    findings = [_finding(row, answer["dependentTies"]) for row in rows]
    shares = [_percent(row.get("explained")) if finding else math.nan for row, finding in zip(rows, findings)]
    errors = [2 * _percent(row.get("explainedError")) for row in rows]

    if answer["options"]["ordered"]:
        of_camps = [share if finding == "camps" else math.nan for share, finding in zip(shares, findings)]
        ax.plot(places, of_camps, color=INK, linewidth=1)
    for finding, marks in MARKS.items():
        points = [point for point, own in zip(zip(places, shares, errors), findings) if own == finding]
        if checked := [point for point in points if not math.isnan(point[1])]:
            ax.errorbar(*zip(*checked), linestyle="none", markersize=4, elinewidth=1, label=finding, **marks)
    if lacking := [place for place, share in zip(places, shares) if math.isnan(share)]:
        on_the_axis = {"transform": ax.get_xaxis_transform(), "clip_on": False}
        ax.plot(lacking, [0] * len(lacking), "x", color=GREY, label="no value", **on_the_axis)

    place_of = dict(zip(names, places))
    changes = [step for step in [*answer["steps"], *answer["gaps"]] if step["changed"]]
    noun = "camps" if "camps" in findings else "groups"
    for number, step in enumerate(changes):
        label = f"the {noun} changed" if number == 0 else None
        ends = place_of[step["from"]], place_of[step["to"]]
        ax.axvspan(*ends, color=CHANGE, alpha=0.18, zorder=0, label=label)
    ax.set_ylabel("Explained, % (± 2 standard errors)")
    ax.legend(fontsize="small")


def _finding(row: Mapping[str, Any], has_dependent_ties: bool) -> str | None:
    """None for a network with an error, or whose search was cut short."""
    if not row.get("answer"):
        return None
    if has_dependent_ties:
        return "untested correlations"
    return {"camps": "camps", "leanings": "leanings only"}.get(row["answer"], "no camps found")


def _percent(share: float | None) -> float:
    return math.nan if share is None else 100 * share


def _axis(ax: Any, names: list[Any]) -> list[Any]:
    """Gives each network's place: its name if the names are rising numbers, such as years, and else its index."""
    if all(isinstance(name, Real) for name in names) and all(one < other for one, other in pairwise(names)):
        if all(name % 1 == 0 for name in names):
            whole_ticks(ax.xaxis)
        return names
    ticks = range(0, len(names), math.ceil(len(names) / MOST_NAMES))
    labels = [plain(names[tick]) for tick in ticks]
    is_crowded = sum(map(len, labels)) > MOST_LEVEL_CHARACTERS
    ax.set_xticks(ticks)
    ax.set_xticklabels(labels, **({"rotation": 45, "ha": "right", "rotation_mode": "anchor"} if is_crowded else {}))
    return list(range(len(names)))
