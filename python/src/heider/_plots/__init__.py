"""Chooses a figure, and draws it with matplotlib, which is imported only then."""

import importlib
from collections.abc import Mapping
from typing import Any

from .._errors import InputError, some
from . import charts

# These need the links or a layout, which only the tool has.
PICTURES = ["network", "matrix", "matrix-finer", "matrix-blocks", "check", "flow"]
COMMANDS_WITH_PICTURES = ["assess", "camps", "compare", "frustration"]


def plot(answer: Mapping[str, Any], figures: Mapping[str, str], which: str | None, ax: Any) -> Any:
    try:
        importlib.import_module("matplotlib")
    except ImportError:
        raise ImportError("plot() needs matplotlib. Install it, or save the figures as SVG with figures=.") from None
    from . import pictures

    own_charts = charts.of(answer)
    own_pictures = [name for name in PICTURES if name in figures]
    choices = [*own_charts, *own_pictures] if answer["command"] == "batch" else [*own_pictures, *own_charts]
    if not choices:
        raise InputError("This result has no figure. to_frame() gives its table.")
    if which is None:
        which = choices[0]
    if which not in choices:
        raise InputError(_no_such_figure(which, choices, not figures and answer["command"] in COMMANDS_WITH_PICTURES))

    if ax is None:
        _, ax = importlib.import_module("matplotlib.pyplot").subplots(constrained_layout=True)
    elif not isinstance(ax, importlib.import_module("matplotlib.axes").Axes):
        raise TypeError(f"ax= must be one matplotlib Axes, not {type(ax).__name__}.")
    if which in own_charts:
        own_charts[which](ax, answer)
    else:
        pictures.draw(ax, figures[which])
    return ax


def _no_such_figure(which: object, choices: list[str], could_have_more: bool) -> str:
    remedy = " For 'network' and 'matrix', run the analysis with figures=True." if could_have_more else ""
    return f"There is no figure {which!r} to plot. This result has {some(choices)}.{remedy}"
