"""The geometry of the SVG elements that the tool writes, as matplotlib's paths and transforms."""

import re
from typing import Any
from xml.etree.ElementTree import Element

from matplotlib.path import Path
from matplotlib.transforms import Affine2D

NUMBER = re.compile(r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")


def numbers(text: str) -> list[float]:
    return [float(number) for number in NUMBER.findall(text)]


def measures(element: Element, *names: str) -> list[float]:
    return [float(element.get(name, 0)) for name in names]


def transform(element: Element) -> Any:
    whole = Affine2D()
    for kind, arguments in reversed(re.findall(r"(\w+)\(([^)]*)\)", element.get("transform", ""))):
        values = numbers(arguments)
        if kind == "translate":
            whole.translate(*values)
        elif kind == "rotate":
            x, y = values[1:] or (0, 0)
            whole.rotate_deg_around(x, y, values[0])
        else:
            raise NotImplementedError(f"plot() cannot draw SVG's {kind}().")
    return whole


def outline(kind: str, element: Element) -> Any:
    if kind == "circle":
        x, y, radius = measures(element, "cx", "cy", "r")
        return Path.circle((x, y), radius)
    if kind == "rect":
        x, y, width, height = measures(element, "x", "y", "width", "height")
        return _path(f"M{x} {y}h{width}v{height}h{-width}z")
    if kind == "polygon":
        return _path(f"M{element.attrib['points']}z")
    if kind == "path":
        return _path(element.attrib["d"])
    raise NotImplementedError(f"plot() cannot draw SVG's <{kind}>.")


def _path(commands: str) -> Any:
    """None if it is empty."""
    points: list[tuple[float, float]] = []
    codes = []
    here = start = (0.0, 0.0)
    for letter, arguments in re.findall("([A-DF-Za-df-z])([^A-DF-Za-df-z]*)", commands):
        command, values = letter.upper(), numbers(arguments)
        # A small letter counts from the last point.
        left, top = here if letter.islower() else (0, 0)
        if command == "H":
            added = [(left + values[0], here[1])]
        elif command == "V":
            added = [(here[0], top + values[0])]
        elif command in "MLC":
            added = [(left + x, top + y) for x, y in zip(values[::2], values[1::2])]
        elif command == "Z":
            added = [start]
        else:
            raise NotImplementedError(f"plot() cannot draw SVG's path command {letter}.")
        code = {"C": Path.CURVE4, "Z": Path.CLOSEPOLY}.get(command, Path.LINETO)
        codes += [Path.MOVETO if command == "M" else code, *[code] * (len(added) - 1)]
        points += added
        start = added[0] if command == "M" else start
        here = added[-1]
    return Path(points, codes) if points else None
