"""Checks that two builds of the tool print the same JSON and write the same files.

Each is a `heider` binary, a heider.exe or a Heider.Cli.dll; launchers.py runs those made for another system. The second
must also keep two batches out of one folder.
"""

import argparse
import csv
import difflib
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import openpyxl

from launchers import Launcher, launcher

REPOSITORY = Path(__file__).resolve().parent.parent

# Under Wine, a crash can leave the process hanging.
PATIENCE_SECONDS = 600

# Between them they run every analysis, and load every library that trimming could break.
RUNS = [
    "info guilds.xlsx",
    "info same-joined.csv.xz",
    "info same-bzip2.rda",
    "info numbered-csr.npz",
    "info same-exact.heider",
    "assess three-guilds.csv --report out/report.html --export out/graph.graphml",
    "assess harbour-feud.csv --criterion icl --model degree-corrected --figures out",
    "camps rivals-and-brokers.csv --partition out/camps.csv",
    "frustration harbour-feud.csv --all-optima",
    "frustration random.csv --exact",
    "frustration random.csv --exact --blocks 2",
    "frustration random.csv --exact --blocks 3",
    "frustration guild-ratings.csv --weighted --directed",
    "modularity three-guilds.csv --known guild-quarters.csv",
    "score ring.csv ring.partition.csv",
    "compare harbour-feud.csv --report out/report.html",
    "test harbour-feud.csv --samples 19",
    "measures three-guilds.csv --table out/nodes.csv",
    "predict harbour-feud.csv --table out/surprises.csv",
    "camps council-votes.csv --from votes --known ward",
    "ties weekly-prices.csv --from series --differences --remove-common --out out/ties.csv",
    "frustration Łódź.csv --partition out/Kraków.csv",
    "batch guild-ratings.csv --by Year --threshold 2 --out out",
    "batch years/*.csv --null scm --samples 3 --out out",
]


def run_tool(tool: Launcher, line: str, folder: Path) -> "subprocess.CompletedProcess[bytes]":
    command = [*tool.command, *line.split()]
    return subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=PATIENCE_SECONDS)


def prepare_inputs(folder: Path, tool: Launcher) -> None:
    for source in (REPOSITORY / "examples", REPOSITORY / "tests" / "samples" / "binary"):
        shutil.copytree(source, folder, dirs_exist_ok=True)
    workbook = openpyxl.Workbook()
    with (folder / "three-guilds.csv").open(encoding="utf-8", newline="") as table:
        for row in csv.reader(table):
            workbook.worksheets[0].append(row)
    workbook.save(folder / "guilds.xlsx")
    (folder / "Łódź.csv").write_bytes("source,target,sign\r\nZoë,Łukasz,1\r\nŁukasz,李,-1\r\n".encode())
    (folder / "years").mkdir()
    for year in (9, 10):
        shutil.copyfile(folder / "harbour-feud.csv", folder / "years" / f"{year}.csv")

    # The search's own bound does not settle the random one, so the solver has work to do.
    for kind, options in [("random", "--nodes 16 --p-positive 0.45 --p-negative 0.35"), ("ring", "--cliques 4")]:
        run_tool(tool, f"generate {kind} {options} --out {kind}.csv", folder).check_returncode()


def outcome(tool: Launcher, run: str, folder: Path) -> tuple[bool, list[str]]:
    """Whether the run succeeded, and the lines that it printed and saved, with any carriage returns."""
    out = folder / "out"
    out.mkdir()
    done = run_tool(tool, f"{run} --json", folder)
    texts = [done.stdout.decode()]
    for path in sorted(filter(Path.is_file, out.rglob("*"))):
        texts += [path.relative_to(out).as_posix(), path.read_bytes().decode()]
    shutil.rmtree(out)
    if done.returncode != 0:
        print(f"{tool.command[-1]} ended with code {done.returncode}: {done.stderr.decode(errors='replace')}")
    return done.returncode == 0, "\n".join(texts).split("\n")


def agree(first: Launcher, second: Launcher, run: str, folder: Path) -> bool:
    first_ran, expected = outcome(first, run, folder)
    second_ran, actual = outcome(second, run, folder)
    is_same = first_ran and second_ran and expected == actual
    print("same  " if is_same else "FAILED", run, flush=True)
    for line in list(difflib.unified_diff(expected, actual, n=0, lineterm=""))[2:14]:
        print(f"    {line[:160]!r}")
    return is_same


def locks_its_folder(tool: Launcher, folder: Path) -> bool:
    """A second batch is refused while the first runs, and is let in once that is killed."""
    batch = "batch harbour-feud.csv --threads 1 --out locked"
    endless = [*tool.command, *f"{batch} --null scm --samples 99999 --samples-per-task 99999".split()]
    nothing = subprocess.DEVNULL
    with subprocess.Popen(endless, cwd=folder, stdin=nothing, stdout=nothing, stderr=nothing) as holder:
        try:
            deadline = time.monotonic() + PATIENCE_SECONDS
            while not (folder / "locked" / "batch.json").exists():
                if holder.poll() is not None or time.monotonic() > deadline:
                    break
                time.sleep(0.05)
            during = run_tool(tool, batch, folder)
        finally:
            holder.kill()
    after = run_tool(tool, batch, folder)
    locks = during.returncode == 2 and b"another batch is using" in during.stderr and after.returncode == 0
    print("locked" if locks else "FAILED", "two batches in one folder", flush=True)
    if not locks:
        print((during.stderr + after.stderr).decode(errors="replace"))
    return locks


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("builds", nargs=2, type=Path, metavar="BUILD")
    builds = parser.parse_args().builds
    for build in builds:
        if not build.is_file():
            parser.error(f"{build} is not a file.")

    with ExitStack() as stack:
        first, second = (stack.enter_context(launcher(build.resolve())) for build in builds)
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="heider-compare-")))
        prepare_inputs(folder, first)
        with_batch = first.runs_batch and second.runs_batch
        results = [agree(first, second, run, folder) for run in RUNS if with_batch or not run.startswith("batch")]
        if with_batch:
            results.append(locks_its_folder(second, folder))
        else:
            print("Left out batch, which needs OpenSSL for the emulated processor.")
    print(f"{results.count(True)} passed, {results.count(False)} failed")
    sys.exit(0 if all(results) else 1)


if __name__ == "__main__":
    main()
