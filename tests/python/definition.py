"""LCP arrays and matches of a list of (source, target, label), by their definitions."""
import os
import random


def random_edges(seed, labels):
    pick = random.Random(seed)
    nodes = pick.randint(1, 12)
    return nodes, [(pick.randrange(nodes), pick.randrange(nodes), pick.choice(labels))
                   for _ in range(pick.randint(1, 25))]


def lcp(nodes, edges, reduced=False):
    """Strings that agree on 4n symbols agree for ever, and give None."""
    strings = []
    for best in min, max:
        found = [()] * nodes
        for _ in range(4 * nodes):
            found = [best(((c, *found[u]) for u, w, c in edges if w == v), default=())
                     for v in range(nodes)]
        strings += found
    strings = sorted(set(strings) if reduced else strings)
    shared = [len(os.path.commonprefix(pair)) for pair in zip(strings, strings[1:])]
    return [0] + [None if length == 4 * nodes else length for length in shared]


def ends_of(nodes, edges, stretch):
    reached = set(range(nodes))
    for symbol in stretch:
        reached = {w for u, w, c in edges if u in reached and c == symbol}
    return sorted(reached)


def statistics(nodes, edges, query):
    return [max(k for k in range(end + 1) if ends_of(nodes, edges, query[end - k:end]))
            for end in range(1, len(query) + 1)]


def matches(nodes, edges, query, least):
    lengths = statistics(nodes, edges, query)
    return [(i + 1 - k, i + 1, ends_of(nodes, edges, query[i + 1 - k:i + 1]))
            for i, (k, after) in enumerate(zip(lengths, lengths[1:] + [0])) if after <= k >= least]
