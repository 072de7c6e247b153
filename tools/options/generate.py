"""Writes the options of the Python and R packages, and R's help pages, from what `heider options` lists.

It asks the tool in HEIDER_TOOL, or else builds this repository's. The help pages need R's roxygen2.
"""
import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import python_source
import r_source
from by_hand import COMMANDS
from listing import Listing

REPOSITORY = Path(__file__).resolve().parents[2]


def tool() -> list[str]:
    if given := os.environ.get("HEIDER_TOOL"):
        return [given]
    return ["dotnet", "run", "--project", str(REPOSITORY / "src" / "Heider.Cli"), "--"]


def generated(listing: Listing) -> dict[str, str]:
    """The text of each generated file, by its path in the repository."""
    r_code = {
        "r/R/analyses-generated.R": r_source.functions(listing),
        # The sections of a help page follow the order of the files, and these belong after those of input.R.
        "r/R/options-generated.R": r_source.tables(listing),
    }
    return {"python/src/heider/_options.py": python_source.source(listing), **r_code, **help_pages(r_code)}


def help_pages(r_code: dict[str, str]) -> dict[str, str]:
    """What roxygen2 makes of the package with this code. It works on a copy, so that a check changes nothing."""
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch)
        shutil.copytree(REPOSITORY / "r", root / "r", ignore=shutil.ignore_patterns("man"))
        for name, text in r_code.items():
            write(root / name, text)
        # roxygen2 only warns of a faulty page.
        script = "options(warn = 2); suppressMessages(roxygen2::roxygenise(commandArgs(TRUE)))"
        subprocess.run(["Rscript", "-e", script, root / "r"], check=True)
        pages = [root / "r" / "NAMESPACE", *sorted(root.glob("r/man/*.Rd"))]
        return {page.relative_to(root).as_posix(): page.read_text(encoding="utf-8") for page in pages}


def stale(files: dict[str, str]) -> list[str]:
    """The files that differ, are missing, or are help pages of nothing."""
    pages = {page.relative_to(REPOSITORY).as_posix() for page in REPOSITORY.glob("r/man/*.Rd")}
    return [name for name in sorted(pages | files.keys()) if read(REPOSITORY / name) != files.get(name)]


def read(path: Path) -> str | None:
    return path.read_text(encoding="utf-8") if path.exists() else None


def write(path: Path, text: str) -> None:
    path.write_text(text, encoding="utf-8", newline="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing, and fail if a file is stale")
    only_check = parser.parse_args().check

    files = generated(Listing(tool(), list(COMMANDS)))
    changed = stale(files)
    if only_check and changed:
        sys.exit(f"Stale: {', '.join(changed)}. Run python3 tools/options/generate.py.")
    for name in changed:
        if name in files:
            write(REPOSITORY / name, files[name])
        else:
            (REPOSITORY / name).unlink()
        print(name)


if __name__ == "__main__":
    main()
