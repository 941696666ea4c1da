"""The LCP array of a labeled graph, and exact matching of reads against its paths.

    graph = glcp.read("pangenome.gfa")
    values = graph.lcp()
    matches = graph.index().matches("GATTACA", min_length=4)

Every call that does work takes these options, and hands them on to the object that it makes:

    threads       how many to use; by default as many as the program would
    memory_limit  the bytes that the library may allocate in one call
    progress      called as progress(phase, done, total); an exception in it ends the call

Calls release the GIL and stop on Ctrl-C. Graphs and indexes never change, so threads may share
them, and a child of fork may go on using them. A refusal is a glcp.Error, an OSError or a
MemoryError, and a doubt about an input is a glcp.InputWarning.
"""
from ._calls import InputWarning, names
from ._edges import from_edges, from_networkx
from ._graph import Graph, from_text, generate, read
from ._index import Index, read_index, read_queries
from ._native import Error, version as __version__

__all__ = [
    "Error", "Graph", "Index", "InputWarning", "__version__", "from_edges", "from_networkx",
    "from_text", "generate", "names", "read", "read_index", "read_queries",
]
