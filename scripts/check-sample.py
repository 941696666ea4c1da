#!/usr/bin/env python3
"""Checks random values of an LCP file against a DNA pseudoforest, by walking their strings back.

It shares no code with glcp, and reads both files as the manual describes them.
usage: scripts/check-sample.py FOREST.glcp VALUES.lcs [SAMPLES]
"""
import bisect
import mmap
import random
import struct
import sys

BLOCK = 1 << 11  # bytes
LOW_BITS = int.from_bytes(b"\x55" * BLOCK, "little")
ALL_BITS = (1 << 8 * BLOCK) - 1


def mapped(path: str) -> mmap.mmap:
    with open(path, "rb") as file:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


def padded(size: int) -> int:
    return (size + 31) // 32 * 32


class Selector:
    """Finds the k-th field that has a given value, among fields of one or two bits."""

    def __init__(self, data: mmap.mmap, start: int, fields: int, width: int, value: int) -> None:
        self.data, self.start, self.bits = data, start, fields * width
        self.width, self.value = width, value
        self.before = [0]
        for block in range((self.bits + 8 * BLOCK - 1) // (8 * BLOCK)):
            self.before.append(self.before[-1] + self.matches(block).bit_count())

    def matches(self, block: int) -> int:
        at = self.start + block * BLOCK
        word = int.from_bytes(self.data[at:at + BLOCK], "little")
        if self.width == 2:
            word ^= LOW_BITS * self.value
            word = ~(word | word >> 1) & LOW_BITS
        else:
            word ^= ALL_BITS
        left = self.bits - 8 * BLOCK * block
        return word if left >= 8 * BLOCK else word & ((1 << left) - 1)

    def select(self, k: int) -> int:
        block = bisect.bisect_right(self.before, k) - 1
        word = self.matches(block)
        bit = bisect.bisect_right(
            range(8 * BLOCK), k - self.before[block],
            key=lambda i: (word & ((2 << i) - 1)).bit_count()
        )
        return (8 * BLOCK * block + bit) // self.width


class Forest:
    def __init__(self, path: str) -> None:
        data = mapped(path)
        version, kind, nodes, edges, labels, label_bytes = struct.unpack_from("<2I4Q", data, 8)
        if (version, kind) != (1, 2) or labels > 4:
            sys.exit(f"{path}: not a pseudoforest of version 1 with at most four labels")
        self.nodes: int = nodes
        out = 64 + padded(label_bytes)
        self.edges = Selector(data, out, nodes + edges, 1, 0)
        start = out + padded((nodes + edges + 7) // 8)
        self.with_label = [Selector(data, start, edges, 2, label) for label in range(labels)]
        self.first: list[int] = [nodes - edges]
        for selector in self.with_label:
            self.first.append(self.first[-1] + selector.before[-1])

    def label(self, node: int) -> int:
        """-1 for a source."""
        return bisect.bisect_right(self.first, node) - 1

    def parent(self, node: int) -> int:
        label = self.label(node)
        edge = self.with_label[label].select(node - self.first[label])
        return self.edges.select(edge) - edge

    def common_prefix(self, u: int, v: int, most: int) -> int:
        length = 0
        while length < most and self.label(u) == self.label(v) != -1:
            u, v, length = self.parent(u), self.parent(v), length + 1
        return length


def main() -> int:
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    forest = Forest(sys.argv[1])
    values = mapped(sys.argv[2])
    count, width = struct.unpack_from("<2Q", values)
    if count != forest.nodes:
        sys.exit(f"{count} values for {forest.nodes} nodes")
    samples = random.sample(range(1, count), min(count - 1, int((sys.argv[3:] or ["1000"])[0])))
    wrong = 0
    for i in samples:
        at = 32 + i * width // 8
        value = int.from_bytes(values[at:at + 8], "little") >> i * width % 8 & ((1 << width) - 1)
        if value != (walked := forest.common_prefix(i - 1, i, value + 1)):
            wrong += 1
            more = " or more" * (walked > value)
            print(f"value {i} is {value}, but its strings share {walked}{more}")
    far = sum(i >= 1 << 32 for i in samples)
    print(f"{len(samples)} values, {far} of them past 2^32: {wrong} wrong")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
