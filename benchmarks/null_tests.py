"""How the cost of a null test grows."""
from typing import Iterator

from harness import Bench, Row, table
from scaling import planted


def sampling(bench: Bench) -> None:
    def rows() -> Iterator[Row]:
        for nodes in (5_000, 50_000):
            network = planted(bench, nodes)
            yield [nodes, *(f"{bench.heider('test', network, '--null', null, '--samples', 4).seconds:.1f}"
                            for null in ("srgm", "scm", "shuffle", "signed-degrees"))]
    table("Seconds for a test with 4 samples, at 10 links for each node",
          ["nodes", "srgm", "scm", "shuffle", "signed-degrees"], rows())
