"""What the generated classes of options are made of."""

import os
from dataclasses import dataclass, field
from typing import Any

FilePath = str | os.PathLike[str]
Value = str | float


def described(meaning: str) -> dict[str, str]:
    return {"help": meaning}


def option(meaning: str, default: object = None) -> Any:
    return field(default=default, metadata=described(meaning))


def switch(meaning: str) -> Any:
    return option(meaning, default=False)


@dataclass
class Input:
    data: object = field(
        metadata=described("A path, a data frame, a numpy or scipy matrix, or a networkx or igraph graph.")
    )
