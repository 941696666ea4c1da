#!/usr/bin/env python3
"""Checks that each line of GAF follows a GFA's links and spells its read.

usage: scripts/check-gaf.py GRAPH.gfa READS.fa|fq MATCHES.gaf
Any file may be gzipped. It shares no code with glcp, and takes links whose
overlap is one run of M, and FASTQ records of four lines.
"""
import gzip
import re
import sys
from collections.abc import Iterator

COMPLEMENT = str.maketrans("ACGTRYKMBVDH", "TGCAYRMKVBHD")


def lines_of(path: str) -> Iterator[str]:
    with gzip.open(path, "rt") if path.endswith(".gz") else open(path) as file:
        yield from (line.rstrip("\n") for line in file)


def read_graph(path: str) -> tuple[dict[str, str], dict[tuple[str, str], int]]:
    strands, overlaps = {}, {}
    for kind, *fields in (line.split("\t") for line in lines_of(path)):
        if kind == "S":
            bases = fields[1].upper()
            strands[">" + fields[0]] = bases
            strands["<" + fields[0]] = bases.translate(COMPLEMENT)[::-1]
        elif kind == "L":
            one, two = ("><" if sign == "+" else "<>" for sign in fields[1:4:2])
            overlap = int(fields[4].strip("M*") or 0)
            overlaps[one[0] + fields[0], two[0] + fields[2]] = overlap
            overlaps[two[1] + fields[2], one[1] + fields[0]] = overlap
    return strands, overlaps


def read_reads(path: str) -> dict[str, str]:
    lines = list(lines_of(path))
    if lines[0].startswith("@"):
        pairs = zip(lines[::4], lines[1::4])
        return {name[1:].split()[0]: bases.upper() for name, bases in pairs}
    records = (text.split("\n") for text in "\n".join(lines).split(">")[1:])
    return {r[0].split()[0]: "".join(r[1:]).upper() for r in records}


def main() -> int:
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    strands, overlaps = read_graph(sys.argv[1])
    reads = read_reads(sys.argv[2])
    count = 0
    for count, line in enumerate(lines_of(sys.argv[3]), 1):
        fields = line.split("\t")
        size, start, end = map(int, fields[1:4])
        length, first, last = map(int, fields[6:9])
        path = re.findall("[<>][^<>]+", fields[5])
        spelled = ""
        for link in zip(path, path[1:]):
            if link not in overlaps:
                sys.exit(f"line {count}: no link from {link[0]} to {link[1]}")
            bases = strands[link[0]]
            spelled += bases[:len(bases) - overlaps[link]]
        spelled += strands[path[-1]]
        read = reads[fields[0]]
        if (size, length) != (len(read), len(spelled)) or start == end \
                or read[start:end] != spelled[first:last]:
            sys.exit(f"line {count}: the path does not spell the read")
    print(f"{count} lines spell their reads")
    return 0 if count > 0 else 1


if __name__ == "__main__":
    sys.exit(main())
