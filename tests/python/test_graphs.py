"""Graphs in, arrays out."""
import os
import pathlib

import networkx as nx
import numpy as np
import pytest

import definition
import glcp


@pytest.mark.parametrize("labels", [[3, 20, 2**40], ["a", "ab", "b, c", "é"]])
def test_arrays_are_those_of_the_definition(labels):
    for seed in range(60):
        nodes, edges = definition.random_edges(seed, labels)
        graph = glcp.from_edges(*zip(*edges), nodes=nodes)
        algorithm = list(glcp.names("algorithm"))[seed % len(glcp.names("algorithm"))]
        assert graph.lcp(algorithm=algorithm).tolist() == definition.lcp(nodes, edges)
        assert graph.stats["algorithm"] == algorithm
        assert graph.lcp(reduced=True).tolist() == definition.lcp(nodes, edges, reduced=True)
        assert graph.reduce().lcp().tolist() == definition.lcp(nodes, edges, reduced=True)


def test_figure_2_of_the_paper_in_every_width(examples):
    graph = glcp.read(examples / "figure1.dot")
    for dtype in np.uint8, np.uint16, np.uint32, np.uint64:
        values = graph.lcp(reduced=True, dtype=dtype)
        assert values.dtype == dtype
        assert values.tolist() == [0, 0, 1, 3, 2, 2, 0, 1, 1, 0, 2, 1, 2, 2, 1]
        full = graph.lcp(dtype=dtype)
        assert set(full.filled()[full.mask]) == {np.iinfo(dtype).max}


def test_a_value_that_does_not_fit_is_refused():
    assert glcp.from_text("a" * 254).lcp(dtype="u1").max() == 254
    with pytest.raises(glcp.Error, match="255 does not fit u8"):
        glcp.from_text("a" * 255).lcp(dtype="u1")


def test_edges_come_in_any_form():
    sources, targets, labels = [0, 1, 2, 0], [1, 2, 1, 3], [7, 10, 10, 10]
    expected = definition.lcp(4, list(zip(sources, targets, labels)))
    table = np.array([sources, targets, labels]).T.copy()
    unaligned = np.frombuffer(b"x" + np.array(sources, np.uint64).tobytes(), np.uint64, offset=1)
    forms = [
        table.T, table[::-1].T, table.astype(">i2").T, table.astype(object).T, table.astype(str).T,
        table.astype(bytes).T, (unaligned, iter(targets), "abbb"),
        (np.array(sources) * 10**12 - 5, np.array(targets) * 10**12 - 5, labels),
        (np.array(sources, np.uint64) + 2**60, np.array(targets) + 2**60, labels),
        (list("spqs"), list("pqpt"), np.array(labels, np.uint8)),
    ]
    for form in forms:
        assert glcp.from_edges(*form).lcp().tolist() == expected


def test_nodes_and_labels_keep_their_names():
    graph = glcp.from_edges([30, 4], [4, 100], ["y", "x"])
    assert (graph.node_names(), graph.labels) == (["4", "30", "100"], ["x", "y"])
    assert graph.to_edges().tolist() == [[1, 0], [0, 2], [1, 0]]
    graph = glcp.from_edges(["b"], ["a" * 300], [1], nodes=["b", "alone", "a" * 300])
    graph.write("g.glcp")
    assert glcp.read("g.glcp").node_names([2, 1]) == ["a" * 300, "alone"]
    assert glcp.from_edges([], [], [], nodes=2).lcp().tolist() == [0, 0, 0, 0]


def test_networkx():
    nodes, edges = definition.random_edges(5, "xyz")
    graph = nx.MultiDiGraph()
    graph.add_nodes_from((v, "node") for v in range(nodes))
    for u, v, c in edges:
        graph.add_edge((u, "node"), (v, "node"), symbol=c)
    assert glcp.from_networkx(graph, "symbol").lcp().tolist() == definition.lcp(nodes, edges)
    trie = nx.DiGraph([("", "a", {"label": "a"})])
    assert glcp.from_networkx(trie).node_names() == ["''", "a"]
    with pytest.raises(glcp.Error, match="no attribute 'label'"):
        glcp.from_networkx(graph)
    with pytest.raises(TypeError, match="directed"):
        glcp.from_networkx(nx.path_graph(3))


def test_texts_give_the_classic_array():
    assert glcp.from_text("banana", classic=True).lcp().tolist() == [0, 0, 1, 3, 0, 0, 2]
    for texts in [b"ab\0a", b"", b"\xffab"], [b"", b"", b"", b"a", b""]:
        suffixes = sorted(text[i:] for text in texts for i in range(len(text) + 1))
        expected = [0] + [len(os.path.commonprefix(pair)) for pair in zip(suffixes, suffixes[1:])]
        assert glcp.from_text(texts, classic=True).lcp().tolist() == expected
    assert glcp.from_text("AAC", both_strands=True).labels == list("ACGT")


def test_g_is_and_its_map(examples):
    graph = glcp.read(examples / "bubble.dot")
    forest, nodes = graph.reduce_with_map()
    parents, labels = forest.parents()

    def spell(node):
        return "" if labels[node] < 0 else forest.labels[labels[node]] + spell(parents[node])

    strings = {name: tuple(map(spell, row)) for name, row in zip(graph.node_names(), nodes)}
    assert strings == {"s": ("", ""), "p": ("A", "A"), "q": ("C", "C"), "r": ("AA", "AC"),
                       "t": ("TAA", "TAC")}
    assert forest.is_forest and not graph.is_forest


def test_every_generator_and_format_is_the_programs(program):
    for family in glcp.names("generator"):
        assert "n" in glcp.names(f"generator/{family}")
        program("gen", family, "n=100", "-o", "g.glcp")
        graph = glcp.generate(family, n=1e2)
        for format in glcp.names("lcp_format") if family == "trie" else ["text"]:
            graph.write_lcp("out", format)
            assert pathlib.Path("out").read_bytes() == program("lcp", "g.glcp", "--format", format)


def test_the_summary_agrees_with_numpy():
    for graph in glcp.generate("fibonacci", n=400_000), glcp.generate("random-graph", n=300):
        values = graph.lcp()
        finite = np.sort(values.compressed())
        graph.write_lcp("summary", "summary")
        lines = [line.split() for line in open("summary")]
        figures = {line[0]: float(line[1]) for line in lines if len(line) == 2}
        ranks = {"25%": 25, "median": 50, "75%": 75, "90%": 90, "99%": 99, "largest": 100}
        assert figures == {
            "values": len(values), "infinite": values.mask.sum(), "mean": round(finite.mean(), 2),
            **{name: finite[-(-len(finite) * share // 100) - 1] for name, share in ranks.items()}}
        bins = [(int(line[0]), int(line[2]), int(line[3])) for line in lines if "to" in line]
        assert sum(count for _, _, count in bins) == len(finite)
        for low, high, count in bins:
            assert count == ((low <= finite) & (finite <= high)).sum()


def test_reading_takes_options_and_tells_what_it_understood():
    pathlib.Path("g.txt").write_text("# two edges\nx 1 2\ny 2 3\n")
    info = glcp.read("g.txt", format="edges", columns=["label", "from", "to"]).info()
    assert (info["format"], info["nodes"], info["sources"]) == ("edges", 3, 1)
    assert info["labels"] == ["x", "y"] and "label" in info["layout"]
    assert list(info["passed_over"].values()) == [{"lines": 1, "first": 1}]


def test_a_doubt_is_a_warning_at_the_callers_line():
    pathlib.Path("g.edges").write_text("0 1 a/b\n0 1 a-c\n")
    with pytest.warns(glcp.InputWarning, match="g.edges:.*--labels") as caught:
        glcp.read("g.edges")
    assert caught[0].filename == __file__
    assert glcp.read("g.edges", labels="whole").edges == 2
