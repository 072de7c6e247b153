"""Charts of an answer's numbers, in the units of the data, so that a user can add to them."""

import math
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from .._tables import camps_of, groups_of
from . import timeline
from .style import GREY, INK, plain, whole_ticks

Answer = Mapping[str, Any]

DECISIVE = math.log(100)
HYPOTHESES = {"camps": ("Camps", "o"), "free": ("Any mix of signs", "s"), "alike": ("Camps alike", "^")}
# The block model's neighbours of the chosen k. Scores further off would flatten the rest.
CRITERION_REACH = 3
MOST_GROUPS = 20
MOST_GROUPS_WITH_COUNTS = 8
MOST_BARS = 40


def of(answer: Answer) -> dict[str, Callable[[Any, Answer], None]]:
    """The charts that this answer has the numbers for, the most telling first."""
    camps = camps_of(answer) or {}
    charts = [
        ("timeline", timeline.draw, answer["command"] == "batch"),
        ("chance", chance, answer.get("nullSamples") and answer["samples"]),
        ("cells", cells, (camps or answer).get("cells")),
        ("evidence", evidence, camps.get("evidenceByK")),
        ("criterion", criterion, answer.get("scoreByK")),
        ("sizes", sizes, groups_of(answer)),
    ]
    return {name: draw for name, draw, has_numbers in charts if has_numbers}


def evidence(ax: Any, answer: Answer) -> None:
    rows = (camps_of(answer) or {})["evidenceByK"]
    for key, (title, marker) in HYPOTHESES.items():
        points = [(row["k"], row[key], 2 * row[f"{key}Error"]) for row in rows if row[key] is not None]
        if points:
            ax.errorbar(*zip(*points), marker=marker, label=title)
    ax.axhline(DECISIVE, color=GREY, linestyle="--", label="100 to 1")
    ax.set(xlabel="Number of groups, k", ylabel="Evidence over chance (log odds)")
    whole_ticks(ax.xaxis)
    ax.legend()


def criterion(ax: Any, answer: Answer) -> None:
    for fit in filter(None, [answer, answer.get("alternative")]):
        scores = {row["k"]: row["score"] for row in fit["scoreByK"]}
        chosen = scores.get(fit["k"], fit[fit["criterion"]])
        near = [k for k in sorted(scores) if abs(k - fit["k"]) <= CRITERION_REACH]
        ax.plot(near, [scores[k] - chosen for k in near], marker="o", label=fit["criterion"].upper())
    ax.set(xlabel="Number of blocks, k", ylabel="Score above the chosen fit")
    whole_ticks(ax.xaxis)
    ax.legend()


def cells(ax: Any, answer: Answer) -> None:
    """From -1 where all links are negative to 1 where all are positive, for the groups of `membership`."""
    table = (camps_of(answer) or answer)["cells"]
    k = len(set((groups_of(answer) or {}).values()))
    shown = min(k, MOST_GROUPS)
    lead = [[math.nan] * shown for _ in range(shown)]
    for cell in table:
        positive, negative = cell["positive"], cell["negative"]
        if cell["column"] > shown or positive + negative == 0:
            continue
        share = (positive - negative) / (positive + negative)
        for row, column in {(cell["row"], cell["column"]), (cell["column"], cell["row"])}:
            lead[row - 1][column - 1] = share
            if shown <= MOST_GROUPS_WITH_COUNTS:
                colour = "white" if abs(share) > 0.6 else INK
                ax.text(column, row, f"+{positive}\n−{negative}", ha="center", va="center", color=colour, size="small")
    ax.imshow(lead, cmap="RdBu", vmin=-1, vmax=1, extent=(0.5, shown + 0.5, shown + 0.5, 0.5), interpolation="nearest")

    numbers = range(1, shown + 1)
    names = [plain(name) for name in answer.get("blockNames", numbers)][:shown]
    noun = _noun(answer)
    ax.set(xticks=numbers, yticks=numbers, xticklabels=names, yticklabels=names, ylabel=noun)
    ax.set_xlabel(noun if shown == k else f"{noun} (the {shown} largest of {k})")


def sizes(ax: Any, answer: Answer) -> None:
    counts = Counter((groups_of(answer) or {}).values())
    ax.bar(list(counts), list(counts.values()), color=GREY)
    ax.set(xlabel=_noun(answer), ylabel="Nodes")
    whole_ticks(ax.xaxis)
    whole_ticks(ax.yaxis)


def chance(ax: Any, answer: Answer) -> None:
    samples, observed = answer["nullSamples"]["frustration"], answer["frustration"]
    # Each bar holds equally many whole numbers.
    width = math.ceil((max(samples) - min(samples) + 1) / MOST_BARS)
    edges = [edge - 0.5 for edge in range(min(samples), max(samples) + width + 1, width)]
    ax.hist(samples, edges, color=GREY, label=f"Random ({answer['null']})")
    ax.axvline(observed["observed"], color=INK, label=f"Observed, p = {observed['p']:.2g}")
    ax.set(xlabel="Least frustration found, F", ylabel="Random networks")
    whole_ticks(ax.xaxis)
    whole_ticks(ax.yaxis)
    ax.legend()


def _noun(answer: Answer) -> str:
    if camps := camps_of(answer):
        return "Camp" if camps["answer"] == "camps" else "Group"
    return "Group" if answer["command"] == "batch" else "Block"
