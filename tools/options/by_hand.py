"""What the tool cannot tell: the packages' commands, their operands, and the options that take more than in a shell."""
from dataclasses import dataclass


@dataclass(frozen=True)
class Operand:
    """An argument that follows the network, and may be given by position."""

    name: str
    python_type: str
    python_help: str
    r_help: str
    # What it gives, for R's refusal of a call without it. None if it may be left out.
    needed_for: str | None = None


@dataclass(frozen=True)
class Special:
    """Whatever is None follows from the tool's option."""

    python_type: str | None = None
    python_help: str | None = None
    r_default: str | None = None
    r_help: str | None = None


PARTITION = Operand(
    "partition",
    python_type="FilePath | Iterable[Any]",
    python_help="Every node's block: a node attribute of a graph, a file, a dict or Series from node to block, "
    "a frame of those two columns, or a list in the order of the nodes.",
    r_help="Every node's group: a vector named by node, a data frame of node and group, another result, a vertex "
    "attribute's name, or a path. For a graph or matrix, a vector without names is in the order of the nodes.",
    needed_for="every node's group",
)

# `pairs` is taken: it is an option of reading.
PAIRS = Operand(
    "new_pairs",
    python_type="FilePath | Iterable[Any]",
    python_help="The pairs whose signs are to be predicted: a file, a frame or matrix of source and target, or a list "
    "of pairs. A node that the network lacks counts as a typical one.",
    r_help="The pairs whose signs are to be predicted: a path, a data frame or matrix of source and target, or a list "
    "of pairs. A node that the network lacks counts as a typical one.",
)

COMMANDS: dict[str, list[Operand]] = {
    "assess": [],
    "batch": [],
    "camps": [],
    "compare": [],
    "frustration": [],
    "info": [],
    "measures": [],
    "modularity": [],
    "predict": [PAIRS],
    "score": [PARTITION],
    "test": [],
    "ties": [],
}

# R's functions that hide a generic of another package, to which they pass on whatever is not a network.
R_GENERICS = {"predict": "stats"}

# R's functions that do not go through analyse(), which takes one network.
R_RUNNERS = {"batch": "analyse_series"}

# The options for files that also apply to a table in memory, since that is handed over as a file.
FOR_TABLES = {"where", "positive_column", "negative_column"}

BATCH_FOLDER = (
    "A folder to keep the report, tables and finished tasks in, so that the same call resumes. `slurm` needs it."
)
DIRECTED_MEASURES = "Also count the transitive triples, and each node's arcs in and out by sign."

# By an option's name, or by COMMAND.NAME for one command alone. The first argument goes by "data".
SPECIAL = {
    "batch.by": Special(
        python_help="Split a frame or a file into one network for each value of this column.",
        r_help="Split a data frame or a file into one network for each value of this column.",
    ),
    "batch.data": Special(
        python_help="The networks, in order: a list or dict of paths, frames, matrices or graphs; an array of three "
        "axes; a frame with `by`; a path; or a pattern such as 'S*.graphml'.",
        r_help="The networks, in order: a list of what [heider_input] describes, perhaps with names; an array of three "
        'dimensions; a data frame with `by`; paths; or a pattern such as "S*.graphml".',
    ),
    "batch.every": Special(python_type="Value"),
    "batch.known": Special(
        python_type="FilePath | Iterable[Any]",
        python_help="Groups to set each network's camps against: a node attribute, a file, a dict or Series from node "
        "to group, or a frame of those two columns.",
        r_help="Groups to set each network's camps against: a vertex attribute's name, a path, a vector named by "
        "node, or a data frame of node and group.",
    ),
    "batch.out": Special(python_help=BATCH_FOLDER, r_help=BATCH_FOLDER),
    "figures": Special(
        python_type="bool | FilePath",
        python_help="Whether to draw the result's figures, or a folder to save them in as well "
        "(default: in a notebook).",
        r_default="TRUE",
        r_help="A folder to save each figure in, as SVG. `TRUE` only keeps them for [plot()][plot.heider], and "
        "`FALSE` saves the time of drawing them.",
    ),
    "format": Special(python_help="The file's format (default: detected); for a frame, 'edge-list' or 'matrix'."),
    "known": Special(
        python_type="FilePath | Iterable[Any]",
        python_help="Groups to set the result against: a node attribute, a file, a dict or Series from node to group, "
        "a frame of those two columns, or a list in the order of the nodes.",
        r_help="Groups known beforehand, to set against those found: a vertex attribute's name, a path, a vector "
        "named by node, or a data frame of node and group. For a graph or matrix, a vector without names is in the "
        "order of the nodes. It never changes the search.",
    ),
    "measures.directed": Special(python_help=DIRECTED_MEASURES, r_help=DIRECTED_MEASURES),
    "names": Special(
        python_type="FilePath | Iterable[Any]",
        python_help="Names for the nodes: a file as 'FILE' or 'FILE:COLUMN', a frame that has their ids and names, or "
        "a dict or Series from id to name.",
        r_help='Names for the nodes: a path as "FILE" or "FILE:COLUMN", a data frame that has their ids and names, or '
        "a vector of names that is named by id.",
    ),
    "network": Special(python_type="str | int"),
    "nodes": Special(
        python_type="FilePath | Iterable[Hashable]",
        python_help="Exactly the nodes to keep, or a file of them. It may name nodes without links.",
        r_help="Exactly the nodes to keep, as a vector or a path. It may name nodes without links. A vector also sets "
        "the order of the nodes of a data frame or a file.",
    ),
    "seed": Special(r_help="The random seed (default: 1). One seed gives one answer; [set.seed()] plays no part."),
    "sheet": Special(python_type="str | int"),
    "source": Special(python_help="The column of first nodes."),
    "target": Special(python_help="The column of second nodes."),
    "two_mode": Special(
        python_help="Sources and targets, or rows and columns, are two kinds of node.",
        r_help="`TRUE` if sources and targets, or rows and columns, are two kinds of node. Not for a graph. "
        'They are then named "row a" and "column b".',
    ),
}


def special(command: str | None, name: str) -> Special:
    return SPECIAL.get(f"{command}.{name}") or SPECIAL.get(name) or Special()
