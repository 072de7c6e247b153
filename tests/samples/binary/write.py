"""Writes the samples of NumPy's and MATLAB's formats into this folder, with the network that write.R describes."""

import bz2
import json
import lzma
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse
from scipy.io import savemat

NAMES = ["a", "b", "c", "d"]
MATRIX = np.array([[0, 1, -1, 0], [1, 0, 0, -1], [-1, 0, 0, 1], [0, -1, 1, 0]], dtype=float)
ASYMMETRIC = np.array([[0, 1, -1], [1, 0, 0], [0.5, 0, 0]])
LINKS = np.array([[1, 2, 1], [1, 3, -1], [2, 4, -1], [3, 4, 1]])
TIES = [(NAMES[i - 1], NAMES[j - 1], float(sign)) for i, j, sign in LINKS]
RECORDS = np.array(TIES, dtype=np.dtype([("source", "U1"), ("target", "S3"), ("sign", "f8")], align=True))


def write_exact() -> None:
    samples: list[tuple[str, dict[str, object], Any]] = [
        ("same-exact", {"attributes": {"party": ["x", "x", "y", None], "age": [30, 41, 52, 63]}}, LINKS[:, 2]),
        ("same-exact-words", {"words": ["friend", "enemy"]}, LINKS[:, 2] < 0),
    ]
    for name, extra, values in samples:
        header = json.dumps({"labels": NAMES, "links": len(LINKS), "directed": False, **extra})
        arrays = (LINKS[:, :2].T - 1).astype("<i4").tobytes() + values.astype("<f8").tobytes()
        Path(f"{name}.heider").write_bytes(f"heider-network 1\n{header}\n".encode() + arrays)


def write_numpy() -> None:
    for name, dtype in {"f8": "<f8", "big-f4": ">f4", "f2": "<f2", "i1": "i1", "big-i2": ">i2", "i8": "<i8"}.items():
        np.save(f"numbered-{name}", MATRIX.astype(dtype))
    np.save("numbered-links", LINKS)
    np.save("numbered-fortran", np.asfortranarray(LINKS))
    np.save("numbered-fisher", np.where(np.eye(4), np.inf, np.where(MATRIX == 0, np.nan, MATRIX)))
    with open("numbered-version-3.npy", "wb") as file:
        np.lib.format.write_array(file, MATRIX, version=(3, 0))  # type: ignore[no-untyped-call]
    np.save("same-records", RECORDS)
    indexed = [(row, *link) for row, link in enumerate(LINKS)]
    np.save("numbered-indexed", np.array(indexed, dtype=[(name, "i8") for name in ("index", "u", "v", "weight")]))
    np.save("asymmetric", ASYMMETRIC)
    np.save("same-strings", np.array(TIES, dtype="U4"))
    np.save("stack", np.stack([MATRIX, -MATRIX]))
    np.save("stack-cube", np.stack([MATRIX, -MATRIX, MATRIX, MATRIX], axis=2))
    np.save("small", LINKS[:3])
    np.save("series", np.arange(15).reshape(5, 3) / 7 - 1)
    np.save("pickle", np.array(TIES, dtype=object))
    np.savez("same-labelled", labels=NAMES, coordinates=np.ones((4, 2)), matrix=MATRIX)
    np.savez_compressed("same-vectors", **{name: RECORDS[name] for name in ("source", "target", "sign")})


def write_sparse() -> None:
    csr = sparse.csr_matrix(MATRIX)
    for layout in ("csr", "csc", "coo", "dia"):
        sparse.save_npz(f"numbered-{layout}", csr.asformat(layout), compressed=layout == "csr")
    sparse.save_npz("numbered-bsr", csr.tobsr((2, 4)), compressed=False)
    np.savez("numbered-parts", data=csr.data, indices=csr.indices, indptr=csr.indptr, shape=csr.shape)
    np.savez("numbered-coords", format="coo", shape=(4, 4), coords=LINKS.T[:2] - 1, data=LINKS[:, 2])
    repeated = ([3, -2, -1, -1, 1, 1, -1], ([0, 0, 0, 1, 2, 0, 0], [1, 1, 2, 3, 3, 3, 3]))
    sparse.save_npz("numbered-repeated", sparse.coo_matrix(repeated, shape=(4, 4)))
    sparse.save_npz("asymmetric", sparse.csr_matrix(ASYMMETRIC))
    sparse.save_npz("countless", sparse.coo_matrix(([-1], ([0], [1])), shape=(40_000_000, 40_000_000)))


def write_matlab() -> None:
    csc = sparse.csc_matrix(MATRIX)
    savemat("numbered-4.mat", {"A": MATRIX}, format="4")
    savemat("numbered-4-sparse.mat", {"A": csc}, format="4")
    savemat("same-4.mat", {"A": MATRIX, "names": NAMES}, format="4")
    savemat("numbered-5.mat", {"distances": abs(MATRIX), "n": 4, "z": 1j, "A": MATRIX.astype("i1")})
    savemat("numbered-7-sparse.mat", {"A": csc}, do_compression=True)
    savemat("numbered-links.mat", {"E": LINKS})
    savemat("same-struct.mat", {"Problem": {"title": "ties", "A": csc, "labels": np.array(NAMES, dtype=object)}})
    savemat("same-cells.mat", {"ties": np.array(TIES, dtype=object)})
    savemat("same-records.mat", {"ties": np.array(TIES, dtype=[("source", "O"), ("target", "O"), ("sign", "O")])})
    savemat("stack.mat", {"W": np.stack([MATRIX, -MATRIX], axis=2)})
    savemat("cases.mat", {"A": MATRIX, "a": -MATRIX})
    savemat("accents.mat", {"A": -np.eye(2)[::-1], "names": ["Zo\u00eb", "\u674e"]})
    savemat("complex.mat", {"A": MATRIX * 1j})


def write_parts() -> None:
    upper = np.triu(MATRIX)
    ends = np.array(np.nonzero(upper))
    values = upper[np.nonzero(upper)]
    np.savez("numbered-edge-index.npz", edge_index=ends + 1, edge_attr=values[:, None], x=np.eye(4, 3))
    np.savez("numbered-pairs.npz", ends.T + 1, values)
    np.savez("numbered-features.npz", edge_index=ends + 1, edge_attr=np.column_stack([[0.5, 2, 3, 4], values]))
    np.savez("numbered-signed-pairs.npz", E=ends + 1, sign=values, x=np.eye(4, 3))
    np.savez("counted.npz", edge_index=ends, edge_weight=values, num_nodes=5)
    np.savez("layers-ends.npz", help_edges=[[1, 3, 2], [2, 4, 1]], harm_edges=[[1, 2, 3], [3, 4, 1]])
    np.save("ends.npy", np.nonzero(MATRIX))
    np.save("transposed.npy", np.vstack([ends, values]))
    np.save("numbered-one-slice.npy", MATRIX[None])
    savemat("layers-signed.mat", {"harm": np.minimum(MATRIX, 0), "help": np.maximum(MATRIX, 0)})
    savemat("layers-logical.mat", {"help": sparse.csc_matrix(MATRIX > 0), "harm": sparse.csc_matrix(MATRIX < 0)})
    savemat("numbered-after-halves.mat", {"N": np.minimum(MATRIX, 0), "P": np.maximum(MATRIX, 0), "A": MATRIX})


def write_packed_text() -> None:
    halves = [b"a,b,1\na,c,-1\n", b"b,d,-1\nc,d,1\n"]
    Path("same-joined.csv.bz2").write_bytes(b"".join(map(bz2.compress, halves)))
    Path("same-joined.csv.xz").write_bytes(bytes(4).join(map(lzma.compress, halves)))


if __name__ == "__main__":
    write_numpy()
    write_exact()
    write_sparse()
    write_matlab()
    write_parts()
    write_packed_text()
