"""One call: hand the data over, run the tool, and put the answer in the caller's terms."""

import os
import tempfile
import warnings
from pathlib import Path

from . import _tool
from ._data import Handover, SeriesHandover
from ._display import ProgressLine, in_notebook
from ._errors import HeiderWarning
from ._keywords import as_path, flags, is_on
from ._options import BatchOptions, Drawing, Reading, Searching
from ._result import Result
from ._version import __version__

# From here: the command, its wrapper, and the user's line.
CALLER_DEPTH = 4


def call(command: str, options: Reading) -> Result:
    notes: list[str] = []
    try:
        with tempfile.TemporaryDirectory(prefix="heider-") as scratch:
            return _answer(command, options, Path(scratch), notes)
    finally:
        for note in notes:
            warnings.warn(note, HeiderWarning, stacklevel=CALLER_DEPTH)


def _answer(command: str, options: Reading, scratch: Path, notes: list[str]) -> Result:
    handover: Handover | SeriesHandover
    if isinstance(options, BatchOptions):
        handover = SeriesHandover(options, scratch, notes)
        folder: Path | None = handover.folder
    else:
        handover = Handover(options, scratch, notes)
        folder = _figure_folder(options, scratch) if isinstance(options, Drawing) else None
    earlier = _pictures(folder)
    replaced = handover.replaced | {"figures": folder, "progress": None}
    arguments = [command, *handover.operands, "--json", "--caller=python", *flags(options, replaced)]

    with ProgressLine(options.progress if isinstance(options, Searching) else False) as progress:
        answer = _tool.run(arguments, scratch, notes, progress.show, handover.in_own_terms)
    if answer["version"] != __version__:
        notes.append(f"The tool is version {answer['version']}, and this package {__version__}. Check HEIDER_TOOL.")

    for part in (answer, answer.get("camps") or {}):
        part.update({key: _tool.respelled(part[key]) for key in ("text", "explanation") if part.get(key)})
    handover.restore(answer)
    # The notes of `info` are a part of its answer, and so are not warnings.
    answer["notes"] = [*notes, *map(_tool.respelled, answer["notes"] if command == "info" else [])]
    drawn = [path for path, stamp in _pictures(folder).items() if earlier.get(path) != stamp]
    return Result(answer, {path.stem: path.read_text(encoding="utf-8") for path in drawn})


def _figure_folder(options: Drawing, scratch: Path) -> Path | None:
    if isinstance(options.figures, (str, os.PathLike)):
        return Path(as_path(options.figures))
    wanted = in_notebook() if options.figures is None else is_on("figures", options.figures)
    return scratch / "figures" if wanted else None


def _pictures(folder: Path | None) -> dict[Path, tuple[int, int]]:
    """Each SVG file with a stamp that changes when it is replaced, since a user's folder may hold other runs'."""
    states = {path: path.stat() for path in sorted(folder.glob("*.svg")) if path.is_file()} if folder else {}
    return {path: (state.st_ino, state.st_mtime_ns) for path, state in states.items()}
