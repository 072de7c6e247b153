"""How much faster a build is than a release, as whole processes taking turns, and what each one scores."""
import argparse
import tempfile
from pathlib import Path
from statistics import median
from typing import Any, Callable, Iterator

from against_release import Tool
from harness import Bench, Row, Run, agreement, table
from scaling import planted, with_text_labels

Score = Callable[[Any], list[float]]
ICL = "assess --criterion icl"
SCORES: dict[str, Score] = {
    ICL: lambda result: [result["icl"]],
    "assess": lambda result: [result["icl"], result["alternative"]["bic"]],
    "camps": lambda result: [result["strong"]["evidence"], result["relaxed"]["evidence"]],
    "frustration": lambda result: [result["frustration"], result["lowerBound"]],
}
WORK = [
    (ICL, "bitcoin-otc", 1), (ICL, "wiki-elections", 1), ("frustration", "wiki-elections", 1),
    ("frustration", "slashdot", 1), ("frustration", "epinions", 1), ("assess", "slashdot", 2),
    *(("camps", name, 1) for name in ("egfr", "macrophage", "spanish-school-1", "cow-1946-49", "cow-1958-61",
                                      "cow-1962-65", "bitcoin-otc", "slashdot")),
]


def summary(runs: list[Run], score: Score) -> tuple[float, str, str]:
    scores = zip(*(score(run.json) for run in runs))
    return (median(run.seconds for run in runs), f"{max(run.megabytes for run in runs):.0f}",
            ", ".join(f"{median(values):.0f}" for values in scores))


def rows(tools: list[Tool], data: Path, seeds: int) -> Iterator[Row]:
    for line, name, threads in WORK:
        command, *options = line.split()
        runs: list[list[Run]] = [[], []]
        for seed in range(1, (seeds if threads == 1 else min(seeds, 3)) + 1):
            for which in (0, 1) if seed % 2 else (1, 0):
                runs[which].append(tools[which].run(command, data / "clean" / f"{name}.csv", *options, "--json",
                                                    "--threads", threads, "--seed", seed))
        old, new = (summary(each, SCORES[line]) for each in runs)
        yield [f"`{line}`", name, threads, f"{old[0]:.2f}", f"{new[0]:.2f}", f"{old[0] / new[0]:.2f}×",
               old[1], new[1], old[2], new[2]]


def million_rows(tools: list[Tool], bench: Bench) -> Iterator[Row]:
    numbered, found = planted(bench, 1_000_000), bench.scratch / "found.csv"
    work: list[tuple[str, list[Tool], list[object]]] = [
        ("loading, with numbers for labels", tools, ["info", numbered]),
        ("loading, with text labels", tools, ["info", with_text_labels(numbered)]),
        ("ICL", tools, ["assess", numbered, "--criterion", "icl", "--partition", found]),
        ("`camps`", tools, ["camps", numbered, "--camps", found]),
    ]
    for name, builds, arguments in work:
        runs: dict[Path, list[Run]] = {tool.path: [] for tool in builds}
        agreements: dict[Path, list[float]] = {tool.path: [] for tool in builds}
        for seed in bench.seeds:
            for tool in builds:
                searches = found in arguments
                runs[tool.path].append(tool.run(*arguments, *(["--seed", seed] if searches else [])))
                if searches:
                    agreements[tool.path].append(agreement(found, numbered.with_suffix(".partition.csv")))
        for tool in builds:
            yield [name, "build" if tool is tools[1] else "release",
                   f"{median(run.seconds for run in runs[tool.path]):.1f}",
                   f"{max(run.megabytes for run in runs[tool.path]):.0f}",
                   f"{min(agreements[tool.path]):.4f}" if agreements[tool.path] else ""]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("release", type=Path, help="the released tool: its program, or its Heider.Cli.dll")
    parser.add_argument("build", type=Path, help="the tool to measure")
    parser.add_argument("data", type=Path, help="the real networks, as clean/NAME.csv")
    parser.add_argument("--seeds", type=int, default=7, help="for each median; at most 3 for default assess")
    parser.add_argument("--million", action="store_true", help="a million planted nodes instead, with three seeds")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        tools = [Tool(path.resolve(), Path(scratch)) for path in (options.release, options.build)]
        if options.million:
            bench = Bench(options.data, Path(scratch), options.build.resolve(), range(1, 4))
            table("A million nodes", ["work", "tool", "s", "MB", "adjusted Rand index"], million_rows(tools, bench))
            return
        table("Beside the release", ["command", "network", "threads", "release s", "s", "faster by", "release MB", "MB",
                                     "release's scores", "scores"], rows(tools, options.data, options.seeds))


if __name__ == "__main__":
    main()
