"""The quality and speed of `frustration`."""
from statistics import median
from typing import Iterator

from harness import Bench, Row, table


def leidenalg(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        for name in ("wiki-elections", "slashdot", "epinions"):
            network, theirs, their_f, ours = bench.network(name), [], [], []
            for seed in bench.seeds:
                seconds, partition = bench.peer("leidenalg", network, seed)
                theirs.append(seconds)
                scored = bench.heider("score", network, partition, "--null", "srgm", "--json")
                their_f.append(scored.json["frustration"])
                ours.append(bench.heider("frustration", network, "--threads", 1, "--json", "--seed", seed))
            values = [run.json["frustration"] for run in ours]
            yield [name, f"{median(run.seconds for run in ours):.2f}", f"{median(theirs):.2f}", median(values),
                   max(values), median(their_f), median(run.json["lowerBound"] for run in ours)]
    table("Frustration on one thread: Heider's whole process against leidenalg's search alone",
          ["network", "Heider s", "leidenalg s", "Heider's F", "worst seed", "leidenalg's F", "lower bound"], rows())


def proofs(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        for name in ("egfr", "spanish-school-1", "macrophage", "bitcoin-alpha", "bitcoin-otc"):
            network = bench.network(name)
            found = [bench.heider("frustration", network, "--json", "--seed", seed).json["frustration"]
                     for seed in bench.seeds]
            row: Row = [name, max(found)]
            for alpha in ("", "--alpha 0.2", "--alpha 0.8"):
                run = bench.heider("frustration", network, "--exact", "--json", "--time-limit", 60, *alpha.split())
                bound = "" if run.json["proved"] else f"{run.json['lowerBound']} to "
                row.append(f"{bound}{run.json['frustration']} ({run.seconds:.1f} s)")
            yield row
    table("Proofs, with a limit of 60 s", ["network", "F without proof, worst seed", "F", "G(0.2)", "G(0.8)"], rows())
