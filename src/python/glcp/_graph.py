"""Graphs, and their LCP arrays."""
from __future__ import annotations

import os
from typing import Any, Iterable

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _native
from ._calls import COMMON, Call, Held, Path, as_numbers, format_for, hold, names, spell
from ._index import INDEXING, Index, hold_index

COMPUTING = ("algorithm", "sorter", "verify")


class Graph(Held):
    """A labeled graph, or a pseudoforest in Wheeler order. Nodes and labels count from 0."""

    __module__ = "glcp"

    def __repr__(self) -> str:
        nodes, edges, labels, is_forest = _native.graph_sizes(self._handle)
        kind = "pseudoforest" if is_forest else "graph"
        return f"<glcp {kind} of {nodes} nodes, {edges} edges and {labels} labels>"

    @property
    def nodes(self) -> int:
        """The number of nodes."""
        return _native.graph_sizes(self._handle)[0]

    @property
    def edges(self) -> int:
        """The number of edges."""
        return _native.graph_sizes(self._handle)[1]

    @property
    def labels(self) -> list[str]:
        """The labels, in their order.

        Those of texts are their bytes' values, unless all are letters or digits. Those of a BWT
        whose `order` does not ascend are their ranks from 1. A query has the characters.
        """
        count = _native.graph_sizes(self._handle)[2]
        return _native.graph_names(self._handle, True, np.arange(count, dtype=np.uint64))

    @property
    def is_forest(self) -> bool:
        """Whether it is a pseudoforest: G_is, a BWT, an SBWT or a triple."""
        return _native.graph_sizes(self._handle)[3]

    def info(self) -> dict[str, Any]:
        """What `glcp info` tells: how the file was understood, and the lines passed over."""
        format, layout, sources, passed_over = _native.graph_report(self._handle)
        return {
            "format": format, "layout": layout, "is_forest": self.is_forest, "nodes": self.nodes,
            "edges": self.edges, "sources": sources, "labels": self.labels,
            "passed_over": passed_over,
        }

    def node_names(self, nodes: ArrayLike | None = None) -> list[str]:
        """What the input calls these nodes; by default all."""
        numbers = as_numbers(np.arange(self.nodes) if nodes is None else nodes, "nodes")
        if numbers.size > 0 and numbers.max() >= self.nodes:
            raise IndexError(f"there is no node {numbers.max()}")
        return _native.graph_names(self._handle, False, numbers)

    def to_edges(self, **options: Any) -> NDArray[np.int64]:
        """Three rows: the edges' sources, their targets and the numbers of their labels."""
        call = Call(options, (), self._common)
        return call.run(_native.graph_to_arrays, self._handle, False).reshape(3, -1)

    def parents(self, **options: Any) -> NDArray[np.int64]:
        """Two rows, for a pseudoforest: each node's parent, and the label that enters it.

        A source is its own parent, and has the label -1.
        """
        if not self.is_forest:
            raise _native.Error("the graph is no pseudoforest; reduce() makes one")
        call = Call(options, (), self._common)
        return call.run(_native.graph_to_arrays, self._handle, True).reshape(2, -1)

    def write(self, path: Path, format: str | None = None, **options: Any) -> None:
        """Writes "glcp", "dot", "edges" or "triple"; by default as the extension says."""
        call = Call(options, (), self._common)
        call.run(_native.graph_write, self._handle, os.fsencode(path), format)

    def lcp(
        self, reduced: bool = False, *, dtype: DTypeLike = np.uint32, **options: Any
    ) -> np.ma.MaskedArray[Any, Any]:
        """The LCP array, with its infinite values masked.

        That is LCP_G, of two values a node. With `reduced`, and for a pseudoforest, it is LCP*, of
        a value per distinct string. `dtype` is an unsigned integer type, and under the mask is its
        largest value. The options are `algorithm`, `sorter` and `verify`.
        """
        if reduced not in (False, True):
            raise TypeError(f"reduced must be True or False, not {reduced!r}")
        kind = np.dtype(dtype)
        if kind.kind != "u" or not kind.isnative:
            raise TypeError(f"dtype must be uint8, uint16, uint32 or uint64, not {kind}")
        count = self.nodes if self.is_forest else 2 * self.nodes
        while True:
            call = Call(options, COMPUTING, self._common)
            values, count = self._measure(call, _native.graph_lcp, reduced, kind.itemsize, count)
            if count <= len(values):
                break
        values.resize(count, refcheck=False)
        infinity = kind.type(np.iinfo(kind).max)
        return np.ma.MaskedArray(  # type: ignore[no-untyped-call]
            values, values == infinity, fill_value=infinity)

    def write_lcp(
        self, path: Path, format: str | None = None, *, reduced: bool = False, **options: Any
    ) -> None:
        """Writes the array, with the options of `lcp`.

        The format is one of `glcp.names("lcp_format")`: by default the extension, or else text.
        """
        format = format_for(path, format, "lcp_format")
        call = Call(options, COMPUTING, self._common)
        self._measure(call, _native.graph_write_lcp, reduced, os.fsencode(path), format)

    def reduce(self, **options: Any) -> Graph:
        """G_is: the pseudoforest with a node per distinct infimum or supremum. Takes `sorter`."""
        call = Call(options, ("sorter",), self._common)
        return hold(Graph, call, self._measure(call, _native.graph_reduce, False)[0])

    def reduce_with_map(self, **options: Any) -> tuple[Graph, NDArray[np.int64]]:
        """G_is, and a row per node of this graph: the nodes there of its infimum and supremum."""
        call = Call(options, ("sorter",), self._common)
        forest, nodes = self._measure(call, _native.graph_reduce, True)
        return hold(Graph, call, forest), nodes.reshape(-1, 2)

    def index(self, **options: Any) -> Index:
        """An index for matching, which may outlive the graph. Takes `matcher` and `unfold`."""
        call = Call(options, INDEXING, self._common)
        return hold_index(call, call.run(_native.index_build, self._handle))


def read(path: Path, **options: Any) -> Graph:
    """Reads a file in any of `glcp.names("format")`, gzipped or not.

    The options are the flags of `glcp info` with _ for -, such as `kmer_size=31` or
    `both_strands=True`. `format` stands for `--from`.
    """
    if "format" in options:
        options["from"] = options.pop("format")
    call = Call(options, ["format", *names("reading_option")])
    return hold(Graph, call, call.run(_native.graph_read, os.fsencode(path)))


def from_text(text: str | bytes | Iterable[str | bytes], **options: Any) -> Graph:
    """The graph of the suffixes of a text, or of several. A symbol is a byte, of a str's UTF-8.

    `classic=True` makes `lcp` give the classic array, and `both_strands=True` adds the reverse
    complements. The suffix of text i at an offset is named "i:offset".
    """
    if isinstance(text, (bytearray, memoryview)):
        text = bytes(text)
    call = Call(options, ("classic", "both_strands"))
    texts = (text,) if isinstance(text, (str, bytes)) else tuple(text)
    return hold(Graph, call, call.run(_native.graph_from_texts, texts))


def generate(family: str, **parameters: Any) -> Graph:
    """One of `glcp.names("generator")`, with the parameters of `glcp.names("generator/NAME")`."""
    call = Call({name: parameters.pop(name) for name in COMMON if name in parameters})
    settings = tuple(os.fsencode(f"{key}={spell(key, value)}") for key, value in parameters.items())
    return hold(Graph, call, call.run(_native.graph_generate, family, settings))
