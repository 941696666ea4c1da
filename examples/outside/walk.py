"""An algorithm outside glcp's tree, in Python: it compares neighbours STRIDE symbols at a time.

usage: python3 walk.py EDGES STRIDE STATS > VALUES

EDGES is a pseudoforest as glcp writes it: a line `parent node label` for each edge, with the nodes
numbered from 1 in sorted order.
"""
import json
import sys
import time
from pathlib import Path


def read_forest(path: Path) -> tuple[list[int], list[str]]:
    """Each node's parent and incoming label. A source is its own parent, with an empty label."""
    rows = [line.split(maxsplit=2) for line in path.read_text(encoding="utf-8").splitlines()]
    edges = {int(row[1]) - 1: (int(row[0]) - 1, row[2])
             for row in rows if len(row) == 3 and row[0].isdigit()}
    nodes = [edges.get(node, (node, "")) for node in range(max(edges, default=0) + 1)]
    return [parent for parent, _ in nodes], [label for _, label in nodes]


def lcp_values(parent: list[int], label: list[str], stride: int) -> tuple[list[int], int]:
    """The values, and the steps taken. glcp's reduction leaves no two strings equal."""
    ancestor = list(range(len(parent)))
    prefix: list[tuple[str, ...]] = [()] * len(parent)
    for _ in range(stride):
        prefix = [start + (label[node],) for start, node in zip(prefix, ancestor)]
        ancestor = [parent[node] for node in ancestor]
    values, steps = [0], 0
    for node in range(1, len(parent)):
        left, right, length = node - 1, node, 0
        while prefix[left] == prefix[right]:
            left, right, length, steps = ancestor[left], ancestor[right], length + stride, steps + 1
        while label[left] == label[right]:
            left, right, length, steps = parent[left], parent[right], length + 1, steps + 1
        values.append(length)
    return values, steps


def main() -> None:
    start = time.perf_counter()
    parent, label = read_forest(Path(sys.argv[1]))
    read = time.perf_counter()
    values, steps = lcp_values(parent, label, int(sys.argv[2]))
    figures = {"read_s": read - start, "lcp_s": time.perf_counter() - read, "backward_steps": steps}
    Path(sys.argv[3]).write_text(json.dumps(figures), encoding="utf-8")
    print(*values, sep="\n")


if __name__ == "__main__":
    main()
