"""Finds and runs the program that does all the analysis."""

import json
import os
import re
import signal
import subprocess
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from ._errors import InputError

UNFINISHED = 1
BAD_INPUT = 2
INTERRUPTED = 130


def find() -> str:
    if named := os.environ.get("HEIDER_TOOL"):
        if not os.path.isfile(named):
            raise RuntimeError(f"HEIDER_TOOL names {named}, which is not a file. Unset it to use the wheel's own tool.")
        return os.path.abspath(named)
    own = Path(__file__).with_name("tool") / ("heider.exe" if sys.platform == "win32" else "heider")
    if not own.is_file():
        raise RuntimeError("This copy of the package has no tool. Install it with pip, or name a tool in HEIDER_TOOL.")
    return str(own)


def main() -> None:
    """The `heider` command that the wheel installs."""
    command = [find(), *sys.argv[1:]]
    if sys.platform == "win32":
        # Windows has no exec. Ctrl-C reaches the tool too, which then needs time to give its best result so far.
        signal.signal(signal.SIGINT, lambda number, frame: None)
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)


def run(
    arguments: list[str],
    scratch: Path,
    notes: list[str],
    show: Callable[[float, str], None],
    in_own_terms: Callable[[str], str],
) -> dict[str, Any]:
    """Gives the tool's JSON, and adds its notes to the list. However this ends, the process is gone."""
    # The answer goes to a file, so that there is only one pipe to keep empty.
    with (scratch / "answer.json").open("w+b") as answer:
        with subprocess.Popen(
            [find(), *arguments],
            stdin=subprocess.DEVNULL,
            stdout=answer,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        ) as process:
            try:
                lines = (respelled(in_own_terms(line.rstrip("\n"))) for line in process.stderr or [])
                errors = _listen(lines, notes, show)
                process.wait()
            finally:
                process.kill()
                process.wait()
        answer.seek(0)
        printed = answer.read()

    # A batch prints its table even if some networks have no result.
    if arguments[0] == "batch" and process.returncode in (UNFINISHED, BAD_INPUT) and _has_a_result(printed):
        notes.extend(errors)
    else:
        _check(process.returncode, "\n".join(errors).strip())
    parsed: dict[str, Any] = json.loads(printed)
    return parsed


def _has_a_result(printed: bytes) -> bool:
    return bool(printed) and any(not row.get("error") for row in json.loads(printed)["rows"])


def respelled(text: str) -> str:
    """The tool spells keywords alike for Python and R, but Python reserves `from`."""
    return re.sub(r"(?<![^\s(])from=", "from_=", text)


def _listen(lines: Iterable[str], notes: list[str], show: Callable[[float, str], None]) -> list[str]:
    """Passes on notes and progress, and gives whatever else the tool said."""
    others = []
    for line in lines:
        kind, _, rest = line.partition(": ")
        if kind == "note":
            notes.append(rest)
        elif kind == "progress":
            fraction, _, stage = rest.partition(" ")
            show(float(fraction), stage)
        else:
            others.append(line.removeprefix("heider: "))
    return others


def _check(code: int, message: str) -> None:
    if code == BAD_INPUT:
        raise InputError(message)
    if code == INTERRUPTED:
        raise KeyboardInterrupt
    if code != 0:
        ending = f"was ended by signal {-code}" if code < 0 else f"failed with exit code {code}"
        raise RuntimeError(f"Heider's tool {ending}. {message}".strip())
