"""What the charts share. The colours are those of the tool's own figures."""

from typing import Any

INK = "#1c2128"
GREY = "#8b949e"
CHANGE = "#b3261e"


def whole_ticks(axis: Any) -> None:
    from matplotlib.ticker import MaxNLocator

    axis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))


def plain(text: object) -> str:
    """A user's text, in which matplotlib must not take dollar signs for a formula."""
    return str(text).replace("$", r"\$")
