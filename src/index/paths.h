/* The graph's own edges, in both directions: chains as in graph/chains.h, and their exits. */
#ifndef GLCP_INDEX_PATHS_H
#define GLCP_INDEX_PATHS_H

#include "graph/graph.h"
#include "succinct/sparse_set.h"
#include "succinct/wavelet_tree.h"

struct listed_edge {
    uint32_t from, label;
};

/* All zero is none, and safe to free. */
struct paths {
    uint32_t nodes, sigma, heads, listed;
    uint8_t *labels;             /* by node, and one more; a head's is 0 */
    struct ranked_word *is_head; /* and the node after the last */
    uint32_t *first_edge;        /* by head, and then `listed` */
    struct listed_edge *edges;

    uint64_t *has_exit;      /* the nodes that a listed edge leaves */
    struct sparse_set exits; /* from * sigma + label */
    uint32_t *targets;       /* by exit */
};

bool paths_build(struct context *ctx, const struct chains *chains, uint32_t sigma,
                 struct paths *paths);
void paths_free(struct context *ctx, struct paths *paths);

/* Of a head. */
static inline struct range edges_into(const struct paths *paths, uint32_t node)
{
    const uint64_t head = rank_at(paths->is_head, node);
    return (struct range){paths->first_edge[head], paths->first_edge[head + 1]};
}

/* Whether an edge with this label leads on to the next node, within a chain. */
ALWAYS_INLINE bool chain_goes_on(const struct paths *paths, uint32_t node, uint32_t label)
{
    return (paths->labels[node + 1] == label) & !ranked_bit_at(paths->is_head, node + 1);
}

/* The node's other edges with this label. */
ALWAYS_INLINE struct range exits_from(const struct paths *paths, uint32_t node, uint32_t label)
{
    const uint64_t key = (uint64_t)node * paths->sigma + label;
    if (!bit_at(paths->has_exit, node))
        return (struct range){0, 0};
    struct range exits = {sparse_rank(&paths->exits, key), 0};
    const uint32_t end = paths->exits.before[(key >> paths->exits.shift) + 1];
    for (exits.end = exits.begin; exits.end < end && paths->exits.lows[exits.end] == (uint32_t)key;)
        exits.end++;
    return exits;
}

ALWAYS_INLINE void prefetch_edges(const struct paths *paths, uint32_t node)
{
    __builtin_prefetch(&paths->labels[node + 1]);
    __builtin_prefetch(&paths->is_head[(node + 1) / 64]);
    __builtin_prefetch(&paths->has_exit[node / 64]);
}

#endif
