"""How time and memory grow with the network."""
from pathlib import Path
from statistics import median
from typing import Iterator

from harness import Bench, Row, agreement, measure, table


def planted(bench: Bench, nodes: int) -> Path:
    """20 equal blocks and 10 links for each node: 70% inside blocks, and a tenth with the unexpected sign."""
    path = bench.scratch / f"planted-{nodes}.csv"
    inside, between = 14 / (nodes / 20), 6 / (nodes * 19 / 20)
    if not path.exists():
        bench.heider("generate", "blocks", "--sizes", f"20x{nodes // 20}", "--out", path,
                     "--p-positive", f"{0.9 * inside},{0.1 * between}",
                     "--p-negative", f"{0.1 * inside},{0.9 * between}")
    return path


def with_text_labels(numbered: Path) -> Path:
    named = numbered.with_name("named.csv")
    with numbered.open() as source, named.open("w") as copy:
        copy.write(next(source))
        copy.writelines("user_" + line.replace(",", ",user_", 1) for line in source)
    return named


def loading(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        for nodes in (100_000, 1_000_000):
            numbered = planted(bench, nodes)
            for labels, path in (("numbers", numbered), ("text", with_text_labels(numbered))):
                runs = [bench.heider("info", path, "--json") for _ in bench.seeds]
                yield [runs[0].json["reduction"]["rows"], labels, f"{median(run.seconds for run in runs):.2f}",
                       f"{max(run.megabytes for run in runs):.0f}"]
    table("Loading an edge list (`info`)", ["links", "labels", "s", "MB"], rows())


def recovery(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        for nodes in (100_000, 1_000_000):
            network, found = planted(bench, nodes), bench.scratch / "found.csv"
            runs, agreements = [], []
            for seed in bench.seeds:
                runs.append(bench.heider("assess", network, "--criterion", "icl", "--partition", found, "--seed", seed))
                agreements.append(agreement(found, network.with_suffix(".partition.csv")))
            yield [nodes, f"{median(run.seconds for run in runs):.1f}", f"{max(run.megabytes for run in runs):.0f}",
                   ", ".join(run.output.split(": ")[1].split()[0] for run in runs), f"{min(agreements):.4f}"]
    table("20 planted blocks, ICL on all cores", ["nodes", "s", "MB", "k", "worst adjusted Rand index"], rows())


def start_up(bench: Bench) -> None:
    project = bench.scratch / "empty"
    measure(["dotnet", "new", "console", "--output", project])
    (project / "Program.cs").write_text("return;\n")
    measure(["dotnet", "publish", project, "--output", project / "out", "--disable-build-servers"])
    tribes = bench.network("tribes")
    rounds = [(measure([project / "out" / "empty"]), bench.heider("assess", tribes, "--json", "--criterion", "icl"),
               bench.heider("assess", tribes)) for _ in range(41)]
    empty, icl, default = (1000 * median(run.seconds for run in runs) for runs in zip(*rounds))
    table("Start-up, in ms", ["empty .NET program", "`assess --json --criterion icl` on tribes", "default `assess`"],
          [[f"{empty:.0f}", f"{icl:.0f} ({icl / empty:.2f}×)", f"{default:.0f} ({default / empty:.2f}×)"]])
