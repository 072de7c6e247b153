"""The quality and speed of `assess`."""
from concurrent.futures import ThreadPoolExecutor
from statistics import mean, median
from typing import Iterator

from harness import Bench, Row, Run, agreement, table

# BIC and ICL from a slow annealer, before Heider existed.
REFERENCE = {
    "fraternity": (200.880, 222.264), "tribes": (210.522, 239.246), "slovenian-parliament": (32.848, 49.014),
    "monastery": (242.239, 256.496), "cow-1946-49": (745.535, 924.967), "cow-1950-53": (1054.604, 1302.761),
    "cow-1954-57": (1288.422, 1576.326), "cow-1958-61": (1756.099, 2130.032), "cow-1962-65": (1810.777, 2208.305),
    "cow-1966-69": (1789.811, 2181.681), "egfr": (7168.159, 8326.864), "spanish-school-1": (13630.304, 15191.848),
    "us-house-108": (46500.437, 49033.963), "macrophage": (14265.737, 16854.808),
    "bitcoin-alpha": (138530.394, 153734.831), "bitcoin-otc": (214816.159, 241811.091),
    "wiki-elections": (836514.551, 876095.907),
}


def gap(score: float, reference: float) -> str:
    return "0" if abs(score - reference) < 0.001 else f"{100 * (score / reference - 1):+.3f}%"


def quality(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        for name, (bic, icl) in REFERENCE.items():
            runs = [bench.heider("assess", bench.network(name), "--json", "--seed", seed) for seed in bench.seeds]
            thorough = bench.heider("assess", bench.network(name), "--json", "--effort", "thorough")
            icls, bics = [run.json["icl"] for run in runs], [run.json["alternative"]["bic"] for run in runs]
            yield [name, gap(median(icls), icl), gap(max(icls), icl), gap(median(bics), bic), gap(max(bics), bic),
                   f"{median(run.seconds for run in runs):.2f}", gap(thorough.json["icl"], icl),
                   gap(thorough.json["alternative"]["bic"], bic), f"{thorough.seconds:.1f}"]
    table("Block model: distance from the reference values (below 0 is better)",
          ["network", "ICL median", "ICL worst", "BIC median", "BIC worst", "s", "thorough ICL", "thorough BIC", "s"],
          rows())


def graph_tool(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        for name in ("bitcoin-otc", "wiki-elections"):
            network, theirs, their_icl, ours = bench.network(name), [], [], []
            for seed in bench.seeds:
                seconds, partition = bench.peer("graph-tool", network, seed)
                theirs.append(seconds)
                their_icl.append(bench.heider("score", network, partition, "--json").json["icl"])
                ours.append(bench.heider("assess", network, "--criterion", "icl", "--threads", 1, "--json",
                                         "--seed", seed))
            seconds = median(run.seconds for run in ours)
            yield [name, f"{seconds:.2f}", f"{median(theirs):.1f}", f"{median(theirs) / seconds:.1f}×",
                   gap(median(run.json["icl"] for run in ours), REFERENCE[name][1]),
                   gap(median(their_icl), REFERENCE[name][1])]
    table("ICL on one thread: Heider's whole process against graph-tool's search alone",
          ["network", "Heider s", "graph-tool s", "faster by", "Heider's ICL", "ICL of graph-tool's blocks"], rows())


def threads(bench: Bench) -> None:
    """Two one-thread processes at once show the most that the machine's second core can give."""
    def fit(name: str, seed: int, count: int) -> Run:
        return bench.heider("assess", bench.network(name), "--criterion", "icl", "--threads", count, "--json",
                            "--seed", seed)

    def side_by_side(name: str, seed: int) -> float:
        with ThreadPoolExecutor(2) as pool:
            return mean(run.seconds for run in pool.map(fit, [name] * 2, [seed] * 2, [1] * 2))

    def rows() -> Iterator[Row]:
        for name in ("slashdot", "epinions"):
            trials = [(fit(name, seed, 1), fit(name, seed, 2), side_by_side(name, seed)) for seed in bench.seeds]
            ones, twos, pairs = zip(*trials)
            yield [name, f"{median(run.seconds for run in ones):.2f}", f"{median(run.seconds for run in twos):.2f}",
                   f"{median(one.seconds / two.seconds for one, two in zip(ones, twos)):.2f}×",
                   f"{median(2 * one.seconds / pair for one, pair in zip(ones, pairs)):.2f}×",
                   "yes" if all(a.json["partition"] == b.json["partition"] for a, b in zip(ones, twos)) else "NO",
                   f"{max(run.megabytes for run in twos):.0f}", f"{median(run.json['icl'] for run in ones):.0f}"]
    table("ICL on large networks",
          ["network", "1 thread s", "2 threads s", "gain", "gain of two processes", "same answer", "MB", "ICL"], rows())


def degree_correction(bench: Bench) -> None:
    plain, corrected = (median(bench.heider("assess", bench.network("bitcoin-otc"), "--model", model, "--seed", seed)
                               .seconds for seed in bench.seeds) for model in ("plain", "degree-corrected"))
    table("Degree correction on bitcoin-otc, both criteria", ["plain s", "degree-corrected s"],
          [[f"{plain:.2f}", f"{corrected:.2f}"]])


def hardness(bench: Bench) -> None:
    """2000 nodes of mean degree 12. A growing share of links ignores the blocks, in both place and sign."""
    def trial(k: int, noise: float, seed: int) -> tuple[float, float]:
        network, found = bench.scratch / "hard.csv", bench.scratch / "found.csv"
        anywhere = 12 * noise / 2000 / 2
        inside, between = 6 * (1 - noise) / (2000 / k), 6 * (1 - noise) / (2000 - 2000 / k)
        bench.heider("generate", "blocks", "--sizes", f"{k}x{2000 // k}", "--seed", seed, "--out", network,
                     "--p-positive", f"{inside + anywhere},{anywhere}",
                     "--p-negative", f"{anywhere},{between + anywhere}")
        bench.heider("assess", network, "--criterion", "icl", "--partition", found, "--seed", seed)
        planted = network.with_suffix(".partition.csv")
        return agreement(found, planted), agreement(bench.peer("graph-tool", network, seed)[1], planted)

    def rows() -> Iterator[Row]:
        for k, noises in ((2, (0.3, 0.5, 0.55, 0.6, 0.65)), (8, (0.2, 0.3, 0.35, 0.4, 0.45))):
            for noise in noises:
                trials = [trial(k, noise, seed) for seed in bench.seeds]
                yield [k, noise, *(f"{median(scores):.3f}" for scores in zip(*trials))]
    table("Adjusted Rand index with the planted blocks", ["blocks", "share of noise", "Heider", "graph-tool"], rows())
