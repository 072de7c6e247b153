"""Builds and times Heider, and prints Markdown tables."""
import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Sequence

REPOSITORY = Path(__file__).resolve().parent.parent
Row = list[object]


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str
    cpu_seconds: float

    @property
    def json(self) -> Any:
        return json.loads(self.output)


def measure(command: Sequence[object]) -> Run:
    """Wall time, peak memory and CPU time of a whole process."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors, tempfile.NamedTemporaryFile() as peak:
        # A child's peak memory starts at its parent's, so GNU time, which is small, has to be the parent.
        timed = ["time", "--format=%M", f"--output={peak.name}", *map(str, command)]
        start = time.perf_counter()
        process = subprocess.Popen(timed, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            sys.exit(f"{command} failed:\n{errors.read().decode()}{output.read().decode()}")
        return Run(seconds, int(peak.read()) / 1024, output.read().decode(), usage.ru_utime + usage.ru_stime)


@dataclass
class Bench:
    data: Path
    scratch: Path
    tool: Path
    seeds: range

    def network(self, name: str) -> Path:
        return self.data / "clean" / f"{name}.csv"

    def heider(self, *arguments: object) -> Run:
        return measure([self.tool, *arguments])

    def peer(self, name: str, network: Path, seed: int) -> tuple[float, Path]:
        """The seconds of a peer's search alone, and the partition that it found."""
        run, partition = self.peer_process(name, network, seed)
        return float(run.output), partition

    def peer_process(self, name: str, network: Path, seed: int) -> tuple[Run, Path]:
        """A peer's whole process, which prints the seconds of its search, and the partition that it found."""
        partition = self.scratch / "peer.csv"
        script = REPOSITORY / "benchmarks" / "peers.py"
        return measure([sys.executable, script, name, network, partition, seed]), partition


def install(scratch: Path) -> Path:
    """Packs and installs the tool as the README tells a user to."""
    measure(["dotnet", "pack", REPOSITORY / "src" / "Heider.Cli", "-o", scratch / "packages"])
    measure(["dotnet", "tool", "install", "Heider.Cli", "--source", scratch / "packages",
             "--tool-path", scratch / "tool"])
    return scratch / "tool" / "heider"


def agreement(first: Path, second: Path) -> float:
    """The adjusted Rand index of two partition files."""
    def blocks(path: Path) -> dict[str, str]:
        with path.open(newline="", encoding="utf-8") as file:
            return {row["node"]: row.get("block") or row["camp"] for row in csv.DictReader(file)}

    def pairs(groups: Iterable[object]) -> float:
        return sum(size * (size - 1) / 2 for size in Counter(groups).values())

    a, b = blocks(first), blocks(second)
    in_a, in_b, in_both = pairs(a.values()), pairs(b.values()), pairs((a[node], b[node]) for node in a)
    expected = in_a * in_b / (len(a) * (len(a) - 1) / 2)
    return (in_both - expected) / ((in_a + in_b) / 2 - expected)


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    print(f"\n### {title}\n\n| " + " | ".join(header) + " |\n|" + " --- |" * len(header), flush=True)
    for row in rows:
        print("| " + " | ".join(str(cell) for cell in row) + " |", flush=True)
