"""Indexes, and matching against them."""
from __future__ import annotations

import operator
import os
from typing import Any, Iterable, Mapping, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._calls import Call, Held, Path, as_numbers, format_for, hold

Query = Union[str, bytes, Iterable[Union[str, int]]]

INDEXING = ("matcher", "unfold")


def _listed(query: Any) -> bytes:
    """Symbols as the library's option "listed" takes them."""
    if isinstance(query, (str, bytes)):
        raise TypeError("a batch holds either texts or lists of labels, not both")
    if isinstance(query, np.ndarray):
        query = query.tolist()
    symbols = [
        item if isinstance(item, str)
        else item.decode(errors="surrogateescape") if isinstance(item, bytes)
        else str(operator.index(item)) for item in query
    ]
    text = "\0".join([*symbols, ""])
    if text.count("\0") != len(symbols):
        raise _native.Error("a label in a query has a NUL")
    return text.encode(errors="surrogateescape")


def _count(value: int | None, name: str, least: int) -> int:
    """0 stands for the library's default."""
    if value is not None and operator.index(value) < least:
        raise _native.Error(f"{name} must be at least {least}, not {value}")
    return 0 if value is None else min(operator.index(value), 2**32)


class Index(Held):
    """What matching needs of a graph.

    A query is a str or bytes: each character is a symbol if all labels are single characters, and
    else the symbols are split by blanks. It may also be a list or array of labels. Positions count
    symbols, so not the blanks that are no label.
    """

    __module__ = "glcp"

    def __repr__(self) -> str:
        stats = self.stats
        return f"<glcp index of {stats['nodes']} nodes, for the matcher {stats['matcher']}>"

    def _begin(self, queries: Iterable[Any], options: Any) -> tuple[Call, tuple[object, ...]]:
        if isinstance(queries, (str, bytes, Mapping)):
            raise TypeError(f"expected a list of queries, not a {type(queries).__name__}")
        batch = tuple(queries)
        if batch and isinstance(batch[0], (bytearray, memoryview)):
            batch = tuple(bytes(memoryview(query)) for query in batch)
        listed = len(batch) > 0 and not isinstance(batch[0], (str, bytes))
        # One query is one thread's work, and counting the cores would take longer than a read.
        fixed = {"threads": 1} if len(batch) == 1 else {}
        call = Call(options, (), self._common, listed=listed, **fixed)
        return call, tuple(map(_listed, batch)) if listed else batch

    def matching_statistics(self, query: Query, **options: Any) -> NDArray[np.uint32]:
        """For each symbol, the length of the longest stretch ending there that a path spells."""
        return self.batch_matching_statistics([query], **options)[0]

    def batch_matching_statistics(
        self, queries: Iterable[Query], **options: Any
    ) -> tuple[NDArray[np.uint32], NDArray[np.int64]]:
        """`values` and `starts`: those of query i are values[starts[i]:starts[i + 1]]."""
        call, batch = self._begin(queries, options)
        values, starts = self._measure(call, _native.matching_statistics, batch)
        values.resize(int(starts[-1]), refcheck=False)
        return values, starts

    def _find(
        self, queries: Iterable[Query], min_length: int | None, places: int, has_query: bool,
        options: Any
    ) -> NDArray[np.void]:
        limits = _count(min_length, "min_length", 1), _count(places, "places", 0)
        call, batch = self._begin(queries, options)
        cells = self._measure(call, _native.find_matches, batch, *limits, has_query)
        fields = ["query"] * has_query + ["start", "end", "count"] + ["place"] * (limits[1] > 0)
        return cells.view([(field, np.int64) for field in fields])

    def matches(
        self, query: Query, min_length: int | None = None, *, places: int = 0, **options: Any
    ) -> NDArray[np.void]:
        """The maximal exact matches, as a structured array of `start`, `end` and `count`.

        A path spells query[start:end], and `count` is the number of nodes at which such a path
        ends. `min_length` is by default 19 on DNA, and else 1. With `places`, a match has a row for
        each of up to so many of those nodes, with the further field `place`.
        """
        return self._find([query], min_length, places, False, options)

    def batch_matches(
        self, queries: Iterable[Query], min_length: int | None = None, *, places: int = 0,
        **options: Any
    ) -> NDArray[np.void]:
        """The matches of all queries in one array, whose first field is `query`, from 0."""
        return self._find(queries, min_length, places, True, options)

    def match_file(
        self, queries: Path, output: Path, format: str | None = None, *,
        min_length: int | None = None, places: int = 0, **options: Any
    ) -> None:
        """Streams a FASTA or FASTQ file to another, as `glcp match` does.

        The format is "mems", "ms" or "gaf": by default the extension, or else mems.
        """
        format = format_for(output, format, "match_format")
        call = Call(options, ("encoding", "comments"), self._common)
        self._measure(
            call, _native.match_file, os.fsencode(queries), _count(min_length, "min_length", 1),
            _count(places, "places", 0), os.fsencode(output), format)

    def place_names(self, places: ArrayLike) -> list[str]:
        """What the input calls these nodes. In a text, that is where the match starts."""
        numbers = as_numbers(places, "places")
        names = _native.place_names(self._handle, numbers)
        if "" in names:
            raise IndexError(f"there is no place {numbers[names.index('')]}")
        return names

    def write(self, path: Path, **options: Any) -> None:
        """Stores the index, for `glcp.read_index` and `glcp match`."""
        Call(options, (), self._common).run(_native.index_write, self._handle, os.fsencode(path))


def hold_index(call: Call, handle: object) -> Index:
    index = hold(Index, call, handle)
    index._last = call.handle
    return index


def read_index(path: Path, **options: Any) -> Index:
    """Reads a file of `Index.write` or `glcp index`. Takes `matcher`."""
    call = Call(options, ("matcher",))
    return hold_index(call, call.run(_native.index_read, os.fsencode(path)))


def read_queries(path: Path, **options: Any) -> tuple[list[str], list[str]]:
    """The names and the sequences of a FASTA or FASTQ file, gzipped or not."""
    return Call(options, ("encoding", "comments")).run(_native.queries_read, os.fsencode(path))
