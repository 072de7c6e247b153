"""Writes the tool's own format, in which labels and numbers pass exactly."""

import json
import sys
from array import array
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any


def write(path: Path, header: Mapping[str, object], ends: Iterable[Any], values: Iterable[Any]) -> None:
    """The arrays are lists or numpy's. Keys whose value is None are left out."""
    version = 2 if "columns" in header else 1
    with path.open("wb") as file:
        file.write(f"heider-network {version}\n{json.dumps(given(header))}\n".encode())
        file.writelines(_packed(places, "i") for places in ends)
        file.writelines(_packed(numbers, "d") for numbers in values)


def given(keys: Mapping[str, object]) -> dict[str, object]:
    return {key: value for key, value in keys.items() if value is not None}


def _packed(numbers: Any, kind: str) -> bytes:
    if not isinstance(numbers, list):
        return bytes(numbers.astype("<" + kind, copy=False).tobytes())
    packed = array(kind, numbers)
    if sys.byteorder == "big":
        packed.byteswap()
    return packed.tobytes()
