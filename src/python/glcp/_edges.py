"""Graphs from edges that are held in Python."""
from __future__ import annotations

import numbers
from typing import Any, Hashable, Iterable, Sequence, Union

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._calls import Call, as_numbers, hold
from ._graph import Graph

Numbers = NDArray[np.uint64]
Column = Union[NDArray[Any], "list[Any]"]


def _column(values: Iterable[Any], what: str) -> Column:
    """An array if the values are integers, and else a list."""
    if hasattr(values, "__array__"):
        array = np.asanyarray(values)
        if array.ndim != 1 or np.ma.is_masked(array):  # type: ignore[no-untyped-call]
            raise TypeError(f"{what} must be flat, and have no missing value")
        if array.dtype.kind in "iu":
            return np.asarray(array)
        values = array.tolist()
    items = list(values)
    if all(issubclass(kind, numbers.Integral) for kind in set(map(type, items))):
        array = np.asarray(items, dtype=None if items else np.int64)
        if array.dtype.kind in "iu":
            return array
    return items


def _items(column: Column) -> list[Any]:
    return column if isinstance(column, list) else list(column.tolist())


def _name(item: object) -> bytes:
    return item if isinstance(item, bytes) else str(item).encode(errors="surrogateescape")


def _distinct(items: Iterable[Any], what: str) -> list[Any]:
    """Integers by value, and then texts. A float is most likely a missing value."""
    distinct = set(items)
    odd = [item for item in distinct if not isinstance(item, (str, bytes, numbers.Integral))]
    if odd:
        shown = next((item for item in odd if str(item) == "nan"), odd[0])
        raise TypeError(f"{what} must be strings or integers, and one is {shown!r}")
    return sorted(distinct, key=lambda item: (0, item) if isinstance(item, numbers.Integral)
                  else (1, _name(item)))


def _number(columns: Sequence[Column], known: Sequence[Hashable]) -> list[Numbers]:
    places = {item: place for place, item in enumerate(known)}
    try:
        return [
            np.fromiter(map(places.__getitem__, _items(column)), np.uint64, len(column))
            for column in columns
        ]
    except KeyError as error:
        raise _native.Error(f"an edge has the node {error}, which is not in `nodes`") from None


def _is_dense(ends: Sequence[NDArray[Any]]) -> bool:
    """Whether they are the numbers from 0 to the largest, with none left out."""
    largest = max(int(end.max()) for end in ends)
    if min(int(end.min()) for end in ends) != 0 or largest >= 2 * len(ends[0]):
        return False
    occurs = np.zeros(largest + 1, bool)
    for end in ends:
        occurs[end] = True
    return bool(occurs.all())


def _number_nodes(
    ends: Sequence[Column], nodes: int | Iterable[Hashable] | None
) -> tuple[int, list[Numbers], Sequence[Hashable]]:
    """The count of the nodes, the ends as their numbers, and their names if they need any."""
    arrays = [end for end in ends if not isinstance(end, list)]
    if nodes is None and len(arrays) == len(ends) and len(arrays[0]) > 0:
        if _is_dense(arrays):
            nodes = max(int(end.max()) for end in arrays) + 1
        elif np.result_type(*arrays).kind in "iu":
            values, places = np.unique(np.concatenate(arrays), return_inverse=True)
            return len(values), np.split(as_numbers(places, "nodes"), 2), values.tolist()
    if isinstance(nodes, (int, np.integer)):
        if nodes < 0:
            raise _native.Error(f"a graph cannot have {nodes} nodes")
        return int(nodes), [as_numbers(end, "with a count of nodes, the ends") for end in ends], ()
    if nodes is None:
        nodes = _distinct(_items(ends[0]) + _items(ends[1]), "nodes")
    known = list(nodes)
    return len(known), _number(ends, known), known


def from_edges(
    sources: Iterable[Any], targets: Iterable[Any], labels: Iterable[Any],
    nodes: int | Iterable[Hashable] | None = None, **options: Any
) -> Graph:
    """The graph with the edges sources[i] -> targets[i], labeled labels[i].

    All three are lists or arrays of integers or strings. Labels are ordered as in a file: by value
    if all are non-negative numbers, and else by their bytes. A string is one label, however long.

    The nodes are those that the edges name, numbered in sorted order. To choose their order or to
    have some without edges, give `nodes`: a list of them, or n for the numbers 0 to n - 1.
    """
    call = Call(options)
    ends = [_column(sources, "sources"), _column(targets, "targets")]
    column = _column(labels, "labels")
    if not len(ends[0]) == len(ends[1]) == len(column):
        raise _native.Error(f"there are {len(ends[0])} sources, {len(ends[1])} targets and "
                            f"{len(column)} labels")
    count, numbered, node_names = _number_nodes(ends, nodes)
    label_names = _distinct(column, "labels") if isinstance(column, list) else []
    codes = _number([column], label_names)[0] if label_names else as_numbers(column, "labels")
    return hold(Graph, call, call.run(
        _native.graph_from_arrays, count, *numbered, codes,
        tuple(_name(node) or b"''" for node in node_names), tuple(map(_name, label_names))))


def from_networkx(graph: Any, label: Hashable = "label", **options: Any) -> Graph:
    """The graph of a networkx DiGraph or MultiDiGraph, whose edges have the attribute `label`.

    The nodes keep their order, and are named by their str.
    """
    if not hasattr(graph, "is_directed") or not graph.is_directed():
        raise TypeError("expected a directed networkx graph; to_directed() makes one")
    edges = list(graph.edges(data=label))
    for source, target, value in edges:
        if value is None:
            raise _native.Error(f"the edge {source!r} -> {target!r} has no attribute {label!r}; "
                                "give label=NAME")
    return from_edges(
        [edge[0] for edge in edges], [edge[1] for edge in edges], [edge[2] for edge in edges],
        graph.nodes, **options)
