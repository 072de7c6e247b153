"""Is a network of positive and negative ties balanced, into which groups, and how sure can one be?

    result = heider.camps(graph)
    print(result)
    result.answer, result.membership

Each function takes a path, a pandas, polars or pyarrow frame, a numpy or scipy matrix, or a networkx or igraph graph.
Start with `camps`; `info` shows how your data were read, and `Result` says what comes back.
"""

from ._commands import (
    assess, batch, camps, compare, frustration, info, measures, modularity, predict, score, test, ties,
)
from ._errors import HeiderWarning, InputError
from ._result import Result
from ._version import __version__

__all__ = [
    "HeiderWarning",
    "InputError",
    "Result",
    "__version__",
    "assess",
    "batch",
    "camps",
    "compare",
    "frustration",
    "info",
    "measures",
    "modularity",
    "predict",
    "score",
    "test",
    "ties",
]
