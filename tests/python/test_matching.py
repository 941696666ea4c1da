"""Indexes and matches."""
import gc
import gzip
import pathlib
import random

import numpy as np
import pytest

import definition
import glcp


@pytest.mark.filterwarnings("ignore::glcp.InputWarning")
@pytest.mark.parametrize("labels, stranger, join", [
    ("abé", "z", "".join), (["on", "off"], "o", " ".join), ([1, 2], 12, np.array),
    (["a b", "a", "b"], "", list),
])
def test_matches_are_those_of_the_definition(labels, stranger, join):
    for seed in range(40):
        nodes, edges = definition.random_edges(seed, labels)
        if join == " ".join and {edge[2] for edge in edges} != set(labels):
            continue
        index = glcp.from_edges(*zip(*edges), nodes=nodes).index(unfold=seed % 3)
        queries = [random.Random(seed + k).choices([*labels] * 5 + [stranger], k=k)
                   for k in (12, 0, 20)]
        values, starts = index.batch_matching_statistics(map(join, queries))
        rows = []
        for q, query in enumerate(queries):
            lengths = definition.statistics(nodes, edges, query)
            assert index.matching_statistics(join(query)).tolist() == lengths
            assert values[starts[q]:starts[q + 1]].tolist() == lengths
            found = definition.matches(nodes, edges, query, 2)
            assert index.matches(join(query), 2).tolist() == [(s, e, len(p)) for s, e, p in found]
            rows += [(q, s, e, len(p), place) for s, e, p in found for place in p[:2]]
        assert index.batch_matches(map(join, queries), 2, places=2).tolist() == rows


def test_an_index_outlives_its_graph_and_a_file(examples, program):
    index = glcp.read(examples / "variants.gfa").index()
    gc.collect()
    index.write("v.glcpx")
    pathlib.Path("reads.fa.gz").write_bytes(gzip.compress((examples / "reads.fa").read_bytes()))
    names, reads = glcp.read_queries("reads.fa.gz")
    assert names == ["mosaic", "error", "reverse"]
    for each in index, glcp.read_index("v.glcpx", matcher="scan"):
        found = each.batch_matches(reads, 6, places=1)
        assert found[["query", "start", "end", "count"]].tolist() == [
            (0, 0, 15, 1), (1, 0, 10, 1), (1, 11, 17, 1), (2, 0, 10, 1)]
        assert each.place_names(found["place"]) == ["right+:2", "mid+:1", "right+:4", "left-:1"]
    for format in "mems", "gaf":
        index.match_file("reads.fa.gz", f"o.{format}", min_length=6, places=1)
        assert pathlib.Path(f"o.{format}").read_bytes() == program(
            "match", "v.glcpx", "reads.fa.gz", "-l", 6, "-p", 1, "--format", format)


def test_many_batches_on_threads_keep_their_order():
    pick = random.Random(1)
    text = "".join(pick.choices("ACGT", k=50_000))
    offsets = [pick.randrange(len(text) - 100) for _ in range(20_000)]
    reads = [text[offset:offset + 30 + offset % 70] for offset in offsets]
    index = glcp.from_text(text, threads=3).index()
    found = index.batch_matches(reads, places=1)
    assert (index.stats["match_threads"], index.stats["queries"]) == (3, len(reads))
    assert found[["query", "end"]].tolist() == list(enumerate(map(len, reads)))
    assert index.place_names(found["place"]) == [f"0:{offset}" for offset in offsets]
    values, _ = index.batch_matching_statistics(np.array(reads))
    assert values.tolist() == [k + 1 for read in reads for k in range(len(read))]


def test_no_queries_and_strange_ones():
    index = glcp.from_text("GATTACA").index()
    assert index.batch_matches([]).dtype.names == ("query", "start", "end", "count")
    assert index.batch_matching_statistics([])[1].tolist() == [0]
    assert index.matches(bytearray(b"TTAG"), 2).tolist() == [(0, 3, 1)]
    with pytest.warns(glcp.InputWarning, match="nothing matches"):
        assert len(index.matches("xyz")) == 0
    with pytest.warns(glcp.InputWarning, match="min_length"):
        assert len(index.matches("GATTACA")) == 0


def test_g_is_of_a_text_keeps_its_direction():
    index = glcp.from_text("ACGTT").reduce().index()
    assert index.matching_statistics("ACGTT").tolist() == [1, 2, 3, 4, 5]


def test_the_output_cannot_replace_the_queries():
    pathlib.Path("q.fa").write_text(">q\nACGT\n")
    pathlib.Path("link").symlink_to("q.fa")
    with pytest.raises(glcp.Error, match="would destroy the queries"):
        glcp.from_text("ACGT").index().match_file("q.fa", "link")
    assert glcp.read_queries("q.fa") == (["q"], ["ACGT"])
