"""The evidence for camps: real networks, false alarms, faint camps, and growth with the links."""
import csv
import random
from pathlib import Path
from statistics import median
from typing import Any, Iterator

from harness import Bench, Row, agreement, table

REAL = ["clean/tribes.csv", "clean/cow-1958-61.csv", "clean/cow-1966-69.csv", "labelled/S114.graphml.gz",
        "labelled/S96.graphml.gz", "labelled/H114.graphml.gz", "clean/us-house-108.csv", "clean/spanish-school-1.csv",
        "clean/egfr.csv", "clean/macrophage.csv", "clean/bitcoin-alpha.csv", "clean/bitcoin-otc.csv",
        "clean/slashdot.csv"]
FALSE_ALARM_LINKS = ["tribes", "monastery", "cow-1946-49", "cow-1966-69", "egfr"]
DRAWS_FOR_EACH = 20


def reading(result: Any, name: str) -> str:
    return f"{result[name]['evidence']:.0f} ({result[name]['k']})"


def share(value: float | None) -> str:
    return "" if value is None else f"{value:.2f}"


def real(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        for name in REAL:
            run = bench.heider("camps", bench.data / name, "--json")
            result = run.json
            yield [Path(name).name.split(".")[0], result["answer"], f"{result['strong']['evidence']:.0f}",
                   reading(result, "weak"), reading(result, "relaxed"), share(result["twoCampShare"]),
                   share(result["share"]), f"{run.seconds:.2f}"]
    table("Camps on real networks", ["network", "answer", "two camps", "more camps (k)", "free (k)",
                                     "two-camp share", "share", "s"], rows())


def false_alarms(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        path, rng = bench.scratch / "random-signs.csv", random.Random(1)
        for negative in (0.1, 0.3, 0.5, 0.8):
            verdicts = []
            for name in FALSE_ALARM_LINKS * DRAWS_FOR_EACH:
                with bench.network(name).open(newline="", encoding="utf-8") as source:
                    links = list(csv.reader(source))[1:]
                with path.open("w", newline="", encoding="utf-8") as copy:
                    signed = ([a, b, -1 if rng.random() < negative else 1] for a, b, _ in links)
                    csv.writer(copy).writerows([["source", "target", "sign"], *signed])
                verdicts.append(bench.heider("camps", path, "--json").json["verdict"])
            yield [negative, f"{verdicts.count('none')} of {len(verdicts)}"]
    table("Random signs on real links", ["negative share", "verdict none"], rows())


def two_camps(bench: Bench, nodes: int, flipped: float, seed: int) -> Path:
    """Two equal camps on random links, with a mean degree of 12."""
    path, density = bench.scratch / "camps.csv", 12 / nodes
    kept, turned = density * (1 - flipped), density * flipped
    bench.heider("generate", "blocks", "--sizes", f"2x{nodes // 2}", "--p-positive", f"{kept},{turned}",
                 "--p-negative", f"{turned},{kept}", "--seed", seed, "--out", path)
    return path


def faint(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        found = bench.scratch / "found.csv"
        for flipped in (0.1, 0.2, 0.25, 0.3, 0.32, 0.34, 0.36, 0.4):
            verdicts, by_camps, by_blocks = [], [], []
            for seed in range(1, 6):
                network = two_camps(bench, 2000, flipped, seed)
                planted = network.with_suffix(".partition.csv")
                verdicts.append(bench.heider("camps", network, "--json", "--partition", found).json["verdict"])
                by_camps.append(agreement(found, planted))
                bench.heider("assess", network, "--criterion", "icl", "--partition", found)
                by_blocks.append(agreement(found, planted))
            yield [flipped, verdicts.count("strong"), verdicts.count("none"), f"{median(by_camps):.2f}",
                   f"{median(by_blocks):.2f}"]
    table("Two planted camps, five draws", ["flipped", "strong", "none", "agreement", "block model"], rows())


def growth(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        for nodes in (1000, 10_000, 100_000, 1_000_000):
            network = two_camps(bench, nodes, 0.15, 1)
            run = bench.heider("camps", network)
            yield [nodes, 6 * nodes, run.output.split(",")[0], f"{run.seconds:.1f}", f"{run.megabytes:.0f}"]
    table("Camps at ten times the size", ["nodes", "links", "answer", "s", "MB"], rows())
