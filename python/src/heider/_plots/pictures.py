"""Redraws one of the tool's SVG figures as matplotlib's patches and texts, so that it has one design everywhere."""

import base64
import io
import math
from collections.abc import Mapping
from typing import Any
from xml.etree import ElementTree

from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.image import imread
from matplotlib.patches import PathPatch
from matplotlib.patheffects import withStroke
from matplotlib.transforms import Affine2D

from .outlines import measures, numbers, outline, transform
from .style import plain

Style = Mapping[str, str]

ANCHORS = {"start": "left", "middle": "center", "end": "right"}
CAPS = {"butt": "butt", "round": "round", "square": "projecting"}
LINK = "{http://www.w3.org/1999/xlink}href"
POINTS_PER_INCH = 72
HALO_POINTS = 1.5


def draw(ax: Any, svg: str) -> None:
    root = ElementTree.fromstring(svg)
    width, height = measures(root, "width", "height")
    # The first element is the white page, and the user's figure has its own.
    del root[0]
    picture = Picture(ax)
    picture.add(root, {}, Affine2D(), 1)
    ax.set(xlim=(0, width), ylim=(height, 0), aspect="equal")
    ax.set_axis_off()
    ax.add_artist(picture)


class Picture(Artist):  # type: ignore[misc]
    """Adds a figure's parts to the axes. It is drawn before them, and then fits their lines and letters to its size."""

    zorder = -1

    def __init__(self, ax: Any) -> None:
        super().__init__()
        self.set_in_layout(False)
        self._ax = ax
        self._patches: list[Any] = []
        self._texts: list[Any] = []
        self._haloed: set[tuple[float, float]] = set()
        self._points_per_unit = 1.0

    def draw(self, renderer: Any) -> None:
        (left, _), (right, _) = self._ax.transData.transform([(0, 0), (1, 0)])
        points_per_unit = abs(right - left) * POINTS_PER_INCH / self._ax.figure.dpi
        growth = points_per_unit / self._points_per_unit
        self._points_per_unit = points_per_unit
        for patch in self._patches:
            patch.set_linewidth(growth * patch.get_linewidth())
        for text in self._texts:
            text.set_fontsize(growth * text.get_fontsize())

    def add(self, element: ElementTree.Element, inherited: Style, outer: Any, opacity: float) -> None:
        kind = element.tag.rpartition("}")[2]
        style = {**inherited, **element.attrib}
        placing = transform(element) + outer
        opacity *= float(element.get("opacity", 1))
        if kind in ("svg", "g"):
            for child in element:
                self.add(child, style, placing, opacity)
        elif kind == "text":
            self._add_text(element, style, placing, opacity)
        elif kind == "image":
            self._add_image(element, placing)
        elif kind != "title" and (path := outline(kind, element)) is not None:
            self._add_patch(placing.transform_path(path), style, opacity)

    def _add_patch(self, path: Any, style: Style, opacity: float) -> None:
        # A matrix's marks are the caps of very short strokes, which simplifying or snapping would drop.
        path.should_simplify = False
        width = float(style.get("stroke-width", 1))
        dashes = [length / width for length in numbers(style.get("stroke-dasharray", ""))]
        patch = PathPatch(
            path,
            facecolor=_paint(style, "fill", opacity),
            edgecolor=_paint(style, "stroke", opacity),
            linewidth=width,
            linestyle=(0, dashes) if dashes else "solid",
            capstyle=CAPS[style.get("stroke-linecap", "butt")],
            snap=False,
            in_layout=False,
        )
        # Unlike add_patch, this does not walk through every segment to find the limits.
        self._patches.append(self._ax.add_artist(patch))

    def _add_text(self, element: ElementTree.Element, style: Style, placing: Any, opacity: float) -> None:
        x, y = placing.transform(measures(element, "x", "y"))
        if style.get("stroke", "none") != "none":
            # A white copy under a name becomes the name's own outline.
            self._haloed.add((x, y))
            return
        matrix = placing.get_matrix()
        text = self._ax.text(
            x,
            y,
            plain(element.text or ""),
            color=_paint(style, "fill", opacity),
            size=float(style["font-size"]),
            weight=style.get("font-weight", "normal"),
            ha=ANCHORS[style.get("text-anchor", "start")],
            rotation=-math.degrees(math.atan2(matrix[1, 0], matrix[0, 0])),
            rotation_mode="anchor",
            usetex=False,
            in_layout=False,
        )
        if (x, y) in self._haloed:
            text.set_path_effects([withStroke(linewidth=HALO_POINTS, foreground="white")])
        self._texts.append(text)

    def _add_image(self, element: ElementTree.Element, placing: Any) -> None:
        pixels = imread(io.BytesIO(base64.b64decode(element.attrib[LINK].partition(",")[2])))
        (left, top), (right, bottom) = placing.transform([(0, 0), measures(element, "width", "height")])
        self._ax.imshow(pixels, extent=(left, right, bottom, top), origin="upper", zorder=PathPatch.zorder)


def _paint(style: Style, part: str, opacity: float) -> Any:
    return to_rgba(style.get(part, "none"), opacity * float(style.get(f"{part}-opacity", 1)))
